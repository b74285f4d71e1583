// Words of bits, laid out as the kernel wants them. Bits past a set's top mean nothing.
import { greater, highestBit, type Ints, lesser } from '../platform/portable.js';

/** A set's bits start after one SIMD vector of 128 zeros. */
export const START: i32 = 4;

/** What a word is XORed with, to search its ones or its zeros. */
export const MEMBER: i32 = 0;
export const HOLE: i32 = -1;

/** How many words hold the bits up to `top`, in whole vectors. */
export function bitWords(top: i32): i32 {
  return START + 4 * ((top >> 7) + 1);
}

export function lowestBit(word: i32): i32 {
  return highestBit(word & -word);
}

/** Word `at` of `words << shift`. */
export function shiftedWord(words: Ints, at: i32, shift: i32): i32 {
  const source = at - (shift >> 5);
  // In two steps, because JavaScript takes `>>> 32` for `>>> 0`.
  return (words[source] << shift) | ((words[source - 1] >>> 1) >>> ~shift);
}

export function fillBits(words: Ints, first: i32, last: i32): void {
  let at = START + (first >> 5);
  let mask = -1 << first;
  for (const end = START + (last >> 5); at < end; at++) {
    words[at] |= mask;
    mask = -1;
  }
  words[at] |= mask & ~(-2 << last);
}

export function clearBit(words: Ints, position: i32): void {
  words[START + (position >> 5)] &= ~(1 << position);
}

/** The least MEMBER, or HOLE, in `from..to`, or else `to + 1`. */
export function firstOf(kind: i32, words: Ints, from: i32, to: i32): i32 {
  if (from > to) return to + 1;
  let word = from >> 5;
  let bits = (words[START + word] ^ kind) & (-1 << from);
  while (bits === 0) {
    if (++word > to >> 5) return to + 1;
    bits = words[START + word] ^ kind;
  }
  return lesser((word << 5) + lowestBit(bits), to + 1);
}

/** The greatest MEMBER, or HOLE, in `from..to`, or else `from - 1`. */
export function lastOf(kind: i32, words: Ints, from: i32, to: i32): i32 {
  if (from > to) return from - 1;
  let word = to >> 5;
  let bits = (words[START + word] ^ kind) & ~(-2 << to);
  while (bits === 0) {
    if (--word < from >> 5) return from - 1;
    bits = words[START + word] ^ kind;
  }
  return greater((word << 5) + highestBit(bits), from - 1);
}
