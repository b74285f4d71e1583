import type { Bytes, Floats } from '../platform/portable.js';

/** So many digits are added up exactly, and are within every limit. */
const MOST_PLAIN_DIGITS: i32 = 15;

/** XORed with this, just the digits give 0 to 9. */
const ZERO: i32 = 0x30;
const MINUS: i32 = 0x2d;

/** The white space of ASCII. */
export function isBlank(byte: i32): boolean {
  return byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
}

/**
 * Reads plain words from bytes, in linear time. A plain word is the digits of a positive integer with
 * a blank after them. Every second one is a Cute value, and may also be 0 or negative. It reports no fault.
 */
export class PlainReader {
  /** How many of `numbers` have been read. */
  count: i32 = 0;

  constructor(private readonly numbers: Floats) {}

  /**
   * Reads from `offset` on, until a word is not plain or `numbers` is full. The bytes must end with
   * a zero. Returns the offset just past the last word read.
   */
  read(bytes: Bytes, offset: i32): i32 {
    const numbers = this.numbers;
    const length = numbers.length;
    let count = this.count;
    for (let at = offset; count < length; count++) {
      let byte: i32 = bytes[at];
      while (isBlank(byte)) byte = bytes[++at];
      const isNegative = byte === MINUS;
      if (isNegative) byte = bytes[++at];
      const start = at;
      let value: i64 = 0;
      for (; (byte ^ ZERO) <= 9; byte = bytes[++at]) value = value * 10 + (byte ^ ZERO);
      if (at - start > MOST_PLAIN_DIGITS || !isBlank(byte)) break;
      if (value === 0 || isNegative) {
        if (at === start || (count & 1) === 0) break;
        value = 0 - value;
      }
      numbers[count] = value as number;
      offset = at++;
    }
    this.count = count;
    return offset;
  }
}
