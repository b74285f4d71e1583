import { type Ints, newInts } from '../platform/portable.js';
import type { Workspace } from '../sums/workspace.js';
import { GROUP, GROUP_SHIFT } from './layout.js';

/** A step, and what the tables for it share. */
export class Modulus {
  /** The tables' part of the work. */
  work: number = 0;
  /** How often a cat has joined a table, and would else have joined an exact set. */
  catsSpared: number = 0;
  readonly groups: i32;
  /** Scratch for `moveGroup`: what it writes for each group, and what it returns. */
  readonly moved: Ints;
  readonly fitting: Ints;

  constructor(
    readonly step: i32,
    readonly space: Workspace,
  ) {
    const groups = (step + GROUP - 1) >> GROUP_SHIFT;
    this.groups = groups;
    this.moved = newInts(2 * GROUP * groups);
    this.fitting = newInts(groups);
  }

  spend(work: number): void {
    this.work += work;
    this.space.progress.spend(work);
  }
}
