import { type FlatProblem, loadOf } from '../flat-problem.js';
import type { FrontierPoint, Options, Plan } from '../problem.js';
import {
  FIND_FRONTIER,
  FIND_GAP,
  FIND_PLAN,
  FIND_SPREAD,
  FIND_UNCUTE,
  Job,
  runJob,
} from './core/job.js';
import type { Listener } from './core/platform/progress.js';
import { planOf } from './plan.js';
import { runInWasm } from './wasm.js';

function ignoreProgress(): void {}

function runInJavaScript(job: Job, onProgress: Listener): number[] {
  const results: number[] = [];
  runJob({ ...job, numbers: job.numbers.slice() }, onProgress, (value) => void results.push(value));
  return results;
}

function resultsOf(
  task: number,
  problem: FlatProblem,
  { maxGap = Infinity, maxSpread = Infinity, onProgress = ignoreProgress }: Options,
): number[] {
  const { numbers, males } = problem;
  const load = loadOf(problem) | 0;
  const job = new Job(task, numbers, males, load, maxSpread, Math.min(maxGap, load) | 0);
  // JavaScript may start again where WebAssembly ran out of memory, and progress must not fall.
  let furthest = 0;
  const report = (fraction: number): void => {
    furthest = Math.max(furthest, fraction);
    onProgress(furthest);
  };
  const results = runInWasm(job, report) ?? runInJavaScript(job, report);
  onProgress(1);
  return results;
}

export function findMinUncute(problem: FlatProblem, options: Options): number | null {
  return resultsOf(FIND_UNCUTE, problem, options)[0] ?? null;
}

export function findPlan(problem: FlatProblem, options: Options): Plan | null {
  const results = resultsOf(FIND_PLAN, problem, options);
  if (results.length === 0) return null;
  const split = results.indexOf(0, 2);
  return planOf(problem, results[0], results[1], [
    results.slice(2, split),
    results.slice(split + 1, -1),
  ]);
}

/**
 * The plan that people are shown. It is at a point of the frontier: of those with the least UnCute
 * within the bounds, the one of least spread. That takes up to four searches, and not the frontier.
 */
export function findUnbeatenPlan(problem: FlatProblem, options: Options): Plan | null {
  const { maxGap = Infinity, maxSpread = Infinity, onProgress = ignoreProgress } = options;
  const search = (index: number, gap: number, spread: number): Options => ({
    maxGap: Math.min(gap, maxGap),
    maxSpread: Math.min(spread, maxSpread),
    onProgress: (fraction) => onProgress((index + fraction) / 4),
  });
  const uncute = findMinUncute(problem, search(0, Infinity, Infinity));
  if (uncute === null) return null;
  const [spread] = resultsOf(FIND_SPREAD, problem, search(1, uncute, uncute));
  // Where the spread does not set the score, the gap does.
  const [gap] =
    spread < uncute ? [uncute] : resultsOf(FIND_GAP, problem, search(2, uncute, spread));
  return findPlan(problem, search(3, gap, spread));
}

export function findFrontier(problem: FlatProblem, options: Options): FrontierPoint[] {
  const results = resultsOf(FIND_FRONTIER, problem, options);
  return Array.from({ length: results.length / 2 }, (_, i) => ({
    cuteSpread: results[2 * i],
    weightGap: results[2 * i + 1],
  }));
}
