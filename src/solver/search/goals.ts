import type { FrontierPoint } from '../../problem.js';

/** What the search is after. Both limits only ever fall, and are negative when nothing is wanted. */
export interface Goal {
  /** The largest spread still wanted from a window whose gap is at least `gap`. */
  spreadLimit(gap: number): number;
  /** The largest gap still wanted from a window whose spread is at least `spread`. */
  gapLimit(spread: number): number;
  /** Takes a wanted window, known to hold a plan within `spread` and `gap`. */
  accept(left: number, right: number, spread: number, gap: number): void;
}

export interface Winner {
  left: number;
  right: number;
  gap: number;
  uncute: number;
}

/** The window of least UnCute within the bounds. */
export class LeastUncute implements Goal {
  winner: Winner | null = null;

  constructor(
    private maxSpread: number,
    private maxGap: number,
  ) {}

  spreadLimit(gap: number): number {
    return gap <= this.maxGap ? this.maxSpread : -1;
  }

  gapLimit(spread: number): number {
    return spread <= this.maxSpread ? this.maxGap : -1;
  }

  accept(left: number, right: number, spread: number, gap: number): void {
    const uncute = Math.max(spread, gap);
    this.winner = { left, right, gap, uncute };
    this.maxSpread = Math.min(this.maxSpread, uncute - 1);
    this.maxGap = Math.min(this.maxGap, uncute - 1);
  }
}

/** The undominated (spread, gap) pairs within the bounds. */
export class Staircase implements Goal {
  /** Spreads rise and gaps fall. */
  readonly points: FrontierPoint[] = [];

  constructor(
    private readonly maxSpread: number,
    private readonly maxGap: number,
  ) {}

  spreadLimit(gap: number): number {
    if (gap > this.maxGap) return -1;
    const index = this.firstWhere((point) => point.weightGap <= gap);
    return index < this.points.length ? this.points[index].cuteSpread - 1 : this.maxSpread;
  }

  gapLimit(spread: number): number {
    if (spread > this.maxSpread) return -1;
    const index = this.firstWhere((point) => point.cuteSpread > spread);
    return index > 0 ? this.points[index - 1].weightGap - 1 : this.maxGap;
  }

  accept(_left: number, _right: number, spread: number, gap: number): void {
    const from = this.firstWhere((point) => point.cuteSpread >= spread);
    const to = this.firstWhere((point) => point.weightGap < gap);
    this.points.splice(from, to - from, { cuteSpread: spread, weightGap: gap });
  }

  private firstWhere(holds: (point: FrontierPoint) => boolean): number {
    let low = 0;
    for (let high = this.points.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (holds(this.points[middle])) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
