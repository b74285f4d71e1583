import { greater, type Ints, lesser, toInt } from '../platform/portable.js';
import { distanceOfRuns } from '../sums/distance.js';
import { FIRST_RUN, RunSet, type RunSpace } from '../sums/run-set.js';
import { STEP_COST } from '../work/meter.js';
import { WeightRanges } from './weight-ranges.js';

/**
 * A pot's blurred sums as at most K runs, where K is the space's `maxRuns`: each hole no longer than
 * top / K is filled. So it holds every true sum, and each end of a run is a true one, or else the top.
 * If two outlines do not meet, their distance is therefore that of the true sets.
 *
 *     sums      ·  · ··          ·  ··· · ·         · ····· ··  ·
 *     outline   ───────          ──────────         ─────────────
 *
 * A weight costs O(K), or O(1) if it is known to be idle.
 */
export class Outline {
  readonly runs: RunSet;
  /**
   * Weights that can be skipped. Once a weight w adds nothing, the outline holds s + w, s + 2w and so on for
   * each true sum s. Adding another weight, blurring, cutting and copying all keep that so.
   */
  private readonly idle: WeightRanges = new WeightRanges();
  private slack: i32 = 0;
  private top: i32 = 0;
  private longestFilled: i32 = 0;

  constructor(
    private readonly capacity: i32,
    private readonly space: RunSpace,
  ) {
    this.runs = new RunSet(space);
  }

  another(): Outline {
    return new Outline(this.capacity, this.space);
  }

  clear(slack: i32): void {
    this.runs.clear();
    this.idle.clear();
    this.slack = slack;
    this.setTop(this.capacity);
  }

  copy(other: Outline): void {
    this.runs.copy(other.runs);
    this.idle.copy(other.idle);
    this.slack = other.slack;
    this.top = other.top;
    this.longestFilled = other.longestFilled;
  }

  coarsen(slack: i32, top: i32): void {
    if (top < this.top) this.setTop(top);
    if (slack > this.slack) this.runs.blur(slack - this.slack, this.top);
    this.slack = slack;
  }

  addAll(weights: Ints, from: i32, to: i32): void {
    const idle = this.idle;
    const top = this.top;
    for (let i = from; i < to; i++) {
      const weight = weights[i];
      if (weight > top || idle.has(weight) || this.noteIfIdle(weight)) continue;
      this.runs.add(weight, this.slack, this.longestFilled, top);
    }
  }

  /** Above `enough`, the gap of the true sums or `limit + 1`. At `enough`, the true gap may be any. */
  gapTo(other: Outline, enough: i32, limit: i32): i32 {
    const distance = distanceOfRuns(this.runs, other.runs, limit - this.slack, this.space.meter);
    return greater(this.slack + distance, enough);
  }

  private setTop(top: i32): void {
    this.top = top;
    this.longestFilled = toInt((top as number) / this.space.maxRuns);
    this.runs.cut(top);
  }

  /**
   * Whether the weight moves each run into a run, or past the top. If so, it notes the whole range of
   * weights that move them into the same ones. Each pair of runs narrows that range:
   *
   *     source   ├───┤                 target   ├───────────┤
   *              └───── the lightest weight ────┘
   *                  └──────── the heaviest weight ─────────┘
   *
   * It goes downwards, as the highest runs are the likeliest to stick out.
   */
  private noteIfIdle(weight: i32): boolean {
    const top = this.top;
    const runs = this.runs.withEmptyChoice(this.slack);
    let lightest = 0;
    let heaviest = top;
    // Each is the index of a run's first member, which its last follows.
    let source = FIRST_RUN + 2 * (this.runs.count() - 1);
    let target = source;
    for (; runs[source] + weight > top; source -= 2) lightest = top + 1 - runs[source];
    for (; source >= 0; source -= 2) {
      while (runs[target] > runs[source] + weight) target -= 2;
      lightest = greater(lightest, runs[target] - runs[source]);
      if (runs[target + 1] < top) heaviest = lesser(heaviest, runs[target + 1] - runs[source + 1]);
      // The run before the first is the empty choice, which is no part of the outline.
      if (target < FIRST_RUN || heaviest < weight) return false;
    }
    this.space.meter.spend(this.runs.count() * STEP_COST);
    this.idle.add(lightest, heaviest);
    return true;
  }
}
