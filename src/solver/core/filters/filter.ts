import type { Sums } from '../windows/range-sums.js';
import type { WindowFrame } from '../windows/window-frame.js';
import { BATCH_GROWTH, FIRST_BATCH, type WindowSums } from '../windows/window-sums.js';
import { type Meter, STEP_COST } from '../work/meter.js';
import { StageCost } from '../work/stage-cost.js';

/** In place of a gap: this stage cannot tell it. */
export const UNKNOWN: i32 = -1;

/** Counted work is only an estimate, so a filter must spare this many times what it costs. */
const LEAST_GAIN: number = 1.5;
/** The work of asking a filter, beside that on its sums. */
const ASK_COST: number = 3 * STEP_COST;

/**
 * Measures windows with cheap sums, which hold a superset of the true ones. They get a trial each time
 * that the job's work has doubled, and stay on for as long as they cost far less than they spare the later
 * stages. When they are on affects only the time.
 */
export abstract class Filter<Kind extends Sums<Kind>> {
  readonly cost: StageCost;
  /** Null between trials. */
  private sums: WindowSums<Kind> | null = null;
  /** In this trial: the filter's own work, how much of that it may lose, and the cats of the windows it settled. */
  private spent: number = 0;
  private allowedLoss: number = 0;
  private catsSpared: number = 0;

  constructor(
    protected readonly meter: Meter,
    laterCost: StageCost,
    /** A trial may lose this share of the job's work before it. */
    private readonly lossShare: number,
    /** The filter is off until the job's work reaches this. Each trial that ends moves it ahead. */
    public dueAt: number,
  ) {
    this.cost = new StageCost(laterCost);
  }

  /** The sums to try on windows like this frame's. Null passes up the trial. */
  protected abstract sumsForTrial(frame: WindowFrame): WindowSums<Kind> | null;

  /** The gap of the cheap sums, at most `limit + 1`. UNKNOWN if it is within `enough`, or the filter is off. */
  protected gapOfSums(frame: WindowFrame, enough: i32, limit: i32): i32 {
    if (this.meter.work < this.dueAt) return UNKNOWN;
    if (this.sums === null) this.startTrial(frame);
    const sums = this.sums;
    return sums === null ? UNKNOWN : this.measure(sums, frame, enough, limit);
  }

  private measure(sums: WindowSums<Kind>, frame: WindowFrame, enough: i32, limit: i32): i32 {
    const meter = this.meter;
    const workBefore = meter.work;
    const catsBefore = meter.cats;
    meter.spend(ASK_COST);
    let gap = UNKNOWN;
    for (let batch = FIRST_BATCH; gap === UNKNOWN; batch *= BATCH_GROWTH) {
      if (this.hasLost(meter.work - workBefore, meter.cats - catsBefore)) {
        this.endTrial();
        break;
      }
      if (sums.grow(frame, batch, enough)) gap = sums.gap(frame, enough, limit);
    }
    this.spent += meter.work - workBefore;
    this.cost.add(meter.work - workBefore, meter.cats - catsBefore);
    if (gap <= enough) return UNKNOWN;
    this.catsSpared += meter.cats - catsBefore;
    return gap;
  }

  /** Whether the trial is lost, now that the current window has taken so much work and so many cats. */
  private hasLost(work: number, cats: number): boolean {
    const spared = (this.catsSpared + cats) * this.cost.laterWorkPerCat();
    return this.spent + work > spared / LEAST_GAIN + this.allowedLoss;
  }

  private startTrial(frame: WindowFrame): void {
    this.sums = this.sumsForTrial(frame);
    this.spent = 0;
    this.allowedLoss = this.lossShare * this.meter.work;
    this.catsSpared = 0;
    if (this.sums === null) this.endTrial();
  }

  private endTrial(): void {
    this.sums = null;
    this.dueAt = 2 * this.meter.work;
  }
}
