import { printable } from '../../format/quote.js';
import { InputError, minUncute, parse } from '../../index.js';
import { contestFaults } from '../../kit/validate.js';
import { counted } from '../../number-text.js';
import { answerFault, pairWithAnswers } from '../io/answer-files.js';
import { EXIT, Failure, fail, raiseExitCode } from '../io/failure.js';
import { inputName, readInput, STANDARD_INPUT } from '../io/input.js';
import { inputFilesAt } from '../io/input-files.js';
import { print } from '../io/output.js';
import { shownPath } from '../io/paths.js';

const MOST_FAULTS_SHOWN = 20;

function inputFaults(name: string, bytes: Uint8Array): string[] {
  const faults = contestFaults(bytes);
  const hidden = faults.length - MOST_FAULTS_SHOWN;
  return [
    ...faults.slice(0, MOST_FAULTS_SHOWN).map(({ line, rule }) => `${name}, line ${line}: ${rule}`),
    ...(hidden > 0 ? [`${name}: and ${counted(hidden, 'more fault')}`] : []),
  ];
}

/** Null only for an input that is not valid. */
function answerOf(bytes: Uint8Array): number | null {
  try {
    return minUncute(parse(bytes));
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

async function answerFaults(name: string, bytes: Uint8Array, files: string[]): Promise<string[]> {
  const answer = answerOf(bytes);
  if (answer === null) return [`${name}: it has no answer, so no answer file was checked`];
  if (files.length === 0) return [`${name}: no answer file was found; the answer is ${answer}`];
  const faults = await Promise.all(files.map((file) => answerFault(file, answer)));
  return faults.flatMap((fault) => (fault ? `${name}: ${fault.message}` : []));
}

/** Without `answers`, it reads none. */
async function validateFile(file: string, answers?: string[]): Promise<void> {
  const name = inputName(file);
  const bytes = await readInput(file, (read) => read);
  const faults = inputFaults(name, bytes);
  if (answers) faults.push(...(await answerFaults(name, bytes, answers)));
  if (faults.length > 0) raiseExitCode(EXIT.no);
  const checked = answers
    ? `, with the right answer in ${answers.map(shownPath).join(' and ')}`
    : '';
  const lines = faults.length > 0 ? faults : [`${name}: valid${checked}`];
  print(`${lines.map(printable).join('\n')}\n`);
}

export async function validateCommand(
  paths: string[],
  { answers }: { answers?: boolean },
): Promise<void> {
  if (answers && paths.length === 0) throw new Failure('--answers needs a file or a folder');
  const given = paths.length > 0 ? paths : [STANDARD_INPUT];
  const found = inputFilesAt(given, { onFault: fail, repeatsNamed: true });
  const inputs = answers
    ? pairWithAnswers(found)
    : found.map(([file]) => ({ file, answerFiles: undefined }));
  for (const { file, answerFiles } of inputs) await validateFile(file, answerFiles).catch(fail);
}
