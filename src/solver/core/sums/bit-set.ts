import { greater, highestBit, type Ints, lesser, newInts, toInt } from '../platform/portable.js';
import { bitWords, fillBits, firstMember, lastMissing } from './bits.js';
import type { IdleWeights } from './idle-weights.js';
import { copyWords, START, shiftOr } from './kernel.js';
import { gatherMultiples, guessStep } from './lattice.js';
import { FIRST_RUN, PAST, type RunSet } from './run-set.js';
import { LARGE, type Workspace } from './workspace.js';

/** A blurred set as bits. Adding a weight is `set |= set << weight`, on as few bits as may change. */
export class BitSet {
  readonly words: Ints;
  /** Bounds on the members that matter. */
  low: i32 = 0;
  high: i32 = 0;
  /** Members below this do not matter. It rises by each weight added: see `SumSet.narrow`. */
  floor: number = 0;
  /** A multiple of `step` adds nothing above `ceiling`. */
  private step: i32 = 1;
  private ceiling: i32 = 0;

  constructor(
    private readonly space: Workspace,
    private readonly idle: IdleWeights,
  ) {
    this.words = newInts(bitWords(space.capacity));
  }

  copy(other: BitSet, top: i32): void {
    this.low = other.low;
    this.high = other.high;
    this.step = other.step;
    this.ceiling = other.ceiling;
    copyWords(this.words, other.words, bitWords(top));
  }

  /** Becomes the set of these runs, which must not be empty. */
  draw(set: RunSet, top: i32): void {
    const runs = set.runs;
    this.words.fill(0, 0, bitWords(top));
    for (let at = FIRST_RUN; runs[at] !== PAST; at += 2)
      fillBits(this.words, runs[at], runs[at + 1]);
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
        set.runs[end] = (word << 5) + highestBit(edges & -edges) - (end & 1);
        end++;
      }
      carry = bits >>> 31;
    }
    if ((end & 1) === 1) set.runs[end++] = top;
    set.close(end, top);
    return true;
  }

  /** Makes each run longer by `extra`, which must be at most the length of the shortest. */
  blur(extra: i32, top: i32): void {
    this.high = lesser(this.high + extra, top);
    const from = this.low + extra;
    if (from <= this.high) shiftOr(this.words, extra, from, this.high, false);
    this.ceiling = top;
  }

  /** Returns how many bits were shifted. */
  add(weight: i32, slack: i32, top: i32): i32 {
    if (weight > top) return 0;
    this.floor += weight;
    const floor = this.floor > 0 ? toInt(this.floor) : 0;
    const from = greater(this.low + weight, floor);
    this.low = greater(lesser(this.low, weight), floor);
    this.high = lesser(this.high + weight, top);
    let to = this.high;
    if (this.ceiling < top) {
      if (weight % this.step === 0) to = lesser(to, this.ceiling);
      else this.ceiling += weight;
    }
    const shifted = greater(to - from, 0);
    const last = lesser(weight + slack, top);
    const asks = shifted >= LARGE && this.idle.isWorthAsking();
    if (asks && this.idle.has(weight, slack)) return 0;
    const isIdle = from <= to && !shiftOr(this.words, weight, from, to, asks);
    if (isIdle && firstMember(this.words, weight, last, -1) > last) this.idle.add(weight, slack);
    fillBits(this.words, weight, last);
    this.space.progress.spend(shifted);
    return shifted;
  }

  /**
   * Moves the multiples of a common step to the front, adds them and returns their end. They reach
   * nothing that endless copies of the step would not: the ceiling is the last such sum missing.
   */
  addLattice(weights: Ints, from: i32, to: i32, slack: i32, top: i32): i32 {
    const step = guessStep(weights, from, to);
    const end = gatherMultiples(step, weights, from, to);
    const closure = this.space.spareBits;
    copyWords(closure, this.words, bitWords(top));
    fillBits(closure, 0, lesser(slack, top));
    for (let shift = step; shift <= top; shift *= 2) shiftOr(closure, shift, shift, top, false);
    this.step = step;
    this.ceiling = top;
    for (let i = from; i < end; i++) {
      if (weights[i] > this.ceiling) continue;
      this.add(weights[i], slack, top);
      this.ceiling = lastMissing(this.words, closure, this.ceiling);
    }
    return end;
  }
}
