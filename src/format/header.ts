import { LIMITS } from '../limits.js';
import { toAscii } from './integer.js';
import { isLabel, isNumbered, type Reading, startOfNumbers } from './label.js';
import type { Scanner } from './scanner.js';

/** What each number of the header is called in a message. */
export const HEADER = ['the number of male cats', 'the number of female cats', 'the capacity'];

/** Enough of a line to tell what it is. */
const PEEKED_LENGTH = 256;
/** Text that has no header by now is no input, and need not be read to its end. */
const MOST_TITLES = 10_000;
/** More numbers than any input that the solver takes. */
const MOST_COUNTED = 4 * LIMITS.solver.cats;
const NUMBER_START = /^"?[+-]?\.?\d/;
const NUMBER = /^"?[+-]?[\d.]+"?$/;

interface Line {
  offset: number;
  text: string;
  fields: string[];
}

function lineAt(text: string, offset: number): Line {
  const [line] = text.slice(offset, offset + PEEKED_LENGTH).split(/[#\n\r\u2028\u2029]/, 1);
  return { offset, text: line, fields: toAscii(line).match(/[^\s,;]+/g) ?? [] };
}

function countOf(pattern: RegExp, { fields }: Line): number {
  return fields.filter((field) => pattern.test(field)).length;
}

/** "Sample Input 1", "入力例 1" and "2010 Summer Camp" are titles; "12abc 3 12" and "4 3 x" are not. */
function isTitle(line: Line): boolean {
  if (!NUMBER_START.test(line.fields[0])) return true;
  return 2 * countOf(NUMBER_START, line) < line.fields.length;
}

/** A line such as "x 3 12" with a cat below it is a mistyped header, and deserves that error. */
function isMistypedHeader(line: Line, below: Line): boolean {
  return line.fields.length === 3 && countOf(NUMBER, line) === 2 && below.fields.length === 2;
}

/**
 * Skips the title lines and a label, leaves the scanner before the header, and sets its separator if the
 * header is a spreadsheet row. Returns null, or the last title if no header follows.
 */
export function seekHeader(scanner: Scanner): Line | null {
  const { titles, header } = openingLines(scanner);
  const title = titles.at(-1) ?? null;
  const start =
    headerAfterLabel(scanner, titles, header) ??
    (title && header && isMistypedHeader(title, header) ? title : header);
  if (start === null) return title;
  startAt(scanner, start);
  return null;
}

/** The lines of text at the start, and the first line of numbers. */
function openingLines(scanner: Scanner): { titles: Line[]; header: Line | null } {
  const titles: Line[] = [];
  for (let lines = 0; lines < MOST_TITLES && scanner.next(); ) {
    if (!scanner.opensLine) continue;
    lines++;
    const line = lineAt(scanner.text, scanner.start);
    if (line.fields.length === 0) continue;
    if (!isTitle(line)) return { titles, header: line };
    titles.push(line);
  }
  return { titles, header: null };
}

/** The rest of the first of these lines that is a label and the header, if any is. */
function headerAfterLabel(scanner: Scanner, titles: Line[], below: Line | null): Line | null {
  let readingBelow: Reading | null | undefined;
  for (const { text, offset } of titles) {
    const start = startOfNumbers(text);
    if (start < 0) continue;
    const label = text.slice(0, start);
    const rests = [start, start + text.slice(start).search(/(?<=\s)\S|$/)].map((at) =>
      lineAt(scanner.text, offset + at),
    );
    const [withFirst, withoutFirst] = rests.map((rest) => readingFrom(scanner, rest));
    const hasNumber = isNumbered(label, withFirst, withoutFirst);
    readingBelow ??= below && readingFrom(scanner, below);
    if (isLabel(label, hasNumber ? withoutFirst : withFirst, readingBelow)) {
      return rests[hasNumber ? 1 : 0];
    }
  }
  return null;
}

function readingFrom(scanner: Scanner, header: Line): Reading {
  startAt(scanner, header);
  const [males, females] = HEADER.map(() => (scanner.next() ? scanner.value : NaN));
  startAt(scanner, header);
  const counts = scanner.countsByLine(MOST_COUNTED);
  const total = counts.reduce((sum, count) => sum + count, 0);
  return { counts, surplus: total - HEADER.length - 2 * (males + females) };
}

function startAt(scanner: Scanner, header: Line): void {
  scanner.rewind(header.offset);
  // In "1 1 10,000" the comma belongs to a number: no cell of a spreadsheet holds two words.
  const separator = /[,;]/.exec(header.text)?.[0];
  const isRow = separator && header.text.split(separator).every((cell) => !/\S\s+\S/.test(cell));
  scanner.separator = isRow ? separator.charCodeAt(0) : -1;
}
