import { printable } from '../../format/quote.js';
import { InputError, minUncute, parse } from '../../index.js';
import { contestFaults } from '../../kit/validate.js';
import { counted } from '../../number-text.js';
import { AnswerFinder, answerFault } from '../io/answer-files.js';
import { EXIT, Failure, fail, raiseExitCode } from '../io/failure.js';
import { inputName, readInput, STANDARD_INPUT } from '../io/input.js';
import { type InputPaths, inputFilesAt } from '../io/input-files.js';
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

/** Without a finder, it reads no answer. */
async function validateFile(paths: InputPaths, finder: AnswerFinder | null): Promise<void> {
  const name = inputName(paths[0]);
  const bytes = await readInput(paths[0], (read) => read);
  const answers = finder?.answersOf(paths);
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
  const finder = answers ? new AnswerFinder() : null;
  for (const file of inputFilesAt(given, { onFault: fail, repeatsNamed: true })) {
    await validateFile(file, finder).catch(fail);
  }
}
