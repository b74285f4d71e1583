import { isatty } from 'node:tty';
import type { Command } from 'commander';
import { problemText } from '../../format/print.js';
import { counted, printable } from '../../format/quote.js';
import { stressInputs } from '../../kit/stress/inputs.js';
import type { RunLimits } from '../../kit/stress/subject.js';
import { readSamples } from '../io/assets.js';
import { EXIT, Failure, raiseExitCode, tell } from '../io/failure.js';
import { checkWritable, isSameFile, writeWhole } from '../io/files.js';
import { print, STANDARD_OUTPUT } from '../io/output.js';
import { mebibytesOf } from '../runner/family.js';
import { Program } from '../runner/program.js';
import { report, type Screen } from '../runner/report.js';
import { search } from '../runner/search.js';
import { checkStartable } from '../runner/start-advice.js';

export interface StressFlags extends RunLimits {
  seed: number;
  inputs: number;
  save?: string;
}

/** Null unless the report goes to a terminal. One that does not tell its size gets the classic one. */
function screen(): Screen | null {
  if (!isatty(1)) return null;
  return { rows: process.stdout.rows || 24, columns: process.stdout.columns || 80 };
}

/** The options that the user gave, as words. */
function givenOptions(stress: Command): string[] {
  return stress.options
    .filter((option) => stress.getOptionValueSource(option.attributeName()) === 'cli')
    .flatMap((option) => [
      `--${option.name()}`,
      `${stress.getOptionValue(option.attributeName())}`,
    ]);
}

export async function stressCommand(
  command: string[],
  flags: StressFlags,
  stress: Command,
): Promise<void> {
  const { save, seed, inputs, timeLimit, memoryLimit } = flags;
  const invocation = { options: givenOptions(stress), command };
  checkStartable(invocation);
  if (save !== undefined && save !== STANDARD_OUTPUT) {
    if (command.some((word) => isSameFile(save, word))) {
      throw new Failure(`--save would overwrite ${save}, which the command uses`);
    }
    checkWritable(save);
  }
  if (memoryLimit !== undefined && mebibytesOf('self') === 0) {
    throw new Failure('--memory-limit needs Linux, with memory sizes in /proc');
  }
  const problems = stressInputs(seed, readSamples(), inputs);
  const { found, notes } = await search(new Program(invocation), problems, flags);
  if (found === null) {
    print(`Passed all ${counted(inputs, 'input')}. Seed ${seed}.\n`);
    tell(notes.text(timeLimit));
    tell(`To try more, use --inputs ${Math.max(5 * inputs, 5000)} or another --seed.\n`);
    return;
  }
  print(report(found, { ...flags, command }, screen()));
  raiseExitCode(EXIT.no);
  if (save === undefined) return;
  if (save === STANDARD_OUTPUT) return print(problemText(found.problem));
  writeWhole(save, problemText(found.problem));
  tell(`The input is saved in ${printable(save)}\n`);
}
