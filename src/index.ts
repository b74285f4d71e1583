import { checkedOptions, withFlattened } from './arguments.js';
import { unflatten } from './flat-problem.js';
import { withParsed } from './format/parse.js';
import type { FrontierPoint, Options, Plan, Problem } from './problem.js';
import { findFrontier, findMinUncute, findPlan } from './solver/solve.js';

export type { Cat, FrontierPoint, Options, Plan, Pot, Problem } from './problem.js';
export { InputError } from './problem.js';

/**
 * Reads `NA NB W` and then a `weight cute` pair for each male and each female, in any layout, with
 * comments, title lines, a label or spreadsheet cells. Bytes are UTF-8, or UTF-16 with its byte order mark.
 *
 * Takes up to 64 MiB, or a string of as many characters, in linear time.
 *
 * @throws InputError if the input is malformed or past a limit. A fault in the text has a line and a column.
 */
export function parse(input: string | Uint8Array): Problem {
  return withParsed(input, unflatten);
}

/**
 * The least UnCute of any plan within the bounds, or null if there is no such plan.
 *
 * Takes up to 1,000,000 cats, if the capacity or each pot's total weight is at most 10,000,000.
 * For N cats and capacity W: O(N·log N·log W) passes over W bits at worst, and close to O(N) steps
 * on most input.
 *
 * @throws InputError if an argument is malformed or past a limit.
 */
export function minUncute(problem: Problem, options?: Options): number | null {
  return withFlattened(problem, (flat) => findMinUncute(flat, checkedOptions(options)));
}

/**
 * A plan whose UnCute is `minUncute`, or null if there is none. Equal input gives an equal plan.
 *
 * The limits and the cost are those of `minUncute`. Choosing the cats takes O(log N) sets of W bits.
 *
 * @throws InputError if an argument is malformed or past a limit.
 */
export function solve(problem: Problem, options?: Options): Plan | null {
  return withFlattened(problem, (flat) => findPlan(flat, checkedOptions(options)));
}

/**
 * The Pareto front of (spread, gap) within the bounds, spread ascending; empty if there is no plan.
 * Given to `solve` as `maxSpread` and `maxGap`, a pair leads to its plan.
 *
 * The limits are those of `minUncute`. For N cats and capacity W: on most input about the cost of
 * `minUncute` for each point, and O(N²) passes over W bits when nearly all windows tie.
 *
 * @throws InputError if an argument is malformed or past a limit.
 */
export function frontier(problem: Problem, options?: Options): FrontierPoint[] {
  return withFlattened(problem, (flat) => findFrontier(flat, checkedOptions(options)));
}
