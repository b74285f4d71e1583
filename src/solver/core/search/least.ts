import type { Lineup } from '../input/lineup.js';
import { greater, toInt } from '../platform/portable.js';
import type { WindowFrame } from '../windows/window-frame.js';
import type { Progress } from '../work/progress.js';
import type { GapOracle } from './gap-oracle.js';
import { HullPolicy } from './hull-policy.js';

/** Windows of fewer cats are cheaper one by one than by their hull. */
const FEW_CATS: i32 = 8;

/** What the search makes least. */
export const UNCUTE: i32 = 0;
export const SPREAD: i32 = 1;
export const GAP: i32 = 2;

/** What came of offering a window. No window within a rejected one is wanted. */
const REJECTED: i32 = 0;
/** Taken, and its gap is now above the limit, as is that of every window within it. */
const TAKEN_AT_ITS_GAP: i32 = 1;
/** Taken, and a narrower window may do better still. */
const TAKEN: i32 = 2;

/** The best window so far. */
export class BestWindow {
  score: number = Infinity;
  left: i32 = 0;
  right: i32 = 0;
  /** Its gap, or a greater one that scores the same. */
  gap: i32 = 0;
  /** No window that scores as well starts before this rank. */
  firstRank: i32 = 0;
}

/**
 * Finds the window of least score with two pointers that only move right. A window is wanted if its
 * spread and its gap are within the limits, which start as the bounds and fall with each find.
 * No wanted window starts before `left` or ends before `right`.
 *
 * Sums cannot lose a cat, so the left edges are halved. The wanted windows of a range of them all
 * contain its core, `lastLeft..right`, whose sums are handed down. A better window leaves every core
 * valid. So new sums are made only twice in each round, and a round lasts until the gap limit has
 * fallen below the slack.
 */
export class LeastSearch {
  private readonly lineup: Lineup;
  private readonly best: BestWindow = new BestWindow();
  private left: i32 = 0;
  private right: i32 = 0;
  private slack: i32 = 0;
  /** Whether the latest window offered was taken. Another find is then likely, and looked for first. */
  private isImproving: boolean = true;
  private readonly hulls: HullPolicy = new HullPolicy();

  constructor(
    private readonly oracle: GapOracle,
    private readonly progress: Progress,
    private readonly goal: i32,
    private spreadLimit: number,
    private gapLimit: i32,
  ) {
    this.lineup = oracle.lineup;
  }

  /** The best window that starts at rank `first` or later, if any is wanted. `share` is its part of the job. */
  run(first: i32, share: number): BestWindow | null {
    const last = this.lineup.ranks - 1;
    const onePassEach = (this.lineup.catsIn(0, last) as number) * this.lineup.capacity;
    this.progress.beginPhase(share, this.lineup.ranks, onePassEach);
    this.left = first;
    this.right = first;
    // Each round but the last takes at least a quarter off the gap limit.
    do {
      // The next left edge goes first, with little slack: it often lowers the limit a long way.
      this.slack = this.gapLimit >> 4;
      if (this.seek(last)) this.visit(this.left, this.oracle.start(this.slack));
      if (!this.seek(last)) continue;
      this.slack = this.gapLimit - (this.gapLimit >> 2);
      this.visit(last, this.oracle.start(this.slack));
    } while (this.gapLimit < this.slack && this.gapLimit >= 0);
    return this.best.score < Infinity ? this.best : null;
  }

  /**
   * Moves the pointers to the next window that may be wanted. False if none starts by `lastLeft`, or
   * if the sums have become too blurred to tell.
   */
  private seek(lastLeft: i32): boolean {
    if (this.gapLimit < this.slack) return false;
    const lineup = this.lineup;
    let left = this.left;
    let right = this.right;
    while (left <= lastLeft && right < lineup.ranks) {
      if (lineup.spread(left, right) > this.spreadLimit) left++;
      else if (!lineup.mayBalance(left, right, this.gapLimit)) right++;
      else break;
    }
    this.left = left;
    this.right = right;
    return left <= lastLeft && right < lineup.ranks;
  }

  /** Settles the left edges up to `lastLeft`. `core` holds a part of their core. */
  private visit(lastLeft: i32, core: WindowFrame): void {
    while (this.seek(lastLeft)) {
      this.progress.reach(this.right);
      const loads = this.oracle.loads;
      if (loads.isDue()) loads.find(this.spreadLimit, this.gapLimit, this.gapLimit);
      if (lastLeft > this.right + 1 && this.lineup.catsIn(this.left, this.right) < FEW_CATS) {
        this.visit(this.right, core.fork());
        continue;
      }
      const lastRight = this.lineup.lastWithin(lastLeft, this.right, this.spreadLimit);
      core.focus(this.lineup.topOf(this.left, lastRight, this.gapLimit));
      if (this.left === lastLeft) {
        this.settle(lastRight, core);
      } else if (!this.takeCore(lastLeft, core) && !this.dropByHull(lastLeft, lastRight, core)) {
        // The first half gets a copy of the core, and the second, in the next turn, takes it over.
        this.visit((this.left + lastLeft) >> 1, core.fork());
      }
    }
  }

  /**
   * Widens `core` to the whole core. While the search is improving, that is offered too: on a steady trend
   * it is wanted, and spares a find at each left edge before it. True if it was taken.
   */
  private takeCore(lastLeft: i32, core: WindowFrame): boolean {
    if (lastLeft > this.right) return false;
    core.widen(lastLeft, this.right);
    return this.isImproving && this.offer(core, lastLeft, this.right) !== REJECTED;
  }

  /** The hull contains all the windows of a range. True if its gap, and so theirs, is not wanted. */
  private dropByHull(lastLeft: i32, lastRight: i32, core: WindowFrame): boolean {
    const edges = lastLeft - this.left;
    if (!this.hulls.isWorthTrying(edges)) {
      this.hulls.noteSkipped(edges);
      return false;
    }
    const limit = this.gapLimit;
    const isDropped =
      this.oracle.lowerBound(core.fork(), this.left, lastRight, limit, limit) > limit;
    this.hulls.noteTried(edges, isDropped);
    if (isDropped) this.right = lastRight + 1;
    return isDropped;
  }

  /**
   * Settles one left edge by bisecting the right one. It starts with the widest window, which mostly
   * fails, but after a find with the narrowest, which often does better still.
   */
  private settle(lastRight: i32, core: WindowFrame): void {
    const left = this.left;
    let right = this.isImproving ? this.right : lastRight;
    while (true) {
      core.widen(left, this.right);
      const outcome = this.offer(right > this.right ? core.fork() : core, left, right);
      if (outcome !== TAKEN) this.right = right + 1;
      if (!this.seek(left)) return;
      right = (this.right + this.lineup.lastWithin(left, this.right, this.spreadLimit)) >> 1;
    }
  }

  /** Measures a window within the spread limit, and takes it if it is wanted. */
  private offer(frame: WindowFrame, left: i32, right: i32): i32 {
    // No gap below this scores any better, and none below the slack can be seen.
    const useful = this.goal === SPREAD ? Infinity : this.scoreOf(left, right, 0);
    const enough = greater(toInt(Math.min(useful, this.gapLimit)), this.slack);
    const gap = this.oracle.measure(frame, left, right, enough, this.gapLimit);
    this.isImproving = gap <= this.gapLimit;
    if (!this.isImproving) return REJECTED;
    this.take(left, right, gap);
    return gap > enough ? TAKEN_AT_ITS_GAP : TAKEN;
  }

  /** Makes this window the best, and lowers the limits to what would beat it. */
  private take(left: i32, right: i32, gap: i32): void {
    const best = this.best;
    best.score = this.scoreOf(left, right, gap);
    best.left = left;
    best.right = right;
    best.gap = gap;
    best.firstRank = this.left;
    if (this.goal !== GAP) this.spreadLimit = Math.min(this.spreadLimit, best.score - 1);
    if (this.goal !== SPREAD) this.gapLimit = toInt(Math.min(this.gapLimit, best.score - 1));
  }

  private scoreOf(left: i32, right: i32, gap: i32): number {
    const spread: number = this.goal === GAP ? 0 : this.lineup.spread(left, right);
    return this.goal === SPREAD ? spread : Math.max(spread, gap);
  }
}
