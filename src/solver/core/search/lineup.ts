import {
  type Floats,
  greater,
  type Ints,
  lesser,
  newFloats,
  newInts,
  toInt,
} from '../platform/portable.js';
import { orderByCute } from './sort.js';

/** One pot's cats that fit, in Cute order. */
export class Row {
  readonly weights: Ints;
  /** For each rank, and one past the last: how many cats have a lower rank. */
  readonly countBefore: Ints;
  /** For each cat, and one past the last: what the cats before it weigh. */
  readonly weightBefore: Floats;
  lightest: i32 = 0;

  constructor(cats: i32, mostRanks: i32) {
    this.weights = newInts(cats + 1);
    this.weightBefore = newFloats(cats + 1);
    this.countBefore = newInts(mostRanks + 1);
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

  weightsIn(left: i32, right: i32): Ints {
    const first = this.countBefore[left];
    const weights = newInts(this.countBefore[right + 1] - first);
    for (let i = 0; i < weights.length; i++) weights[i] = this.weights[first + i];
    return weights;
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
    const order = orderByCute(numbers);
    const count = order.length;
    const cutes = newFloats(count);
    const a = new Row(males, count);
    const b = new Row(count - males, count);
    let ranks = 0;
    let latest: number = -Infinity;
    for (let i = 0, countA = 0, countB = 0; i < count; i++) {
      const cat = order[i];
      if (numbers[2 * cat] > capacity) continue;
      const cute = numbers[2 * cat + 1];
      ranks += cute > latest ? 1 : 0;
      latest = cute;
      cutes[ranks - 1] = cute;
      // Written to both rows and kept in one, which spares a branch that cannot be predicted.
      const weight = toInt(numbers[2 * cat]);
      const isMale = cat < males ? 1 : 0;
      a.weights[countA] = weight;
      b.weights[countB] = weight;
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
