import { checkByteCount, LIMITS } from '../limits.js';
import { InputError, type Place } from '../problem.js';

const SNIFFED_BYTES = 4096;

/** ASCII text, the ideographic space, or a full-width digit. */
function isUsual(unit: number): boolean {
  return (unit >= 0x09 && unit < 0x7f) || unit === 0x3000 || (unit >= 0xff10 && unit <= 0xff19);
}

/** Goes by the byte order mark or, without one, by the order that reads more like an input. */
function utf16Order(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED_BYTES);
  if (!head.includes(0)) return null;
  let little = 0;
  let big = 0;
  for (let i = 0; i + 1 < head.length; i += 2) {
    if (isUsual(head[i] | (head[i + 1] << 8))) little++;
    if (isUsual((head[i] << 8) | head[i + 1])) big++;
  }
  // Text in a one-byte encoding with a stray zero in it scores next to nothing either way.
  if (Math.max(little, big) < head.length / 16) return null;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

function decodeBytes(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  // The legacy encodings agree with UTF-8 on ASCII, so a wrong guess cannot change a number.
  for (const encoding of order === null ? ['utf-8', 'shift_jis', 'windows-1252'] : [order]) {
    try {
      return new TextDecoder(encoding, { fatal: order === null }).decode(bytes);
    } catch {
      // Not this encoding, or the engine lacks it.
    }
  }
  return new TextDecoder().decode(bytes);
}

function utf8Length(text: string): number {
  let bytes = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i) as number;
    bytes += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (code > 0xffff) i++;
  }
  return bytes;
}

/** The input as text. Refuses binary data and input past the size limit. */
export function decode(input: string | Uint8Array): string {
  checkByteCount(input.length);
  if (typeof input === 'string' && 3 * input.length > LIMITS.solver.bytes) {
    checkByteCount(utf8Length(input));
  }
  const text = typeof input === 'string' ? input : decodeBytes(input);
  const zero = text.indexOf('\0');
  if (zero >= 0) throw new InputError('expected text, found binary data', placeOf(text, zero));
  return text;
}

/** Not U+0085, which is what Node 20 makes of the ellipsis of Windows-1252. */
export function isLineBreak(code: number): boolean {
  return code === 0x0a || code === 0x0d || code === 0x2028 || code === 0x2029;
}

/** The line and column of an offset, both from 1. */
export function placeOf(text: string, offset: number): Place {
  let line = 1;
  let lineStart = 0;
  for (let i = 0; i < offset; i++) {
    if (!isLineBreak(text.charCodeAt(i)) || text.startsWith('\r\n', i)) continue;
    line++;
    lineStart = i + 1;
  }
  return { line, column: offset - lineStart + 1 };
}
