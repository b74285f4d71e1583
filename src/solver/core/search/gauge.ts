import type { Lineup } from '../input/lineup.js';
import { STEP_COST } from '../platform/meter.js';
import { requires } from '../platform/portable.js';
import { Screen } from '../screen/screen.js';
import { PotSums } from '../sums/pot-sums.js';
import type { Workspace } from '../sums/workspace.js';
import { Level } from '../windows/level.js';
import { BATCH_GROWTH, FIRST_BATCH, WindowSums } from '../windows/window-sums.js';

/** Measures the gaps of windows, exactly. That is all that a search knows of sums. */
export class Gauge {
  private readonly root: Level = new Level(null, 0);
  private readonly exact: WindowSums<PotSums>;
  private readonly screen: Screen;

  constructor(
    readonly lineup: Lineup,
    private readonly space: Workspace,
  ) {
    this.exact = new WindowSums<PotSums>(new PotSums(space), lineup, space.meter);
    this.screen = new Screen(lineup, space);
  }

  /** An empty level. It ends the use of all earlier ones. */
  start(slack: i32): Level {
    return this.root.restart(slack, this.space.capacity);
  }

  /** Widens the level to `left..right`, and returns that window's gap clamped to `enough..limit+1`. */
  measure(level: Level, left: i32, right: i32, enough: i32, limit: i32): i32 {
    requires(level.slack <= enough && enough <= limit && limit <= level.top);
    this.space.meter.spend(STEP_COST);
    level.widen(left, right);
    let bound = this.screen.lowerBound(level, enough, limit);
    for (let batch = FIRST_BATCH; bound <= limit; batch *= BATCH_GROWTH) {
      // No gap is below the bound, so the exact sums may stop as soon as they reach it.
      if (this.exact.grow(level, batch, bound)) return this.exact.gap(level, bound, limit);
      // The screen may have woken meanwhile, and one window can be all of a job's work.
      bound = this.screen.lowerBound(level, enough, limit);
    }
    return bound;
  }

  /** Like `measure`, but the result may be less than the gap. */
  lowerBound(level: Level, left: i32, right: i32, enough: i32, limit: i32): i32 {
    level.widen(left, right);
    const bound = this.screen.lowerBound(level, enough, limit);
    // Exact sums would seldom tell more than a screen that pays its way.
    if (bound > limit || this.screen.isOn()) return bound;
    return this.measure(level, left, right, enough, limit);
  }
}
