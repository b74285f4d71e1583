import type { Lineup } from '../input/lineup.js';
import { greater, lesser } from '../platform/portable.js';
import type { WindowFrame } from '../windows/window-frame.js';
import { STEP_COST } from '../work/meter.js';
import type { Progress } from '../work/progress.js';
import type { GapOracle } from './gap-oracle.js';
import type { Staircase } from './staircase.js';

/** A rectangle with shorter sides is cheaper to measure window by window than to split. */
const SWEPT_SIDE: i32 = 16;
/** For progress: the ranges' share of the job, and about what they cost for each cat. */
const RANGES_SHARE: number = 0.25;
const RANGES_WORK: number = 4 * STEP_COST;

/**
 * Finds the frontier by branch and bound over rectangles: the windows with a left edge in
 * `firstLeft..lastLeft` and a right edge in `firstRight..lastRight`. None has less spread than the
 * core, `lastLeft..firstRight`, or less gap than the hull, `firstLeft..lastRight`.
 *
 * `floor` is a lower bound on the gap of an enclosing hull. No gap is smaller, so blurring by it
 * hides nothing. A candidate is a window whose totals allow a new point.
 */
export class FrontierSearch {
  private readonly lineup: Lineup;
  /** `first, last, floor` of each range whose windows across its middle are still to be visited. */
  private readonly waiting: i32[] = [];
  /** The floor of all windows. */
  private leastGap: i32 = 0;

  constructor(
    private readonly oracle: GapOracle,
    private readonly progress: Progress,
    private readonly staircase: Staircase,
  ) {
    this.lineup = oracle.lineup;
  }

  /** All ranges go before any rectangle, so that a good point late in the order prunes everywhere. */
  run(): void {
    const ranks = this.lineup.ranks;
    const cats = this.lineup.catsIn(0, ranks - 1);
    this.progress.beginPhase(RANGES_SHARE, ranks, cats * RANGES_WORK);
    this.visitRange(0, ranks - 1, 0);

    const waiting = this.waiting;
    const counts: number[] = [];
    let total: number = 1;
    for (let at = 0; at < waiting.length; at += 3) {
      counts.push(this.windowsAcross(waiting[at], waiting[at + 1], waiting[at + 2]));
      total += counts[counts.length - 1];
    }
    this.progress.beginPhase(1 - RANGES_SHARE, total, Infinity);
    let settled: number = 0;
    for (let i = 0; i < counts.length; i++) {
      const first = waiting[3 * i];
      const last = waiting[3 * i + 1];
      const floor = waiting[3 * i + 2];
      const middle = (first + last) >> 1;
      const empty = this.oracle.start(floor);
      this.visitRectangle(first, middle, middle + 1, last, floor, empty, settled, counts[i]);
      settled += counts[i];
    }
  }

  /** How many windows across the middle of a range are not yet cut off by their spread. */
  private windowsAcross(first: i32, last: i32, floor: i32): number {
    const middle = (first + last) >> 1;
    const reach = this.staircase.spreadLimit(floor);
    if (this.lineup.spread(middle, middle + 1) > reach) return 0;
    const firstLeft = greater(this.lineup.firstWithin(middle, middle + 1, reach), first);
    const lastRight = lesser(this.lineup.lastWithin(middle, middle + 1, reach), last);
    return ((middle - firstLeft + 1) as number) * (lastRight - middle);
  }

  /** Measures `first..last` and then each half. The rectangle of the windows across is left waiting. */
  private visitRange(first: i32, last: i32, floor: i32): void {
    this.progress.reach(first);
    const limit = this.staircase.gapLimit(0);
    if (limit < floor || !this.lineup.mayBalance(first, last, limit)) return;
    const hasLoads = this.hasLoads();
    // A range that cannot be a point mostly just reaches the floor, and its sums are the dearest.
    const isSkipped = hasLoads
      ? !this.hasCandidate(first, first, last, last, floor)
      : this.limitAt(first, last) < floor;
    const gap = isSkipped ? floor : this.offer(this.oracle.start(floor), first, last, floor, limit);
    if (last - first + 1 === this.lineup.ranks) this.leastGap = gap;
    if (gap > limit || first === last) return;
    const middle = (first + last) >> 1;
    this.visitRange(first, middle, gap);
    this.visitRange(middle + 1, last, gap);
    if (this.limitAt(middle, middle + 1) < gap) return;
    if (hasLoads && !this.hasCandidate(first, middle, middle + 1, last, gap)) return;
    this.waiting.push(first);
    this.waiting.push(last);
    this.waiting.push(gap);
  }

  /**
   * `parent` holds a part of the core. The narrowest windows go first. For progress, the rectangle counts
   * as so many `windows`, and so many are `settled` before it.
   */
  private visitRectangle(
    firstLeft: i32,
    lastLeft: i32,
    firstRight: i32,
    lastRight: i32,
    floor: i32,
    parent: WindowFrame,
    settled: number,
    windows: number,
  ): void {
    this.progress.reach(settled);
    if (firstLeft > lastLeft || firstRight > lastRight) return;
    let limit = this.limitAt(lastLeft, firstRight);
    if (limit < floor) return;
    // Past this spread a known point has reached the floor, so the edges there are cut off.
    const reach = this.staircase.spreadLimit(floor);
    const lineup = this.lineup;
    if (lineup.spread(firstLeft, firstRight) > reach)
      firstLeft = lineup.firstWithin(lastLeft, firstRight, reach);
    if (lineup.spread(lastLeft, lastRight) > reach)
      lastRight = lineup.lastWithin(lastLeft, firstRight, reach);
    if (!lineup.mayBalance(firstLeft, lastRight, limit)) return;
    if (this.hasLoads()) {
      if (!this.hasCandidate(firstLeft, lastLeft, firstRight, lastRight, floor)) return;
      // Halves with no candidate are cut off. Splitting around them, with no hull measured, would prune less.
      for (let isCut = true; isCut; ) {
        const sides = lastLeft - firstLeft + lastRight - firstRight;
        const left = (firstLeft + lastLeft + 1) >> 1;
        if (!this.hasCandidate(firstLeft, left - 1, firstRight, lastRight, floor)) firstLeft = left;
        else if (!this.hasCandidate(left, lastLeft, firstRight, lastRight, floor))
          lastLeft = left - 1;
        const right = (firstRight + lastRight) >> 1;
        if (!this.hasCandidate(firstLeft, lastLeft, right + 1, lastRight, floor)) lastRight = right;
        else if (!this.hasCandidate(firstLeft, lastLeft, firstRight, right, floor))
          firstRight = right + 1;
        isCut = lastLeft - firstLeft + lastRight - firstRight < sides;
      }
      limit = this.limitAt(lastLeft, firstRight);
    }
    const core = parent.fork();
    core.focus(lineup.topOf(firstLeft, lastRight, limit));
    this.offer(core, lastLeft, firstRight, floor, limit);
    limit = this.limitAt(lastLeft, firstRight);
    if (limit < floor) return;
    const gap = this.oracle.lowerBound(core.fork(), firstLeft, lastRight, floor, limit);
    if (gap > limit) return;
    core.blur(gap);

    if (lastLeft - firstLeft < SWEPT_SIDE && lastRight - firstRight < SWEPT_SIDE) {
      for (let left = lastLeft; left >= firstLeft; left--) {
        core.widen(left, firstRight);
        this.sweep(core.fork(), left, firstRight, lastRight, gap);
      }
      return;
    }
    const left = (firstLeft + lastLeft + 1) >> 1;
    const right = (firstRight + lastRight) >> 1;
    const part = windows / 4;
    this.visitRectangle(left, lastLeft, firstRight, right, gap, core, settled, part);
    this.visitRectangle(firstLeft, left - 1, firstRight, right, gap, core, settled + part, part);
    this.visitRectangle(left, lastLeft, right + 1, lastRight, gap, core, settled + 2 * part, part);
    this.visitRectangle(
      firstLeft,
      left - 1,
      right + 1,
      lastRight,
      gap,
      core,
      settled + 3 * part,
      part,
    );
  }

  /** Whether the lineup has meeting loads. Without them, the totals rule out too few windows to be searched. */
  private hasLoads(): boolean {
    const loads = this.oracle.loads;
    const staircase = this.staircase;
    if (loads.isDue()) {
      const spread = Math.max(staircase.spreadLimit(this.leastGap), 0);
      loads.find(spread, staircase.gapLimit(spread), staircase.gapLimit(0));
    }
    return this.lineup.meetingLoads.length > 0;
  }

  /** Whether a rectangle holds a candidate. It makes no sums. */
  private hasCandidate(
    firstLeft: i32,
    lastLeft: i32,
    firstRight: i32,
    lastRight: i32,
    floor: i32,
  ): boolean {
    if (firstLeft > lastLeft || firstRight > lastRight) return false;
    this.oracle.space.meter.spend(STEP_COST);
    const limit = this.limitAt(lastLeft, firstRight);
    if (limit < floor || !this.lineup.mayBalance(firstLeft, lastRight, limit)) return false;
    if (lastLeft - firstLeft > lastRight - firstRight) {
      const left = (firstLeft + lastLeft) >> 1;
      return (
        this.hasCandidate(firstLeft, left, firstRight, lastRight, floor) ||
        this.hasCandidate(left + 1, lastLeft, firstRight, lastRight, floor)
      );
    }
    const right = (firstRight + lastRight) >> 1;
    return (
      firstRight === lastRight ||
      this.hasCandidate(firstLeft, lastLeft, right + 1, lastRight, floor) ||
      this.hasCandidate(firstLeft, lastLeft, firstRight, right, floor)
    );
  }

  private sweep(frame: WindowFrame, left: i32, firstRight: i32, lastRight: i32, floor: i32): void {
    let right = firstRight;
    // Totals rule out the narrowest windows for less than their sums would.
    while (right <= lastRight && !this.lineup.mayBalance(left, right, this.limitAt(left, right)))
      right++;
    for (; right <= lastRight; right++) {
      const limit = this.limitAt(left, right);
      if (limit < floor) return;
      this.offer(frame, left, right, floor, limit);
    }
  }

  /** Returns what `measure` does, and keeps the window if it is a new point. */
  private offer(frame: WindowFrame, left: i32, right: i32, enough: i32, limit: i32): i32 {
    const gap = this.oracle.measure(frame, left, right, enough, limit);
    if (gap <= limit && gap <= this.limitAt(left, right)) {
      this.staircase.add(this.lineup.spread(left, right), gap);
    }
    return gap;
  }

  private limitAt(left: i32, right: i32): i32 {
    return this.staircase.gapLimit(this.lineup.spread(left, right));
  }
}
