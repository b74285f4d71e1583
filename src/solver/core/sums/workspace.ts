import { type Ints, newInts } from '../platform/portable.js';
import type { Progress } from '../platform/progress.js';
import { bitWords } from './bits.js';
import { Bundler } from './bundles.js';

/** What the sum sets of one solve share. */
export class Workspace {
  /** A set with more runs turns to bits before it takes another weight. */
  readonly maxRuns: i32;
  readonly bundler: Bundler;
  /** A set that merges its runs into the spare gives its old ones in exchange. */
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
    this.spareRuns = newInts(runWords(maxRuns));
    this.spareBits = newInts(bitWords(capacity));
  }

  newRuns(): Ints {
    return newInts(runWords(this.maxRuns));
  }

  newBits(): Ints {
    return newInts(bitWords(this.capacity));
  }
}

/** A merge leaves up to twice the runs and one more. A pair comes before them, and an end mark after. */
function runWords(maxRuns: i32): i32 {
  return 4 * maxRuns + 8;
}
