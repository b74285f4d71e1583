// The tests that paths stand for, in `validate` and `stress --from`. A file stands for itself. A folder
// stands for the .in files under it, or if it has none, for the files that have an answer file.
import { basename, dirname } from 'node:path';
import { AnswerFinder } from './answer-finder.js';
import { hasAnswerEnding } from './answer-names.js';
import { Failure } from './failure.js';
import { filesUnder, INPUT_ENDING, isFolder, type OnFault } from './folder-walk.js';
import { joinPath } from './paths.js';
import { STANDARD_INPUT } from './read.js';
import { realPathOf } from './same-file.js';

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
  /** The files under the folders that are neither an input nor an answer. */
  passedOver: string[];
}

export interface TestSearch {
  onFault: OnFault;
  /** Whether a file that is named by several arguments is a test each time. Otherwise each counts once. */
  repeatsNamed: boolean;
  /** The files of the program under test, which are no answers. */
  programFiles?: string[];
}

type Paired = Pick<TestFile, 'file' | 'answerFiles'>;

/** Those of `all` whose file is not an answer of one of the `owners`. */
function withoutAnswersOf<T extends Paired>(owners: Paired[], all: T[]): T[] {
  const answers = new Set(owners.flatMap(({ answerFiles }) => answerFiles.map(realPathOf)));
  return all.filter(({ file }) => !answers.has(realPathOf(file)));
}

function inputsAmong(files: string[], finder: AnswerFinder): string[] {
  const byEnding = files.filter((file) => INPUT_ENDING.test(file));
  if (byEnding.length > 0) return byEnding;
  const answered = files
    .filter((file) => !hasAnswerEnding(file))
    .map((file) => ({ file, answerFiles: finder.answersOf(file) }))
    .filter(({ answerFiles }) => answerFiles.length > 0);
  // An answer can seem to have one of its own, as out/1.txt has in out/1.ans.
  return withoutAnswersOf(answered, answered).map(({ file }) => file);
}

/** `paths` all lead to one input. */
function testAt(paths: string[], finder: AnswerFinder): TestFile {
  const answers = paths.map((path) => (path === STANDARD_INPUT ? [] : finder.answersOf(path)));
  const found = answers.flat();
  const realPaths = found.map(realPathOf);
  // A link to a folder gives the same entries other paths, but a link to a file is an entry of its own.
  const entries = paths.map((path) => joinPath(realPathOf(dirname(path)), basename(path)));
  const isAnswered = (entry: string): boolean =>
    entries.some((each, i) => each === entry && answers[i].length > 0);
  return {
    file: paths[0],
    answerFiles: found.filter((_, i) => realPaths.indexOf(realPaths[i]) === i),
    unanswered: paths.filter(
      (_, i) => entries.indexOf(entries[i]) === i && !isAnswered(entries[i]),
    ),
  };
}

/** A file that is another's answer, as a pattern may match, is no input. */
export function withoutAnswers(all: TestFile[]): TestFile[] {
  // Twice, so that x.out and x.ans, with no input beside them, do not strike each other out.
  return withoutAnswersOf(withoutAnswersOf(all, all), all);
}

export function findTests(paths: string[], search: TestSearch): TestFiles {
  const finder = new AnswerFinder(search.programFiles ?? []);
  const pathsOfInputs: string[][] = [];
  const byRealPath = new Map<string, string[]>();
  const seen: string[][] = [];
  for (const path of paths) {
    const isNamed = path === STANDARD_INPUT || !isFolder(path);
    const files = isNamed ? [] : filesUnder(path, search.onFault);
    const inputs = isNamed ? [path] : inputsAmong(files, finder);
    seen.push(files);
    if (inputs.length === 0) {
      const sought = 'no .in file, and no file that has an answer file, as in1.txt has out1.txt';
      search.onFault(new Failure(`${path} holds ${sought}. Name its inputs one by one`));
    }
    for (const input of inputs) {
      const realPath = realPathOf(input);
      if (!byRealPath.has(realPath) || (isNamed && search.repeatsNamed)) {
        const ownPaths: string[] = [];
        byRealPath.set(realPath, ownPaths);
        pathsOfInputs.push(ownPaths);
      }
      byRealPath.get(realPath)?.push(input);
    }
  }
  const tests = pathsOfInputs.map((ownPaths) => testAt(ownPaths, finder));
  const known = new Set(
    tests.flatMap(({ file, answerFiles }) => [file, ...answerFiles].map(realPathOf)),
  );
  const passedOver = seen.flat().filter((file) => {
    const realPath = realPathOf(file);
    const isNew = !known.has(realPath);
    known.add(realPath);
    return isNew && !finder.isProgram(file);
  });
  return { tests, passedOver };
}
