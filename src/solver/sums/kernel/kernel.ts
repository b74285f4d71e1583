/**
 * The bit set loops. A set is named by the index of its first word in `words`, a multiple of
 * BLOCK_WORDS. It takes whole blocks and has one block of zeros before it. Positions are in bits
 * and ranges include both ends.
 */
export interface Kernel {
  words: Int32Array;
  /** `set |= set << shift` on the positions `from..to`, and perhaps the rest of their blocks. Needs `from >= shift`. */
  shiftOr(set: number, shift: number, from: number, to: number): void;
  /** The least position in `from..to` that both sets hold, or `to + 1`. */
  firstCommon(a: number, b: number, from: number, to: number): number;
  /** The least distance between two disjoint sets within `from..to`, or `to + 1` if one has nothing there. */
  distance(a: number, b: number, from: number, to: number): number;
}

/** One SIMD register: 128 bits. */
export const BLOCK_WORDS = 4;
