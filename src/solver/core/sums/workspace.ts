import { type Ints, newInts } from '../platform/portable.js';
import type { Meter } from '../work/meter.js';
import { Bundler } from './bundles.js';
import { IdleWeights } from './idle-weights.js';

/** Fewer bits are shifted sooner than idle weights, or empty and full blocks, are found. */
const LARGE: i32 = 1 << 15;

/** What the sum sets of one job share. */
export class Workspace {
  /** Whether sets skip idle weights, and empty and full blocks, and look for a period. */
  readonly isLarge: boolean;
  /** A set with more runs turns to bits before it takes another weight. */
  readonly maxRuns: i32;
  readonly bundler: Bundler;
  readonly idle: IdleWeights;
  /** Where a set merges its runs. */
  spareRuns: Ints;

  constructor(
    readonly capacity: i32,
    mostCats: i32,
    readonly meter: Meter,
  ) {
    const isLarge = capacity >= LARGE;
    const maxRuns = 16 + (capacity >> 9);
    this.isLarge = isLarge;
    this.maxRuns = maxRuns;
    this.bundler = new Bundler(capacity, mostCats);
    this.idle = new IdleWeights(isLarge ? (mostCats >> 3) | 1 : 0);
    // A merge leaves up to twice the runs and one more. A pair comes before them, and an end mark after.
    this.spareRuns = newInts(4 * maxRuns + 8);
  }
}
