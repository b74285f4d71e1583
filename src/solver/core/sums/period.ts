import { greater, type Ints, lesser } from '../platform/portable.js';
import { type Meter, SCAN_COST } from '../work/meter.js';
import { firstOf, HOLE } from './bits.js';
import { lastGain } from './kernel.js';
import { PAST } from './run-set.js';

/**
 * Weights in round steps soon make a set that repeats itself. With a period of 5:
 *
 *     sums   10  .  20  25  .  35  40  45  50 …
 *                           ^ the ceiling can be as low as 30, the last multiple that is missing
 *
 * No multiple of the period adds a member above the ceiling. So a heavier one costs nothing, and a
 * lighter one only the bits up to there. That holds as the set takes more multiples, is copied or is cut.
 */
export class Period {
  private length: i32 = 1;
  private ceiling: i32 = PAST;
  /** The lowest that the ceiling has been. A heavier multiple was idle then, and so stays idle. */
  private idleAbove: i32 = PAST;

  clear(): void {
    this.ceiling = PAST;
    this.idleAbove = PAST;
  }

  copy(other: Period): void {
    this.length = other.length;
    this.ceiling = other.ceiling;
    this.idleAbove = other.idleAbove;
  }

  /** Of the bits up to `last`, the last that this shift may change. */
  lastChangedBy(shift: i32, last: i32): i32 {
    if (this.idleAbove >= last || shift % this.length !== 0) return last;
    return shift > this.idleAbove ? 0 : lesser(this.ceiling, last);
  }

  /** Any other shift, by a weight or a blur, copies the ragged part of the set so much higher. */
  noteShift(shift: i32, top: i32): void {
    if (this.ceiling < top && shift % this.length !== 0) this.ceiling += shift;
  }

  /**
   * Takes this period, if the bits show a lower ceiling for it. That costs about a pass and a half at most.
   *
   * Above `ragged`, a member is always followed by another one a period later. So it is enough that each
   * piece of the set up to there, moved up to `start` by a multiple of the period, adds nothing.
   */
  tryLength(length: i32, words: Ints, slack: i32, top: i32, meter: Meter): void {
    if (length > top) return;
    const ragged = greater(lastGain(words, length, length, top), 0);
    meter.spend(greater(top - ragged, 0));
    const piece = nextMultiple(ragged >> 3, length);
    const ceilingToBeat = length % this.length === 0 ? lesser(this.ceiling, top) : top;
    let start = nextMultiple(ragged, length);
    for (let from = 0; from <= ragged; ) {
      if (start + piece + slack >= ceilingToBeat) return;
      // The empty choice, blurred, is moved up too.
      const gains =
        firstOf(HOLE, words, start, start + slack) <= start + slack ||
        lastGain(words, start - from, start, start + piece) >= 0;
      meter.spend(piece + SCAN_COST * slack);
      if (gains) start += nextMultiple(start >> 3, length);
      else from += piece;
    }
    this.ceiling = start + piece + slack;
    this.idleAbove = length === this.length ? lesser(this.idleAbove, this.ceiling) : this.ceiling;
    this.length = length;
  }
}

function nextMultiple(value: i32, length: i32): i32 {
  return value + length - (value % length);
}
