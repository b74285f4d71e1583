import { type FlatProblem, unflatten } from '../../flat-problem.js';
import { explanation, whyPotStaysEmpty } from '../../format/print.js';
import { printable } from '../../format/quote.js';
import type { Options } from '../../problem.js';
import { findFrontier, findMinUncute, findPlan, findUndominatedPlan } from '../../solver/solve.js';
import { EXIT, Failure, fail } from '../io/failure.js';
import { print } from '../io/output.js';
import { ProgressBar } from '../io/progress-bar.js';
import { inputName, STANDARD_INPUT, withProblem } from '../io/read.js';

type Solver<T> = (problem: FlatProblem, options: Options) => T;
type Bounds = Pick<Options, 'maxGap' | 'maxSpread'>;

export interface SolveFlags extends Bounds {
  json?: boolean;
  explain?: boolean;
}

function run<T>(solver: Solver<T>, problem: FlatProblem, { maxGap, maxSpread }: Bounds): T {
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
async function resultOf(file: string, flags: SolveFlags, label: string): Promise<string> {
  const result = await withProblem(file, (problem) => {
    const found = <T>(solver: Solver<T | null>): T =>
      run(solver, problem, flags) ?? noPlan(problem, flags, label);
    if (flags.json) return `${JSON.stringify(found(findPlan))}\n`;
    return flags.explain
      ? explanation(problem, found(findUndominatedPlan))
      : `${found(findMinUncute)}\n`;
  });
  return label + result;
}

export async function solveCommand(files: string[], flags: SolveFlags): Promise<void> {
  if (files.length <= 1) return print(await resultOf(files[0] ?? STANDARD_INPUT, flags, ''));
  for (const [i, file] of files.entries()) {
    if (flags.explain && i > 0) print('\n');
    const result = await resultOf(file, flags, `${printable(inputName(file))}: `).catch(fail);
    if (result) print(result);
  }
}

export async function frontierCommand(file: string, flags: SolveFlags): Promise<void> {
  const result = await withProblem(file, (problem) => {
    const points = run(findFrontier, problem, flags);
    if (points.length === 0) noPlan(problem, flags);
    if (flags.json) return JSON.stringify(points);
    return points.map(({ cuteSpread, weightGap }) => `${cuteSpread} ${weightGap}`).join('\n');
  });
  print(`${result}\n`);
}
