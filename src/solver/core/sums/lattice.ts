import { greater, highestBit, type Ints, lesser } from '../platform/portable.js';
import { bitWords, fillBits, HOLE, lastOf, START } from './bits.js';
import { copyWords, shiftOr } from './kernel.js';

/** A step is guessed from so many weights. A poor guess only costs time. */
const SAMPLE_SIZE: i32 = 6;

export function gcd(a: i32, b: i32): i32 {
  return b === 0 ? greater(a, -a) : gcd(b, a % b);
}

/** A step that divides the weights from `from` on, as far as a sample tells. */
export function commonStep(weights: Ints, from: i32, to: i32): i32 {
  let step = 0;
  for (let i = from; i < lesser(from + SAMPLE_SIZE, to); i++) step = gcd(weights[i], step);
  return step;
}

/** The last bit up to `top` that endless copies of `step` would add to a blurred set, or -1. */
export function lastGainOf(step: i32, words: Ints, slack: i32, top: i32, spare: Ints): i32 {
  // Such copies fill everything.
  if (step <= slack + 1) return lastOf(HOLE, words, 0, top);
  copyWords(spare, words, bitWords(top));
  fillBits(spare, 0, lesser(slack, top));
  for (let shift = step; shift <= top; shift *= 2) shiftOr(spare, shift, shift, top);
  for (let word = top >> 5, mask = ~(-2 << top); word >= 0; word--, mask = -1) {
    const gains = spare[START + word] & ~words[START + word] & mask;
    if (gains !== 0) return (word << 5) + highestBit(gains);
  }
  return -1;
}
