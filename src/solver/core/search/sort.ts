import {
  type Floats,
  highestBit,
  type Ints,
  lesser,
  newFloats,
  newInts,
  toInt,
} from '../platform/portable.js';

/** More cats than this are first split by their top bits, so that each part is sorted in the cache. */
const MOST_UNSPLIT: i32 = 1 << 18;
const TOP_BITS: i32 = 7;

/** The cats of a flat problem that fit, by ascending Cute, ties in their given order. */
export class SortedCats {
  readonly count: i32;
  cutes: Floats;
  /** A female's is negative. */
  weights: Ints;
  private spareCutes: Floats;
  /** Scratch, like `digits` one longer than the cats. Once they are sorted, both are free for other use. */
  spareWeights: Ints;
  readonly digits: Ints;
  private readonly least: number;

  /** Overwrites `numbers`: on large input, fresh memory costs as much as a pass over it. */
  constructor(numbers: Floats, males: i32, capacity: i32) {
    const all = numbers.length >> 1;
    const cutes = newFloats(all);
    const weights = newInts(all + 1);
    let count = 0;
    let least: number = Infinity;
    let most: number = -Infinity;
    for (let cat = 0; cat < all; cat++) {
      const weight = numbers[2 * cat];
      if (weight > capacity) continue;
      const cute = numbers[2 * cat + 1];
      if (cute < least) least = cute;
      if (cute > most) most = cute;
      cutes[count] = cute;
      weights[count++] = cat < males ? toInt(weight) : -toInt(weight);
    }
    this.count = count;
    this.least = least;
    this.cutes = cutes;
    this.weights = weights;
    this.spareCutes = numbers;
    this.spareWeights = newInts(count + 1);
    this.digits = newInts(count + 1);
    let bits = 0;
    for (let rest = most - least; rest >= 1; rest /= 2) bits++;
    this.sort(bits);
  }

  /** A radix sort by this many bits of the Cute values, less the least. */
  private sort(bits: i32): void {
    const topBits = this.count > MOST_UNSPLIT ? lesser(bits, TOP_BITS) : 0;
    const lowBits: number = bits - topBits;
    const partEnds = newInts(1 << topBits).fill(this.count);
    if (topBits > 0) {
      this.scatter(0, this.count, 0.5 ** lowBits, partEnds);
      this.swap();
    }
    if (lowBits === 0) return;
    // As few passes as digits of about log2(cats) bits allow, and then the narrowest digits that do.
    const passes = Math.ceil(lowBits / lesser(highestBit(this.count >> topBits) + 3, 16));
    const ends = newInts(1 << toInt(Math.ceil(lowBits / passes)));
    for (let pass = 0, scale: number = 1; pass < passes; pass++, scale /= ends.length) {
      for (let part = 0, from = 0; part < partEnds.length; from = partEnds[part++]) {
        this.scatter(from, partEnds[part], scale, ends);
      }
      this.swap();
    }
  }

  /**
   * Moves the cats `from..to` to the spares, in stable order of one digit, and leaves in `ends` where
   * each digit's cats end. A value can pass 32 bits, so `scale`, a power of two, brings the digit down.
   */
  private scatter(from: i32, to: i32, scale: number, ends: Ints): void {
    const cutes = this.cutes;
    const weights = this.weights;
    const spareCutes = this.spareCutes;
    const spareWeights = this.spareWeights;
    const digits = this.digits;
    const least = this.least;
    const mask = ends.length - 1;
    ends.fill(0);
    for (let i = from; i < to; i++) {
      const digit = toInt((cutes[i] - least) * scale) & mask;
      digits[i] = digit;
      ends[digit]++;
    }
    for (let digit = 0, start = from; digit <= mask; digit++) {
      const count = ends[digit];
      ends[digit] = start;
      start += count;
    }
    for (let i = from; i < to; i++) {
      const digit = digits[i];
      const place = ends[digit];
      ends[digit] = place + 1;
      spareCutes[place] = cutes[i];
      spareWeights[place] = weights[i];
    }
  }

  private swap(): void {
    const cutes = this.cutes;
    const weights = this.weights;
    this.cutes = this.spareCutes;
    this.weights = this.spareWeights;
    this.spareCutes = cutes;
    this.spareWeights = weights;
  }
}
