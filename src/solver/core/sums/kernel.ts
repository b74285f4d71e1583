// The loops over whole sets, in JavaScript. kernel.as.ts has them in SIMD.
import { type Ints, lesser, requires } from '../platform/portable.js';
import { lowestBit, START, shiftedWord } from './bits.js';

/** The loops cover whole vectors of four words, so that both engines hold the same bits. */
function firstWord(bit: i32): i32 {
  return START + 4 * (bit >> 7);
}

/** `words |= words << shift` on the bits `from..to`, and the rest of their vectors. */
export function shiftOr(words: Ints, shift: i32, from: i32, to: i32): void {
  requires(shift <= from && from <= to);
  // Downwards, so that no source has been written yet.
  for (let at = firstWord(to) + 3, first = firstWord(from); at >= first; at--) {
    words[at] |= shiftedWord(words, at, shift);
  }
}

/** The last bit of the last vector in which `shiftOr` would set a new bit, or -1 if there is none. */
export function lastGain(words: Ints, shift: i32, from: i32, to: i32): i32 {
  requires(shift <= from && from <= to);
  for (let at = firstWord(to) + 3, first = firstWord(from); at >= first; at--) {
    if ((shiftedWord(words, at, shift) & ~words[at]) !== 0) return ((at - START) << 5) | 127;
  }
  return -1;
}

/** The least bit in `from..to` that both sets hold, or else `to + 1`. */
export function firstCommon(a: Ints, b: Ints, from: i32, to: i32): i32 {
  for (let word = from >> 5, mask = -1 << from; word <= to >> 5; word++, mask = -1) {
    const common = a[START + word] & b[START + word] & mask;
    if (common !== 0) return lesser((word << 5) + lowestBit(common), to + 1);
  }
  return to + 1;
}
