import { type FlatProblem, unflatten } from '../../flat-problem.js';
import { parseFlat } from '../../format/parse.js';
import { explanation, whyPotStaysEmpty } from '../../format/print.js';
import { printable } from '../../format/quote.js';
import type { Options } from '../../problem.js';
import { findFrontier, findMinUncute, findPlan, findUnbeatenPlan } from '../../solver/solve.js';
import { EXIT, Failure, fail } from '../io/failure.js';
import { inputName, readInput, STANDARD_INPUT } from '../io/input.js';
import { print } from '../io/output.js';
import { ProgressBar } from '../io/progress-bar.js';

type Bounds = Pick<Options, 'maxGap' | 'maxSpread'>;

export interface SolveFlags extends Bounds {
  json?: boolean;
  explain?: boolean;
}

function run<T>(
  solver: (problem: FlatProblem, options: Options) => T,
  problem: FlatProblem,
  { maxGap, maxSpread }: Bounds,
): T {
  return new ProgressBar().follow('solving', (onProgress) =>
    solver(problem, { maxGap, maxSpread, onProgress }),
  );
}

function whichBoundFails(problem: FlatProblem, { maxGap, maxSpread }: Bounds): string {
  const gap = `a weight gap of at most ${maxGap} (--max-gap)`;
  const spread = `a Cute spread of at most ${maxSpread} (--max-spread)`;
  if (maxSpread === undefined) return gap;
  if (maxGap === undefined || run(findMinUncute, problem, { maxSpread }) === null) return spread;
  return run(findMinUncute, problem, { maxGap }) === null ? gap : `both ${gap} and ${spread}`;
}

function noPlan(problem: FlatProblem, bounds: Bounds, label = ''): never {
  const reason =
    whyPotStaysEmpty(unflatten(problem)) ??
    `no choice of cats has ${whichBoundFails(problem, bounds)}`;
  throw new Failure(`${label}no plan: ${reason}`, EXIT.no);
}

/** `label` goes before the result, and before the reason that there is none. */
async function solveFile(file: string, flags: SolveFlags, label: string): Promise<void> {
  const problem = await readInput(file, parseFlat);
  if (flags.json || flags.explain) {
    const plan =
      run(flags.json ? findPlan : findUnbeatenPlan, problem, flags) ??
      noPlan(problem, flags, label);
    print(
      label + (flags.json ? `${JSON.stringify(plan)}\n` : explanation(unflatten(problem), plan)),
    );
  } else {
    print(`${label}${run(findMinUncute, problem, flags) ?? noPlan(problem, flags, label)}\n`);
  }
}

export async function solveCommand(files: string[], flags: SolveFlags): Promise<void> {
  if (files.length <= 1) return solveFile(files[0] ?? STANDARD_INPUT, flags, '');
  for (const [i, file] of files.entries()) {
    if (flags.explain && i > 0) print('\n');
    await solveFile(file, flags, `${printable(inputName(file))}: `).catch(fail);
  }
}

export async function frontierCommand(file: string, flags: SolveFlags): Promise<void> {
  const problem = await readInput(file, parseFlat);
  const points = run(findFrontier, problem, flags);
  if (points.length === 0) noPlan(problem, flags);
  const lines = points.map(({ cuteSpread, weightGap }) => `${cuteSpread} ${weightGap}`);
  print(`${flags.json ? JSON.stringify(points) : lines.join('\n')}\n`);
}
