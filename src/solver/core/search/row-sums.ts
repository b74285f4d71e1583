import { greater, type Ints, lesser } from '../platform/portable.js';
import type { Row } from './lineup.js';

/**
 * What the search needs of a pot's sums. `SumSet` holds them exactly, and has the full contracts.
 * `ResidueTable` holds a superset, so the gap that it finds is a lower bound.
 */
export interface Sums<Self> {
  clear(slack: i32): void;
  copy(other: Self): void;
  focus(floor: number, top: i32): void;
  blur(slack: i32): void;
  addAll(weights: Ints, from: i32, to: i32): void;
  gapTo(other: Self, enough: i32, limit: i32): i32;
}

/** The sums of the cats `from..to` (`to` left out) of one row. */
export class RowSums<Kind extends Sums<Kind>> {
  private from: i32 = 0;
  private to: i32 = 0;

  constructor(
    readonly sums: Kind,
    private readonly row: Row,
  ) {}

  clear(slack: i32): void {
    this.sums.clear(slack);
    this.to = this.from;
  }

  copy(other: RowSums<Kind>): void {
    this.sums.copy(other.sums);
    this.from = other.from;
    this.to = other.to;
  }

  /** Keeps only what can lead to a sum in `least..top` among the cats of `left..right`. */
  focus(left: i32, right: i32, least: i32, top: i32): void {
    const row = this.row;
    const held = row.weightBefore[this.to] - row.weightBefore[this.from];
    this.sums.focus(least - (row.weightIn(left, right) - held), top);
  }

  /** Takes in up to `batch` more cats on each side. True once it has all of the window's. */
  grow(left: i32, right: i32, batch: i32): boolean {
    const row = this.row;
    const first = row.countBefore[left];
    const end = row.countBefore[right + 1];
    if (this.from === this.to) {
      this.from = first;
      this.to = first;
    }
    const from = greater(first, this.from - batch);
    const to = lesser(end, this.to + batch);
    if (from < this.from) this.sums.addAll(row.weights, from, this.from);
    if (to > this.to) this.sums.addAll(row.weights, this.to, to);
    this.from = from;
    this.to = to;
    return from === first && to === end;
  }
}
