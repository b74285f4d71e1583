// A program's output for a report: cut short, harmless to a terminal, and with nothing hidden.
import { isUtf8 } from 'node:buffer';
import { UNPRINTABLE } from '../../format/quote.js';

const COLUMNS = 160;
const ONE_LINE_COLUMNS = 40;
/** What opens the report of a sanitizer, or of a language's runtime. */
const FINDING =
  /runtime error:|(ERROR|WARNING|SUMMARY): \w+Sanitizer|^Exception in thread|^[\w.]*(Error|Exception)\b|panicked at|^panic:|^terminate called|Assertion .* failed/m;
/** A frame of a sanitizer's trace with a source line that is not the library's. */
const OWN_FRAME = /^\s*#\d+ .* (?!\/usr\/|\.\.\/)\S+:\d+(:\d+)?$/;
/** A lead byte and as many continuation bytes as it wants, or any other byte past ASCII. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const CHARACTER = new RegExp(`${SEQUENCE.source}|[^]`, 'g');
const UNSEEN = new RegExp(`${UNPRINTABLE.source}|\\p{Zs}`, 'gu');

export function hasFinding(bytes: Buffer): boolean {
  return FINDING.test(bytes.toString('latin1'));
}

function escaped(code: number, isByte: boolean): string {
  const digits = code.toString(16).toUpperCase();
  return isByte ? `\\x${digits.padStart(2, '0')}` : `\\u{${digits}}`;
}

/** Takes a line with one character for each byte. Shows what is not UTF-8, or not to be seen, as escapes. */
function visible(line: string): string {
  const text = line.replace(SEQUENCE, (sequence) => {
    const bytes = Buffer.from(sequence, 'latin1');
    return isUtf8(bytes)
      ? bytes.toString()
      : [...bytes].map((byte) => escaped(byte, true)).join('');
  });
  return text.replace(UNSEEN, (sign) => {
    const code = sign.codePointAt(0) as number;
    return sign === ' ' || sign === '\t' ? sign : escaped(code, code < 0x80);
  });
}

/** Splits bytes so that a cut leaves each character of UTF-8 whole. */
function charactersOf(line: string): string[] {
  return line.match(CHARACTER) ?? [];
}

function shortened(line: string): string {
  const all = charactersOf(line);
  const parts =
    all.length <= COLUMNS ? [all] : [all.slice(0, COLUMNS / 2), all.slice(-COLUMNS / 2)];
  return parts.map((part) => visible(part.join(''))).join(' … ');
}

function isFinding(line: string): boolean {
  return FINDING.test(line.slice(0, 4 * COLUMNS));
}

function linesOf(bytes: Buffer): string[] {
  const lines = bytes.toString('latin1').split(/\r?\n/);
  while (lines.at(-1) === '') lines.pop();
  return lines;
}

/** The start of an output, with each line break but the last as \n. */
export function inOneLine(bytes: Buffer): string {
  const text = bytes.toString('latin1').replace(/(?<=[^\r\n])\r?\n$/, '');
  // A character has at most four bytes, and an output may have a million.
  const all = charactersOf(text.slice(0, 4 * (ONE_LINE_COLUMNS + 1)));
  const shown = all.slice(0, ONE_LINE_COLUMNS).join('').split(/\r?\n/).map(visible).join('\\n');
  return all.length > ONE_LINE_COLUMNS ? `${shown}…` : shown;
}

/** The last finding, as a runtime names the cause after its trace, or else the last line. */
export function causeLine(errors: Buffer): string {
  const lines = linesOf(errors);
  return shortened(lines.findLast(isFinding) ?? lines.at(-1) ?? '');
}

/** The first finding with its next line and its source line, and the last finding. */
function findings(lines: string[]): number[] {
  const first = lines.findIndex(isFinding);
  if (first < 0) return [];
  const frame = lines.findIndex((line, i) => i > first && OWN_FRAME.test(line.slice(0, 4096)));
  return [first, first + 1, frame, lines.findLastIndex(isFinding)];
}

/** The lines at both ends, and any findings between: at most `2 * atEachEnd + 8` lines. */
export function excerpt(bytes: Buffer, atEachEnd: number): string {
  const lines = linesOf(bytes);
  const wanted = findings(lines);
  const isShown = (i: number): boolean =>
    i < atEachEnd || i >= lines.length - atEachEnd || wanted.includes(i);
  // The note has no count, as the bytes may be only a part of what was written. A lone line is kept.
  const shown = lines.flatMap((line, i) => {
    if (isShown(i) || (isShown(i - 1) && isShown(i + 1))) return shortened(line);
    return isShown(i - 1) ? '… lines left out …' : [];
  });
  return `${shown.join('\n') || '(nothing)'}\n`;
}
