import type { Meter } from '../platform/meter.js';
import { greater, type Ints } from '../platform/portable.js';
import { firstOf, HOLE, START, shiftedWord } from './bits.js';
import { lastGain } from './kernel.js';
import { PAST } from './run-set.js';

/**
 * Weights in round steps soon make a set that repeats itself. With a period of 5:
 *
 *     sums   . . 10 . 20 25 . 35 40 45 50 55 …
 *                             ^ ceiling
 *
 * No multiple of the period adds a member above the ceiling. So a heavier one costs nothing, and a
 * lighter one only the bits up to there. That holds as the set takes more multiples, is copied or is cut.
 */
export class Period {
  private length: i32 = 1;
  private ceiling: i32 = PAST;

  clear(): void {
    this.ceiling = PAST;
  }

  copy(other: Period): void {
    this.length = other.length;
    this.ceiling = other.ceiling;
  }

  /** Of the bits up to `last`, the last that this shift may change. */
  lastChangedBy(shift: i32, last: i32): i32 {
    return this.ceiling < last && shift % this.length === 0 ? this.ceiling : last;
  }

  /** Any other shift, by a weight or a blur, copies the ragged part of the set so much higher. */
  noteShift(shift: i32, top: i32): void {
    if (this.ceiling < top && shift % this.length !== 0) this.ceiling += shift;
  }

  /** Takes this period, if the bits show a lower ceiling for it. That costs at most a pass and a half. */
  tryLength(length: i32, words: Ints, slack: i32, top: i32, meter: Meter): void {
    if (length > top) return;
    // From `start` on, the number a period above a member is a member.
    const ragged = greater(lastGain(words, length, length, top), slack);
    const start = ragged + length - (ragged % length);
    meter.spend(greater(top - ragged, 0));
    if (2 * start + length > top || start >= this.lastChangedBy(length, top)) return;
    // So if the weight `start` is idle, every heavier multiple is, and none gains above twice that.
    if (firstOf(HOLE, words, start, start + slack) <= start + slack) return;
    if (lastGain(words, start, start, 2 * start) >= 0) return;
    this.length = length;
    this.ceiling = start;
    // Nor does one gain above `start`, unless some residue's members begin between the two.
    for (let at = START + (start >> 4); at <= START + ((2 * start + length) >> 5); at++) {
      if ((words[at] & ~shiftedWord(words, at, start)) !== 0) this.ceiling = 2 * start;
    }
  }
}
