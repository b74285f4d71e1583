import type { Kernel } from './kernel.js';

/** The twin of the SIMD kernel, for engines where WebAssembly cannot start. */
export function plainKernel(wordCount: number): Kernel {
  const words = new Int32Array(wordCount);

  function shiftOr(set: number, shift: number, from: number, to: number): void {
    const offset = shift >> 5;
    const bits = shift & 31;
    const first = set + (from >> 5);
    let at = set + (to >> 5);
    // Downwards, so that no source has been written yet.
    for (let high = words[at - offset]; at >= first; at--) {
      const low = words[at - offset - 1];
      // In two steps, because JavaScript takes `>>> 32` for `>>> 0`.
      words[at] |= (high << bits) | ((low >>> 1) >>> (31 - bits));
      high = low;
    }
  }

  function firstCommon(a: number, b: number, from: number, to: number): number {
    let word = from >> 5;
    let bits = words[a + word] & words[b + word] & (-1 << from);
    while (bits === 0) {
      if (++word > to >> 5) return to + 1;
      bits = words[a + word] & words[b + word];
    }
    return Math.min((word << 5) + 31 - Math.clz32(bits & -bits), to + 1);
  }

  /** The greatest member below `position`. There must be one. */
  function memberBelow(set: number, position: number): number {
    let word = position >> 5;
    let bits = words[set + word] & ~(-1 << position);
    while (bits === 0) bits = words[set + --word];
    return (word << 5) + 31 - Math.clz32(bits);
  }

  function distance(a: number, b: number, from: number, to: number): number {
    const firstA = firstCommon(a, a, from, to);
    const firstB = firstCommon(b, b, from, to);
    // The sets leapfrog: the nearest pair lies where one takes over from the other.
    let behind = firstA < firstB ? a : b;
    let least = to + 1;
    for (let position = Math.max(firstA, firstB); position <= to && least > 1; ) {
      least = Math.min(least, position - memberBelow(behind, position));
      position = firstCommon(behind, behind, position, to);
      behind = a + b - behind;
    }
    return least;
  }

  return { words, shiftOr, firstCommon, distance };
}
