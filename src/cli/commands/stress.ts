import { isatty } from 'node:tty';
import { problemText } from '../../format/print.js';
import { printable } from '../../format/quote.js';
import { stressInputs } from '../../kit/stress/inputs.js';
import { readSamples } from '../io/assets.js';
import { EXIT, Failure, raiseExitCode, tell } from '../io/failure.js';
import { isSameFile, writeWhole } from '../io/files.js';
import { print } from '../io/output.js';
import { HAS_PROC } from '../runner/family.js';
import { Judge } from '../runner/judge.js';
import { Program, type RunLimits } from '../runner/program.js';
import { report, type Screen } from '../runner/report.js';
import { checkStartable } from '../runner/start-advice.js';

export interface StressFlags extends RunLimits {
  seed: number;
  save?: string;
}

/** Null unless the report goes to a terminal. One that does not tell its size gets the classic one. */
function screen(): Screen | null {
  if (!isatty(1)) return null;
  return { rows: process.stdout.rows || 24, columns: process.stdout.columns || 80 };
}

export async function stressCommand(command: string[], flags: StressFlags): Promise<void> {
  const { save, seed, timeLimit, memoryLimit } = flags;
  checkStartable(command);
  if (save !== undefined && command.some((word) => isSameFile(save, word))) {
    throw new Failure(`--save would overwrite ${save}, which the command uses`);
  }
  if (memoryLimit !== undefined && !HAS_PROC) {
    throw new Failure('--memory-limit needs Linux, as memory is read from /proc');
  }
  const inputs = stressInputs(seed, readSamples());
  const judge = new Judge(new Program(command, flags));
  const found = await judge.firstFailure(inputs);
  if (found === null) {
    print(`Passed all ${judge.tried} inputs. Seed ${seed}.\n`);
    tell(judge.notes.text(timeLimit));
    return;
  }
  print(report(found, judge.tried, flags, screen()));
  raiseExitCode(EXIT.no);
  if (save === undefined) return;
  writeWhole(save, problemText(found.problem));
  tell(`The input is saved in ${printable(save)}\n`);
}
