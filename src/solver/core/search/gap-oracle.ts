import type { Lineup } from '../input/lineup.js';
import { requires } from '../platform/portable.js';
import { ResidueFilter } from '../residues/residue-filter.js';
import { PotSums } from '../sums/pot-sums.js';
import type { Workspace } from '../sums/workspace.js';
import { WindowFrame } from '../windows/window-frame.js';
import { BATCH_GROWTH, FIRST_BATCH, WindowSums } from '../windows/window-sums.js';
import { STEP_COST } from '../work/meter.js';

/**
 * Answers a search's questions on the gap of a window, so that it need know nothing of sums. A gap is
 * exact only between `enough` and `limit`. With 3 and 9, the gaps 0, 5 and 40 come back as 3, 5 and 10.
 */
export class GapOracle {
  private readonly root: WindowFrame = new WindowFrame(null, 0);
  private readonly exact: WindowSums<PotSums>;
  private readonly filter: ResidueFilter;

  constructor(
    readonly lineup: Lineup,
    private readonly space: Workspace,
  ) {
    this.exact = new WindowSums<PotSums>(new PotSums(space), lineup, space.meter);
    this.filter = new ResidueFilter(lineup, space);
  }

  /** An empty frame. It ends the use of all earlier ones. */
  start(slack: i32): WindowFrame {
    return this.root.restart(slack, this.space.capacity);
  }

  /** Widens the frame to `left..right`, and returns that window's gap clamped to `enough..limit+1`. */
  measure(frame: WindowFrame, left: i32, right: i32, enough: i32, limit: i32): i32 {
    requires(frame.slack <= enough && enough <= limit && limit <= frame.top);
    this.space.meter.spend(STEP_COST);
    frame.widen(left, right);
    let bound = this.filter.lowerBound(frame, enough, limit);
    for (let batch = FIRST_BATCH; bound <= limit; batch *= BATCH_GROWTH) {
      // No gap is below the bound, so the exact sums may stop as soon as they reach it.
      if (this.exact.grow(frame, batch, bound)) return this.exact.gap(frame, bound, limit);
      // The filter may be due for a trial by now, and one window can be all of a job's work.
      bound = this.filter.lowerBound(frame, enough, limit);
    }
    return bound;
  }

  /** Like `measure`, but it may return less, down to `enough`. So only a result above `limit` is final. */
  lowerBound(frame: WindowFrame, left: i32, right: i32, enough: i32, limit: i32): i32 {
    frame.widen(left, right);
    const bound = this.filter.lowerBound(frame, enough, limit);
    // Exact sums would seldom tell more than a filter that pays its way.
    if (bound > limit || this.filter.isOn()) return bound;
    return this.measure(frame, left, right, enough, limit);
  }
}
