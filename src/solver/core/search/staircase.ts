/** The undominated (spread, gap) pairs seen so far, within the bounds. Spreads rise and gaps fall. */
export class Staircase {
  readonly spreads: number[] = [];
  readonly gaps: i32[] = [];
  private latest: i32 = 0;

  constructor(
    private readonly maxSpread: number,
    private readonly maxGap: i32,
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
    const gaps = this.gaps;
    let low = 0;
    for (let high = gaps.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (gaps[middle] > gap) low = middle + 1;
      else high = middle;
    }
    return low < gaps.length ? this.spreads[low] - 1 : this.maxSpread;
  }

  /** Takes in a pair whose gap is within `gapLimit`, in place of the points that it dominates. */
  add(spread: number, gap: i32): void {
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
    // Most questions are near the last one.
    const near = this.latest;
    if (near > 0 && near <= high && spreads[near - 1] <= spread) low = near;
    if (near + 1 < high && spreads[near + 1] > spread) high = near + 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (spreads[middle] > spread) high = middle;
      else low = middle + 1;
    }
    this.latest = low;
    return low;
  }
}
