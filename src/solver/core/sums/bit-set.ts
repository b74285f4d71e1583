import { greater, type Ints, lesser, newInts } from '../platform/portable.js';
import { bitWords, fillBits, firstOf, HOLE, lowestBit, START } from './bits.js';
import { BlockMap } from './block-map.js';
import { copyWords, shiftOr } from './kernel.js';
import { lastGainOf } from './lattice.js';
import { FIRST_RUN, PAST, type RunSet } from './run-set.js';
import { LARGE, type Workspace } from './workspace.js';

/** A blurred set as bits. Adding a weight is `set |= set << weight`, on as few bits as may change. */
export class BitSet {
  readonly words: Ints;
  /** Bounds on the members that matter. */
  low: i32 = 0;
  high: i32 = 0;
  /** A multiple of `step` adds nothing above `ceiling`. */
  private step: i32 = 1;
  private ceiling: i32 = 0;
  /** Only where the capacity is LARGE. */
  private readonly blocks: BlockMap | null;

  constructor(private readonly space: Workspace) {
    const words = newInts(bitWords(space.capacity));
    this.words = words;
    this.blocks = space.capacity >= LARGE ? new BlockMap(space, words) : null;
  }

  copy(other: BitSet, top: i32): void {
    this.low = other.low;
    this.high = other.high;
    this.step = other.step;
    this.ceiling = other.ceiling;
    copyWords(this.words, other.words, bitWords(top));
    this.space.progress.spend(top >> 1);
    const blocks = this.blocks;
    if (blocks !== null) blocks.copy(other.blocks as BlockMap);
  }

  /** Becomes the set of these runs, which must not be empty. */
  draw(set: RunSet, top: i32): void {
    const runs = set.runs;
    const blocks = this.blocks;
    this.words.fill(0, 0, bitWords(top));
    if (blocks !== null) blocks.clear();
    for (let at = FIRST_RUN; runs[at] !== PAST; at += 2) this.fill(runs[at], runs[at + 1]);
    this.low = runs[FIRST_RUN];
    this.high = this.low + set.span();
    this.ceiling = top;
  }

  /** Writes the members that matter to `set`, or returns false if that takes over `mostRuns` runs. */
  toRuns(set: RunSet, mostRuns: i32, top: i32): boolean {
    let end = FIRST_RUN;
    for (let word = this.low >> 5, carry = 0; word <= top >> 5; word++) {
      const bits = this.words[START + word];
      for (let edges = bits ^ ((bits << 1) | carry); edges !== 0; edges &= edges - 1) {
        if (end === FIRST_RUN + 2 * mostRuns) return false;
        // Every second edge is the bit after a run.
        set.runs[end] = (word << 5) + lowestBit(edges) - (end & 1);
        end++;
      }
      carry = bits >>> 31;
    }
    if ((end & 1) === 1) set.runs[end++] = top;
    set.close(end, top);
    return true;
  }

  /** Multiples of a step reach nothing that endless copies of it would not: a lattice that soon fills. */
  findCeiling(step: i32, slack: i32, top: i32): void {
    this.step = step;
    this.ceiling = lastGainOf(step, this.words, slack, top, this.space.spareBits);
  }

  /** Makes each run longer by `extra`, which must be at most the length of the shortest. */
  blur(extra: i32, top: i32): void {
    this.high = lesser(this.high + extra, top);
    this.shift(extra, this.low + extra, this.high, top);
    this.ceiling = top;
  }

  /** Adds a weight of at most `top`, on its own and to each member. Sums below `floor` may be lost. */
  add(weight: i32, slack: i32, floor: i32, top: i32): void {
    this.shift(weight, greater(this.low + weight, floor), this.lastChangedBy(weight, top), top);
    this.fill(weight, lesser(weight + slack, top));
    this.low = greater(lesser(this.low, weight), floor);
    this.high = lesser(this.high + weight, top);
    if (this.ceiling < top && weight % this.step !== 0) this.ceiling += weight;
  }

  /** False only if `add` would change nothing that matters. The capacity must be LARGE. */
  wouldGain(weight: i32, slack: i32, floor: i32, top: i32): boolean {
    const ownEnd = lesser(weight + slack, top);
    if (firstOf(HOLE, this.words, weight, ownEnd) <= ownEnd) return true;
    const from = greater(this.low + weight, floor);
    const to = this.lastChangedBy(weight, top);
    return from <= to && (this.blocks as BlockMap).wouldGain(weight, from, to);
  }

  private lastChangedBy(weight: i32, top: i32): i32 {
    const last = lesser(this.high + weight, top);
    return this.ceiling < last && weight % this.step === 0 ? this.ceiling : last;
  }

  private fill(first: i32, last: i32): void {
    fillBits(this.words, first, last);
    const blocks = this.blocks;
    if (blocks !== null) blocks.occupy(first, last);
  }

  private shift(shift: i32, from: i32, to: i32, top: i32): void {
    if (from > to) return;
    const blocks = this.blocks;
    if (blocks !== null) {
      blocks.shiftOr(shift, from, to, top);
    } else {
      shiftOr(this.words, shift, from, to);
      this.space.progress.spend(to - from);
    }
  }
}
