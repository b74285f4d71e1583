// The fast path: plain positive integers, which suit a weight and a Cute value alike, read from
// bytes. It reports no fault. Whatever else it meets is left to the scanner.
import type { FlatProblem } from '../flat-problem.js';
import { LIMITS } from '../limits.js';

/** Digits that add up to less than this were added exactly, and are within every limit. */
export const PLAIN_LIMIT = 1e15;

/** The white space of ASCII. */
export function isBlank(byte: number): boolean {
  return byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
}

export class PlainReader {
  /** Just past the last number read. */
  offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** Fills `numbers` from index `count` on, while the words are plain. Returns the first index left. */
  read(numbers: Float64Array, count: number): number {
    const { bytes } = this;
    let end = this.offset;
    for (let at = end; count < numbers.length; ) {
      while (at < bytes.length && isBlank(bytes[at])) at++;
      let value = 0;
      for (; at < bytes.length; at++) {
        const digit = bytes[at] - 0x30;
        if (digit >>> 0 > 9) break;
        value = value * 10 + digit;
      }
      if (value === 0 || value >= PLAIN_LIMIT || (at < bytes.length && !isBlank(bytes[at]))) break;
      numbers[count++] = value;
      end = at;
    }
    this.offset = end;
    return count;
  }
}

/** The problem, if the bytes hold its plain numbers and nothing else. That spares decoding them. */
export function plainProblem(bytes: Uint8Array): FlatProblem | null {
  const reader = new PlainReader(bytes);
  const header = new Float64Array(3);
  if (bytes.length > LIMITS.solver.bytes || reader.read(header, 0) < header.length) return null;
  const [males, females, capacity] = header;
  if (males + females > LIMITS.solver.cats || capacity > LIMITS.solver.load) return null;
  const numbers = new Float64Array(2 * (males + females));
  const isWhole = reader.read(numbers, 0) === numbers.length;
  return isWhole && bytes.subarray(reader.offset).every(isBlank)
    ? { capacity, males, numbers }
    : null;
}
