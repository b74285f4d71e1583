// The entry of the core. Every file in this folder is both TypeScript and AssemblyScript:
// it runs as WebAssembly where that can start, and as JavaScript elsewhere.
import type { Floats } from './platform/portable.js';
import { type Listener, Progress } from './platform/progress.js';
import { FrontierSearch } from './search/frontier.js';
import { GAP, LeastSearch, SPREAD, UNCUTE } from './search/least.js';
import { Lineup } from './search/lineup.js';
import { Staircase } from './search/staircase.js';
import { Tracer } from './sums/tracer.js';
import { Workspace } from './sums/workspace.js';

/** Results: the least UnCute. */
export const FIND_UNCUTE: i32 = 0;
/** Results: the winning window's least and greatest Cute, then each pot's bundles and a 0. */
export const FIND_PLAN: i32 = 1;
/** Results: the spread and the gap of each point. */
export const FIND_FRONTIER: i32 = 2;
/** Results: the least spread, and the least gap. */
export const FIND_SPREAD: i32 = 3;
export const FIND_GAP: i32 = 4;

export class Job {
  constructor(
    readonly task: i32,
    /** `weight, cute` for each cat, males first. Running the job overwrites it. */
    readonly numbers: Floats,
    readonly males: i32,
    /** The most that a pot can come to weigh. */
    readonly capacity: i32,
    readonly maxSpread: number,
    /** At most the capacity. */
    readonly maxGap: i32,
  ) {}
}

function tracePlan(lineup: Lineup, space: Workspace, won: LeastSearch, onResult: Listener): void {
  onResult(lineup.cutes[won.bestLeft]);
  onResult(lineup.cutes[won.bestRight]);
  const males = lineup.a.bundlesIn(won.bestLeft, won.bestRight, space.bundler);
  const females = lineup.b.bundlesIn(won.bestLeft, won.bestRight, space.bundler);
  new Tracer(space, won.bestGap, onResult).balance(males, females);
}

/** Hands `onResult` the task's results one number at a time, or none if there is no plan. */
export function runJob(job: Job, onProgress: Listener, onResult: Listener): void {
  const lineup = new Lineup(job.numbers, job.males, job.capacity);
  if (!lineup.mayBalance(0, lineup.ranks - 1, job.maxGap)) return;
  const cats = job.numbers.length >> 1;
  const progress = new Progress(onProgress, lineup.ranks, (cats as number) * job.capacity);
  const space = new Workspace(job.capacity, cats, progress);

  if (job.task === FIND_FRONTIER) {
    const staircase = new Staircase(job.maxSpread, job.maxGap);
    new FrontierSearch(lineup, space, staircase).run();
    for (let i = 0; i < staircase.gaps.length; i++) {
      onResult(staircase.spreads[i]);
      onResult(staircase.gaps[i]);
    }
    return;
  }
  const goal = job.task === FIND_SPREAD ? SPREAD : job.task === FIND_GAP ? GAP : UNCUTE;
  const search = new LeastSearch(lineup, space, goal, job.maxSpread, job.maxGap);
  search.run();
  if (search.bestScore < 0) return;
  if (job.task === FIND_PLAN) tracePlan(lineup, space, search, onResult);
  else onResult(search.bestScore);
}
