import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { checkByteCount } from '../limits.js';
import { InputError, type Place } from '../problem.js';

/** A byte order mark names the encoding, which otherwise is UTF-8. A malformed byte becomes U+FFFD. */
export function textOf(bytes: Uint8Array): string {
  return legacyHookDecode(bytes);
}

/** The input as text. Refuses binary data and input past the size limit. */
export function decode(input: string | Uint8Array): string {
  checkByteCount(input.length);
  const text = typeof input === 'string' ? input : textOf(input);
  const zero = text.indexOf('\0');
  if (zero < 0) return text;
  throw new InputError(
    'expected text, found binary data (a zero byte): if it is text, save the file as UTF-8',
    placeOf(text, zero),
  );
}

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
