// The entry of the core, which runs as WebAssembly where that can start, and as JavaScript elsewhere.
// Its files are both TypeScript and AssemblyScript, except that NAME.as.ts is for WebAssembly alone,
// and takes the place of NAME.ts if there is one.
import { Lineup } from './input/lineup.js';
import { type Floats, toInt } from './platform/portable.js';
import { FrontierSearch } from './search/frontier.js';
import { GapOracle } from './search/gap-oracle.js';
import { type BestWindow, GAP, LeastSearch, SPREAD, UNCUTE } from './search/least.js';
import { Staircase } from './search/staircase.js';
import { Tracer } from './sums/tracer.js';
import { Workspace } from './sums/workspace.js';
import { Meter } from './work/meter.js';
import { type Listener, Progress } from './work/progress.js';

/** Results: the least UnCute. */
export const FIND_UNCUTE: i32 = 0;
/** Results: the winning window's least and greatest Cute, then each pot's bundles and a 0. */
export const FIND_PLAN: i32 = 1;
/** Results: as for FIND_PLAN, but of the best plan of least spread, and then of least gap. */
export const FIND_UNDOMINATED_PLAN: i32 = 2;
/** Results: the spread and the gap of each point. */
export const FIND_FRONTIER: i32 = 3;

/** Each search's share of the progress of FIND_UNDOMINATED_PLAN, which takes up to three. */
const SHARE_OF_THREE: number = 1.0 / 3;

export class Job {
  constructor(
    readonly task: i32,
    readonly males: i32,
    /** The most that a pot can come to weigh. The rest of the core takes it for the capacity. */
    readonly load: i32,
    readonly maxSpread: number,
    /** At most the load. */
    readonly maxGap: i32,
  ) {}
}

/** Of the windows that score as well as `best`, the first of least spread, and then of least gap. */
function undominated(
  best: BestWindow,
  job: Job,
  oracle: GapOracle,
  progress: Progress,
): BestWindow {
  const maxGap = toInt(Math.min(job.maxGap, best.score));
  const maxSpread = Math.min(job.maxSpread, best.score);
  const narrowest = new LeastSearch(oracle, progress, SPREAD, maxSpread, maxGap).run(
    best.firstRank,
    SHARE_OF_THREE,
  ) as BestWindow;
  // Where the spread does not set the score, the gap does, and so cannot be less.
  if (narrowest.score < best.score) return narrowest;
  return new LeastSearch(oracle, progress, GAP, narrowest.score, maxGap).run(
    narrowest.firstRank,
    SHARE_OF_THREE,
  ) as BestWindow;
}

function tracePlan(lineup: Lineup, space: Workspace, won: BestWindow, onResult: Listener): void {
  onResult(lineup.cutes[won.left]);
  onResult(lineup.cutes[won.right]);
  const males = lineup.a.bundlesIn(won.left, won.right, space.bundler);
  const females = lineup.b.bundlesIn(won.left, won.right, space.bundler);
  new Tracer(space, won.gap, onResult).balance(males, females);
}

/**
 * `numbers` is `weight, cute` for each cat, males first. Hands `onResult` the task's results one
 * number at a time, or none if there is no plan.
 */
export function runJob(job: Job, numbers: Floats, onProgress: Listener, onResult: Listener): void {
  const lineup = new Lineup(numbers, job.males, job.load);
  if (!lineup.mayBalance(0, lineup.ranks - 1, job.maxGap)) return;
  const cats = numbers.length >> 1;
  const progress = new Progress(onProgress);
  const space = new Workspace(job.load, cats, new Meter(progress));
  const oracle = new GapOracle(lineup, space);

  if (job.task === FIND_FRONTIER) {
    const staircase = new Staircase(job.maxSpread, job.maxGap, space.meter);
    new FrontierSearch(oracle, progress, staircase).run();
    for (let i = 0; i < staircase.gaps.length; i++) {
      onResult(staircase.spreads[i]);
      onResult(staircase.gaps[i]);
    }
    return;
  }
  const share: number = job.task === FIND_UNDOMINATED_PLAN ? SHARE_OF_THREE : 1;
  const best = new LeastSearch(oracle, progress, UNCUTE, job.maxSpread, job.maxGap).run(0, share);
  if (best === null) return;
  if (job.task === FIND_UNCUTE) onResult(best.score);
  else if (job.task === FIND_PLAN) tracePlan(lineup, space, best, onResult);
  else tracePlan(lineup, space, undominated(best, job, oracle, progress), onResult);
}
