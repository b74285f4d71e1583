import type { FrontierPoint, Options, Plan, Problem } from '../problem.js';
import { checkedOptions } from './arguments.js';
import { type Goal, LeastUncute, Staircase } from './goals.js';
import { type Lineup, lineUp } from './lineup.js';
import { planFor } from './plan.js';
import { Progress } from './progress.js';
import { search } from './search.js';
import { type Workspace, withWorkspace } from './workspace.js';

/** Checks the arguments, searches for a goal, and reads the result off. Null if a pot stays empty. */
function pursue<G extends Goal, T>(
  problem: Problem,
  options: Options | undefined,
  GoalKind: new (maxSpread: number, maxGap: number) => G,
  read: (goal: G, lineup: Lineup, space: Workspace) => T,
): T | null {
  const { maxGap, maxSpread, onProgress } = checkedOptions(options);
  const lineup = lineUp(problem);
  const result =
    lineup &&
    withWorkspace(lineup, new Progress(onProgress), (space) => {
      const goal = new GoalKind(maxSpread, maxGap);
      search(lineup, space, goal);
      return read(goal, lineup, space);
    });
  onProgress(1);
  return result;
}

/**
 * The least UnCute of any plan within the bounds, or null if there is no such plan.
 *
 * Takes up to 1,000,000 cats, if the capacity or each pot's total weight is at most 10,000,000.
 * For N cats and capacity W: O(N·W·log N·log W / 128) steps at worst, and close to O(N) on most input.
 *
 * @throws InputError if an argument is malformed or past a limit.
 */
export function minUncute(problem: Problem, options?: Options): number | null {
  return pursue(problem, options, LeastUncute, ({ winner }) => winner?.uncute ?? null);
}

/**
 * A plan whose UnCute is `minUncute`, or null if there is none. Equal input gives an equal plan.
 *
 * The limits and the cost are those of `minUncute`. Choosing the cats takes O(N + W) memory.
 *
 * @throws InputError if an argument is malformed or past a limit.
 */
export function solve(problem: Problem, options?: Options): Plan | null {
  return pursue(
    problem,
    options,
    LeastUncute,
    ({ winner }, lineup, space) => winner && planFor(problem, lineup, space, winner),
  );
}

/**
 * Every undominated (spread, gap) pair within the bounds, spread ascending; empty if there is no plan.
 * Given to `solve` as `maxSpread` and `maxGap`, a pair leads to its plan.
 *
 * The limits are those of `minUncute`. At worst it measures all O(N²) windows of Cute values.
 *
 * @throws InputError if an argument is malformed or past a limit.
 */
export function frontier(problem: Problem, options?: Options): FrontierPoint[] {
  return pursue(problem, options, Staircase, ({ points }) => points) ?? [];
}
