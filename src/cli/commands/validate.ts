import { printable } from '../../format/quote.js';
import { InputError, minUncute, parse } from '../../index.js';
import { contestFaults } from '../../kit/validate.js';
import { counted } from '../../number-text.js';
import { answerFault } from '../io/answer-check.js';
import { namesSought } from '../io/answer-finder.js';
import { EXIT, Failure, fail, raiseExitCode } from '../io/failure.js';
import { print } from '../io/output.js';
import { passedOverNotes } from '../io/passed-over.js';
import { shownPath } from '../io/paths.js';
import { inputName, readInput, STANDARD_INPUT } from '../io/read.js';
import { printToStderr } from '../io/stderr.js';
import { findTests, type TestFile, withoutAnswers } from '../io/test-files.js';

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

/** The lines to print on one test. */
async function verdictOn(test: TestFile, checksAnswers: boolean): Promise<string> {
  const name = inputName(test.file);
  const bytes = await readInput(test.file, (read) => read);
  const faults = inputFaults(name, bytes);
  if (checksAnswers) faults.push(...(await answerFaults(test, bytes)));
  if (faults.length > 0) raiseExitCode(EXIT.no);
  const checked = checksAnswers
    ? `, with the right answer in ${test.answerFiles.map(shownPath).join(' and ')}`
    : '';
  const lines = faults.length > 0 ? faults : [`${name}: valid${checked}`];
  return `${lines.map(printable).join('\n')}\n`;
}

export async function validateCommand(
  paths: string[],
  { answers = false }: { answers?: boolean },
): Promise<void> {
  if (answers && paths.length === 0) throw new Failure('--answers needs a file or a folder');
  const given = paths.length > 0 ? paths : [STANDARD_INPUT];
  const { tests, passedOver } = findTests(given, { onFault: fail, repeatsNamed: true });
  for (const test of answers ? withoutAnswers(tests) : tests) {
    // A file that cannot be read ends only its own turn, but output that cannot be written ends them all.
    const verdict = await verdictOn(test, answers).catch(fail);
    if (verdict) print(verdict);
  }
  printToStderr(passedOverNotes(passedOver));
}
