import { copyInts, greater, type Ints, lesser, newInts } from '../platform/portable.js';

const MOST_RANGES: i32 = 16;

/** The idle weights of one `Outline`, as a few ranges in any order. A 17th range replaces all 16 before it. */
export class WeightRanges {
  /** `lightest, heaviest` of each. */
  private readonly ends: Ints = newInts(2 * MOST_RANGES);
  private length: i32 = 0;

  clear(): void {
    this.length = 0;
  }

  copy(other: WeightRanges): void {
    this.length = other.length;
    copyInts(this.ends, 0, other.ends, other.length);
  }

  has(weight: i32): boolean {
    const ends = this.ends;
    for (let at = 0; at < this.length; at += 2) {
      // One branch for both ends.
      if (((weight - ends[at]) | (ends[at + 1] - weight)) >= 0) return true;
    }
    return false;
  }

  /** The range joins the first one that it overlaps, if any. */
  add(lightest: i32, heaviest: i32): void {
    const ends = this.ends;
    let at = 0;
    while (at < this.length && (ends[at] > heaviest || ends[at + 1] < lightest)) at += 2;
    if (at < this.length) {
      lightest = lesser(lightest, ends[at]);
      heaviest = greater(heaviest, ends[at + 1]);
    } else {
      at %= ends.length;
      this.length = at + 2;
    }
    ends[at] = lightest;
    ends[at + 1] = heaviest;
  }
}
