import { UNKNOWN } from '../filters/filter.js';
import { LoadFinder } from '../filters/load-finder.js';
import { OutlineFilters } from '../filters/outline-filter.js';
import { ResidueFilter } from '../filters/residue-filter.js';
import type { Lineup } from '../input/lineup.js';
import { greater, lesser, requires } from '../platform/portable.js';
import { PotSums } from '../sums/pot-sums.js';
import type { Workspace } from '../sums/workspace.js';
import { WindowFrame } from '../windows/window-frame.js';
import { BATCH_GROWTH, FIRST_BATCH, WindowSums } from '../windows/window-sums.js';
import { STEP_COST } from '../work/meter.js';
import { StageCost } from '../work/stage-cost.js';

/** Trust in the filters rises by 1 for a window that they settle, and falls by more for one that they miss. */
const TRUST_LOST_BY_MISS: i32 = 4;
const MOST_TRUST: i32 = 256;

/**
 * Answers a search's questions on the gap of a window, so that it need know nothing of sums. A gap is
 * exact only between `enough` and `limit`. With 3 and 9, the gaps 0, 5 and 40 come back as 3, 5 and 10.
 *
 * A window goes through three stages, until one settles it: outlines, residue tables and exact sums.
 */
export class GapOracle {
  readonly loads: LoadFinder;
  private readonly root: WindowFrame = new WindowFrame(null, 0);
  private readonly outlines: OutlineFilters;
  private readonly residues: ResidueFilter;
  private readonly exact: WindowSums<PotSums>;
  private readonly exactCost: StageCost;
  /** While it is above 0, exact sums have of late seldom told more than the filters. */
  private trust: i32 = 0;

  constructor(
    readonly lineup: Lineup,
    readonly space: Workspace,
  ) {
    const exactCost = new StageCost(null);
    const residues = new ResidueFilter(lineup, space, exactCost);
    this.outlines = new OutlineFilters(lineup, space.meter, residues.cost);
    this.loads = new LoadFinder(lineup, space);
    this.residues = residues;
    this.exact = new WindowSums<PotSums>(new PotSums(space), lineup, space.meter);
    this.exactCost = exactCost;
  }

  /** An empty frame. It ends the use of all earlier ones. */
  start(slack: i32): WindowFrame {
    return this.root.restart(slack, this.space.capacity);
  }

  /** Widens the frame to `left..right`, and returns that window's gap clamped to `enough..limit+1`. */
  measure(frame: WindowFrame, left: i32, right: i32, enough: i32, limit: i32): i32 {
    frame.widen(left, right);
    return this.gapOf(frame, enough, limit, false);
  }

  /** Like `measure`, but it may return less, down to `enough`. So only a result above `limit` is final. */
  lowerBound(frame: WindowFrame, left: i32, right: i32, enough: i32, limit: i32): i32 {
    frame.widen(left, right);
    return this.gapOf(frame, enough, limit, true);
  }

  private gapOf(frame: WindowFrame, enough: i32, limit: i32, mayBeLess: boolean): i32 {
    requires(frame.slack <= enough && enough <= limit && limit <= frame.top);
    this.space.meter.spend(STEP_COST);
    let gap = UNKNOWN;
    // A filter may be due for a trial after any batch, and one window can be all of a job's work.
    for (let batch = FIRST_BATCH; gap === UNKNOWN; batch *= BATCH_GROWTH) {
      gap = this.outlines.exactGap(frame, enough, limit);
      const bound = gap === UNKNOWN ? this.residues.lowerBound(frame, enough, limit) : gap;
      if (gap !== UNKNOWN || bound > limit) {
        this.trust = lesser(this.trust + 1, MOST_TRUST);
        return bound;
      }
      if (mayBeLess && this.trust > 0) return bound;
      gap = this.gapOfExactSums(frame, batch, bound, limit);
      if (gap > bound && !mayBeLess) {
        this.trust = greater(this.trust - TRUST_LOST_BY_MISS, -TRUST_LOST_BY_MISS);
      }
    }
    return gap;
  }

  /** Gives the exact sums one more batch of cats. UNKNOWN if they need another. */
  private gapOfExactSums(frame: WindowFrame, batch: i32, bound: i32, limit: i32): i32 {
    const meter = this.space.meter;
    const workBefore = meter.work;
    const catsBefore = meter.cats;
    // No gap is below the bound, so the exact sums may stop as soon as they reach it.
    const isReady = this.exact.grow(frame, batch, bound);
    const gap = isReady ? this.exact.gap(frame, bound, limit) : UNKNOWN;
    this.exactCost.add(meter.work - workBefore, meter.cats - catsBefore);
    return gap;
  }
}
