import type { PotCats } from '../input/lineup.js';
import { greater, type Ints, lesser } from '../platform/portable.js';
import type { Meter } from '../work/meter.js';
import type { WindowFrame } from './window-frame.js';

/**
 * What a window needs of a pot's sums. `PotSums` holds them exactly, and has the contracts.
 * `ResidueTable` and `Outline` hold supersets: a table's gap is a lower bound, and an outline's is exact
 * if it is above `enough`.
 */
export interface Sums<Self> {
  /** A new set of the same kind. */
  another(): Self;
  clear(slack: i32): void;
  copy(other: Self): void;
  coarsen(slack: i32, top: i32): void;
  addAll(weights: Ints, from: i32, to: i32): void;
  gapTo(other: Self, enough: i32, limit: i32): i32;
}

/** The sums of the cats `from..to` (`to` left out) of one pot. */
export class RangeSums<Kind extends Sums<Kind>> {
  private from: i32 = 0;
  private to: i32 = 0;

  constructor(
    readonly sums: Kind,
    private readonly pot: PotCats,
    private readonly meter: Meter,
  ) {}

  clear(slack: i32): void {
    this.sums.clear(slack);
    this.to = this.from;
  }

  copy(other: RangeSums<Kind>): void {
    this.sums.copy(other.sums);
    this.from = other.from;
    this.to = other.to;
  }

  /** Takes in up to `batch` more of the frame's cats on each side. True once it has them all. */
  grow(frame: WindowFrame, batch: i32): boolean {
    const pot = this.pot;
    const first = pot.starts[frame.left];
    const end = pot.starts[frame.right + 1];
    if (this.to - this.from === end - first) return true;
    if (this.from === this.to) {
      this.from = first;
      this.to = first;
    }
    const from = greater(first, this.from - batch);
    const to = lesser(end, this.to + batch);
    if (from < this.from) this.sums.addAll(pot.weights, from, this.from);
    if (to > this.to) this.sums.addAll(pot.weights, this.to, to);
    this.meter.countCats(to - from - (this.to - this.from));
    this.from = from;
    this.to = to;
    return from === first && to === end;
  }
}
