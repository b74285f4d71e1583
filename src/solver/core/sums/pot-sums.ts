import { type Ints, lesser } from '../platform/portable.js';
import { FEW_WEIGHTS } from './bundles.js';
import { gcd } from './gcd.js';
import { Generation } from './idle-weights.js';
import { SumSet } from './sum-set.js';
import type { Workspace } from './workspace.js';

/** A period is guessed from so many of the weights to come. */
const PERIOD_SAMPLE: i32 = 8;
/** It is first looked for after the work of so many passes, and again each time that has grown by half. */
const PASSES_BEFORE_PERIOD: number = 16;

/**
 * The sums of a pot's cats: a `SumSet`, with the ways to add many weights to it for less than a pass
 * each. A weight costs O(1) if it only stretches a lone run, goes into a bundle, or is known to be idle.
 * In a large set that has a `Period`, a multiple of that costs only a part of a pass.
 */
export class PotSums extends SumSet {
  private readonly generation: Generation = new Generation();
  /** Holes up to this long may be filled: see `coarsen`. */
  private maxFilledHole: i32 = 0;

  constructor(private readonly space: Workspace) {
    super(space);
  }

  another(): PotSums {
    return new PotSums(this.space);
  }

  clear(slack: i32): void {
    this.space.idle.begin(this.generation, null);
    this.maxFilledHole = 0;
    this.beEmpty(slack, this.space.capacity);
  }

  copy(other: PotSums): void {
    this.space.idle.begin(this.generation, other.generation);
    this.maxFilledHole = other.maxFilledHole;
    this.beCopyOf(other);
  }

  /**
   * Raises the slack and lowers the top. From now on, only `gapTo` is exact, as short holes may be filled.
   *
   * Each run of the other set is longer than the slack, so it cannot meet a hole that short without
   * meeting a true member beside it. But a later weight moves the filled hole up, and the sum after it
   * must then still fit the pot. With slack 2, and both the top and the capacity at 20:
   *
   *     sums 5 and 10        5 6 7 . . 10 11 12
   *     with 11 on top    16 17 18 . . | 21 does not fit
   *
   * Filled, 19 and 20 would meet a female sum of 20, which is truly 4 away. So a hole may also be no
   * longer than the room between the top and the capacity.
   */
  coarsen(slack: i32, top: i32): void {
    this.blur(slack);
    this.cut(top);
    this.maxFilledHole = lesser(slack, this.space.capacity - this.top);
  }

  /** Adds `weights[from..to)` as choices. */
  addAll(weights: Ints, from: i32, to: i32): void {
    while (from < to && !this.isBits && this.runs.count() <= 1) {
      if (this.runs.count() === 1)
        from = this.runs.stretch(weights, from, to, this.slack, this.top);
      if (from < to) this.add(weights[from++], this.maxFilledHole);
    }
    if (from === to) return;
    if (to - from > FEW_WEIGHTS) {
      to = this.space.bundler.bundle(weights, from, to);
      from = 0;
      weights = this.space.bundler.bundles;
    }
    if (this.space.isLarge) this.addEachUnlessIdle(weights, from, to);
    else this.addEach(weights, from, to, this.maxFilledHole);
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
      if (!this.tryToGrow(weight, this.maxFilledHole))
        idle.add(this.generation, weight, this.slack);
    }
  }

  /** A poor guess only costs time. */
  private guessPeriod(weights: Ints, from: i32): void {
    let length = 0;
    for (let i = from; i < from + PERIOD_SAMPLE; i++) length = gcd(weights[i], length);
    if (length > 1) this.tryPeriod(length);
  }
}
