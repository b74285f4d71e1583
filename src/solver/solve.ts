import type { FlatProblem } from '../flat-problem.js';
import type { FrontierPoint, Options, Plan } from '../problem.js';
import { type Lineup, lineUp } from './lineup.js';
import { planFor } from './plan.js';
import { type Goal, LeastUncute, Staircase } from './search/goals.js';
import { search } from './search/search.js';
import { type Workspace, withWorkspace } from './sums/workspace.js';

function ignoreProgress(): void {}

/** Searches for a goal, and reads the result off. Null if a pot stays empty. */
function pursue<G extends Goal, T>(
  problem: FlatProblem,
  { maxGap = Infinity, maxSpread = Infinity, onProgress = ignoreProgress }: Options,
  GoalKind: new (maxSpread: number, maxGap: number) => G,
  read: (goal: G, lineup: Lineup, space: Workspace) => T,
): T | null {
  const lineup = lineUp(problem);
  const result =
    lineup &&
    withWorkspace(lineup, onProgress, (space) => {
      const goal = new GoalKind(maxSpread, maxGap);
      search(lineup, space, goal);
      return read(goal, lineup, space);
    });
  onProgress(1);
  return result;
}

export function findMinUncute(problem: FlatProblem, options: Options): number | null {
  return pursue(problem, options, LeastUncute, ({ winner }) => winner?.uncute ?? null);
}

export function findPlan(problem: FlatProblem, options: Options): Plan | null {
  return pursue(
    problem,
    options,
    LeastUncute,
    ({ winner }, lineup, space) => winner && planFor(lineup, space, winner),
  );
}

export function findFrontier(problem: FlatProblem, options: Options): FrontierPoint[] {
  return pursue(problem, options, Staircase, ({ points }) => points) ?? [];
}
