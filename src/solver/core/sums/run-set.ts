import { copyInts, greater, type Ints, lesser, newInts, requires } from '../platform/portable.js';
import { type Meter, STEP_COST } from '../work/meter.js';

/** Past every position, even with a weight added. */
export const PAST: i32 = 1 << 30;
/** The pair before the first run is scratch, for the run of the empty choice. */
export const FIRST_RUN: i32 = 2;

/** What run sets of one size share. */
export class RunSpace {
  /** Where a set merges its runs. */
  spare: Ints;

  constructor(
    /** A set with more runs takes no further weight. */
    readonly maxRuns: i32,
    readonly meter: Meter,
  ) {
    // A merge leaves up to twice the runs and one more. A pair comes before them, and one after.
    this.spare = newInts(4 * maxRuns + 8);
  }
}

/**
 * A blurred set as runs of members: ascending pairs `first, last` with a hole between any two, and
 * then a pair of PAST. `copy`, `blur`, `has` and `add` are O(runs), and `stretch` is O(1) a weight.
 */
export class RunSet {
  runs: Ints;
  private end: i32 = FIRST_RUN;

  constructor(private readonly space: RunSpace) {
    this.runs = newInts(space.spare.length);
  }

  count(): i32 {
    return (this.end - FIRST_RUN) >> 1;
  }

  /** Whether another `add` could overflow the array. */
  isFull(): boolean {
    return this.count() > this.space.maxRuns;
  }

  /** From the least member to the greatest. */
  span(): i32 {
    requires(this.count() > 0);
    return this.runs[this.end - 1] - this.runs[FIRST_RUN];
  }

  copy(other: RunSet): void {
    this.end = other.end;
    copyInts(this.runs, 0, other.runs, other.end + 2);
    this.space.meter.spend(32 * other.end);
  }

  /** Keeps the runs written before index `end`, cut off at `top`. */
  close(end: i32, top: i32): void {
    while (end > FIRST_RUN && this.runs[end - 2] > top) end -= 2;
    this.runs[end - 1] = lesser(this.runs[end - 1], top);
    this.runs[end] = PAST;
    this.runs[end + 1] = PAST;
    this.end = end;
  }

  clear(): void {
    this.close(FIRST_RUN, 0);
  }

  cut(top: i32): void {
    this.close(this.end, top);
  }

  /** Makes each run longer by `extra`. */
  blur(extra: i32, top: i32): void {
    const runs = this.runs;
    this.space.meter.spend(this.count() * STEP_COST);
    let end = FIRST_RUN;
    for (let at = FIRST_RUN; at < this.end; at += 2) {
      if (end === FIRST_RUN || runs[at] > runs[end - 1] + 1) {
        runs[end] = runs[at];
        end += 2;
      }
      runs[end - 1] = runs[at + 1] + extra;
    }
    this.close(end, top);
  }

  has(position: i32): boolean {
    let at = FIRST_RUN;
    while (at < this.end && this.runs[at + 1] < position) at += 2;
    return this.runs[at] <= position;
  }

  /** Writes the run of the empty choice, `0..slack`, before the first run, and returns the array. */
  withEmptyChoice(slack: i32): Ints {
    const runs = this.runs;
    runs[0] = 0;
    runs[1] = slack;
    return runs;
  }

  /** Merges the runs with the same runs moved up by `weight`, and fills holes of up to `longestFilled`. */
  add(weight: i32, slack: i32, longestFilled: i32, top: i32): void {
    requires(!this.isFull());
    this.space.meter.spend(this.count() * STEP_COST);
    const runs = this.withEmptyChoice(slack);
    const merged = this.space.spare;
    const reach = longestFilled + 1;
    let kept = FIRST_RUN;
    let moved = 0;
    let end = 0;
    // The end of the merged run at `end`. The first turn finds it far behind, and starts a new one.
    let mergedLast = -reach - 1;
    while (true) {
      let first = runs[kept];
      let last = runs[kept + 1];
      const movedFirst = runs[moved] + weight;
      const movedLast = runs[moved + 1] + weight;
      // Runs that join are taken together, so that bands take the same branch at every turn.
      if (movedFirst - last > reach) {
        kept += 2;
      } else if (first - movedLast > reach) {
        first = movedFirst;
        last = movedLast;
        moved += 2;
      } else {
        first = lesser(first, movedFirst);
        last = greater(last, movedLast);
        kept += 2;
        moved += 2;
      }
      if (first > top) break;
      if (first - mergedLast > reach) {
        merged[end + 1] = mergedLast;
        end += 2;
        merged[end] = first;
      }
      mergedLast = greater(mergedLast, last);
    }
    merged[end + 1] = mergedLast;
    this.runs = merged;
    this.space.spare = runs;
    this.close(end + 2, top);
  }

  /** Whether the latest `add`, which found `count` runs and left them in the spare, added nothing. */
  isUnchanged(count: i32): boolean {
    let at = count === this.count() ? this.end - 1 : 0;
    while (at >= FIRST_RUN && this.space.spare[at] === this.runs[at]) at--;
    return at === FIRST_RUN - 1;
  }

  /** Adds weights to a set of one run for as long as it stays one. Returns the first one left. */
  stretch(weights: Ints, from: i32, to: i32, slack: i32, top: i32): i32 {
    requires(this.count() === 1);
    let first = this.runs[FIRST_RUN];
    let last = this.runs[FIRST_RUN + 1];
    for (; from < to && weights[from] <= top; from++) {
      const weight = weights[from];
      // The weight comes on its own, and on top of the run if the least member leaves room.
      const isOnTop = first + weight <= top;
      if (weight + slack < first - 1 || weight + (isOnTop ? first : 0) > last + 1) break;
      last = lesser(greater(last, weight + (isOnTop ? last : slack)), top);
      first = lesser(first, weight);
    }
    this.runs[FIRST_RUN] = first;
    this.runs[FIRST_RUN + 1] = last;
    return from;
  }
}
