// The tests that paths stand for, in `validate` and `stress --from`. A file stands for itself.

import { Failure } from '../io/failure.js';
import { realPathOf, shownPath } from '../io/paths.js';
import { STANDARD_INPUT } from '../io/read.js';
import { AnswerFinder } from './answer-finder.js';
import { PACKED } from './answer-names.js';
import { type Entry, entryAt, listFolder } from './entries.js';
import { filesUnder, type OnFault } from './folder-walk.js';
import { groupBy } from './group-by.js';
import { memoised } from './memoised.js';
import { type Paired, pairUp, unclaimedBy } from './pair-up.js';

const DIFF = /\.diff$/i;

export interface TestFile {
  /** The first path by which the input was found. */
  file: string;
  /** Its answers under any of its paths, each once. */
  answerFiles: string[];
  /** Those of its paths that have no answer file. */
  unanswered: string[];
}

export interface TestFiles {
  tests: TestFile[];
  /** The answers under the folders that have no input. */
  orphans: string[];
}

/** Whether the file can be read as an input. Reading a pipe that nobody has named would wait for ever. */
function isReadable({ path, type }: Entry, onFault: OnFault): boolean {
  if (type === 'file' && !PACKED.test(path)) return true;
  const reason = type === 'file' ? 'it must be unpacked first' : 'it is not a regular file';
  onFault(new Failure(`cannot read ${shownPath(path)}: ${reason}`));
  return false;
}

/** The first path to each file. */
function distinctPaths(files: Entry[]): string[] {
  return [...groupBy(files, ({ realPath }) => realPath).values()].map(([{ path }]) => path);
}

/** `ways` all lead to one input. */
function testOf(ways: Paired[]): TestFile {
  const answers = distinctPaths(ways.flatMap((way) => way.answers));
  // A .diff beside another answer is what a comparison has left.
  const undiffed = answers.filter((path) => !DIFF.test(path));
  // A link to a folder gives the same entry another path, but a link to a file needs an answer of its own.
  const placeOf = ({ input }: Paired): string => `${realPathOf(input.folder)}/${input.name}`;
  const places = ways.length === 1 ? [ways] : [...groupBy(ways, placeOf).values()];
  const unanswered = places.filter((place) => place.every((way) => way.answers.length === 0));
  return {
    file: ways[0].input.path,
    answerFiles: undiffed.length > 0 ? undiffed : answers,
    unanswered: unanswered.map(([{ input }]) => input.path),
  };
}

/** The ways to each file, which goes by the first of them. */
function byFile(pairs: Paired[]): Paired[][] {
  return [...groupBy(pairs, ({ input }) => input.realPath).values()];
}

/** 2 comes before 10. */
function inCountingOrder(pairs: Paired[]): Paired[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return byFile(pairs)
    .sort(([x], [y]) => compare(x.input.path, y.input.path))
    .flat();
}

/** With `readsAnswers`, a named file that is another's answer, as a pattern may match, is no input. */
export function findTests(paths: string[], readsAnswers: boolean, onFault: OnFault): TestFiles {
  const list = memoised(listFolder);
  const finder = new AnswerFinder(list);
  const groups: Paired[][] = [];
  const orphans: Entry[][] = [];
  for (const path of paths) {
    const root = entryAt(path);
    if (path === STANDARD_INPUT || root.type !== 'folder') {
      const isPaired = readsAnswers && path !== STANDARD_INPUT;
      groups.push([{ input: root, answers: isPaired ? finder.answersOf(root) : [] }]);
      continue;
    }
    const [pairs, unclaimed] = pairUp(root, filesUnder(root, list, onFault), finder);
    if (pairs.length === 0) onFault(new Failure(`${path} holds no input`));
    groups.push(inCountingOrder(pairs.filter(({ input }) => isReadable(input, onFault))));
    orphans.push(unclaimed);
  }
  const pairs = groups.flat();
  const isUnclaimed = unclaimedBy(readsAnswers ? pairs : []);
  return {
    tests: byFile(pairs.filter(({ input }) => isUnclaimed(input))).map(testOf),
    orphans: distinctPaths(orphans.flat().filter(isUnclaimed)),
  };
}
