import { greater } from '../platform/portable.js';
import type { Workspace } from '../sums/workspace.js';
import { type Level, Levels } from './levels.js';
import type { Lineup } from './lineup.js';
import type { Staircase } from './staircase.js';

/** A rectangle with shorter sides is cheaper to measure window by window than to split. */
const SWEPT_SIDE: i32 = 16;

/**
 * Finds the frontier by branch and bound over rectangles: the windows with a left edge in
 * `firstLeft..lastLeft` and a right edge in `firstRight..lastRight`. None has less spread than the
 * core, `lastLeft..firstRight`, or less gap than the hull, `firstLeft..lastRight`.
 *
 * `floor` is the gap of an enclosing hull. No gap is smaller, so blurring by it hides nothing.
 */
export class FrontierSearch {
  private readonly levels: Levels;
  /** `first, last, floor` of each range whose windows across its middle are still to be visited. */
  private readonly waiting: i32[] = [];

  constructor(
    private readonly lineup: Lineup,
    private readonly space: Workspace,
    private readonly staircase: Staircase,
  ) {
    this.levels = new Levels(space, lineup);
  }

  /** All ranges go before any rectangle, so that a good point late in the order prunes everywhere. */
  run(): void {
    const ranks = this.lineup.ranks;
    this.visitRange(0, ranks - 1, 0);
    for (let at = 0; at < this.waiting.length; at += 3) {
      const first = this.waiting[at];
      const last = this.waiting[at + 1];
      const floor = this.waiting[at + 2];
      const middle = (first + last) >> 1;
      this.space.progress.reach((ranks + last) >> 1);
      this.levels.at(0).reset(floor);
      this.visitRectangle(first, middle, middle + 1, last, floor, 0);
    }
  }

  /** Measures `first..last` and then each half. The rectangle of the windows across is left waiting. */
  private visitRange(first: i32, last: i32, floor: i32): void {
    this.space.progress.reach(first >> 1);
    const limit = this.staircase.gapLimit(0);
    if (limit < floor || !this.lineup.mayBalance(first, last, limit)) return;
    // A hull too wide to be a point mostly just reaches the floor, and its sums are the dearest.
    const gap =
      this.limitAt(first, last) < floor ? floor : this.offerAfresh(first, last, floor, limit);
    if (gap > limit || first === last) return;
    const middle = (first + last) >> 1;
    this.visitRange(first, middle, gap);
    this.visitRange(middle + 1, last, gap);
    if (this.limitAt(middle, middle + 1) < gap) return;
    this.waiting.push(first);
    this.waiting.push(last);
    this.waiting.push(gap);
  }

  /** Like `offer`, from new sums that are blurred as far as will do. */
  private offerAfresh(left: i32, right: i32, floor: i32, limit: i32): i32 {
    while (true) {
      const slack = greater(floor, (this.limitAt(left, right) + 1) >> 1);
      const gap = this.offer(this.levels.at(0).reset(slack), left, right, slack, limit);
      // A gap within the slack is a new point, which at least halves the next slack.
      if (gap > slack || slack === floor) return gap;
    }
  }

  /** Level `parent` holds a part of the core. The narrowest windows go first. */
  private visitRectangle(
    firstLeft: i32,
    lastLeft: i32,
    firstRight: i32,
    lastRight: i32,
    floor: i32,
    parent: i32,
  ): void {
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
    const depth = parent + 1;
    const core = this.levels.fork(parent);
    core.focus(firstLeft, lastRight, limit);
    this.offer(core, lastLeft, firstRight, floor, limit);
    limit = this.limitAt(lastLeft, firstRight);
    if (limit < floor) return;
    const gap = this.offer(this.levels.fork(depth), firstLeft, lastRight, floor, limit);
    if (gap > limit) return;
    core.blur(gap);

    if (lastLeft - firstLeft < SWEPT_SIDE && lastRight - firstRight < SWEPT_SIDE) {
      for (let left = lastLeft; left >= firstLeft; left--) {
        core.widen(left, firstRight);
        this.sweep(this.levels.fork(depth), left, firstRight, lastRight, gap);
      }
      return;
    }
    const left = (firstLeft + lastLeft + 1) >> 1;
    const right = (firstRight + lastRight) >> 1;
    this.visitRectangle(left, lastLeft, firstRight, right, gap, depth);
    this.visitRectangle(firstLeft, left - 1, firstRight, right, gap, depth);
    this.visitRectangle(left, lastLeft, right + 1, lastRight, gap, depth);
    this.visitRectangle(firstLeft, left - 1, right + 1, lastRight, gap, depth);
  }

  private sweep(sums: Level, left: i32, firstRight: i32, lastRight: i32, floor: i32): void {
    let right = firstRight;
    // Totals rule out the narrowest windows for less than their sums would.
    while (right <= lastRight && !this.lineup.mayBalance(left, right, this.limitAt(left, right)))
      right++;
    for (; right <= lastRight; right++) {
      const limit = this.limitAt(left, right);
      if (limit < floor) return;
      this.offer(sums, left, right, floor, limit);
    }
  }

  /** Returns what `measure` does, and keeps the window if it is a new point. */
  private offer(sums: Level, left: i32, right: i32, enough: i32, limit: i32): i32 {
    const gap = sums.measure(left, right, enough, limit);
    if (gap <= limit && gap <= this.limitAt(left, right)) {
      this.staircase.add(this.lineup.spread(left, right), gap);
    }
    return gap;
  }

  private limitAt(left: i32, right: i32): i32 {
    return this.staircase.gapLimit(this.lineup.spread(left, right));
  }
}
