// A set as bits, laid out as the kernel wants it. Bits past the capacity mean nothing.

export function fillBits(words: Int32Array, set: number, first: number, last: number): void {
  let at = set + (first >> 5);
  let mask = -1 << first;
  for (const end = set + (last >> 5); at < end; at++) {
    words[at] |= mask;
    mask = -1;
  }
  words[at] |= mask & (-1 >>> (31 - (last & 31)));
}

/** The greatest position up to `to` that `whole` holds and `part` lacks, or -1. */
export function lastMissing(words: Int32Array, part: number, whole: number, to: number): number {
  let mask = -1 >>> (31 - (to & 31));
  for (let word = to >> 5; word >= 0; word--) {
    const missing = words[whole + word] & ~words[part + word] & mask;
    if (missing !== 0) return (word << 5) + 31 - Math.clz32(missing);
    mask = -1;
  }
  return -1;
}
