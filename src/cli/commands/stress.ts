import { problemText } from '../../format/print.js';
import { printable } from '../../format/quote.js';
import { stressInputs } from '../../kit/stress/inputs.js';
import { readSamples } from '../io/assets.js';
import { EXIT, Failure, raiseExitCode, tell } from '../io/failure.js';
import { isSameFile, writeWhole } from '../io/files.js';
import { print } from '../io/output.js';
import { ProgressBar } from '../io/progress-bar.js';
import { HAS_PROC } from '../runner/family.js';
import { type Counterexample, Judge } from '../runner/judge.js';
import { Program, type RunLimits } from '../runner/program.js';
import { report } from '../runner/report.js';
import { checkStartable } from '../runner/start-advice.js';

export interface StressFlags extends RunLimits {
  seed: number;
  save?: string;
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
  const bar = new ProgressBar();
  const program = new Program(command, flags);
  const judge = new Judge(program, bar);
  let found: Counterexample | null = null;
  let tried = 0;
  try {
    while (found === null && tried < inputs.length) {
      bar.show(`input ${tried + 1} of ${inputs.length}`, tried / inputs.length);
      found = await judge.test(inputs[tried++]);
    }
  } finally {
    program.close();
    bar.clear();
  }
  if (found === null) {
    print(`Passed all ${tried} inputs. Seed ${seed}.\n`);
    tell(judge.notes.text(timeLimit));
    return;
  }
  print(report(found, tried, flags));
  raiseExitCode(EXIT.no);
  if (save === undefined) return;
  writeWhole(save, problemText(found.problem));
  tell(`The input is saved in ${printable(save)}\n`);
}
