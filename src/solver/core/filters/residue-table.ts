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
import type { Workspace } from '../sums/workspace.js';
import { mergeGroup, moveGroup } from './groups.js';
import { GROUP, GROUP_SHIFT, NO_SUM } from './layout.js';

/** The work of moving a group, and of comparing two residues. */
const GROUP_COST: number = 1000;
const PAIR_COST: number = 400;

/**
 * For each residue r of a modulus, a bound below and a bound above on the sums of the non-empty
 * choices among some weights. Each such sum up to the top is among `least[r], least[r] + modulus, …` up
 * to `greatest[r]`, whatever the modulus is. A copy or a weight costs the residues in use, not the
 * capacity. `gapTo` costs as much for each residue within the limit.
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
  /** Scratch, shared with the template: what `moveGroup` writes for each group, and what it returns. */
  private readonly moved: Ints;
  private readonly fitting: Ints;

  constructor(
    private readonly modulus: i32,
    private readonly space: Workspace,
    template: ResidueTable | null,
  ) {
    const groups = (modulus + GROUP - 1) >> GROUP_SHIFT;
    this.least = newInts(GROUP * groups);
    this.greatest = newInts(GROUP * groups);
    this.used = newInts(groups);
    this.isUsed = newBytes(groups);
    this.moved = template !== null ? template.moved : newInts(2 * GROUP * groups);
    this.fitting = template !== null ? template.fitting : newInts(groups);
  }

  another(): ResidueTable {
    return new ResidueTable(this.modulus, this.space, this);
  }

  clear(_slack: i32): void {
    this.top = this.space.capacity;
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
    this.space.meter.spend(this.usedCount * GROUP_COST);
  }

  /** Only lowers the top: blurring would not make a table cheaper. Sums above the top may stay. */
  coarsen(_slack: i32, top: i32): void {
    this.top = lesser(this.top, top);
  }

  addAll(weights: Ints, from: i32, to: i32): void {
    const bundler = this.space.bundler;
    if (to - from <= FEW_WEIGHTS) this.addEach(weights, from, to);
    else this.addEach(bundler.bundles, 0, bundler.bundle(weights, from, to));
  }

  /** A lower bound on the gap between the true sums of two tables, clamped to `enough..limit+1`. */
  gapTo(other: ResidueTable, enough: i32, limit: i32): i32 {
    if (other.usedCount < this.usedCount) return other.gapTo(this, enough, limit);
    let gap = limit + 1;
    for (let i = 0; i < this.usedCount; i++) {
      const first = this.used[i];
      this.space.meter.spend(GROUP * PAIR_COST);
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
    const modulus = this.modulus;
    const reach = lesser(gap - 1, modulus >> 1);
    let pairs = 0;
    for (let offset = -reach; offset <= reach; pairs++) {
      const mine = this.wrapped(residue + offset);
      if (this.isInUse(mine)) {
        const byRange = greater(this.least[mine] - greatest, least - this.greatest[mine]);
        gap = lesser(gap, greater(byRange, greater(offset, -offset)));
        offset++;
      } else {
        const nextGroup = lesser((mine & -GROUP) + GROUP, modulus);
        offset += nextGroup - mine;
      }
    }
    this.space.meter.spend(pairs * PAIR_COST);
    return gap;
  }

  private addEach(weights: Ints, from: i32, to: i32): void {
    for (let i = from; i < to; i++) if (weights[i] <= this.top) this.add(weights[i]);
  }

  /** All groups are moved up by the weight before any is merged back, so no sum takes it twice. */
  private add(weight: i32): void {
    const turn = weight % this.modulus;
    const count = this.usedCount;
    const least = this.least;
    const greatest = this.greatest;
    const moved = this.moved;
    for (let i = 0; i < count; i++) {
      const at = 2 * GROUP * i;
      this.fitting[i] = moveGroup(least, greatest, this.used[i], weight, this.top, moved, at);
    }
    for (let i = 0; i < count; i++) {
      const fitting = this.fitting[i];
      if (fitting !== 0) this.merge(this.wrapped(this.used[i] + turn), fitting, 2 * GROUP * i);
    }
    this.include(turn, weight, weight);
    this.space.meter.spend((count + 2) * GROUP_COST);
  }

  /** Takes in the group at `moved[at]`, whose residues now start at `first`. */
  private merge(first: i32, fitting: i32, at: i32): void {
    const moved = this.moved;
    if (first + GROUP <= this.modulus) {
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

  /** The residue of a number that is out of range by less than the modulus. */
  private wrapped(value: i32): i32 {
    const modulus = this.modulus;
    return value < 0 ? value + modulus : value < modulus ? value : value - modulus;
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
