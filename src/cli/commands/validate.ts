import { printable } from '../../format/quote.js';
import { InputError, minUncute, parse } from '../../index.js';
import { contestFaults } from '../../kit/validate.js';
import { counted } from '../../number-text.js';
import { answerFault } from '../cases/answer-check.js';
import { namesSought } from '../cases/answer-finder.js';
import { findTests, type TestFile } from '../cases/test-files.js';
import { EXIT, Failure, fail, raiseExitCode } from '../io/failure.js';
import { print } from '../io/output.js';
import { shownPath } from '../io/paths.js';
import { inputName, readInput, STANDARD_INPUT } from '../io/read.js';
import { printToStderr } from '../io/stderr.js';

const MOST_FAULTS_SHOWN = 20;

function inputFaults(name: string, bytes: Uint8Array): string[] {
  const faults = contestFaults(bytes);
  const hidden = faults.length - MOST_FAULTS_SHOWN;
  return [
    ...faults.slice(0, MOST_FAULTS_SHOWN).map(({ line, rule }) => `${name}, line ${line}: ${rule}`),
    ...(hidden > 0 ? [`${name}: and ${counted(hidden, 'more fault')}`] : []),
  ];
}

/** The least UnCute. Null only for an input that is not valid. */
function answerOf(bytes: Uint8Array): number | null {
  try {
    return minUncute(parse(bytes));
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function missingAnswer(path: string, answer: number): string {
  const sought = path === STANDARD_INPUT ? '' : `. Sought: ${namesSought(path)}`;
  return `${inputName(path)}: no answer file was found; the answer is ${answer}${sought}`;
}

async function answerFaults(test: TestFile, bytes: Uint8Array): Promise<string[]> {
  const name = inputName(test.file);
  const answer = answerOf(bytes);
  if (answer === null) return [`${name}: it has no answer, so no answer file was checked`];
  const faults = await Promise.all(test.answerFiles.map((file) => answerFault(file, answer)));
  return [
    ...faults.flatMap((fault) => (fault ? `${name}: ${fault.message}` : [])),
    ...test.unanswered.map((path) => missingAnswer(path, answer)),
  ];
}

async function faultsOf(test: TestFile, checksAnswers: boolean): Promise<string[]> {
  const bytes = await readInput(test.file, (read) => read);
  const faults = inputFaults(inputName(test.file), bytes);
  return checksAnswers ? [...faults, ...(await answerFaults(test, bytes))] : faults;
}

function validLine({ file, answerFiles }: TestFile, checksAnswers: boolean): string {
  const checked = `, with the right answer in ${answerFiles.map(shownPath).join(' and ')}`;
  return `${printable(`${inputName(file)}: valid${checksAnswers ? checked : ''}`)}\n`;
}

export async function validateCommand(
  paths: string[],
  { answers = false }: { answers?: boolean },
): Promise<void> {
  if (answers && paths.length === 0) throw new Failure('--answers needs a file or a folder');
  let [valid, faulty] = [0, 0];
  const onUnreadable = (error: unknown): void => {
    faulty++;
    fail(error);
  };
  const onFaults = (faults: string[]): void => {
    faulty++;
    raiseExitCode(EXIT.no);
    print(faults.map((fault) => `${printable(fault)}\n`).join(''));
  };
  const given = paths.length > 0 ? paths : [STANDARD_INPUT];
  const { tests, orphans } = findTests(given, answers, onUnreadable);
  for (const test of tests) {
    // A file that cannot be read ends only its own turn, but output that cannot be written ends them all.
    const faults = await faultsOf(test, answers).catch(onUnreadable);
    if (!faults) continue;
    if (faults.length > 0) {
      onFaults(faults);
    } else {
      valid++;
      print(validLine(test, answers));
    }
  }
  for (const file of answers ? orphans : [])
    onFaults([`${shownPath(file)}: an answer with no input`]);
  if (valid + faulty > 1) printToStderr(`${valid} valid, ${faulty} faulty.\n`);
}
