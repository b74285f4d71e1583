import {
  type Bytes,
  greater,
  highestBit,
  type Ints,
  lesser,
  newBytes,
  newInts,
} from '../platform/portable.js';
import { lowestBit } from '../sums/bits.js';
import { FEW_WEIGHTS } from '../sums/bundles.js';
import { mergeGroup, moveGroup } from './groups.js';
import { GROUP, GROUP_SHIFT, NO_SUM } from './layout.js';
import type { Modulus } from './modulus.js';

/** Moving a group, and comparing two residues, take about as long as shifting so many bits. */
const GROUP_COST: i32 = 1000;
const PAIR_COST: i32 = 400;

/**
 * For each residue r modulo a step, a bound below and a bound above on the sums of the non-empty
 * choices among some weights. Each such sum up to the top is among `least[r], least[r] + step, …` up
 * to `greatest[r]`, whatever the step is. A weight costs the residues in use, not the capacity.
 */
export class ResidueTable {
  private top: i32 = 0;
  /** Outside the groups in use, the contents are arbitrary. */
  private readonly least: Ints;
  private readonly greatest: Ints;
  /** The first residue of each group in use, in any order. */
  private readonly used: Ints;
  private usedCount: i32 = 0;
  private readonly isUsed: Bytes;

  constructor(private readonly modulus: Modulus) {
    this.least = newInts(GROUP * modulus.groups);
    this.greatest = newInts(GROUP * modulus.groups);
    this.used = newInts(modulus.groups);
    this.isUsed = newBytes(modulus.groups);
  }

  clear(_slack: i32): void {
    this.top = this.modulus.space.capacity;
    while (this.usedCount > 0) this.isUsed[this.used[--this.usedCount] >> GROUP_SHIFT] = 0;
  }

  copy(other: ResidueTable): void {
    this.clear(0);
    this.top = other.top;
    for (let i = 0; i < other.usedCount; i++) {
      const first = other.used[i];
      this.markUsed(first);
      for (let residue = first; residue < first + GROUP; residue++) {
        this.least[residue] = other.least[residue];
        this.greatest[residue] = other.greatest[residue];
      }
    }
    this.modulus.spend(this.usedCount * GROUP_COST);
  }

  /** Lowers the top. Sums above it may stay, as this is a superset. */
  focus(_floor: number, top: i32): void {
    this.top = lesser(this.top, top);
  }

  /** Blurring would not make a table cheaper. */
  blur(_slack: i32): void {}

  addAll(weights: Ints, from: i32, to: i32): void {
    const bundler = this.modulus.space.bundler;
    this.modulus.catsSpared += to - from;
    if (to - from <= FEW_WEIGHTS) this.addEach(weights, from, to);
    else this.addEach(bundler.bundles, 0, bundler.bundle(weights, from, to));
  }

  has(sum: i32): boolean {
    const residue = sum % this.modulus.step;
    return this.isInUse(residue) && this.least[residue] <= sum && sum <= this.greatest[residue];
  }

  /** A lower bound on the gap between the true sums of two tables, clamped to `enough..limit+1`. */
  gapTo(other: ResidueTable, enough: i32, limit: i32): i32 {
    if (other.usedCount < this.usedCount) return other.gapTo(this, enough, limit);
    let gap = limit + 1;
    for (let i = 0; i < this.usedCount; i++) {
      const first = this.used[i];
      for (let residue = first; residue < first + GROUP; residue++) {
        if (this.least[residue] > this.top) continue;
        gap = other.gapToSums(residue, this.least[residue], this.greatest[residue], gap);
        if (gap <= enough) return enough;
      }
    }
    return gap;
  }

  /**
   * Lowers `gap` to a bound on that from the sums `least..greatest` of one residue. Two sums are no
   * closer than their residues are, nor than the ranges that they lie in.
   */
  private gapToSums(residue: i32, least: i32, greatest: i32, gap: i32): i32 {
    const step = this.modulus.step;
    const reach = lesser(gap - 1, step >> 1);
    let pairs = 0;
    for (let offset = -reach; offset <= reach; pairs++) {
      const mine = this.wrapped(residue + offset);
      if (this.isInUse(mine)) {
        const byRange = greater(this.least[mine] - greatest, least - this.greatest[mine]);
        gap = lesser(gap, greater(byRange, greater(offset, -offset)));
        offset++;
      } else {
        const nextGroup = lesser((mine & -GROUP) + GROUP, step);
        offset += nextGroup - mine;
      }
    }
    this.modulus.spend(pairs * PAIR_COST);
    return gap;
  }

  private addEach(weights: Ints, from: i32, to: i32): void {
    for (let i = from; i < to; i++) if (weights[i] <= this.top) this.add(weights[i]);
  }

  /** All groups are moved up by the weight before any is merged back, so no sum takes it twice. */
  private add(weight: i32): void {
    const modulus = this.modulus;
    const turn = weight % modulus.step;
    const count = this.usedCount;
    const least = this.least;
    const greatest = this.greatest;
    const moved = modulus.moved;
    for (let i = 0; i < count; i++) {
      const at = 2 * GROUP * i;
      modulus.fitting[i] = moveGroup(least, greatest, this.used[i], weight, this.top, moved, at);
    }
    for (let i = 0; i < count; i++) {
      const fitting = modulus.fitting[i];
      if (fitting !== 0) this.merge(this.wrapped(this.used[i] + turn), fitting, 2 * GROUP * i);
    }
    this.include(turn, weight, weight);
    modulus.spend((count + 2) * GROUP_COST);
  }

  /** Takes in the group at `moved[at]`, whose residues now start at `first`. */
  private merge(first: i32, fitting: i32, at: i32): void {
    const moved = this.modulus.moved;
    if (first + GROUP <= this.modulus.step) {
      this.use(first + lowestBit(fitting));
      this.use(first + highestBit(fitting));
      mergeGroup(this.least, this.greatest, first, moved, at);
      return;
    }
    // The group wraps around to residue 0.
    for (; fitting !== 0; fitting &= fitting - 1) {
      const i = lowestBit(fitting);
      this.include(this.wrapped(first + i), moved[at + i], moved[at + GROUP + i]);
    }
  }

  private include(residue: i32, least: i32, greatest: i32): void {
    this.use(residue);
    this.least[residue] = lesser(this.least[residue], least);
    this.greatest[residue] = greater(this.greatest[residue], greatest);
  }

  /** The residue of a number that is less than one step out of range. */
  private wrapped(value: i32): i32 {
    const step = this.modulus.step;
    return value < 0 ? value + step : value < step ? value : value - step;
  }

  private isInUse(residue: i32): boolean {
    return this.isUsed[residue >> GROUP_SHIFT] === 1;
  }

  /** A group comes into use with no sums. */
  private use(residue: i32): void {
    if (this.isInUse(residue)) return;
    const first = residue & -GROUP;
    this.markUsed(first);
    this.least.fill(NO_SUM, first, first + GROUP);
    this.greatest.fill(0, first, first + GROUP);
  }

  private markUsed(first: i32): void {
    this.isUsed[first >> GROUP_SHIFT] = 1;
    this.used[this.usedCount++] = first;
  }
}
