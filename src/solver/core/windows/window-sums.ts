import type { Lineup } from '../input/lineup.js';
import type { Meter } from '../work/meter.js';
import { RangeSums, type Sums } from './range-sums.js';
import type { WindowFrame } from './window-frame.js';

/** Cats join in batches that start at this size and grow, since a few often close the gap. */
export const FIRST_BATCH: i32 = 16;
export const BATCH_GROWTH: i32 = 4;

/** Both pots' sums for one frame. */
class Pair<Kind extends Sums<Kind>> {
  /** The frame's version when the sums last took its slack and top. */
  version: number = 0;

  constructor(
    readonly a: RangeSums<Kind>,
    readonly b: RangeSums<Kind>,
  ) {}
}

/**
 * The sums of a search's frames. A frame's sums are those of some cats of its window. They are copied
 * from the frame above when they are first needed, so a frame that is never measured costs nothing.
 *
 * A frame is used again and again, so its pair of sums may be stale. The pair's version tells how:
 *
 *     the pair's version is            its sums                            so they are
 *     below the frame's at its start   are those of another window         copied from above
 *     below the frame's                have an older slack or top          coarsened
 *     the frame's                      lack only cats, if it has widened   given those
 */
export class WindowSums<Kind extends Sums<Kind>> {
  /** By depth. */
  private readonly pairs: Pair<Kind>[] = [];

  constructor(
    private readonly template: Kind,
    private readonly lineup: Lineup,
    private readonly meter: Meter,
  ) {}

  /**
   * Adds a batch of cats to the frame, or to the first one above it that is not ready. True once the
   * frame is ready: it has all its cats, or its gap is within `enough`, which more cannot change.
   */
  grow(frame: WindowFrame, batch: i32, enough: i32): boolean {
    const pair = this.pairOf(frame);
    if (pair.version !== frame.version) {
      if (pair.version < frame.versionAtStart && !this.startAgain(pair, frame, batch)) return false;
      pair.a.sums.coarsen(frame.slack, frame.top);
      pair.b.sums.coarsen(frame.slack, frame.top);
      pair.version = frame.version;
    }
    const hasAllMales = pair.a.grow(frame, batch);
    const hasAllFemales = pair.b.grow(frame, batch);
    return (hasAllMales && hasAllFemales) || this.gap(frame, enough, enough) <= enough;
  }

  /** The gap of a frame that is ready, clamped to `enough..limit+1`. */
  gap(frame: WindowFrame, enough: i32, limit: i32): i32 {
    const pair = this.pairs[frame.depth];
    return pair.a.sums.gapTo(pair.b.sums, enough, limit);
  }

  /** False if the frame above is still not ready after this batch. */
  private startAgain(pair: Pair<Kind>, frame: WindowFrame, batch: i32): boolean {
    const above = frame.above;
    if (above === null) {
      pair.a.clear(frame.slack);
      pair.b.clear(frame.slack);
      return true;
    }
    if (!this.grow(above, batch, above.slack)) return false;
    pair.a.copy(this.pairs[above.depth].a);
    pair.b.copy(this.pairs[above.depth].b);
    return true;
  }

  private pairOf(frame: WindowFrame): Pair<Kind> {
    while (this.pairs.length <= frame.depth) {
      const a = new RangeSums<Kind>(this.template.another(), this.lineup.a, this.meter);
      const b = new RangeSums<Kind>(this.template.another(), this.lineup.b, this.meter);
      this.pairs.push(new Pair<Kind>(a, b));
    }
    return this.pairs[frame.depth];
  }
}
