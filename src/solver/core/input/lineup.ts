import {
  copyInts,
  type Floats,
  greater,
  type Ints,
  lesser,
  newInts,
  requires,
  toInt,
} from '../platform/portable.js';
import type { Bundler } from '../sums/bundles.js';
import type { MeetingLoads } from './meeting-loads.js';
import { SortedCats } from './sort.js';

/** One pot's cats that fit, in Cute order. They lie side by side in arrays that both pots share. */
export class PotCats {
  constructor(
    readonly weights: Ints,
    /** For each of its cats, and one past the last: what the pot's cats before it weigh. */
    private readonly weightBefore: Floats,
    /** For each rank, and one past the last: the index of its first cat of that rank or a higher one. */
    readonly starts: Ints,
  ) {}

  /** Call it once the weights are in. Returns the lightest. */
  weigh(ranks: i32, capacity: i32): i32 {
    const weights = this.weights;
    const weightBefore = this.weightBefore;
    const end = this.starts[ranks];
    let total: number = 0;
    let lightest = capacity;
    for (let i = this.starts[0]; i < end; i++) {
      weightBefore[i] = total;
      total += weights[i];
      lightest = lesser(lightest, weights[i]);
    }
    weightBefore[end] = total;
    return lightest;
  }

  weightIn(left: i32, right: i32): number {
    return this.weightBefore[this.starts[right + 1]] - this.weightBefore[this.starts[left]];
  }

  isCovered(left: i32, right: i32, loads: MeetingLoads): boolean {
    return loads.coveredFrom[this.starts[right + 1]] <= this.starts[left];
  }

  bundlesIn(left: i32, right: i32, bundler: Bundler): Ints {
    const count = bundler.bundle(this.weights, this.starts[left], this.starts[right + 1]);
    const bundles = newInts(count);
    copyInts(bundles, 0, bundler.bundles, count);
    return bundles;
  }
}

/**
 * The cats that fit, in Cute order. A rank is an index into `cutes`, and a window is a range of ranks.
 * It is built in O(N). Each question is O(1), or else a binary search.
 */
export class Lineup {
  readonly ranks: i32;
  /** The distinct Cute values, ascending. */
  readonly cutes: Floats;
  readonly a: PotCats;
  readonly b: PotCats;
  /** Empty until `LoadFinder` has found some. */
  readonly meetingLoads: MeetingLoads[] = [];
  /** In any window, the pots meet no lower than the heavier of their lightest cats. */
  private readonly leastLoad: i32;

  constructor(
    numbers: Floats,
    males: i32,
    readonly capacity: i32,
  ) {
    const sorted = new SortedCats(numbers, males, capacity);
    const weights = sorted.weights;
    const cutes = sorted.cutes; // Thinned out in place.
    // On large input, fresh memory costs more than a pass over it, so the sort's scratch is used again.
    const potWeights = sorted.spareWeights;
    const startsA = newInts(sorted.count + 1);
    const startsB = newInts(sorted.count + 1);
    let endA = 0;
    let endB = males + 1;
    startsA[0] = endA;
    startsB[0] = endB;
    let ranks = 0;
    let latest: number = -Infinity;
    for (let i = 0, count = sorted.count; i < count; i++) {
      const cute = cutes[i];
      ranks += cute > latest ? 1 : 0;
      latest = cute;
      cutes[ranks - 1] = cute;
      // Written to both pots and kept in one, which spares a branch that cannot be predicted.
      const weight = weights[i];
      const isMale = weight > 0 ? 1 : 0;
      potWeights[endA] = weight;
      potWeights[endB] = -weight;
      endA += isMale;
      endB += 1 - isMale;
      startsA[ranks] = endA;
      startsB[ranks] = endB;
    }
    this.ranks = ranks;
    this.cutes = cutes;
    const a = new PotCats(potWeights, sorted.spareCutes, startsA);
    const b = new PotCats(potWeights, sorted.spareCutes, startsB);
    this.a = a;
    this.b = b;
    this.leastLoad = greater(a.weigh(ranks, capacity), b.weigh(ranks, capacity));
  }

  spread(left: i32, right: i32): number {
    return this.cutes[right] - this.cutes[left];
  }

  catsIn(left: i32, right: i32): i32 {
    const a = this.a.starts;
    const b = this.b.starts;
    return a[right + 1] - a[left] + b[right + 1] - b[left];
  }

  lighterTotal(left: i32, right: i32): number {
    return Math.min(this.a.weightIn(left, right), this.b.weightIn(left, right));
  }

  /**
   * False only if the window's gap is above `gap`. Of two loads within that gap, the heavier is at least the
   * least load at which the pots can meet. So the lighter, and its pot's total, is at least that less the gap.
   */
  mayBalance(left: i32, right: i32, gap: i32): boolean {
    const least = greater(this.leastLoad - gap, 1);
    if (this.a.weightIn(left, right) < least || this.b.weightIn(left, right) < least) return false;
    return this.meetingLoads.length === 0 || this.reachesMeetingLoads(left, right, gap);
  }

  private reachesMeetingLoads(left: i32, right: i32, gap: i32): boolean {
    for (let i = 0; i < this.meetingLoads.length; i++) {
      const loads = this.meetingLoads[i];
      const isCovered =
        this.a.isCovered(left, right, loads) && this.b.isCovered(left, right, loads);
      if (isCovered && this.lighterTotal(left, right) + gap < loads.at(gap)) return false;
    }
    return true;
  }

  /** No sum above this can come within `gap` of the other pot, in any part of the window. */
  topOf(left: i32, right: i32, gap: i32): i32 {
    return toInt(Math.min(this.lighterTotal(left, right) + gap, this.capacity));
  }

  /** The first left edge within `spread` of `right`, found by galloping from `left`. */
  firstWithin(left: i32, right: i32, spread: number): i32 {
    requires(this.spread(left, right) <= spread);
    const least = this.cutes[right] - spread;
    let step = 1;
    for (; left >= step && this.cutes[left - step] >= least; step <<= 1) left -= step;
    for (step >>= 1; step > 0; step >>= 1) {
      if (left >= step && this.cutes[left - step] >= least) left -= step;
    }
    return left;
  }

  /** The last right edge within `spread` of `left`, found by galloping from `right`. */
  lastWithin(left: i32, right: i32, spread: number): i32 {
    requires(this.spread(left, right) <= spread);
    const most = this.cutes[left] + spread;
    let step = 1;
    for (; right + step < this.ranks && this.cutes[right + step] <= most; step <<= 1) right += step;
    for (step >>= 1; step > 0; step >>= 1) {
      if (right + step < this.ranks && this.cutes[right + step] <= most) right += step;
    }
    return right;
  }
}
