import type { Lineup } from '../input/lineup.js';
import { lesser } from '../platform/portable.js';
import { RunSpace } from '../sums/run-set.js';
import type { WindowFrame } from '../windows/window-frame.js';
import { WindowSums } from '../windows/window-sums.js';
import type { Meter } from '../work/meter.js';
import type { StageCost } from '../work/stage-cost.js';
import { Filter, UNKNOWN } from './filter.js';
import { Outline } from './outline.js';

/** The sizes of outline grow by a factor. */
const FEWEST_RUNS: i32 = 16;
const RUNS_GROWTH: i32 = 8;
const MOST_RUNS: i32 = 8192;
/** No size but the first has more runs than the capacity over 2^6. */
const CAPACITY_PER_RUN_SHIFT: i32 = 6;
/** A size gets its first trial once the job has done this much work for each of its runs. */
const WORK_PER_RUN: number = 2e6;
/** The share of the job's work that a trial may lose. It is small because each size has trials of its own. */
const LOSS_SHARE: number = 0.004;

/** Outlines of one size. Every trial goes on with the same ones. */
class OutlineFilter extends Filter<Outline> {
  private readonly outlines: WindowSums<Outline>;

  constructor(maxRuns: i32, lineup: Lineup, meter: Meter, laterCost: StageCost) {
    super(meter, laterCost, LOSS_SHARE, 0);
    const template = new Outline(lineup.capacity, new RunSpace(maxRuns, meter));
    this.outlines = new WindowSums<Outline>(template, lineup, meter);
  }

  exactGap(frame: WindowFrame, enough: i32, limit: i32): i32 {
    return this.gapOfSums(frame, enough, limit);
  }

  protected sumsForTrial(_frame: WindowFrame): WindowSums<Outline> | null {
    return this.outlines;
  }
}

/** A filter for each size of outline. A window goes from the coarsest to the finest, until one settles it. */
export class OutlineFilters {
  private readonly filters: OutlineFilter[] = [];
  private nextRuns: i32 = FEWEST_RUNS;
  /** The job's work at which the next size is added, and the least at which any filter is due. */
  private nextSizeAt: number = FEWEST_RUNS * WORK_PER_RUN;
  private dueAt: number = FEWEST_RUNS * WORK_PER_RUN;

  constructor(
    private readonly lineup: Lineup,
    private readonly meter: Meter,
    private readonly laterCost: StageCost,
  ) {}

  /**
   * The frame's true gap, capped at `limit + 1`. UNKNOWN if no filter is on, or if their outlines come
   * within `enough` of each other.
   */
  exactGap(frame: WindowFrame, enough: i32, limit: i32): i32 {
    return this.meter.work < this.dueAt ? UNKNOWN : this.askInTurn(frame, enough, limit);
  }

  private askInTurn(frame: WindowFrame, enough: i32, limit: i32): i32 {
    if (this.meter.work >= this.nextSizeAt) this.addSize();
    let dueAt = this.nextSizeAt;
    for (let i = 0; i < this.filters.length; i++) {
      const filter = this.filters[i];
      const gap = filter.exactGap(frame, enough, limit);
      if (gap !== UNKNOWN) return gap;
      if (filter.dueAt < dueAt) dueAt = filter.dueAt;
    }
    this.dueAt = dueAt;
    return UNKNOWN;
  }

  private addSize(): void {
    const filters = this.filters;
    const finer = new OutlineFilter(this.nextRuns, this.lineup, this.meter, this.laterCost);
    if (filters.length > 0) filters[filters.length - 1].cost.next = finer.cost;
    filters.push(finer);
    this.nextRuns *= RUNS_GROWTH;
    const mostRuns = lesser(this.lineup.capacity >> CAPACITY_PER_RUN_SHIFT, MOST_RUNS);
    this.nextSizeAt = this.nextRuns <= mostRuns ? this.nextRuns * WORK_PER_RUN : Infinity;
  }
}
