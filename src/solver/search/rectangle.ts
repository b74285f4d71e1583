import type { Lineup, Row } from '../lineup.js';

/** Whether the window's males weigh at least `a` in all, and its females at least `b`. */
function hasWeight(lineup: Lineup, left: number, right: number, a: number, b: number): boolean {
  return (
    lineup.a.weightBefore[right + 1] - lineup.a.weightBefore[left] >= a &&
    lineup.b.weightBefore[right + 1] - lineup.b.weightBefore[left] >= b
  );
}

/** The last index in `from..to` of ascending `values` whose value is at most `most`, or `from - 1`. */
function lastAtMost(values: Float64Array, most: number, from: number, to: number): number {
  let low = from - 1;
  for (let high = to; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (values[middle] <= most) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The window must hold a cat of the row. */
function lightestOf({ weights, countBefore }: Row, left: number, right: number): number {
  let lightest = weights[countBefore[left]];
  for (let i = countBefore[left], end = countBefore[right + 1]; i < end; i++) {
    if (weights[i] < lightest) lightest = weights[i];
  }
  return lightest;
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
    /** No window here has a smaller weight gap, a lighter male or a lighter female. */
    public gapFloor = 0,
    private lightestA = 1,
    private lightestB = 1,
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

  /** Looks up each pot's lightest cat in the hull. True if that may let `trim` drop more. */
  findLightest({ a, b }: Lineup): boolean {
    const before = this.lightestA + this.lightestB;
    this.lightestA = lightestOf(a, this.firstLeft, this.lastRight);
    this.lightestB = lightestOf(b, this.firstLeft, this.lastRight);
    return this.lightestA + this.lightestB > before;
  }

  /** Drops the edges that start or end no window within both limits. False if none is left. */
  trim(lineup: Lineup, spreadLimit: number, gapLimit: number): boolean {
    const { cutes } = lineup;
    // Each pot needs a cat, and all of its cats together must come near the other pot's lightest.
    const neededA = Math.max(this.lightestB - gapLimit, 1);
    const neededB = Math.max(this.lightestA - gapLimit, 1);
    let { firstLeft, firstRight, lastRight } = this;
    let lastLeft = Math.min(this.lastLeft, lastRight);
    if (firstLeft > lastLeft) return false;

    // A left edge stands or falls with its widest window within the spread limit.
    let right = lastAtMost(cutes, cutes[firstLeft] + spreadLimit, firstRight, lastRight);
    for (; ; firstLeft++) {
      if (firstLeft > lastLeft) return false;
      while (right < lastRight && cutes[right + 1] - cutes[firstLeft] <= spreadLimit) right++;
      if (right >= firstRight && hasWeight(lineup, firstLeft, right, neededA, neededB)) break;
    }
    // One window has passed, so these loops end at it or before.
    lastRight = lastAtMost(cutes, cutes[lastLeft] + spreadLimit, firstRight, lastRight);
    for (; ; lastLeft--) {
      while (cutes[lastRight] - cutes[lastLeft] > spreadLimit) lastRight--;
      if (hasWeight(lineup, lastLeft, lastRight, neededA, neededB)) break;
    }
    firstRight = Math.max(firstRight, firstLeft);
    while (!hasWeight(lineup, firstLeft, firstRight, neededA, neededB)) firstRight++;

    this.firstLeft = firstLeft;
    this.lastLeft = lastLeft;
    this.firstRight = firstRight;
    this.lastRight = lastRight;
    return true;
  }

  /** Two or four parts, the narrowest windows first and the widest last. */
  split(isLeftFirst: boolean): Rectangle[] {
    const { firstLeft, lastLeft, firstRight, lastRight } = this;
    const left = (firstLeft + lastLeft + 1) >> 1;
    const right = (firstRight + lastRight) >> 1;
    const narrow = this.part(left, lastLeft, firstRight, right);
    const leftward = this.part(firstLeft, left - 1, firstRight, right);
    const rightward = this.part(left, lastLeft, right + 1, lastRight);
    if (left === firstLeft) return [narrow, rightward];
    if (right === lastRight) return [narrow, leftward];
    const wide = this.part(firstLeft, left - 1, right + 1, lastRight);
    return isLeftFirst ? [narrow, leftward, rightward, wide] : [narrow, rightward, leftward, wide];
  }

  private part(
    firstLeft: number,
    lastLeft: number,
    firstRight: number,
    lastRight: number,
  ): Rectangle {
    const { gapFloor, lightestA, lightestB } = this;
    return new Rectangle(
      firstLeft,
      lastLeft,
      firstRight,
      lastRight,
      gapFloor,
      lightestA,
      lightestB,
    );
  }
}
