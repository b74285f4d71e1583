import type { Progress } from './progress.js';

// The unit of work is the time that SIMD takes to shift one bit, about 1/300 of a nanosecond.
/** Looking at one bit in a loop over words. */
export const SCAN_COST: i32 = 8;
/** One turn of a loop whose branches cannot be predicted, such as merging a run. */
export const STEP_COST: number = 900;

/** Some milliseconds, and some tens of them in JavaScript. */
const WORK_BETWEEN_REPORTS: number = 1e9;

/**
 * Counts a job's work. Every loop over a set or a table is charged here, so progress is reported at
 * short intervals. It reads no clock, so both engines make the same choices.
 */
export class Meter {
  work: number = 0;
  /** How often a cat has joined a window's sums. */
  cats: number = 0;
  private nextReport: number = WORK_BETWEEN_REPORTS;

  constructor(private readonly progress: Progress) {}

  /** So many cats have joined a window's sums. This is the least that each costs. */
  countCats(cats: i32): void {
    this.cats += cats;
    this.spend((cats * STEP_COST) / 2);
  }

  spend(work: number): void {
    this.work += work;
    if (this.work < this.nextReport) return;
    this.nextReport = this.work + WORK_BETWEEN_REPORTS;
    this.progress.report(this.work);
  }
}
