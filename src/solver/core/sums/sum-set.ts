import { greater, type Ints, lesser, toInt } from '../platform/portable.js';
import { BitSet } from './bit-set.js';
import { firstOf, MEMBER } from './bits.js';
import { FEW_WEIGHTS } from './bundles.js';
import { distanceOfBits, distanceOfRuns, distanceOfRunsAndBits } from './distance.js';
import { Life } from './idle-weights.js';
import { firstNear } from './kernel.js';
import { commonStep } from './lattice.js';
import { RunSet } from './run-set.js';
import { LARGE, type Workspace } from './workspace.js';

/** Merging one run takes about as long as shifting this many bits. */
const RUN_COST: i32 = 900;
/** Looking for runs or a lattice in bits is worth it after this many shifts of the whole set. */
const REVIEW_COST: i32 = 24;
/** So few runs never turn to bits. */
const FEW_RUNS: i32 = 4;
/** Fewer runs are merged sooner than a weight is found to be idle. */
const MANY_RUNS: i32 = 16;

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
  private readonly life: Life = new Life();
  private isBits: boolean = false;
  private slack: i32 = 0;
  private top: i32 = 0;
  /** Members below this do not matter. It rises by each weight added: see `focus`. */
  private floor: number = 0;
  /** Holes up to this long may be filled: see `focus`. */
  private bridge: i32 = 0;

  constructor(private readonly space: Workspace) {
    this.runs = new RunSet(space);
    this.bits = new BitSet(space);
  }

  clear(slack: i32): void {
    this.space.idle.begin(this.life, null);
    this.isBits = false;
    this.slack = slack;
    this.top = this.space.capacity;
    this.floor = -Infinity;
    this.bridge = 0;
    this.runs.clear();
  }

  copy(other: SumSet): void {
    this.space.idle.begin(this.life, other.life);
    this.isBits = other.isBits;
    this.slack = other.slack;
    this.top = other.top;
    this.floor = other.floor;
    this.bridge = other.bridge;
    if (other.isBits) this.bits.copy(other.bits, other.top);
    else this.runs.copy(other.runs);
  }

  /**
   * From now on, only the gap to a set with the same top is asked for. So the set may lose what is
   * below `floor` now, or below the floor plus the weights added later, which must stay below the
   * capacity. And it may fill a hole of up to the slack, as no run of the other set can hide in one,
   * provided that the sum after the hole cannot be shifted past the capacity while the hole still shows.
   */
  focus(floor: number, top: i32): void {
    this.cut(top);
    this.floor = floor;
    this.bridge = lesser(this.slack, this.space.capacity - this.top);
  }

  /** Lowers the top. */
  cut(top: i32): void {
    if (top >= this.top) return;
    this.top = top;
    if (this.isBits) this.bits.high = lesser(this.bits.high, top);
    else this.runs.cut(top);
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
    this.space.catsAdded += to - from;
    while (from < to && !this.isBits && runs.count() <= 1) {
      if (runs.count() === 1) from = runs.stretch(weights, from, to, this.slack, this.top);
      if (from < to) runs.add(weights[from++], this.slack, this.bridge, this.top);
    }
    if (from === to) return;
    if (to - from <= FEW_WEIGHTS) this.addEach(weights, from, to);
    else this.addEach(this.space.bundler.bundles, 0, this.space.bundler.bundle(weights, from, to));
  }

  has(position: i32): boolean {
    if (!this.isBits) return this.runs.has(position);
    return firstOf(MEMBER, this.bits.words, position, position) === position;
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

  private addEach(weights: Ints, from: i32, to: i32): void {
    const progress = this.space.progress;
    const start = progress.bits;
    let nextReview: number = REVIEW_COST * this.top;
    for (let i = from; i < to; i++) {
      const weight = weights[i];
      if (weight > this.top) continue;
      if (!this.isBits) {
        if (this.areBitsCheaper(weight, to - i)) this.turnToBits();
      } else if (to - i > REVIEW_COST && progress.bits - start > nextReview) {
        // Many weights often fuse a set into a few runs, or else fill a lattice.
        this.turnToRuns();
        if (this.isBits) this.bits.findCeiling(commonStep(weights, i, to), this.slack, this.top);
        nextReview = 2 * (progress.bits - start);
      }
      this.floor += weight;
      if (this.isCostly(weight)) this.addUnlessIdle(weight);
      else this.add(weight);
    }
  }

  private add(weight: i32): void {
    if (this.isBits) {
      this.bits.add(weight, this.slack, this.wholeFloor(), this.top);
    } else {
      this.space.progress.spend(this.runs.count() * RUN_COST);
      this.runs.add(weight, this.slack, this.bridge, this.top);
    }
  }

  private isCostly(weight: i32): boolean {
    if (this.top < LARGE) return false;
    if (!this.isBits) return this.runs.count() > MANY_RUNS;
    return lesser(this.bits.high, this.top - weight) - this.bits.low >= LARGE;
  }

  private addUnlessIdle(weight: i32): void {
    const idle = this.space.idle;
    if (!idle.isWorthChecking()) {
      idle.noteUnchecked();
      this.add(weight);
      return;
    }
    const isSkipped = idle.has(this.life, weight, this.slack);
    idle.noteChecked(isSkipped);
    if (!isSkipped && !this.tryToGrow(weight)) idle.add(this.life, weight, this.slack);
  }

  /** Adds the weight. False if that has changed nothing. */
  private tryToGrow(weight: i32): boolean {
    if (this.isBits) {
      const gains = this.bits.wouldGain(weight, this.slack, this.wholeFloor(), this.top);
      if (gains) this.add(weight);
      return gains;
    }
    const count = this.runs.count();
    this.add(weight);
    return !this.runs.isUnchanged(count);
  }

  private wholeFloor(): i32 {
    return this.floor > 0 ? toInt(this.floor) : 0;
  }

  /** Whether `remaining` more weights like this one would repay drawing the bits. */
  private areBitsCheaper(weight: i32, remaining: i32): boolean {
    const count = this.runs.count();
    if (count <= FEW_RUNS) return false;
    const bitsPerWeight = greater(this.runs.span() - weight, 0) + 8 * this.slack;
    const saving = ((count * RUN_COST - bitsPerWeight) as number) * remaining;
    return count > this.space.maxRuns || saving > this.top;
  }

  /** Unless the bits hold too many runs. */
  private turnToRuns(): void {
    this.isBits = !this.bits.toRuns(this.runs, FEW_RUNS + (this.top >> 12), this.top);
  }

  private turnToBits(): void {
    if (!this.isBits) this.bits.draw(this.runs, this.top);
    this.isBits = true;
  }
}
