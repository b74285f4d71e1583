import { firstAtMost } from '../input/bisect.js';
import { requires } from '../platform/portable.js';
import type { Meter } from '../work/meter.js';

/** The work of moving one point along the arrays. */
const MOVE_COST: number = 100;

/**
 * The undominated (spread, gap) pairs seen so far, within the bounds. Spreads rise and gaps fall.
 * A question is O(log points), and `add` moves the points after the new one.
 */
export class Staircase {
  readonly spreads: number[] = [];
  readonly gaps: i32[] = [];

  constructor(
    private readonly maxSpread: number,
    private readonly maxGap: i32,
    private readonly meter: Meter,
  ) {}

  /** The largest gap that would be a new point at this spread, or -1. It only ever falls. */
  gapLimit(spread: number): i32 {
    if (spread > this.maxSpread) return -1;
    const count = this.countUpTo(spread);
    return count > 0 ? this.gaps[count - 1] - 1 : this.maxGap;
  }

  /** The largest spread at which this gap would be a new point, or -1. It only ever falls. */
  spreadLimit(gap: i32): number {
    if (gap > this.maxGap) return -1;
    const index = firstAtMost(this.gaps, gap);
    return index < this.gaps.length ? this.spreads[index] - 1 : this.maxSpread;
  }

  /** Takes in a pair, in place of the points that it dominates. */
  add(spread: number, gap: i32): void {
    requires(gap <= this.gapLimit(spread));
    const spreads = this.spreads;
    const gaps = this.gaps;
    const at = this.countUpTo(spread - 1);
    let end = at;
    while (end < gaps.length && gaps[end] >= gap) end++;
    const length = gaps.length + 1 - (end - at);
    spreads.push(spread);
    gaps.push(gap);
    if (end !== at + 1) {
      spreads.copyWithin(at + 1, end, spreads.length - 1);
      gaps.copyWithin(at + 1, end, gaps.length - 1);
      this.meter.spend((length - at) * MOVE_COST);
    }
    spreads.length = length;
    gaps.length = length;
    spreads[at] = spread;
    gaps[at] = gap;
  }

  private countUpTo(spread: number): i32 {
    const spreads = this.spreads;
    let low = 0;
    let high = spreads.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (spreads[middle] > spread) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
