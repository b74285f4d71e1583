// What may stand before the header: comments, title lines, and a label, which ends in a colon.

import { InputError } from '../problem.js';
import { isLineBreak, placeOf } from './decode.js';
import { exactInteger, toAscii } from './integer.js';
import { UnfinishedInput } from './miscounted.js';
import { quote } from './quote.js';
import type { Scanner } from './scanner.js';

/** What each number of the header is called in a message. */
export const HEADER = ['the number of male cats', 'the number of female cats', 'the capacity'];

/** Enough of a line to tell what it is. */
const PEEKED_LENGTH = 256;
/** Text that has no header by now is no input, and need not be read to its end. */
const MOST_TITLES = 10_000;
const NUMBER_START = /^"?[+-]?\.?\d/;
/** The colon of a time, such as 12:30, ends no label. */
const LABEL_END = /(?<!\d):|:(?!\d\d\b)/g;
const DIGIT = /[\d０-９]/;
const TWO_NUMBERS = /[\d０-９][^\d０-９]+[\d０-９]/;

/** The line from an offset on, without its comment. */
function lineAt(text: string, offset: number): string {
  return text.slice(offset, offset + PEEKED_LENGTH).split(/[#\n\r\u2028\u2029]/, 1)[0];
}

function wordsOf(line: string): string[] {
  return line.match(/[^\s,;]+/g) ?? [];
}

/** Whether the line starts with a digit, and most of its words are numbers: "4 3 x", but not "8 sec". */
function holdsNumbers(line: string, isNumber: (word: string) => boolean): boolean {
  const words = wordsOf(line);
  return NUMBER_START.test(words[0] ?? '') && 2 * words.filter(isNumber).length > words.length;
}

/** Where the numbers start in a line, or -1 for a title. */
function startOfNumbers(line: string): number {
  // A mistyped number, such as 12abc, deserves its own error. After a colon it may be a date.
  if (holdsNumbers(line, (word) => NUMBER_START.test(word))) return 0;
  const isInteger = (word: string): boolean =>
    !Number.isNaN(exactInteger(word.replaceAll('"', '')));
  const ends = [...line.matchAll(LABEL_END)].map(({ index }) => index + 1);
  return ends.find((end) => holdsNumbers(line.slice(end), isInteger)) ?? -1;
}

/** Leaves the scanner before the word at `offset`, with a separator if that line is a spreadsheet row. */
function startAt(scanner: Scanner, offset: number): void {
  const line = lineAt(scanner.text, offset);
  scanner.rewind(offset);
  // In "1 1 10,000" the comma belongs to a number: no cell of a spreadsheet holds two words.
  const separator = /[,;]/.exec(line)?.[0];
  const isRow = separator && line.split(separator).every((cell) => !/\S\s+\S/.test(cell));
  scanner.separator = isRow ? separator.charCodeAt(0) : -1;
}

/** A line that starts with the header, and ends with it or with a cat, has an odd count of three or more. */
function isWholeHeaderAt(scanner: Scanner, offset: number): boolean {
  startAt(scanner, offset);
  let words = 0;
  while (scanner.next() && (words === 0 || !scanner.opensLine)) words++;
  return words >= HEADER.length && words % 2 === 1;
}

/** The message and the place of an error on the last line of `skipped` that holds a digit. */
function lostHeader(skipped: string): ConstructorParameters<typeof InputError> {
  let start = skipped.length;
  while (!DIGIT.test(skipped[start - 1])) start--;
  while (start > 0 && !isLineBreak(skipped.charCodeAt(start - 1))) start--;
  const [line] = skipped.slice(start).split(/[\n\r\u2028\u2029]/, 1);
  const message =
    `expected ${HEADER[0]}, found ${quote(line.trim())}, which may hold the header or a part of it: ` +
    'put a colon after a label, and no # in it, or below a title put the whole header on one line';
  return [message, placeOf(skipped, start)];
}

/** Leaves the scanner before the header. Throws if there is only text, or if that may hold the header. */
export function seekHeader(scanner: Scanner): void {
  const { text } = scanner;
  let title = -1;
  // Where the number stands, if the line before was like "Seed: 7". That is a title too, unless the
  // numbers below it lack a whole header.
  let lone = -1;
  for (let lines = 0; lines < MOST_TITLES && scanner.next(); ) {
    if (!scanner.opensLine) continue;
    lines++;
    const { start } = scanner;
    const line = toAscii(lineAt(text, start));
    if (wordsOf(line).length === 0) continue;
    const column = startOfNumbers(line);
    const isLone = column > 0 && wordsOf(line.slice(column)).length === 1;
    if (column >= 0 && !isLone) {
      const goesOn = lone >= 0 && column === 0 && !isWholeHeaderAt(scanner, start);
      startAfter(scanner, text.slice(0, goesOn ? lone : start + column));
      return;
    }
    title = start;
    lone = isLone ? start + column : -1;
  }
  if (title < 0) return;
  const skipped = text.slice(0, scanner.end);
  if (TWO_NUMBERS.test(skipped)) throw new UnfinishedInput(...lostHeader(skipped));
  const message = `expected ${HEADER[0]}, found only text, such as ${quote(lineAt(text, title))}`;
  throw new UnfinishedInput(message, placeOf(text, title));
}

/** Skips this start of the text, unless it may hold the header. */
function startAfter(scanner: Scanner, skipped: string): void {
  if (TWO_NUMBERS.test(skipped) && !isWholeHeaderAt(scanner, skipped.length)) {
    throw new InputError(...lostHeader(skipped));
  }
  startAt(scanner, skipped.length);
}
