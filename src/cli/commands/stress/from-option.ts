// The inputs of `stress --from`.
import { problemText } from '../../../format/print.js';
import { printable } from '../../../format/quote.js';
import { InputError, minUncute, type Problem, parse } from '../../../index.js';
import { contestFaults } from '../../../kit/validate.js';
import { counted } from '../../../number-text.js';
import { catCount } from '../../../problem.js';
import { answerFault } from '../../cases/answer-check.js';
import { findTests, type TestFile } from '../../cases/test-files.js';
import { inputName, readInput } from '../../io/read.js';

const MOST_NAMED = 3;

export interface UserInput extends TestFile {
  problem: Problem;
  /** Whether the file holds just the bytes that the program gets. */
  isClean: boolean;
}

function checked(bytes: Uint8Array): Pick<UserInput, 'problem' | 'isClean'> {
  const problem = parse(bytes);
  const clean = Buffer.from(problemText(problem));
  const [fault] = contestFaults(clean);
  if (fault) throw new InputError(`it is past the contest's limits: ${fault.rule}`);
  return { problem, isClean: clean.equals(bytes) };
}

/** Every input at these paths. It throws at one that is unreadable or illegal. */
export async function readUserInputs(paths: string[]): Promise<UserInput[]> {
  const inputs: UserInput[] = [];
  const { tests } = findTests(paths, true, (error) => {
    throw error;
  });
  for (const test of tests) inputs.push({ ...test, ...(await readInput(test.file, checked)) });
  return inputs;
}

/** Few cats first, and then a small capacity. */
export function bySize({ problem: x }: UserInput, { problem: y }: UserInput): number {
  return catCount(x) - catCount(y) || x.capacity - y.capacity;
}

function untidiness(inputs: UserInput[]): string[] {
  const names = inputs.filter(({ isClean }) => !isClean).map(({ file }) => inputName(file));
  if (names.length === 0) return [];
  const hidden = names.length - MOST_NAMED;
  const listed = names.slice(0, MOST_NAMED).join(', ');
  const others = hidden > 0 ? ` and ${counted(hidden, 'more file')}` : '';
  return [`Note: the program gets the contest's clean form of ${listed}${others}, which differs.`];
}

/** A line for each answer file that is wrong or cannot be read, and one that counts them all. */
async function answerNotes(inputs: UserInput[]): Promise<string[]> {
  const notes: string[] = [];
  let compared = 0;
  for (const { problem, answerFiles } of inputs) {
    for (const file of answerFiles) {
      const fault = await answerFault(file, minUncute(problem) as number);
      if (fault?.kind !== 'unreadable') compared++;
      if (fault && fault.kind !== 'misspelt') notes.push(`Note: ${fault.message}.`);
    }
  }
  const lacking = inputs.filter(({ unanswered }) => unanswered.length > 0).length;
  const rest = lacking > 0 ? ` No answer file was found for ${counted(lacking, 'input')}.` : '';
  return [...notes, `Compared ${counted(compared, 'answer')} with nabe's.${rest}`];
}

/** What the user should know of the files, before any run. */
export async function notesOn(inputs: UserInput[]): Promise<string> {
  const notes = [...untidiness(inputs), ...(await answerNotes(inputs))];
  return notes.map((note) => `${printable(note)}\n`).join('');
}
