import type { Progress } from './progress.js';

// The unit of work is the time that SIMD takes to shift one bit, about 1/300 of a nanosecond.
/** Looking at one bit in a loop over words. */
export const SCAN_COST: i32 = 8;
/** One turn of a loop whose branches cannot be predicted, such as merging a run. */
export const STEP_COST: number = 900;

/** This much work takes some milliseconds, and some tens of them in JavaScript. */
const WORK_BETWEEN_REPORTS: number = 1e9;

/**
 * Counts a job's work, and reports progress at short intervals of it. It reads no clock, so both engines
 * make the same choices.
 *
 * The passes over a set or a table are charged, and a flat price for each window measured and each cat
 * that joins one. That price stands for bundling too. Sorting, and moving the pointers, are not charged.
 */
export class Meter {
  work: number = 0;
  /** How often a cat has joined a window's sums. */
  cats: number = 0;
  private nextReport: number = WORK_BETWEEN_REPORTS;

  constructor(private readonly progress: Progress) {}

  /** Counts cats that have joined a window's sums, and charges the least that each costs. */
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
