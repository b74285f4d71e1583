// Takes the place of kernel.ts in WebAssembly. The contracts are there.
import type { Ints } from '../platform/portable.js';

export const START: i32 = 4;

export function copyWords(target: Ints, source: Ints, count: i32): void {
  const to = changetype<i32>(target);
  const from = changetype<i32>(source);
  if (count > 128) memory.copy(to, from, count << 2);
  else for (let at = 0; at < count << 2; at += 16) v128.store(to + at, v128.load(from + at));
}

function blockAddress(words: Ints, bit: i32): i32 {
  return changetype<i32>(words) + (START << 2) + ((bit >> 7) << 4);
}

/**
 * Shifts a block up by `bits`, less than 8. `below` is the same block loaded one byte lower, and
 * supplies the bits that cross into each 64-bit lane. Unaligned loads move whole bytes for free.
 */
function shifted(block: v128, below: v128, bits: i32): v128 {
  return v128.or(i64x2.shl(block, bits), i64x2.shr_u(below, 8 - bits));
}

function gainAt(at: i32, bytes: i32, bits: i32): v128 {
  const s = at - bytes - 1;
  return v128.andnot(shifted(v128.load(s, 1), v128.load(s), bits), v128.load(at));
}

/** Goes downwards, so that no source has been written yet, and four blocks at a time. */
function shiftBlocks(first: i32, last: i32, bytes: i32, bits: i32, checks: boolean): boolean {
  if (checks) {
    for (; last - 48 >= first; last -= 64) {
      const upper = v128.or(gainAt(last, bytes, bits), gainAt(last - 16, bytes, bits));
      const lower = v128.or(gainAt(last - 32, bytes, bits), gainAt(last - 48, bytes, bits));
      if (v128.any_true(v128.or(upper, lower))) break;
    }
    while (last >= first && !v128.any_true(gainAt(last, bytes, bits))) last -= 16;
  }
  let at = last - 48;
  for (; at >= first; at -= 64) {
    const s = at - bytes - 1;
    const d = v128.or(v128.load(at, 48), shifted(v128.load(s, 49), v128.load(s, 48), bits));
    const c = v128.or(v128.load(at, 32), shifted(v128.load(s, 33), v128.load(s, 32), bits));
    const b = v128.or(v128.load(at, 16), shifted(v128.load(s, 17), v128.load(s, 16), bits));
    const a = v128.or(v128.load(at), shifted(v128.load(s, 1), v128.load(s), bits));
    v128.store(at, d, 48);
    v128.store(at, c, 32);
    v128.store(at, b, 16);
    v128.store(at, a);
  }
  for (at += 48; at >= first; at -= 16) {
    const s = at - bytes - 1;
    v128.store(at, v128.or(v128.load(at), shifted(v128.load(s, 1), v128.load(s), bits)));
  }
  return last >= first;
}

export function shiftOr(words: Ints, shift: i32, from: i32, to: i32, checks: boolean): boolean {
  const first = blockAddress(words, from);
  const last = blockAddress(words, to);
  const bytes = shift >> 3;
  const bits = shift & 7;
  // A loop for each bit count: shifting by a constant is a third faster.
  if (bits === 0) return inline.always(shiftBlocks(first, last, bytes, 0, checks));
  if (bits === 1) return inline.always(shiftBlocks(first, last, bytes, 1, checks));
  if (bits === 2) return inline.always(shiftBlocks(first, last, bytes, 2, checks));
  if (bits === 3) return inline.always(shiftBlocks(first, last, bytes, 3, checks));
  if (bits === 4) return inline.always(shiftBlocks(first, last, bytes, 4, checks));
  if (bits === 5) return inline.always(shiftBlocks(first, last, bytes, 5, checks));
  if (bits === 6) return inline.always(shiftBlocks(first, last, bytes, 6, checks));
  return inline.always(shiftBlocks(first, last, bytes, 7, checks));
}

function shiftedAt(address: i32, shift: i32): v128 {
  const source = address - (shift >> 3) - 1;
  return shifted(v128.load(source, 1), v128.load(source), shift & 7);
}

export function firstNear(a: Ints, b: Ints, shift: i32, from: i32, to: i32): i32 {
  const apart = changetype<i32>(b) - changetype<i32>(a);
  const start = blockAddress(a, 0);
  const last = blockAddress(a, to);
  for (let at = blockAddress(a, from); at <= last; at += 16) {
    const mine = v128.load(at);
    const theirs = v128.load(at + apart);
    const near = v128.or(
      v128.and(mine, v128.or(theirs, shiftedAt(at + apart, shift))),
      v128.and(theirs, shiftedAt(at, shift)),
    );
    if (!v128.any_true(near)) continue;
    const base = (at - start) << 3;
    const skip = max(from - base, 0);
    const low = skip < 64 ? i64x2.extract_lane(near, 0) & ((-1 as i64) << skip) : 0;
    const high = i64x2.extract_lane(near, 1) & ((-1 as i64) << max(skip - 64, 0));
    if (low !== 0) return min(base + (ctz(low) as i32), to + 1);
    if (high !== 0) return min(base + 64 + (ctz(high) as i32), to + 1);
  }
  return to + 1;
}
