import { greater, type Ints, lesser } from '../platform/portable.js';
import { BitSet } from './bit-set.js';
import { firstMember } from './bits.js';
import { distanceOfBits, distanceOfRuns, distanceOfRunsAndBits } from './distance.js';
import { IdleWeights } from './idle-weights.js';
import { firstNear } from './kernel.js';
import { FIRST_RUN, RunSet } from './run-set.js';
import { LARGE, type Workspace } from './workspace.js';

/** Merging one run takes about as long as shifting this many bits. */
const RUN_COST: i32 = 900;
/** Looking for runs or a lattice in bits costs about this many shifts of the whole set. */
const REVIEW_COST: i32 = 24;
/** So few runs never turn to bits, and so few weights are not bundled. */
const FEW_RUNS: i32 = 4;
const FEW_WEIGHTS: i32 = 7;

/**
 * The sums of the non-empty choices among some weights, each sum s blurred to `s..s+slack`, all cut
 * off at a top. Two such sets meet exactly when two true sums are at most `slack` apart, and
 * otherwise lie `slack` closer than the true sums do. Blurring fuses sums into few runs.
 *
 * The set is held as runs or as bits, whichever is cheaper to add to.
 */
export class SumSet {
  private readonly runs: RunSet;
  private readonly bits: BitSet;
  private readonly idle: IdleWeights;
  private isBits: boolean = false;
  private slack: i32 = 0;
  private top: i32 = 0;

  constructor(private readonly space: Workspace) {
    const idle = new IdleWeights(space);
    this.idle = idle;
    this.runs = new RunSet(space);
    this.bits = new BitSet(space, idle);
  }

  clear(slack: i32): void {
    this.idle.begin(null);
    this.isBits = false;
    this.slack = slack;
    this.top = this.space.capacity;
    this.bits.floor = -Infinity;
    this.runs.close(FIRST_RUN, 0);
  }

  copy(other: SumSet): void {
    this.idle.begin(other.idle);
    this.isBits = other.isBits;
    this.slack = other.slack;
    this.top = other.top;
    this.bits.floor = other.bits.floor;
    if (other.isBits) this.bits.copy(other.bits, other.top);
    else this.runs.copy(other.runs);
  }

  /**
   * Lowers the top, and lets the set lose what is below `floor` now, or below the floor plus the
   * weights added from now on. The floor must stay below the capacity.
   */
  narrow(floor: number, top: i32): void {
    this.bits.floor = floor;
    if (top >= this.top) return;
    this.top = top;
    if (this.isBits) this.bits.high = lesser(this.bits.high, top);
    else this.runs.close(this.runs.end, top);
  }

  /** Raises the slack. Where it more than doubles, bits often fuse into a few runs. */
  blur(slack: i32): void {
    const mayFuse = slack > 2 * this.slack;
    while (this.slack < slack) {
      const extra = this.isBits ? lesser(slack - this.slack, this.slack + 1) : slack - this.slack;
      if (this.isBits) this.bits.blur(extra, this.top);
      else this.runs.blur(extra, this.top);
      this.slack += extra;
    }
    if (this.isBits && mayFuse) this.turnToRuns();
  }

  /** Adds `weights[from..to)` as choices. */
  addAll(weights: Ints, from: i32, to: i32): void {
    const runs = this.runs;
    while (from < to && !this.isBits && runs.count() <= 1) {
      if (runs.count() === 1) from = runs.stretch(weights, from, to, this.slack, this.top);
      if (from < to) runs.add(weights[from++], this.slack, this.top);
    }
    if (to - from <= FEW_WEIGHTS) this.addEach(weights, from, to);
    else this.addEach(this.space.bundler.bundles, 0, this.space.bundler.bundle(weights, from, to));
  }

  has(position: i32): boolean {
    if (!this.isBits) return this.runs.has(position);
    return firstMember(this.bits.words, position, position) === position;
  }

  /**
   * The least gap between true sums of two sets with one slack and one top, clamped to
   * `enough..limit+1`. Needs slack ≤ enough ≤ limit ≤ top.
   */
  gapTo(other: SumSet, enough: i32, limit: i32): i32 {
    const slack = this.slack;
    const reach = limit - slack;
    let distance = 0;
    if (!this.isBits && !other.isBits) distance = distanceOfRuns(this.runs, other.runs, reach);
    else if (!this.isBits) distance = distanceOfRunsAndBits(this.runs, other.bits, reach);
    else if (!other.isBits) distance = distanceOfRunsAndBits(other.runs, this.bits, reach);
    else distance = distanceOfBits(this.bits, other.bits, slack, this.top, enough - slack, reach);
    return greater(slack + distance, enough);
  }

  /** The least member that `other` has too. There must be one. */
  firstCommon(other: SumSet): i32 {
    this.turnToBits();
    other.turnToBits();
    return firstNear(this.bits.words, other.bits.words, 0, 0, this.top);
  }

  /** Reorders the weights only if there are over REVIEW_COST of them. */
  private addEach(weights: Ints, from: i32, to: i32): void {
    const slack = this.slack;
    const top = this.top;
    for (let shifted = 0; from < to; ) {
      if (!this.isBits && this.areBitsCheaper(weights[from], to - from)) this.turnToBits();
      if (!this.isBits) {
        const weight = weights[from++];
        const count = this.runs.count();
        const asks = top >= LARGE && count > 4 * FEW_RUNS && this.idle.isWorthAsking();
        if (asks && this.idle.has(weight, slack)) continue;
        this.runs.add(weight, slack, top);
        if (asks && this.runs.isUnchanged(count)) this.idle.add(weight, slack);
        this.space.progress.spend(count * RUN_COST);
      } else if (shifted <= REVIEW_COST * top || to - from <= REVIEW_COST) {
        shifted += this.bits.add(weights[from++], slack, top);
      } else {
        // Many weights often fuse a set into a few runs, or else fill a lattice.
        if (!this.turnToRuns()) from = this.bits.addLattice(weights, from, to, slack, top);
        shifted = 0;
      }
    }
  }

  /** Whether `remaining` more weights like this one would repay drawing the bits. */
  private areBitsCheaper(weight: i32, remaining: i32): boolean {
    const count = this.runs.count();
    if (count <= FEW_RUNS) return false;
    const bitsPerWeight = greater(this.runs.span() - weight, 0) + 8 * this.slack;
    const saving = ((count * RUN_COST - bitsPerWeight) as number) * remaining;
    return count > this.space.maxRuns || saving > this.top;
  }

  /** False if the bits hold too many runs. */
  private turnToRuns(): boolean {
    this.isBits = !this.bits.toRuns(this.runs, FEW_RUNS + (this.top >> 12), this.top);
    return !this.isBits;
  }

  private turnToBits(): void {
    if (!this.isBits) this.bits.draw(this.runs, this.top);
    this.isBits = true;
  }
}
