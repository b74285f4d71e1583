import { copyInts, greater, type Ints, lesser, newInts, requires } from '../platform/portable.js';
import { SCAN_COST } from '../work/meter.js';
import { bitWords, fillBits, firstOf, HOLE } from './bits.js';
import { BlockMap } from './block-map.js';
import { shiftOr } from './kernel.js';
import { Period } from './period.js';
import type { Workspace } from './workspace.js';

/**
 * A blurred set as bits. Every member up to the top lies in `low..high`, and bits past the top mean
 * nothing. `clear` and `copy` are O(top). The others cost at most the bits from `low` to `high`.
 */
export class BitSet {
  readonly words: Ints;
  low: i32 = 0;
  high: i32 = 0;
  /** A period is looked for only in a large workspace. */
  readonly period: Period = new Period();
  /** Null unless the workspace is large. */
  private readonly blocks: BlockMap | null;

  constructor(private readonly space: Workspace) {
    const words = newInts(bitWords(space.capacity));
    this.words = words;
    this.blocks = space.isLarge ? new BlockMap(space, words) : null;
  }

  clear(top: i32): void {
    this.low = top;
    this.high = 0;
    this.period.clear();
    this.words.fill(0, 0, bitWords(top));
    const blocks = this.blocks;
    if (blocks !== null) blocks.clear();
  }

  copy(other: BitSet, top: i32): void {
    this.low = other.low;
    this.high = other.high;
    this.period.copy(other.period);
    copyInts(this.words, 0, other.words, bitWords(top));
    this.space.meter.spend(top >> 1);
    const blocks = this.blocks;
    if (blocks !== null) blocks.copy(other.blocks as BlockMap);
  }

  cut(top: i32): void {
    this.high = lesser(this.high, top);
  }

  fill(first: i32, last: i32): void {
    fillBits(this.words, first, last);
    this.low = lesser(this.low, first);
    this.high = greater(this.high, last);
    const blocks = this.blocks;
    if (blocks !== null) blocks.occupy(first, last);
  }

  /** Makes each run longer by `extra`, which must be at most the length of the shortest. */
  blur(extra: i32, top: i32): void {
    this.shift(extra, top);
  }

  /** Adds a weight, on its own and to each member. */
  add(weight: i32, slack: i32, top: i32): void {
    requires(weight <= top);
    this.shift(weight, top);
    this.space.meter.spend(SCAN_COST * slack);
    this.fill(weight, lesser(weight + slack, top));
  }

  /** `add` for each of `weights[from..to)` that fits. A small set's shift is short, so all else is kept in locals. */
  addEach(weights: Ints, from: i32, to: i32, slack: i32, top: i32): void {
    requires(!this.space.isLarge);
    const words = this.words;
    let low = this.low;
    let high = this.high;
    let work: number = 0;
    for (let i = from; i < to; i++) {
      const weight = weights[i];
      if (weight > top) continue;
      high = lesser(high + weight, top);
      if (low + weight <= high) shiftOr(words, weight, low + weight, high);
      work += greater(high - low - weight, 0) + SCAN_COST * slack;
      fillBits(words, weight, lesser(weight + slack, top));
      low = lesser(low, weight);
    }
    this.low = low;
    this.high = high;
    this.space.meter.spend(work);
  }

  /** False only if `add` would change nothing. */
  wouldGain(weight: i32, slack: i32, top: i32): boolean {
    requires(this.space.isLarge);
    const ownEnd = lesser(weight + slack, top);
    this.space.meter.spend(SCAN_COST * (ownEnd - weight));
    if (firstOf(HOLE, this.words, weight, ownEnd) <= ownEnd) return true;
    const from = this.low + weight;
    const to = this.period.lastChangedBy(weight, lesser(this.high + weight, top));
    return from <= to && (this.blocks as BlockMap).wouldGain(weight, from, to);
  }

  /** `set |= set << shift`, on as few bits as may change. */
  private shift(shift: i32, top: i32): void {
    const from = this.low + shift;
    const to = this.period.lastChangedBy(shift, lesser(this.high + shift, top));
    this.period.noteShift(shift, top);
    if (from > to) return;
    this.high = greater(this.high, to);
    const blocks = this.blocks;
    if (blocks !== null) {
      blocks.shiftOr(shift, from, to, top);
    } else {
      shiftOr(this.words, shift, from, to);
      this.space.meter.spend(to - from);
    }
  }
}
