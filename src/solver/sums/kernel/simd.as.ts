// AssemblyScript, compiled to WebAssembly by the build. kernel.ts has the contracts.

/**
 * Shifts a block up by `bits`, less than 8. `below` is the same block loaded one byte lower, and
 * supplies the bits that cross into each 64-bit lane. Unaligned loads move whole bytes for free.
 */
function orShifted(target: v128, block: v128, below: v128, bits: i32): v128 {
  return v128.or(target, v128.or(i64x2.shl(block, bits), i64x2.shr_u(below, 8 - bits)));
}

/** Goes downwards, so that no source has been written yet, and four blocks at a time. */
function shiftBlocks(first: i32, last: i32, bytes: i32, bits: i32): void {
  let at = last - 48;
  for (; at >= first; at -= 64) {
    const s = at - bytes - 1;
    v128.store(at, orShifted(v128.load(at, 48), v128.load(s, 49), v128.load(s, 48), bits), 48);
    v128.store(at, orShifted(v128.load(at, 32), v128.load(s, 33), v128.load(s, 32), bits), 32);
    v128.store(at, orShifted(v128.load(at, 16), v128.load(s, 17), v128.load(s, 16), bits), 16);
    v128.store(at, orShifted(v128.load(at), v128.load(s, 1), v128.load(s), bits));
  }
  for (at += 48; at >= first; at -= 16) {
    const s = at - bytes - 1;
    v128.store(at, orShifted(v128.load(at), v128.load(s, 1), v128.load(s), bits));
  }
}

export function shiftOr(set: i32, shift: i32, from: i32, to: i32): void {
  const first = (set << 2) + ((from >> 7) << 4);
  const last = (set << 2) + ((to >> 7) << 4);
  const bytes = shift >> 3;
  const bits = shift & 7;
  // A loop for each bit count: shifting by a constant is half again as fast.
  if (bits === 0) inline.always(shiftBlocks(first, last, bytes, 0));
  else if (bits === 1) inline.always(shiftBlocks(first, last, bytes, 1));
  else if (bits === 2) inline.always(shiftBlocks(first, last, bytes, 2));
  else if (bits === 3) inline.always(shiftBlocks(first, last, bytes, 3));
  else if (bits === 4) inline.always(shiftBlocks(first, last, bytes, 4));
  else if (bits === 5) inline.always(shiftBlocks(first, last, bytes, 5));
  else if (bits === 6) inline.always(shiftBlocks(first, last, bytes, 6));
  else inline.always(shiftBlocks(first, last, bytes, 7));
}

function wordAt(set: i32, word: i32): i32 {
  return load<i32>((set + word) << 2);
}

export function firstCommon(a: i32, b: i32, from: i32, to: i32): i32 {
  const last = to >> 5;
  let word = from >> 5;
  let bits = wordAt(a, word) & wordAt(b, word) & (-1 << from);
  while (bits === 0) {
    word++;
    while (
      word + 3 <= last &&
      !v128.any_true(v128.and(v128.load((a + word) << 2), v128.load((b + word) << 2)))
    ) {
      word += 4;
    }
    if (word > last) return to + 1;
    bits = wordAt(a, word) & wordAt(b, word);
  }
  return min((word << 5) + ctz(bits), to + 1);
}

/** The greatest member below `position`. There must be one. */
function memberBelow(set: i32, position: i32): i32 {
  let word = position >> 5;
  let bits = wordAt(set, word) & ~(-1 << position);
  while (bits === 0) bits = wordAt(set, --word);
  return (word << 5) + 31 - clz(bits);
}

export function distance(a: i32, b: i32, from: i32, to: i32): i32 {
  const firstA = firstCommon(a, a, from, to);
  const firstB = firstCommon(b, b, from, to);
  let behind = firstA < firstB ? a : b;
  let least = to + 1;
  for (let position = max(firstA, firstB); position <= to && least > 1; ) {
    least = min(least, position - memberBelow(behind, position));
    position = firstCommon(behind, behind, position, to);
    behind = a + b - behind;
  }
  return least;
}
