import { greater, type Ints, lesser, requires } from '../platform/portable.js';
import { type Meter, SCAN_COST } from '../work/meter.js';
import { BitSet } from './bit-set.js';
import { firstOf, MEMBER } from './bits.js';
import { distanceOfBits, distanceOfRuns, distanceOfRunsAndBits, listMeetings } from './distance.js';
import { areBitsCheaper, bitsToRuns, runsToBits } from './forms.js';
import { firstCommon } from './kernel.js';
import { RunSet } from './run-set.js';
import type { Workspace } from './workspace.js';

/**
 * The sums of the non-empty choices among some weights, each sum s blurred to `s..s+slack`, all cut
 * off at a top. Two such sets meet exactly when two true sums are at most `slack` apart, and
 * otherwise lie `slack` closer than the true sums do. Blurring fuses sums into few runs.
 *
 * It is held as runs or as bits, whichever is cheaper to add to. Each operation is one pass over that
 * form, except that `blur` takes one for each doubling of the slack.
 */
export class SumSet {
  protected readonly runs: RunSet;
  private readonly bits: BitSet;
  private readonly meter: Meter;
  protected isBits: boolean = false;
  protected slack: i32 = 0;
  protected top: i32 = 0;

  constructor(space: Workspace) {
    this.runs = new RunSet(space.runSpace);
    this.bits = new BitSet(space);
    this.meter = space.meter;
  }

  protected clearSet(slack: i32, top: i32): void {
    this.isBits = false;
    this.slack = slack;
    this.top = top;
    this.runs.clear();
  }

  protected copySet(other: SumSet): void {
    this.isBits = other.isBits;
    this.slack = other.slack;
    this.top = other.top;
    if (other.isBits) this.bits.copy(other.bits, other.top);
    else this.runs.copy(other.runs);
  }

  /** Lowers the top. */
  cut(top: i32): void {
    if (top >= this.top) return;
    this.top = top;
    if (this.isBits) this.bits.cut(top);
    else this.runs.cut(top);
  }

  /** Raises the slack. Where it more than doubles, bits often fuse into a few runs. */
  protected blur(slack: i32): void {
    const mayFuse = slack > 2 * this.slack;
    while (this.slack < slack) {
      const extra = this.isBits ? lesser(slack - this.slack, this.slack + 1) : slack - this.slack;
      if (this.isBits) this.bits.blur(extra, this.top);
      else this.runs.blur(extra, this.top);
      this.slack += extra;
    }
    if (this.isBits && mayFuse) this.turnToRunsIfFew();
  }

  /**
   * Turns to bits if those suit `remaining` more weights like this one. A set of more than one run needs
   * this before `add`.
   */
  protected chooseForm(weight: i32, remaining: i32): void {
    if (!this.isBits && areBitsCheaper(this.runs, weight, remaining, this.top)) this.turnToBits();
  }

  /** Adds a weight, on its own and to each member. */
  protected add(weight: i32): void {
    if (this.isBits) this.bits.add(weight, this.slack, this.top);
    else this.runs.add(weight, this.slack, 0, this.top);
  }

  /** Adds each of `weights[from..to)` that fits, in a workspace that is not large. */
  protected addEach(weights: Ints, from: i32, to: i32): void {
    for (; from < to && !this.isBits; from++) {
      if (weights[from] > this.top) continue;
      this.chooseForm(weights[from], to - from);
      this.add(weights[from]);
    }
    if (from < to) this.bits.addEach(weights, from, to, this.slack, this.top);
  }

  /** Like `add`, but slower. False if it has changed nothing. */
  protected tryToGrow(weight: i32): boolean {
    if (this.isBits && !this.bits.wouldGain(weight, this.slack, this.top)) return false;
    const count = this.runs.count();
    this.add(weight);
    return this.isBits || !this.runs.isUnchanged(count);
  }

  /** Makes multiples of `length` cheap to add, if the set has come to repeat itself at that distance. */
  tryPeriod(length: i32): void {
    const bits = this.bits;
    if (this.isBits) bits.period.tryLength(length, bits.words, this.slack, this.top, this.meter);
  }

  has(position: i32): boolean {
    if (!this.isBits) return this.runs.has(position);
    return firstOf(MEMBER, this.bits.words, position, position) === position;
  }

  /** The least gap between the true sums of two sets, clamped to `enough..limit+1`. */
  gapTo(other: SumSet, enough: i32, limit: i32): i32 {
    const slack = this.slack;
    requires(other.slack === slack && other.top === this.top);
    requires(slack <= enough && enough <= limit && limit <= this.top);
    const reach = limit - slack;
    const meter = this.meter;
    let distance = 0;
    if (!this.isBits && !other.isBits)
      distance = distanceOfRuns(this.runs, other.runs, reach, meter);
    else if (!this.isBits) distance = distanceOfRunsAndBits(this.runs, other.bits, reach, meter);
    else if (!other.isBits) distance = distanceOfRunsAndBits(other.runs, this.bits, reach, meter);
    else distance = distanceOfBits(this.bits, other.bits, this.top, enough - slack, reach, meter);
    return greater(slack + distance, enough);
  }

  /** The least member that `other` has too. There must be one. */
  firstCommon(other: SumSet): i32 {
    this.turnToBits();
    other.turnToBits();
    return firstCommon(this.bits.words, other.bits.words, 0, this.top);
  }

  /** `listMeetings` of two sets with no slack. */
  listMeetings(other: SumSet, limit: i32, budget: number, gaps: i32[], loads: i32[]): void {
    this.turnToBits();
    other.turnToBits();
    listMeetings(this.bits, other.bits, this.top, limit, budget, gaps, loads, this.meter);
  }

  private turnToRunsIfFew(): void {
    this.isBits = !bitsToRuns(this.bits, this.runs, this.top);
    this.meter.spend(SCAN_COST * this.top);
  }

  private turnToBits(): void {
    if (this.isBits) return;
    this.isBits = true;
    runsToBits(this.runs, this.bits, this.top);
    this.meter.spend(this.top);
  }
}
