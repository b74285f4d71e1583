import { type Ints, newInts } from '../platform/portable.js';
import type { Progress } from '../platform/progress.js';
import { bitWords } from './bits.js';
import { Bundler } from './bundles.js';
import { IdleWeights } from './idle-weights.js';

/** Fewer bits are shifted sooner than idle weights, or empty and full blocks, are found. */
export const LARGE: i32 = 1 << 17;

/** What the sum sets of one solve share. */
export class Workspace {
  /** A set with more runs turns to bits before it takes another weight. */
  readonly maxRuns: i32;
  readonly bundler: Bundler;
  readonly idle: IdleWeights;
  /** How often a cat has joined a set. */
  catsAdded: number = 0;
  /** Where a set merges its runs. */
  spareRuns: Ints;
  readonly spareBits: Ints;

  constructor(
    readonly capacity: i32,
    mostCats: i32,
    readonly progress: Progress,
  ) {
    const maxRuns = 16 + (capacity >> 9);
    this.maxRuns = maxRuns;
    this.bundler = new Bundler(capacity, mostCats);
    this.idle = new IdleWeights(capacity < LARGE ? 0 : (mostCats >> 3) | 1);
    // A merge leaves up to twice the runs and one more. A pair comes before them, and an end mark after.
    this.spareRuns = newInts(4 * maxRuns + 8);
    this.spareBits = newInts(bitWords(capacity));
  }

  newRuns(): Ints {
    return newInts(this.spareRuns.length);
  }

  /** Returns the spare runs, and keeps these in their place. */
  exchangeRuns(runs: Ints): Ints {
    const spare = this.spareRuns;
    this.spareRuns = runs;
    return spare;
  }
}
