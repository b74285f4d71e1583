import { explanation, problemText } from '../../format/print.js';
import { counted, printable } from '../../format/quote.js';
import { minUncute, type Plan, type Problem, solve } from '../../index.js';
import { shrink } from '../../kit/shrink.js';
import { stressInputs } from '../../kit/stress-inputs.js';
import { readSamples } from '../io/assets.js';
import { EXIT, Failure, raiseExitCode, tell } from '../io/failure.js';
import { isSameFile, writeWhole } from '../io/files.js';
import { print } from '../io/output.js';
import { ProgressBar } from '../io/progress-bar.js';
import { Program, type Run } from '../runner/program.js';

/** Shrinking ends after this long, and sooner once runs have timed out this often or this long. */
const SHRINK_BUDGET = { seconds: 60, timeouts: 12, timeoutSeconds: 15 };
const SHOWN = { lines: 12, columns: 160 };

export interface StressFlags {
  timeLimit: number;
  seed: number;
  save?: string;
}

interface Counterexample {
  verdict: 'Wrong answer' | 'Crash' | 'Timeout';
  problem: Problem;
  run: Run;
}

async function judge(program: Program, problem: Problem): Promise<Counterexample | null> {
  const run = await program.run(problemText(problem));
  if (run.stopped === 'timeout') return { verdict: 'Timeout', problem, run };
  if (!run.stopped && run.abnormalEnd) return { verdict: 'Crash', problem, run };
  const isRight = !run.stopped && run.output.trimEnd() === String(minUncute(problem));
  return isRight ? null : { verdict: 'Wrong answer', problem, run };
}

/** The smallest input that can be found with the same verdict. */
async function shrunk(
  program: Program,
  first: Counterexample,
  timeLimit: number,
  bar: ProgressBar,
): Promise<Counterexample> {
  const start = Date.now();
  let smallest = first;
  let timeouts = 0;
  const budgetSpent = (): number =>
    Math.max(
      (Date.now() - start) / 1000 / SHRINK_BUDGET.seconds,
      timeouts / SHRINK_BUDGET.timeouts,
      (timeouts * timeLimit) / SHRINK_BUDGET.timeoutSeconds,
    );
  const stillFails = async (problem: Problem): Promise<boolean> => {
    const { a, b } = smallest.problem;
    bar.show(`shrinking ${a.length + b.length} cats`, budgetSpent());
    const found = await judge(program, problem);
    if (found?.verdict === 'Timeout') timeouts++;
    if (found?.verdict !== first.verdict) return false;
    smallest = found;
    return true;
  };
  await shrink(first.problem, stillFails, () => budgetSpent() < 1);
  return smallest;
}

/** A program's output, cut short and made harmless to a terminal. */
function excerpt(text: string): string {
  const lines = text.trimEnd().split(/\r?\n/, SHOWN.lines + 1);
  const shown = lines.map((line, i) => {
    if (i === SHOWN.lines) return '…';
    return printable(line.slice(0, SHOWN.columns)) + (line.length > SHOWN.columns ? '…' : '');
  });
  return `${shown.join('\n') || '(nothing)'}\n`;
}

function cause({ stopped, abnormalEnd }: Run, timeLimit: number): string {
  if (stopped === 'timeout') return ` (still running after ${timeLimit} s)`;
  if (stopped === 'flood') return ' (stopped for flooding its output)';
  return abnormalEnd ? ` (${abnormalEnd})` : '';
}

function report(
  { verdict, problem, run }: Counterexample,
  tried: number,
  flags: StressFlags,
): string {
  const plan = solve(problem) as Plan;
  const cats = problem.a.length + problem.b.length;
  return [
    `${verdict}${cause(run, flags.timeLimit)} on ${cats} cats. ` +
      `Seed ${flags.seed}, ${counted(tried, 'input')} tried.\n`,
    `Input:\n${problemText(problem)}`,
    `Expected output:\n${plan.uncute}\n`,
    `Actual output:\n${excerpt(run.output)}`,
    ...(run.errors.trim() ? [`Standard error:\n${excerpt(run.errors)}`] : []),
    `An optimal plan:\n${explanation(problem, plan)}`,
  ].join('\n');
}

export async function stressCommand(command: string[], flags: StressFlags): Promise<void> {
  const { save, seed, timeLimit } = flags;
  if (command[0] === '') throw new Failure('cannot start a command with an empty name');
  if (save !== undefined && command.some((word) => isSameFile(save, word))) {
    throw new Failure(`--save would overwrite ${save}, which the command uses`);
  }
  const inputs = stressInputs(seed, readSamples());
  const bar = new ProgressBar();
  const program = new Program(command, timeLimit);
  let found: Counterexample | null = null;
  let tried = 0;
  try {
    while (found === null && tried < inputs.length) {
      bar.show(`input ${tried + 1} of ${inputs.length}`, tried / inputs.length);
      found = await judge(program, inputs[tried++]);
    }
    found &&= await shrunk(program, found, timeLimit, bar);
  } finally {
    program.close();
    bar.clear();
  }
  if (found === null) return print(`Passed all ${tried} inputs. Seed ${seed}.\n`);
  print(report(found, tried, flags));
  raiseExitCode(EXIT.no);
  if (save === undefined) return;
  writeWhole(save, problemText(found.problem));
  tell(`The input is saved in ${printable(save)}\n`);
}
