import { type Floats, type Ints, newFloats, newInts } from '../platform/portable.js';
import type { Progress } from '../platform/progress.js';
import { bitWords } from './bits.js';
import { Bundler } from './bundles.js';

/** Fewer bits are shifted sooner than a weight is found to be idle. */
export const LARGE: i32 = 1 << 17;

/** What the sum sets of one solve share. */
export class Workspace {
  /** A set with more runs turns to bits before it takes another weight. */
  readonly maxRuns: i32;
  readonly bundler: Bundler;
  /** A set that merges its runs into the spare gives its old ones in exchange. */
  spareRuns: Ints;
  readonly spareBits: Ints;
  /** These three are the table, the clock and the budget of `IdleWeights`. */
  readonly idleSlots: Floats;
  clock: number = 0;
  credit: number;

  constructor(
    readonly capacity: i32,
    mostCats: i32,
    readonly progress: Progress,
  ) {
    const maxRuns = 16 + (capacity >> 9);
    this.maxRuns = maxRuns;
    this.credit = mostCats >> 3;
    this.bundler = new Bundler(capacity, mostCats);
    // A merge leaves up to twice the runs and one more. A pair comes before them, and an end mark after.
    this.spareRuns = newInts(4 * maxRuns + 8);
    this.spareBits = newInts(bitWords(capacity));
    this.idleSlots = newFloats(capacity < LARGE ? 0 : 4 * ((mostCats >> 3) | 1)).fill(0);
  }
}
