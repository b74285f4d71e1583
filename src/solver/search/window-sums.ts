import type { Lineup, Row } from '../lineup.js';
import { SumSet } from '../sums/sum-set.js';
import type { Workspace } from '../sums/workspace.js';

/** Cats join in batches that start at this size and grow, since a few often close the gap. */
const FIRST_BATCH = 16;
const BATCH_GROWTH = 4;

/** The sums of the cats `from..to` (`to` left out) of one row. */
class RowSums {
  readonly sums: SumSet;
  from = 0;
  to = 0;

  constructor(
    private readonly space: Workspace,
    private readonly row: Row,
  ) {
    this.sums = new SumSet(space);
  }

  clear(rank: number, slack: number): void {
    this.sums.clear(slack);
    this.from = this.to = this.row.countBefore[rank];
  }

  copy(other: RowSums): void {
    this.sums.copy(other.sums);
    this.from = other.from;
    this.to = other.to;
  }

  /** Takes in up to `batch` more cats on each side. True once it has all of the window's. */
  grow(left: number, right: number, batch: number): boolean {
    const first = this.row.countBefore[left];
    const end = this.row.countBefore[right + 1];
    const from = Math.max(first, this.from - batch);
    const to = Math.min(end, this.to + batch);
    if (from < this.from) this.add(from, this.from);
    if (to > this.to) this.add(this.to, to);
    this.from = from;
    this.to = to;
    return from === first && to === end;
  }

  private add(from: number, to: number): void {
    const { bundler } = this.space;
    this.sums.addAll(bundler.bundles, 0, bundler.bundle(this.row.weights, from, to));
  }
}

/** Both pots' sums in one window, kept so that a wider window can start from them. */
export class WindowSums {
  slack = 0;
  private readonly a: RowSums;
  private readonly b: RowSums;

  constructor(space: Workspace, lineup: Lineup) {
    this.a = new RowSums(space, lineup.a);
    this.b = new RowSums(space, lineup.b);
  }

  /**
   * The larger of `slack` and the least weight gap in the window `left..right`. Any result above
   * `limit` only says "above". `inner`, if given, holds a window within this one, at the same slack.
   * A result of `slack` may come early and leave these sums incomplete.
   */
  measure(
    left: number,
    right: number,
    slack: number,
    limit: number,
    inner: WindowSums | null,
  ): number {
    const { a, b } = this;
    this.slack = slack;
    if (inner === null) {
      a.clear(left, slack);
      b.clear(left, slack);
    } else {
      a.copy(inner.a);
      b.copy(inner.b);
    }
    for (let batch = FIRST_BATCH; ; batch *= BATCH_GROWTH) {
      const hasAllMales = a.grow(left, right, batch);
      const hasAllFemales = b.grow(left, right, batch);
      if (hasAllMales && hasAllFemales) return slack + a.sums.distanceTo(b.sums, limit - slack);
      if (a.sums.distanceTo(b.sums, 0) === 0) return slack;
    }
  }
}
