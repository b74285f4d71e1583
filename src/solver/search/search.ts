import type { Lineup } from '../lineup.js';
import type { Workspace } from '../sums/workspace.js';
import type { Goal } from './goals.js';
import { Rectangle } from './rectangle.js';
import { WindowSums } from './window-sums.js';

const LEAST_SHARE_OF_WIDE_HULL = 1 / 32;
const LEAST_CATS_TO_A_WINDOW = 8;

type Verdict = 'done' | 'split' | 'again';

/**
 * A hull far wider than any wanted window seldom rules anything out. It is worth a try only if it is
 * one of the few largest, and its windows are too full to be cheap one by one.
 */
function isHullWorthMeasuring(lineup: Lineup, windows: Rectangle, spreadLimit: number): boolean {
  const { cutes, order } = lineup;
  const { firstLeft, lastRight } = windows;
  const windowsAcross = (cutes[lastRight] - cutes[firstLeft]) / (spreadLimit + 1);
  const share = (lastRight - firstLeft) / cutes.length;
  return (
    windowsAcross < 2 ||
    (share >= LEAST_SHARE_OF_WIDE_HULL &&
      share * order.length >= LEAST_CATS_TO_A_WINDOW * windowsAcross)
  );
}

/**
 * Branch and bound over rectangles of windows. Widening a window never lowers its spread and never
 * raises its gap, so a rectangle's core bounds its spreads from below, and its hull bounds its gaps.
 */
class Search {
  /** The sums of the core at each depth of the recursion. */
  private readonly levels: WindowSums[] = [];
  private coin = 1;

  constructor(
    private readonly lineup: Lineup,
    private readonly space: Workspace,
    private readonly goal: Goal,
  ) {}

  /** `inner` holds the core of the parent rectangle, and `share` is this one's part of the work. */
  visit(windows: Rectangle, depth: number, inner: WindowSums | null, share: number): void {
    let verdict: Verdict = 'again';
    while (verdict === 'again') verdict = this.examine(windows, depth, inner);
    if (verdict === 'done') {
      this.space.progress.advance(share);
      return;
    }
    const core = windows.hasCore() ? this.level(depth) : null;
    const parts = windows.split(this.tossCoin());
    for (let i = 0; i < parts.length; i++) {
      this.visit(parts[i], depth + 1, core, share / parts.length);
    }
  }

  /**
   * Measures the core and the hull, and offers both to the goal. A gap equal to the slack may truly
   * be smaller, so it asks for another look, at the lower limit that it has just brought about.
   */
  private examine(windows: Rectangle, depth: number, inner: WindowSums | null): Verdict {
    const { goal, lineup } = this;
    const { cutes } = lineup;
    const spreadLimit = goal.spreadLimit(windows.gapFloor);
    let limit = this.gapLimit(windows);
    if (limit < windows.gapFloor || !windows.trim(lineup, spreadLimit, limit)) return 'done';
    limit = this.gapLimit(windows);
    if (limit < windows.gapFloor) return 'done';

    const { firstLeft, lastLeft, firstRight, lastRight } = windows;
    const hullSpread = cutes[lastRight] - cutes[firstLeft];
    let base = inner !== null && inner.slack <= limit ? inner : null;
    // A quarter of the limit blurs well, and stays usable while the limit falls.
    const slack = base !== null ? base.slack : Math.max(limit >> 2, windows.gapFloor);

    if (windows.hasCore()) {
      const core = this.level(depth);
      const gap = core.measure(lastLeft, firstRight, slack, limit, base);
      if (gap <= limit) {
        goal.accept(lastLeft, firstRight, windows.leastSpread(cutes), gap);
        if (gap === slack) return 'again';
        limit = this.gapLimit(windows);
      }
      if (windows.isOneWindow() || limit < 0) return 'done';
      base = core;
    } else if (!isHullWorthMeasuring(lineup, windows, spreadLimit)) {
      return 'split';
    } else if (windows.findLightest(lineup)) {
      return 'again';
    }

    const gap = this.level(depth + 1).measure(firstLeft, lastRight, slack, limit, base);
    if (gap > limit) return 'done';
    if (gap > slack) windows.gapFloor = gap;
    if (gap > goal.gapLimit(hullSpread)) return 'split';
    goal.accept(firstLeft, lastRight, hullSpread, gap);
    return gap === slack ? 'again' : 'split';
  }

  private gapLimit(windows: Rectangle): number {
    const { cutes, capacity } = this.lineup;
    return Math.min(this.goal.gapLimit(windows.leastSpread(cutes)), capacity);
  }

  private level(depth: number): WindowSums {
    while (this.levels.length <= depth) this.levels.push(new WindowSums(this.space, this.lineup));
    return this.levels[depth];
  }

  /** Always going left first would meet a steady trend one small improvement at a time. */
  private tossCoin(): boolean {
    this.coin = (Math.imul(this.coin, 1103515245) + 12345) | 0;
    return this.coin < 0;
  }
}

/** A head start: the plans of one male and one female that are neighbours in Cute order. */
function offerNeighbours({ a, b, cutes }: Lineup, goal: Goal): void {
  let lastMale = -1;
  let lastFemale = -1;
  let spreadLimit = goal.spreadLimit(0);
  for (let right = 0; right < cutes.length && spreadLimit >= 0; right++) {
    const males = a.countBefore[right + 1];
    const females = b.countBefore[right + 1];
    if (males > a.countBefore[right]) lastMale = right;
    if (females > b.countBefore[right]) lastFemale = right;
    const left = Math.min(lastMale, lastFemale);
    if (left < 0 || cutes[right] - cutes[left] > spreadLimit) continue;
    const spread = cutes[right] - cutes[left];
    const gap = Math.abs(a.weights[males - 1] - b.weights[females - 1]);
    if (gap > goal.gapLimit(spread)) continue;
    goal.accept(left, right, spread, gap);
    spreadLimit = goal.spreadLimit(0);
  }
}

/** Offers the goal windows until none that it wants is left. */
export function search(lineup: Lineup, space: Workspace, goal: Goal): void {
  const last = lineup.cutes.length - 1;
  offerNeighbours(lineup, goal);
  const all = new Rectangle(0, last, 0, last);
  all.findLightest(lineup);
  new Search(lineup, space, goal).visit(all, 0, null, 1);
}
