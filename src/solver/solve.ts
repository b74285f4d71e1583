import { type FlatProblem, loadOf } from '../flat-problem.js';
import type { FrontierPoint, Options, Plan } from '../problem.js';
import {
  FIND_FRONTIER,
  FIND_PLAN,
  FIND_UNCUTE,
  FIND_UNDOMINATED_PLAN,
  Job,
  runJob,
} from './core/job.js';
import type { Listener } from './core/work/progress.js';
import { planOf } from './plan.js';
import { runInWasm } from './wasm.js';

function ignoreProgress(): void {}

function runInJavaScript(job: Job, { numbers }: FlatProblem, onProgress: Listener): number[] {
  const results: number[] = [];
  runJob(job, numbers, onProgress, (value) => void results.push(value));
  return results;
}

function resultsOf(
  task: number,
  problem: FlatProblem,
  { maxGap = Infinity, maxSpread = Infinity, onProgress = ignoreProgress }: Options,
): number[] {
  const load = loadOf(problem) | 0;
  const job = new Job(task, problem.males, load, maxSpread, Math.min(maxGap, load) | 0);
  // JavaScript may start again where WebAssembly ran out of memory, and progress must not fall.
  let furthest = 0;
  const report = (fraction: number): void => {
    furthest = Math.max(furthest, fraction);
    onProgress(furthest);
  };
  const results = runInWasm(job, problem, report) ?? runInJavaScript(job, problem, report);
  onProgress(1);
  return results;
}

export function findMinUncute(problem: FlatProblem, options: Options): number | null {
  return resultsOf(FIND_UNCUTE, problem, options)[0] ?? null;
}

function planIn(results: number[], problem: FlatProblem): Plan | null {
  if (results.length === 0) return null;
  const split = results.indexOf(0, 2);
  return planOf(problem, results[0], results[1], [
    results.slice(2, split),
    results.slice(split + 1, -1),
  ]);
}

export function findPlan(problem: FlatProblem, options: Options): Plan | null {
  return planIn(resultsOf(FIND_PLAN, problem, options), problem);
}

/**
 * The plan that people are shown. It is at a point of the frontier: of those with the least UnCute
 * within the bounds, the one of least spread. That takes up to three searches, and not the frontier.
 */
export function findUndominatedPlan(problem: FlatProblem, options: Options): Plan | null {
  return planIn(resultsOf(FIND_UNDOMINATED_PLAN, problem, options), problem);
}

export function findFrontier(problem: FlatProblem, options: Options): FrontierPoint[] {
  const results = resultsOf(FIND_FRONTIER, problem, options);
  return Array.from({ length: results.length / 2 }, (_, i) => ({
    cuteSpread: results[2 * i],
    weightGap: results[2 * i + 1],
  }));
}
