// Tells the inputs under a folder from its answers: by their content, and broken ones by their company.
import { joinPath } from '../io/paths.js';
import type { AnswerFinder } from './answer-finder.js';
import * as names from './answer-names.js';
import type { Entry } from './entries.js';

export interface Paired {
  input: Entry;
  answers: Entry[];
}

/** Tells the files that are not the answer of any of these inputs. */
export function unclaimedBy(pairs: Paired[]): (file: Entry) => boolean {
  const claimed = new Set(pairs.flatMap(({ answers }) => answers.map(({ realPath }) => realPath)));
  return ({ realPath }) => !claimed.has(realPath);
}

const endingOf = (file: Entry): string => names.endingOf(names.unpacked(file.name));
/** Files in one folder whose names differ only in digits are one series. */
const seriesOf = (file: Entry): string =>
  `${file.folder}/${names.unpacked(file.name).replace(/\d+/g, '0')}`;

/** Tells the files that have the same `trait` as one of `known`. */
function likeOneOf(known: Entry[], trait: (file: Entry) => string): (file: Entry) => boolean {
  // Made on demand, as a folder of nothing but sound tests never asks.
  let traits: Set<string> | undefined;
  return (file) => {
    traits ??= new Set(known.map(trait));
    return traits.has(trait(file));
  };
}

/** The inputs among the files under `root`, and the answers that have none. */
export function pairUp(root: Entry, files: Entry[], finder: AnswerFinder): [Paired[], Entry[]] {
  const isProgram = (file: Entry): boolean => finder.kindOf(file) === 'program';
  const isAnswer = (file: Entry): boolean =>
    (names.hasAnswerEnding(file.name) ||
      names.hasAnswerWord(file.path.slice(joinPath(root.path, '').length))) &&
    finder.kindOf(file) === 'one number';
  const seemsInput = (file: Entry): boolean =>
    names.hasInputEnding(file.name) ||
    ['input', 'numbers', 'unreadable'].includes(finder.kindOf(file));

  const answers = new Set(files.filter(isAnswer));
  const others = files
    .filter((file) => !answers.has(file))
    .map((input) => ({ input, answers: finder.answersOf(input) }));
  const seeming = new Set(others.filter(({ input }) => seemsInput(input)));
  const inputs = [...seeming].map(({ input }) => input).filter(unclaimedBy([...seeming]));

  const isAmongInputs = likeOneOf(inputs, seriesOf);
  const hasTestEnding = likeOneOf([...inputs, ...answers], endingOf);
  const isBroken = ({ input, answers: own }: Paired): boolean =>
    isAmongInputs(input) || (own.length > 0 && hasTestEnding(input) && !isProgram(input));
  const pairs = others.filter((pair) => seeming.has(pair) || isBroken(pair));
  const isUnclaimed = unclaimedBy(pairs);

  const isAmongAnswers = likeOneOf(
    files.filter((file) => !isUnclaimed(file)),
    seriesOf,
  );
  // sol.out beside sol.cpp is what that program has printed.
  const isNoOutput = unclaimedBy(
    others.filter((pair) => !seeming.has(pair) && isProgram(pair.input)),
  );
  const isOrphan = (file: Entry): boolean =>
    answers.has(file)
      ? isAmongAnswers(file) || isNoOutput(file)
      : isAmongAnswers(file) && finder.kindOf(file) === 'other' && !seemsInput(file);
  return [
    pairs.filter(({ input }) => isUnclaimed(input)),
    files.filter(isUnclaimed).filter(isOrphan),
  ];
}
