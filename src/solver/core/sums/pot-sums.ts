import type { Ints } from '../platform/portable.js';
import { FEW_WEIGHTS } from './bundles.js';
import { gcd } from './gcd.js';
import { Generation } from './idle-weights.js';
import { SumSet } from './sum-set.js';
import type { Workspace } from './workspace.js';

/** A period is guessed from so many of the weights to come. */
const PERIOD_SAMPLE: i32 = 8;
/** A period is first looked for after the work of so many passes, and again each time that has grown by half. */
const PASSES_BEFORE_PERIOD: number = 16;

/**
 * The sums of a pot's cats: a `SumSet`, with the ways to add many weights to it for less than a pass
 * each. A weight costs O(1) if it only stretches a lone run, goes into a bundle, or is known to be idle.
 * In a large set that has a `Period`, a multiple of that costs only a part of a pass.
 */
export class PotSums extends SumSet {
  private readonly generation: Generation = new Generation();

  constructor(private readonly space: Workspace) {
    super(space);
  }

  another(): PotSums {
    return new PotSums(this.space);
  }

  /** Empties the set, with this slack and the capacity for its top. */
  clear(slack: i32): void {
    this.space.idle.begin(this.generation, null);
    this.clearSet(slack, this.space.capacity);
  }

  /** Takes the other's sums, slack and top. Later changes to either leave the other alone. */
  copy(other: PotSums): void {
    this.space.idle.begin(this.generation, other.generation);
    this.copySet(other);
  }

  /** Raises the slack and lowers the top. */
  coarsen(slack: i32, top: i32): void {
    this.blur(slack);
    this.cut(top);
  }

  /** Adds `weights[from..to)` as choices. */
  addAll(weights: Ints, from: i32, to: i32): void {
    while (from < to && !this.isBits && this.runs.count() <= 1) {
      if (this.runs.count() === 1)
        from = this.runs.stretch(weights, from, to, this.slack, this.top);
      if (from < to) this.add(weights[from++]);
    }
    if (from === to) return;
    if (to - from > FEW_WEIGHTS) {
      to = this.space.bundler.bundle(weights, from, to);
      from = 0;
      weights = this.space.bundler.bundles;
    }
    if (this.space.isLarge) this.addEachUnlessIdle(weights, from, to);
    else this.addEach(weights, from, to);
  }

  private addEachUnlessIdle(weights: Ints, from: i32, to: i32): void {
    const idle = this.space.idle;
    const meter = this.space.meter;
    const workBefore = meter.work;
    let nextLook = PASSES_BEFORE_PERIOD * this.top;
    for (let i = from; i < to; i++) {
      const weight = weights[i];
      if (weight > this.top) continue;
      this.chooseForm(weight, to - i);
      if (idle.has(this.generation, weight, this.slack)) continue;
      if (meter.work - workBefore > nextLook && to - i > 2 * PERIOD_SAMPLE) {
        this.guessPeriod(weights, i);
        nextLook = 1.5 * (meter.work - workBefore);
      }
      if (!this.tryToGrow(weight)) idle.add(this.generation, weight, this.slack);
    }
  }

  /** Tries the gcd of the next few weights as a period. A poor guess only costs time. */
  private guessPeriod(weights: Ints, from: i32): void {
    let length = 0;
    for (let i = from; i < from + PERIOD_SAMPLE; i++) length = gcd(weights[i], length);
    if (length > 1) this.tryPeriod(length);
  }
}
