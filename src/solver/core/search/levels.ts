import type { Modulus } from '../residues/modulus.js';
import { ResidueTable } from '../residues/residue-table.js';
import { SumSet } from '../sums/sum-set.js';
import type { Workspace } from '../sums/workspace.js';
import type { Lineup } from './lineup.js';
import { ScreenPolicy } from './screen-policy.js';
import { INTERRUPTED, Request, WindowSums } from './window-sums.js';

/**
 * A window that only grows, and starts as that of the level above, which must stay as it is
 * meanwhile. While the screen is on, its exact sums are made only if its residue tables cannot reject it.
 */
export class Level {
  readonly request: Request;
  private readonly exact: WindowSums<SumSet>;
  private tables: WindowSums<ResidueTable> | null = null;
  private modulusOfTables: Modulus | null = null;

  constructor(
    space: Workspace,
    private readonly lineup: Lineup,
    private readonly policy: ScreenPolicy,
    private readonly above: Level | null,
  ) {
    const request = new Request();
    const a = new SumSet(space);
    const b = new SumSet(space);
    const source = above !== null ? above.exact : null;
    this.request = request;
    this.exact = new WindowSums<SumSet>(a, b, lineup, policy, request, source);
  }

  /** Starts again, with the cats of the level above if there is one. */
  reset(slack: i32): Level {
    const tables = this.tables;
    this.request.slack = slack;
    this.request.right = -1;
    this.request.limit = -1;
    this.exact.isStale = true;
    if (tables !== null) tables.isStale = true;
    return this;
  }

  /** Raises the slack: see `SumSet`. */
  blur(slack: i32): void {
    this.request.slack = slack;
    this.exact.isBlurDue = true;
  }

  /**
   * Promises that this level and those below will stay within the window `left..right`, and be asked
   * for no gap above `limit`.
   */
  focus(left: i32, right: i32, limit: i32): void {
    const tables = this.tables;
    this.request.outerLeft = left;
    this.request.outerRight = right;
    this.request.limit = limit;
    this.exact.isFocusDue = true;
    if (tables !== null) tables.isFocusDue = true;
  }

  /** The window `left..right` must contain the one held. */
  widen(left: i32, right: i32): void {
    this.request.left = left;
    this.request.right = right;
  }

  /** Widens, and returns the window's gap clamped to `enough..limit+1`. Needs slack ≤ enough ≤ limit. */
  measure(left: i32, right: i32, enough: i32, limit: i32): i32 {
    this.widen(left, right);
    let gap = INTERRUPTED;
    while (gap === INTERRUPTED) {
      // No gap is below the bound, so the exact sums may stop as soon as they reach it.
      const bound = this.lowerBound(enough, limit);
      gap = bound > limit ? bound : this.exact.measure(bound, limit);
    }
    return gap;
  }

  /**
   * Widens, and is true only if the window's gap is above `limit`. While the screen is on, it has the
   * last word: exact sums would seldom rule out more.
   */
  rulesOut(left: i32, right: i32, limit: i32): boolean {
    this.widen(left, right);
    if (this.lowerBound(limit, limit) > limit) return true;
    return this.policy.modulus === null && this.measure(left, right, limit, limit) > limit;
  }

  /** A lower bound on the window's gap, clamped like it. With the screen off, that is `enough`. */
  private lowerBound(enough: i32, limit: i32): i32 {
    const policy = this.policy;
    let bound = INTERRUPTED;
    while (bound === INTERRUPTED) {
      if (policy.isReviewDue()) policy.review(this.request.left, this.request.right);
      const modulus = policy.modulus;
      bound = modulus === null ? enough : this.screen(modulus, enough, limit);
    }
    return bound;
  }

  private screen(modulus: Modulus, enough: i32, limit: i32): i32 {
    const catsBefore = modulus.catsSpared;
    const bound = this.tablesFor(modulus).measure(enough, limit);
    // Tables that tell nothing have spared nothing.
    if (bound === enough) modulus.catsSpared = catsBefore;
    return bound;
  }

  private tablesFor(modulus: Modulus): WindowSums<ResidueTable> {
    if (this.modulusOfTables !== modulus) {
      const above = this.above;
      const source = above !== null ? above.tablesFor(modulus) : null;
      const a = new ResidueTable(modulus);
      const b = new ResidueTable(modulus);
      this.tables = new WindowSums<ResidueTable>(
        a,
        b,
        this.lineup,
        this.policy,
        this.request,
        source,
      );
      this.modulusOfTables = modulus;
    }
    return this.tables as WindowSums<ResidueTable>;
  }
}

/** One level for each depth of a recursion, made when first needed. */
export class Levels {
  private readonly levels: Level[] = [];
  private readonly policy: ScreenPolicy;

  constructor(
    private readonly space: Workspace,
    private readonly lineup: Lineup,
  ) {
    this.policy = new ScreenPolicy(space, lineup);
  }

  at(depth: i32): Level {
    if (depth === this.levels.length) {
      this.levels.push(
        new Level(this.space, this.lineup, this.policy, depth > 0 ? this.levels[depth - 1] : null),
      );
    }
    return this.levels[depth];
  }

  /** Starts the level below `depth` with its window. */
  fork(depth: i32): Level {
    return this.at(depth + 1).reset(this.levels[depth].request.slack);
  }
}
