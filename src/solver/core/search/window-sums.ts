import { greater, lesser, toInt } from '../platform/portable.js';
import { PAST } from '../sums/run-set.js';
import { SumSet } from '../sums/sum-set.js';
import type { Workspace } from '../sums/workspace.js';
import type { Lineup, Row } from './lineup.js';

/** Cats join in batches that start at this size and grow, since a few often close the gap. */
const FIRST_BATCH: i32 = 16;
const BATCH_GROWTH: i32 = 4;

/** The sums of the cats `from..to` (`to` left out) of one row. */
class RowSums {
  readonly sums: SumSet;
  private from: i32 = 0;
  private to: i32 = 0;

  constructor(
    space: Workspace,
    private readonly row: Row,
  ) {
    this.sums = new SumSet(space);
  }

  clear(slack: i32): void {
    this.sums.clear(slack);
    this.to = this.from;
  }

  copy(other: RowSums): void {
    this.sums.copy(other.sums);
    this.from = other.from;
    this.to = other.to;
  }

  /** Keeps only what can lead to a sum in `least..top` among the cats of `left..right`. */
  focus(left: i32, right: i32, least: i32, top: i32): void {
    const row = this.row;
    const held = row.weightBefore[this.to] - row.weightBefore[this.from];
    this.sums.narrow(least - (row.weightIn(left, right) - held), top);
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

/** Both pots' sums in one window, kept so that a wider window can start from them. */
export class WindowSums {
  private readonly a: RowSums;
  private readonly b: RowSums;

  constructor(
    space: Workspace,
    private readonly lineup: Lineup,
  ) {
    this.a = new RowSums(space, lineup.a);
    this.b = new RowSums(space, lineup.b);
  }

  clear(slack: i32): WindowSums {
    this.a.clear(slack);
    this.b.clear(slack);
    return this;
  }

  copy(other: WindowSums): WindowSums {
    this.a.copy(other.a);
    this.b.copy(other.b);
    return this;
  }

  blur(slack: i32): void {
    this.a.sums.blur(slack);
    this.b.sums.blur(slack);
  }

  /**
   * Promises that these sums and their copies will stay within the window `left..right`, and be
   * asked for no gap above `limit`. Then only sums near those of the other pot matter.
   */
  focus(left: i32, right: i32, limit: i32): void {
    const a = this.lineup.a;
    const b = this.lineup.b;
    const top = toInt(
      Math.min(Math.min(a.weightIn(left, right), b.weightIn(left, right)) + limit, PAST),
    );
    this.a.focus(left, right, b.lightest - limit, top);
    this.b.focus(left, right, a.lightest - limit, top);
  }

  /**
   * Widens to the window `left..right`, which must contain the one held. Returns false, with some
   * cats left for a later call, if the gap has come down to `enough`.
   */
  widen(left: i32, right: i32, enough: i32): boolean {
    let batch = FIRST_BATCH;
    do {
      const hasAllMales = this.a.grow(left, right, batch);
      const hasAllFemales = this.b.grow(left, right, batch);
      if (hasAllMales && hasAllFemales) return true;
      batch *= BATCH_GROWTH;
    } while (this.a.sums.gapTo(this.b.sums, enough, enough) > enough);
    return false;
  }

  /** Widens, and returns the window's gap clamped to `enough..limit+1`. Needs slack ≤ enough ≤ limit. */
  measure(left: i32, right: i32, enough: i32, limit: i32): i32 {
    return this.widen(left, right, enough) ? this.a.sums.gapTo(this.b.sums, enough, limit) : enough;
  }
}

/** One window's sums for each depth of a recursion, made when first needed. */
export class Levels {
  private readonly levels: WindowSums[] = [];

  constructor(
    private readonly space: Workspace,
    private readonly lineup: Lineup,
  ) {}

  at(depth: i32): WindowSums {
    while (this.levels.length <= depth) this.levels.push(new WindowSums(this.space, this.lineup));
    return this.levels[depth];
  }

  /** Starts the level below `depth` as a copy of it. */
  fork(depth: i32): WindowSums {
    return this.at(depth + 1).copy(this.levels[depth]);
  }
}
