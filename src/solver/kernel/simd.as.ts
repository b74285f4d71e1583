// AssemblyScript, compiled to WebAssembly by the build. kernel.ts has the contracts.

export function shiftOr(set: i32, shift: i32, from: i32, to: i32): void {
  const bytes = shift >> 3;
  const bits = shift & 7;
  const first = (set << 2) + ((from >> 7) << 4);
  // Downwards, so that no source has been written yet. Unaligned loads move whole bytes for free;
  // a second load, one byte lower, supplies the bits that cross into each 64-bit lane.
  for (let at = (set << 2) + ((to >> 7) << 4); at >= first; at -= 16) {
    const source = at - bytes - 1;
    const moved = v128.or(
      i64x2.shl(v128.load(source, 1), bits),
      i64x2.shr_u(v128.load(source), 8 - bits),
    );
    v128.store(at, v128.or(v128.load(at), moved));
  }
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
