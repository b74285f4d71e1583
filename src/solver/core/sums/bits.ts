// Words of bits, laid out as the kernel wants them. Bits past a set's top mean nothing.
import { highestBit, type Ints, lesser } from '../platform/portable.js';
import { START } from './kernel.js';

/** How many words hold the bits up to `top`, in whole blocks. */
export function bitWords(top: i32): i32 {
  return START + 4 * ((top >> 7) + 1);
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

/** The least member in `from..to`, or `to + 1`. With a `flip` of -1, the least non-member. */
export function firstMember(words: Ints, from: i32, to: i32, flip: i32 = 0): i32 {
  if (from > to) return to + 1;
  let word = from >> 5;
  let bits = (words[START + word] ^ flip) & (-1 << from);
  while (bits === 0) {
    if (++word > to >> 5) return to + 1;
    bits = words[START + word] ^ flip;
  }
  return lesser((word << 5) + highestBit(bits & -bits), to + 1);
}

/** The greatest member below `position`. There must be one. */
export function memberBelow(words: Ints, position: i32): i32 {
  let word = position >> 5;
  let bits = words[START + word] & ~(-1 << position);
  while (bits === 0) bits = words[START + --word];
  return (word << 5) + highestBit(bits);
}

/** The greatest position up to `to` that `whole` holds and `part` lacks, or -1. */
export function lastMissing(part: Ints, whole: Ints, to: i32): i32 {
  let mask = ~(-2 << to);
  for (let word = to >> 5; word >= 0; word--) {
    const missing = whole[START + word] & ~part[START + word] & mask;
    if (missing !== 0) return (word << 5) + highestBit(missing);
    mask = -1;
  }
  return -1;
}
