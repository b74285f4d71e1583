import { toAscii } from './integer.js';
import type { Scanner } from './scanner.js';

/** What each number of the header is called in a message. */
export const HEADER = ['the number of male cats', 'the number of female cats', 'the capacity'];

/** Enough of a line to tell what it is. */
const PEEKED_LENGTH = 256;
/** Text that has no header by now is no input, and need not be read to its end. */
const MOST_TITLES = 10_000;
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
 * Skips the title lines, leaves the scanner before the header, and sets its separator if the header
 * is a spreadsheet row. Returns null, or the last title if no header follows.
 */
export function seekHeader(scanner: Scanner): Line | null {
  let title: Line | null = null;
  for (let titles = 0; titles < MOST_TITLES && scanner.next(); ) {
    if (!scanner.opensLine) continue;
    titles++;
    const line = lineAt(scanner.text, scanner.start);
    if (line.fields.length === 0) continue;
    if (!isTitle(line)) {
      startAt(scanner, title !== null && isMistypedHeader(title, line) ? title : line);
      return null;
    }
    title = line;
  }
  return title;
}

function startAt(scanner: Scanner, header: Line): void {
  scanner.rewind(header.offset);
  // In "1 1 10,000" the comma belongs to a number: no cell of a spreadsheet holds two words.
  const separator = /[,;]/.exec(header.text)?.[0];
  if (separator && header.text.split(separator).every((cell) => !/\S\s+\S/.test(cell))) {
    scanner.separator = separator.charCodeAt(0);
  }
}
