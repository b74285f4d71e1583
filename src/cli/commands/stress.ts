import { statSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { Command } from 'commander';
import { problemText } from '../../format/print.js';
import { printable } from '../../format/quote.js';
import { stressInputs } from '../../kit/stress/inputs.js';
import type { Counterexample } from '../../kit/stress/judge.js';
import { counted } from '../../number-text.js';
import { readSamples } from '../io/assets.js';
import { EXIT, Failure, fail, raiseExitCode } from '../io/failure.js';
import { checkWritable, isSameFile, streamInto, writeWhole } from '../io/files.js';
import { inputName, STANDARD_INPUT } from '../io/input.js';
import { print, STANDARD_OUTPUT } from '../io/output.js';
import { printToStderr } from '../io/stderr.js';
import { parallelNotes } from '../runner/parallel-notes.js';
import { mebibytesOf } from '../runner/process-tree.js';
import { Program } from '../runner/program.js';
import { report, type Screen } from '../runner/report.js';
import { type Outcome, type SearchFlags, search } from '../runner/search.js';
import { checkStartable, stressLine } from '../runner/start-advice.js';
import { notesOn, readUserInputs, type UserInput } from '../runner/user-inputs.js';

export interface StressFlags extends SearchFlags {
  seed: number;
  save?: string;
}

/** The options that a replay of a saved input leaves out. */
const NOT_REPLAYED = ['seed', 'inputs', 'from', 'save'];

/** Null unless the report goes to a terminal. One that does not tell its size gets the classic one. */
function screen(): Screen | null {
  if (!isatty(1)) return null;
  return { rows: process.stdout.rows || 24, columns: process.stdout.columns || 80 };
}

/** The options that the user gave, as words. */
function givenOptions(stress: Command, leftOut: string[] = []): string[] {
  return stress.options.flatMap((option) => {
    const key = option.attributeName();
    if (stress.getOptionValueSource(key) !== 'cli' || leftOut.includes(key)) return [];
    return [stress.getOptionValue(key)]
      .flat()
      .flatMap((value) => [`--${option.name()}`, `${value}`]);
  });
}

function checkSave(save: string, command: string[], userInputs: UserInput[]): void {
  if (command.some((word) => isSameFile(save, word))) {
    throw new Failure(`--save would overwrite ${save}, which the command uses`);
  }
  const read = userInputs.flatMap(({ file, answerFiles }) => [
    file === STANDARD_INPUT ? 0 : file,
    ...answerFiles,
  ]);
  if (read.some((file) => isSameFile(save, file))) {
    throw new Failure(`--save would overwrite ${save}, which --from reads`);
  }
  checkWritable(save);
}

function saveInput(save: string, found: Counterexample, command: string[], stress: Command): void {
  writeWhole(save, problemText(found.problem));
  printToStderr(`The input is saved in ${printable(save)}\n`);
  if (!statSync(save).isFile() || streamInto(save) !== undefined) return;
  const line = stressLine([...givenOptions(stress, NOT_REPLAYED), '--from', save], command);
  if (line !== null) printToStderr(`To replay it: ${line}\n`);
}

export async function stressCommand(
  command: string[],
  flags: StressFlags,
  stress: Command,
): Promise<void> {
  const { save, seed, from, timeLimit, memoryLimit } = flags;
  const invocation = { options: givenOptions(stress), command };
  checkStartable(invocation);
  const userInputs = await readUserInputs(from ?? []);
  if (save !== undefined && save !== STANDARD_OUTPUT) checkSave(save, command, userInputs);
  if (memoryLimit !== undefined && mebibytesOf('self') === 0) {
    throw new Failure('--memory-limit needs Linux, with memory sizes in /proc');
  }
  if (from) printToStderr(await notesOn(userInputs));
  const inputs = from ? userInputs.length : flags.inputs;
  const problems = from
    ? userInputs.map(({ problem }) => problem)
    : stressInputs(seed, readSamples(), inputs);

  const files = from && userInputs.map(({ file }) => inputName(file));

  function reportFailure(found: Counterexample): void {
    const origin = files ? `From ${printable(files[found.tried - 1])}` : `Seed ${seed}`;
    print(report(found, { ...flags, command, origin }, screen()));
    raiseExitCode(EXIT.no);
    if (save === STANDARD_OUTPUT) print(problemText(found.problem));
    else if (save !== undefined) saveInput(save, found, command, stress);
  }

  function reportInterruption({ found, passed, parallelFailures }: Outcome): void {
    printToStderr(`Interrupted. ${passed} of ${counted(inputs, 'input')} passed.\n`);
    try {
      if (found !== null) reportFailure(found);
      else printToStderr(parallelNotes(parallelFailures, { ...flags, files, hasPassed: false }));
    } catch (error) {
      fail(error);
    }
  }

  const program = new Program(invocation);
  const outcome = await search(program, problems, { ...flags, inputs }, reportInterruption);
  if (outcome.found !== null) return reportFailure(outcome.found);
  print(
    `Passed ${inputs === 1 ? '1 input' : `all ${inputs} inputs`}.${from ? '' : ` Seed ${seed}.`}\n`,
  );
  printToStderr(outcome.notes.text(timeLimit));
  printToStderr(parallelNotes(outcome.parallelFailures, { ...flags, files, hasPassed: true }));
  if (!from)
    printToStderr(`To try more, use --inputs ${Math.max(5 * inputs, 5000)} or another --seed.\n`);
}
