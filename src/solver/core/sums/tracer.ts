import { type Ints, lesser } from '../platform/portable.js';
import type { Listener } from '../work/progress.js';
import { PotSums } from './pot-sums.js';
import type { Workspace } from './workspace.js';

const FIRST_BATCH: i32 = 32;

/**
 * Finds out which weights make up a sum, by Hirschberg's method. It holds one set for each halving of
 * the n weights, and adds each weight to O(log n) sets.
 */
export class Tracer {
  private readonly stack: PotSums[] = [];
  /** What is still to be made up, give or take the slack, and whether anything is chosen yet. */
  private rest: i32 = 0;
  private hasChosen: boolean = false;

  constructor(
    private readonly space: Workspace,
    private readonly slack: i32,
    private readonly onChoice: Listener,
  ) {}

  /**
   * Chooses bundles of both lists whose sums are at most the slack apart, which must be possible.
   * Each list's choices end with a 0.
   */
  balance(a: Ints, b: Ints): void {
    const sumsA = this.sums(0);
    const sumsB = this.sums(1);
    sumsA.clear(this.slack);
    sumsB.clear(this.slack);
    // A few of the bundles often do, and are quicker to trace.
    let used = 0;
    do {
      const more = used + (used >> 1) + FIRST_BATCH;
      sumsA.addAll(a, used, lesser(more, a.length));
      sumsB.addAll(b, used, lesser(more, b.length));
      used = more;
    } while (sumsA.gapTo(sumsB, this.slack, this.slack) > this.slack);
    const target = sumsA.firstCommon(sumsB);
    this.choose(a, lesser(used, a.length), target);
    this.choose(b, lesser(used, b.length), target);
  }

  private choose(weights: Ints, count: i32, target: i32): void {
    this.rest = target;
    this.hasChosen = false;
    this.sums(0).clear(this.slack);
    this.trace(weights, 0, count, 0, 1);
    this.onChoice(0);
  }

  /**
   * On entry, set `base` holds the sums of the weights before `from`, and those before `to` reach
   * the rest. On return, nothing is left to choose or the weights before `from` reach it.
   */
  private trace(weights: Ints, from: i32, to: i32, base: i32, depth: i32): void {
    if ((this.hasChosen && this.rest <= this.slack) || this.sums(base).has(this.rest)) return;
    if (to - from === 1) {
      this.onChoice(weights[from]);
      this.rest -= weights[from];
      this.hasChosen = true;
      return;
    }
    const middle = (from + to) >> 1;
    this.sums(depth).copy(this.sums(base));
    this.sums(depth).cut(this.rest);
    this.sums(depth).addAll(weights, from, middle);
    this.trace(weights, middle, to, depth, depth + 1);
    this.trace(weights, from, middle, base, depth + 1);
  }

  private sums(depth: i32): PotSums {
    while (this.stack.length <= depth) this.stack.push(new PotSums(this.space));
    return this.stack[depth];
  }
}
