import type { Lineup } from './lineup.js';

/**
 * Whether a window's totals leave room for a weight gap within `gapLimit`: each pot has a cat, and
 * all of them together come near the other pot's lightest. Widening never turns this false.
 */
function mayBalance({ a, b }: Lineup, left: number, right: number, gapLimit: number): boolean {
  const totalA = a.weightBefore[right + 1] - a.weightBefore[left];
  const totalB = b.weightBefore[right + 1] - b.weightBefore[left];
  return (
    totalA > 0 && totalB > 0 && totalA + gapLimit >= b.lightest && totalB + gapLimit >= a.lightest
  );
}

/** The last rank in `from..to` whose Cute is at most `cute`, or `from - 1`. */
function lastRankWithin(cutes: Float64Array, cute: number, from: number, to: number): number {
  let low = from - 1;
  for (let high = to; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (cutes[middle] <= cute) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * The windows with a left edge in `firstLeft..lastLeft` and a right edge in `firstRight..lastRight`.
 * All lie within the hull `firstLeft..lastRight`, and all contain the core `lastLeft..firstRight`.
 */
export class Rectangle {
  constructor(
    public firstLeft: number,
    public lastLeft: number,
    public firstRight: number,
    public lastRight: number,
    /** No window here has a smaller weight gap. */
    public gapFloor: number,
  ) {}

  hasCore(): boolean {
    return this.lastLeft <= this.firstRight;
  }

  isOneWindow(): boolean {
    return this.firstLeft === this.lastLeft && this.firstRight === this.lastRight;
  }

  leastSpread(cutes: Float64Array): number {
    return Math.max(cutes[this.firstRight] - cutes[this.lastLeft], 0);
  }

  /** Drops the edges that start or end no window within both limits. False if none is left. */
  trim(lineup: Lineup, spreadLimit: number, gapLimit: number): boolean {
    const { cutes } = lineup;
    let { firstLeft, firstRight, lastRight } = this;
    let lastLeft = Math.min(this.lastLeft, lastRight);
    if (firstLeft > lastLeft) return false;

    // A left edge stands or falls with its widest window within the spread limit.
    let right = lastRankWithin(cutes, cutes[firstLeft] + spreadLimit, firstRight, lastRight);
    for (; ; firstLeft++) {
      if (firstLeft > lastLeft) return false;
      while (right < lastRight && cutes[right + 1] - cutes[firstLeft] <= spreadLimit) right++;
      if (right >= firstRight && mayBalance(lineup, firstLeft, right, gapLimit)) break;
    }
    // One window has passed, so these loops end at it or before.
    lastRight = lastRankWithin(cutes, cutes[lastLeft] + spreadLimit, firstRight, lastRight);
    for (; ; lastLeft--) {
      while (cutes[lastRight] - cutes[lastLeft] > spreadLimit) lastRight--;
      if (mayBalance(lineup, lastLeft, lastRight, gapLimit)) break;
    }
    firstRight = Math.max(firstRight, firstLeft);
    while (!mayBalance(lineup, firstLeft, firstRight, gapLimit)) firstRight++;

    this.firstLeft = firstLeft;
    this.lastLeft = lastLeft;
    this.firstRight = firstRight;
    this.lastRight = lastRight;
    return true;
  }

  /** Two or four parts, the narrowest windows first and the widest last. */
  split(isLeftFirst: boolean): Rectangle[] {
    const { firstLeft, lastLeft, firstRight, lastRight, gapFloor } = this;
    const left = (firstLeft + lastLeft + 1) >> 1;
    const right = (firstRight + lastRight) >> 1;
    const narrow = new Rectangle(left, lastLeft, firstRight, right, gapFloor);
    const leftward = new Rectangle(firstLeft, left - 1, firstRight, right, gapFloor);
    const rightward = new Rectangle(left, lastLeft, right + 1, lastRight, gapFloor);
    if (left === firstLeft) return [narrow, rightward];
    if (right === lastRight) return [narrow, leftward];
    const wide = new Rectangle(firstLeft, left - 1, right + 1, lastRight, gapFloor);
    return isLeftFirst ? [narrow, leftward, rightward, wide] : [narrow, rightward, leftward, wide];
  }
}
