import { fillBits, lastMissing } from './bits.js';
import { gatherLattice } from './lattice.js';
import { addToRuns, distanceOfRuns } from './runs.js';
import { RUN_COST, type Workspace } from './workspace.js';

/** Turning to bits, and looking for a lattice, cost about this many shifts of a whole set. */
const BITS_COST = 4;
const LATTICE_COST = 24;

/**
 * The sums of the non-empty choices among some weights, each sum s blurred to `s..s+slack`, all cut
 * off at the capacity. Two such sets meet exactly when two true sums are at most `slack` apart,
 * and otherwise lie `slack` closer than the true sums do. Blurring fuses sums into few runs.
 *
 * A set starts as runs, and turns to bits when they become the cheaper form.
 */
export class SumSet {
  private slot: number;
  private isBits = false;
  private runCount = 0;
  private slack = 0;
  /** The least member (past the capacity while there is none), and a bound on the greatest. */
  private low = 0;
  private high = 0;

  constructor(private readonly space: Workspace) {
    this.slot = space.newSlot();
  }

  clear(slack: number): void {
    this.isBits = false;
    this.runCount = 0;
    this.slack = slack;
    this.low = this.space.capacity + 1;
    this.high = slack;
  }

  copy(other: SumSet): void {
    const { words } = this.space.kernel;
    this.isBits = other.isBits;
    this.runCount = other.runCount;
    this.slack = other.slack;
    this.low = other.low;
    this.high = other.high;
    if (other.isBits) words.copyWithin(this.slot, other.slot, other.slot + this.bitWords());
    else for (let i = 0; i < 2 * other.runCount; i++) words[this.slot + i] = words[other.slot + i];
  }

  /** Adds `weights[from..to)` as choices. May reorder them. */
  addAll(weights: Int32Array, from: number, to: number): void {
    const { capacity } = this.space;
    let i = from;
    for (; i < to && !this.isBits; i++) {
      this.addAsRuns(weights[i]);
      if (this.runCount > 4 && this.areBitsCheaper(weights[i], to - i)) this.turnToBits();
    }
    for (let shifted = 0; i < to; ) {
      if (shifted > LATTICE_COST * capacity && to - i > LATTICE_COST) {
        const { step, end } = gatherLattice(weights, i, to);
        this.addMultiples(step, weights, i, end);
        i = end;
        shifted = 0;
      } else {
        shifted += this.addAsBits(weights[i++], capacity);
      }
    }
  }

  has(position: number): boolean {
    const { words } = this.space.kernel;
    if (this.isBits) return (words[this.slot + (position >> 5)] & (1 << position)) !== 0;
    for (let at = this.slot; at < this.slot + 2 * this.runCount; at += 2) {
      if (position <= words[at + 1]) return position >= words[at];
    }
    return false;
  }

  /** The least distance to a member of `other`. Any result above `limit` only says "above". */
  distanceTo(other: SumSet, limit: number): number {
    const { kernel, capacity } = this.space;
    if (!this.isBits && !other.isBits) {
      return distanceOfRuns(kernel.words, this.slot, this.runCount, other.slot, other.runCount);
    }
    const from = Math.max(Math.max(this.low, other.low) - limit, 0);
    const to = Math.min(Math.min(this.high, other.high) + limit, capacity);
    if (from > to) return limit + 1;
    const mine = this.asBits();
    const theirs = other.asBits();
    if (kernel.firstCommon(mine, theirs, from, to) <= to) return 0;
    const distance = limit === 0 ? to + 1 : kernel.distance(mine, theirs, from, to);
    return distance > to ? limit + 1 : distance;
  }

  /** The least member that `other` has too. There must be one. */
  firstCommon(other: SumSet): number {
    const { kernel, capacity } = this.space;
    if (!this.isBits) this.turnToBits();
    return kernel.firstCommon(this.slot, other.asBits(), 0, capacity);
  }

  private addAsRuns(weight: number): void {
    const { space, slot, runCount, slack } = this;
    const { kernel, spare, capacity } = space;
    this.runCount = addToRuns(kernel.words, slot, runCount, spare, weight, slack, capacity);
    this.slot = spare;
    space.spare = slot;
    this.low = Math.min(this.low, weight);
    this.high = Math.min(this.high + weight, capacity);
    space.progress.spend(runCount * RUN_COST);
  }

  /** Adds a weight that brings nothing new above `ceiling`. Returns how many bits were shifted. */
  private addAsBits(weight: number, ceiling: number): number {
    const { kernel, capacity, progress } = this.space;
    const from = this.low + weight;
    this.high = Math.min(this.high + weight, capacity);
    const to = Math.min(this.high, ceiling);
    if (from <= to) kernel.shiftOr(this.slot, weight, from, to);
    fillBits(kernel.words, this.slot, weight, Math.min(weight + this.slack, capacity));
    this.low = Math.min(this.low, weight);
    const shifted = Math.max(to - from, 0);
    progress.spend(shifted);
    return shifted;
  }

  /**
   * Adds weights that are all multiples of `step`. They can never reach more than endless copies of
   * `step` would, so above the last such sum still missing there is nothing to do.
   */
  private addMultiples(step: number, weights: Int32Array, from: number, to: number): void {
    const { kernel, capacity, spare: closure } = this.space;
    kernel.words.copyWithin(closure, this.slot, this.slot + this.bitWords());
    fillBits(kernel.words, closure, 0, Math.min(this.slack, capacity));
    for (let shift = step; shift <= capacity; shift *= 2) {
      kernel.shiftOr(closure, shift, shift, capacity);
    }
    let ceiling = capacity;
    for (let i = from; i < to; i++) {
      if (weights[i] > ceiling) continue;
      this.addAsBits(weights[i], ceiling);
      ceiling = lastMissing(kernel.words, this.slot, closure, ceiling);
    }
  }

  /** Whether bits would be faster for `remaining` more weights like this one. */
  private areBitsCheaper(weight: number, remaining: number): boolean {
    const { capacity, maxRuns } = this.space;
    const bitsPerWeight = Math.max(this.high - this.low - weight, 0) + 8 * this.slack;
    const saving = (this.runCount * RUN_COST - bitsPerWeight) * remaining;
    return this.runCount > maxRuns || saving > BITS_COST * capacity;
  }

  /** The slot of the set's bits: its own, or the spare with the runs drawn in it. */
  private asBits(): number {
    if (this.isBits) return this.slot;
    const { kernel, spare } = this.space;
    const { words } = kernel;
    words.fill(0, spare, spare + this.bitWords());
    for (let at = this.slot; at < this.slot + 2 * this.runCount; at += 2) {
      fillBits(words, spare, words[at], words[at + 1]);
    }
    return spare;
  }

  private turnToBits(): void {
    const bits = this.asBits();
    this.space.spare = this.slot;
    this.slot = bits;
    this.isBits = true;
  }

  private bitWords(): number {
    return (this.space.capacity >> 5) + 1;
  }
}
