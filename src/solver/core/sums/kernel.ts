// The loops over whole sets, in JavaScript. kernel.as.ts has them in SIMD.
import { type Ints, lesser } from '../platform/portable.js';
import { lowestBit, START, shiftedWord } from './bits.js';

/** The loops cover whole vectors of four words, so that both engines hold the same bits. */
function firstWord(bit: i32): i32 {
  return START + 4 * (bit >> 7);
}

/** Copies the first `count` words, and perhaps the rest of their last vector. */
export function copyWords(target: Ints, source: Ints, count: i32): void {
  if (count > 64) target.set(source.subarray(0, count));
  else for (let i = 0; i < count; i++) target[i] = source[i];
}

/**
 * `words |= words << shift` on the bits `from..to`, and the rest of their vectors. Needs
 * `shift <= from <= to`.
 */
export function shiftOr(words: Ints, shift: i32, from: i32, to: i32): void {
  // Downwards, so that no source has been written yet.
  for (let at = firstWord(to) + 3, first = firstWord(from); at >= first; at--) {
    words[at] |= shiftedWord(words, at, shift);
  }
}

/** Whether `shiftOr` would set a new bit. */
export function wouldGain(words: Ints, shift: i32, from: i32, to: i32): boolean {
  for (let at = firstWord(to) + 3, first = firstWord(from); at >= first; at--) {
    if ((shiftedWord(words, at, shift) & ~words[at]) !== 0) return true;
  }
  return false;
}

/**
 * The least bit in `from..to` that one set holds while the other holds it or the one `shift` lower,
 * or else `to + 1`. Needs `from >= shift`.
 */
export function firstNear(a: Ints, b: Ints, shift: i32, from: i32, to: i32): i32 {
  let mask = -1 << from;
  for (let word = from >> 5; word <= to >> 5; word++) {
    const at = START + word;
    let near = a[at] & b[at];
    if (shift > 0)
      near |= (a[at] & shiftedWord(b, at, shift)) | (b[at] & shiftedWord(a, at, shift));
    near &= mask;
    if (near !== 0) return lesser((word << 5) + lowestBit(near), to + 1);
    mask = -1;
  }
  return to + 1;
}
