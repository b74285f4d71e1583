import {
  type Floats,
  greater,
  type Ints,
  lesser,
  newFloats,
  newInts,
} from '../platform/portable.js';
import type { Bundler } from '../sums/bundles.js';
import { SortedCats } from './sort.js';

/** One pot's cats that fit, in Cute order. */
export class Row {
  readonly weights: Ints;
  /** For each rank, and one past the last: how many cats have a lower rank. */
  readonly countBefore: Ints;
  /** For each cat, and one past the last: what the cats before it weigh. */
  readonly weightBefore: Floats;
  lightest: i32 = 0;

  constructor(cats: i32, countBefore: Ints) {
    this.weights = newInts(cats + 1);
    this.weightBefore = newFloats(cats + 1);
    this.countBefore = countBefore;
    this.countBefore[0] = 0;
  }

  /** Call it once the weights are in. */
  weigh(count: i32, capacity: i32): void {
    let total: number = 0;
    let lightest = capacity;
    this.weightBefore[0] = 0;
    for (let i = 0; i < count; i++) {
      total += this.weights[i];
      lightest = lesser(lightest, this.weights[i]);
      this.weightBefore[i + 1] = total;
    }
    this.lightest = lightest;
  }

  weightIn(left: i32, right: i32): number {
    return (
      this.weightBefore[this.countBefore[right + 1]] - this.weightBefore[this.countBefore[left]]
    );
  }

  bundlesIn(left: i32, right: i32, bundler: Bundler): Ints {
    const count = bundler.bundle(this.weights, this.countBefore[left], this.countBefore[right + 1]);
    const bundles = newInts(count);
    for (let i = 0; i < count; i++) bundles[i] = bundler.bundles[i];
    return bundles;
  }
}

/** The cats that fit, in Cute order. A rank is an index into `cutes`, a window a range of ranks. */
export class Lineup {
  readonly ranks: i32;
  /** The distinct Cute values, ascending. */
  readonly cutes: Floats;
  readonly a: Row;
  readonly b: Row;

  constructor(numbers: Floats, males: i32, capacity: i32) {
    const sorted = new SortedCats(numbers, males, capacity);
    const count = sorted.count;
    const weights = sorted.weights;
    const cutes = sorted.cutes; // Thinned out in place.
    // The sort is done with these two, and each has the `count + 1` places that `countBefore` can need.
    const a = new Row(males, sorted.digits);
    const b = new Row((numbers.length >> 1) - males, sorted.spareWeights);
    let ranks = 0;
    let latest: number = -Infinity;
    for (let i = 0, countA = 0, countB = 0; i < count; i++) {
      const cute = cutes[i];
      ranks += cute > latest ? 1 : 0;
      latest = cute;
      cutes[ranks - 1] = cute;
      // Written to both rows and kept in one, which spares a branch that cannot be predicted.
      const weight = weights[i];
      const isMale = weight > 0 ? 1 : 0;
      a.weights[countA] = weight;
      b.weights[countB] = -weight;
      countA += isMale;
      countB += 1 - isMale;
      a.countBefore[ranks] = countA;
      b.countBefore[ranks] = countB;
    }
    a.weigh(a.countBefore[ranks], capacity);
    b.weigh(b.countBefore[ranks], capacity);
    this.ranks = ranks;
    this.cutes = cutes;
    this.a = a;
    this.b = b;
  }

  spread(left: i32, right: i32): number {
    return this.cutes[right] - this.cutes[left];
  }

  catsIn(left: i32, right: i32): i32 {
    const a = this.a.countBefore;
    const b = this.b.countBefore;
    return a[right + 1] - a[left] + b[right + 1] - b[left];
  }

  /** Whether each pot has a cat in the window, and cats enough to come near the other's lightest. */
  mayBalance(left: i32, right: i32, gap: i32): boolean {
    return (
      this.a.weightIn(left, right) >= greater(this.b.lightest - gap, 1) &&
      this.b.weightIn(left, right) >= greater(this.a.lightest - gap, 1)
    );
  }

  /** The first left edge within `spread` of `right`. The one at `left` must be within it. */
  firstWithin(left: i32, right: i32, spread: number): i32 {
    const least = this.cutes[right] - spread;
    let step = 1;
    for (; left >= step && this.cutes[left - step] >= least; step <<= 1) left -= step;
    for (step >>= 1; step > 0; step >>= 1) {
      if (left >= step && this.cutes[left - step] >= least) left -= step;
    }
    return left;
  }

  /** The last right edge within `spread` of `left`. The one at `right` must be within it. */
  lastWithin(left: i32, right: i32, spread: number): i32 {
    const most = this.cutes[left] + spread;
    let step = 1;
    for (; right + step < this.ranks && this.cutes[right + step] <= most; step <<= 1) right += step;
    for (step >>= 1; step > 0; step >>= 1) {
      if (right + step < this.ranks && this.cutes[right + step] <= most) right += step;
    }
    return right;
  }
}
