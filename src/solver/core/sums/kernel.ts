// The loops over whole sets, in JavaScript. kernel.as.ts has them in SIMD.
import { highestBit, type Ints, lesser } from '../platform/portable.js';

/** A set's bits start after one SIMD block of 128 zeros. */
export const START: i32 = 4;

/** Copies the first `count` words, and perhaps the rest of their last block. */
export function copyWords(target: Ints, source: Ints, count: i32): void {
  if (count > 64) target.set(source.subarray(0, count));
  else for (let i = 0; i < count; i++) target[i] = source[i];
}

/** Word `at` of `words << shift`. */
function shiftedWord(words: Ints, at: i32, shift: i32): i32 {
  const source = at - (shift >> 5);
  // In two steps, because JavaScript takes `>>> 32` for `>>> 0`.
  return (words[source] << shift) | ((words[source - 1] >>> 1) >>> ~shift);
}

/**
 * `words |= words << shift` on the bits `from..to`, and perhaps the rest of their blocks. Needs
 * `shift <= from <= to`. False only if it `checks`, which is slower, and no bit was new.
 */
export function shiftOr(words: Ints, shift: i32, from: i32, to: i32, checks: boolean): boolean {
  const first = START + (from >> 5);
  let last = START + (to >> 5);
  while (checks && last >= first && (shiftedWord(words, last, shift) & ~words[last]) === 0) last--;
  // Downwards, so that no source has been written yet.
  for (let at = last; at >= first; at--) words[at] |= shiftedWord(words, at, shift);
  return last >= first;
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
    if (near !== 0) return lesser((word << 5) + highestBit(near & -near), to + 1);
    mask = -1;
  }
  return to + 1;
}
