// The place of a mistake in an input's text.
import { isLineBreak } from '../format/decode.js';
import { printable } from '../format/quote.js';
import type { Place } from '../problem.js';
import { element } from './dom.js';

/** So many characters are shown on each side of a mistake. */
const SHOWN_AROUND = 40;

export function offsetOf(text: string, { line, column }: Place): number {
  let offset = 0;
  for (let breaks = line - 1; breaks > 0 && offset < text.length; offset++) {
    if (isLineBreak(text.charCodeAt(offset)) && !text.startsWith('\r\n', offset)) breaks--;
  }
  return offset + column - 1;
}

/** Where the word that starts at `offset` ends, or a long one is cut. */
export function endOfWord(text: string, offset: number): number {
  return offset + text.slice(offset, offset + SHOWN_AROUND).search(/\s|$/);
}

/** The line of a place, with its word marked. Of a long line, only what is near that. */
export function lineAt(text: string, place: Place): HTMLElement {
  const start = offsetOf(text, place);
  const end = endOfWord(text, start);
  const before = text.slice(start - Math.min(place.column - 1, SHOWN_AROUND), start);
  const [after] = text.slice(end, end + SHOWN_AROUND).split(/[\r\n]/);
  const shown = (part: string): string => printable(part.replaceAll('\t', ' '));
  return element(
    'code',
    {},
    `Line ${place.line}: ${before.length < place.column - 1 ? '…' : ''}${shown(before)}`,
    element('mark', {}, shown(text.slice(start, end)) || ' '),
    `${shown(after)}${after.length === SHOWN_AROUND ? '…' : ''}`,
  );
}
