// Takes the place of kernel.ts in WebAssembly. The contracts are there.
import type { Ints } from '../platform/portable.js';
import { START } from './bits.js';

function vectorAddress(words: Ints, bit: i32): i32 {
  return changetype<i32>(words) + (START << 2) + ((bit >> 7) << 4);
}

/** Unaligned loads shift by whole bytes for free, and this factor does the rest. */
function factorOf(shift: i32): v128 {
  const factor = 1 << (shift & 7);
  return i16x8.splat(factor as i16);
}

/**
 * The vector that a shift by `bytes` and `factor` brings to `address`. The same bytes loaded one lower
 * supply the bits that cross into each 16-bit lane. V8 multiplies faster than it shifts by a variable.
 */
function shiftedTo(address: i32, bytes: i32, factor: v128): v128 {
  const source = address - bytes - 1;
  const crossing = i16x8.shr_u(i16x8.mul(v128.load(source), factor), 8);
  return v128.or(i16x8.mul(v128.load(source, 1), factor), crossing);
}

function merged(address: i32, bytes: i32, factor: v128): v128 {
  return v128.or(shiftedTo(address, bytes, factor), v128.load(address));
}

function gained(address: i32, bytes: i32, factor: v128): v128 {
  return v128.andnot(shiftedTo(address, bytes, factor), v128.load(address));
}

/** Goes downwards, so that no source has been written yet, and four vectors at a time. */
export function shiftOr(words: Ints, shift: i32, from: i32, to: i32): void {
  const first = vectorAddress(words, from);
  const bytes = shift >> 3;
  const factor = factorOf(shift);
  let at = vectorAddress(words, to);
  for (; at - 48 >= first; at -= 64) {
    const d = merged(at, bytes, factor);
    const c = merged(at - 16, bytes, factor);
    const b = merged(at - 32, bytes, factor);
    const a = merged(at - 48, bytes, factor);
    v128.store(at, d);
    v128.store(at - 16, c);
    v128.store(at - 32, b);
    v128.store(at - 48, a);
  }
  for (; at >= first; at -= 16) v128.store(at, merged(at, bytes, factor));
}

export function lastGain(words: Ints, shift: i32, from: i32, to: i32): i32 {
  const first = vectorAddress(words, from);
  const bytes = shift >> 3;
  const factor = factorOf(shift);
  let at = vectorAddress(words, to);
  for (; at - 48 >= first; at -= 64) {
    const upper = v128.or(gained(at, bytes, factor), gained(at - 16, bytes, factor));
    const lower = v128.or(gained(at - 32, bytes, factor), gained(at - 48, bytes, factor));
    if (v128.any_true(v128.or(upper, lower))) break;
  }
  for (; at >= first; at -= 16) {
    if (v128.any_true(gained(at, bytes, factor)))
      return ((at - vectorAddress(words, 0)) << 3) | 127;
  }
  return -1;
}

export function firstCommon(a: Ints, b: Ints, from: i32, to: i32): i32 {
  const apart = changetype<i32>(b) - changetype<i32>(a);
  const start = vectorAddress(a, 0);
  const last = vectorAddress(a, to);
  for (let at = vectorAddress(a, from); at <= last; at += 16) {
    const common = v128.and(v128.load(at), v128.load(at + apart));
    if (!v128.any_true(common)) continue;
    const base = (at - start) << 3;
    const skip = max(from - base, 0);
    const low = skip < 64 ? i64x2.extract_lane(common, 0) & ((-1 as i64) << skip) : 0;
    const high = i64x2.extract_lane(common, 1) & ((-1 as i64) << max(skip - 64, 0));
    if (low !== 0) return min(base + (ctz(low) as i32), to + 1);
    if (high !== 0) return min(base + 64 + (ctz(high) as i32), to + 1);
  }
  return to + 1;
}
