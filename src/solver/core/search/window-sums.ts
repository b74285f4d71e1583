import { toInt } from '../platform/portable.js';
import { PAST } from '../sums/run-set.js';
import type { Lineup } from './lineup.js';
import { RowSums, type Sums } from './row-sums.js';
import type { ScreenPolicy } from './screen-policy.js';

/** Cats join in batches that start at this size and grow, since a few often close the gap. */
const FIRST_BATCH: i32 = 16;
const BATCH_GROWTH: i32 = 4;

/** What the search has asked of one level. Its sums follow only when they are measured. */
export class Request {
  /** The window to hold. With `right` below 0, none beyond that of the level above. */
  left: i32 = 0;
  right: i32 = -1;
  slack: i32 = 0;
  /** The arguments of `Level.focus`. With `limit` below 0, there are none. */
  outerLeft: i32 = 0;
  outerRight: i32 = 0;
  limit: i32 = -1;
}

/** What `measure` gives when it stops for the screen policy. A later call goes on from there. */
export const INTERRUPTED: i32 = -1;
/** What `grow` gives otherwise: it has taken in all cats, or enough to close the gap. */
const COMPLETE: i32 = 0;
const CLOSED: i32 = 1;

/** Both pots' sums for one level, made from those of the level above when they are first needed. */
export class WindowSums<Kind extends Sums<Kind>> {
  /** Whether the sums belong to an earlier window, and must start again. */
  isStale: boolean = true;
  /** Whether these parts of the request are still to be applied. */
  isBlurDue: boolean = false;
  isFocusDue: boolean = true;
  private readonly a: RowSums<Kind>;
  private readonly b: RowSums<Kind>;

  constructor(
    a: Kind,
    b: Kind,
    private readonly lineup: Lineup,
    private readonly policy: ScreenPolicy,
    private readonly request: Request,
    private readonly above: WindowSums<Kind> | null,
  ) {
    this.a = new RowSums<Kind>(a, lineup.a);
    this.b = new RowSums<Kind>(b, lineup.b);
  }

  /** The gap of the requested window, clamped to `enough..limit+1`, or INTERRUPTED. */
  measure(enough: i32, limit: i32): i32 {
    const outcome = this.catchUp(enough);
    if (outcome === COMPLETE) return this.a.sums.gapTo(this.b.sums, enough, limit);
    return outcome === CLOSED ? enough : INTERRUPTED;
  }

  private catchUp(enough: i32): i32 {
    if (this.isStale && !this.startAgain()) return INTERRUPTED;
    if (this.isBlurDue) this.blur();
    if (this.isFocusDue && this.request.limit >= 0) this.focus();
    return this.request.right < 0 ? COMPLETE : this.grow(enough);
  }

  /** False if the level above was interrupted as it caught up. */
  private startAgain(): boolean {
    const above = this.above;
    if (above === null) {
      this.a.clear(this.request.slack);
      this.b.clear(this.request.slack);
    } else {
      if (above.catchUp(above.request.slack) === INTERRUPTED) return false;
      this.a.copy(above.a);
      this.b.copy(above.b);
    }
    this.isStale = false;
    return true;
  }

  private blur(): void {
    this.isBlurDue = false;
    this.a.sums.blur(this.request.slack);
    this.b.sums.blur(this.request.slack);
  }

  /** Only sums within the limit of what the other pot can weigh in the outer window matter. */
  private focus(): void {
    this.isFocusDue = false;
    const left = this.request.outerLeft;
    const right = this.request.outerRight;
    const limit = this.request.limit;
    const a = this.lineup.a;
    const b = this.lineup.b;
    const top = toInt(
      Math.min(Math.min(a.weightIn(left, right), b.weightIn(left, right)) + limit, PAST),
    );
    this.a.focus(left, right, b.lightest - limit, top);
    this.b.focus(left, right, a.lightest - limit, top);
  }

  /** Stops, with some cats left for a later call, once the gap has come down to `enough`. */
  private grow(enough: i32): i32 {
    const request = this.request;
    let batch = FIRST_BATCH;
    do {
      const hasAllMales = this.a.grow(request.left, request.right, batch);
      const hasAllFemales = this.b.grow(request.left, request.right, batch);
      if (hasAllMales && hasAllFemales) return COMPLETE;
      if (this.a.sums.gapTo(this.b.sums, enough, enough) <= enough) return CLOSED;
      batch *= BATCH_GROWTH;
    } while (!this.policy.isReviewDue());
    return INTERRUPTED;
  }
}
