// A wrong count of numbers shows only at the end of the input. This looks for the line that is at fault.
import { HEADER } from './header.js';
import type { Scanner } from './scanner.js';

/** A line that does not hold just the header, or just one cat. */
export interface OddLine {
  /** How many numbers come before the fault. */
  index: number;
  /** The first number that is too many, or nothing if one is missing. */
  extra: string | null;
  /** Where that is. */
  offset: number;
}

function sum(counts: number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

/** The index of the first odd line, or -1 if the count is right or the input has another layout. */
function oddIndex(counts: number[], needed: number): number {
  // The header may take several lines.
  const headerLines = [1, 2, 3].find((lines) => sum(counts.slice(0, lines)) === HEADER.length);
  let end = 0;
  let total = 0;
  while (end < counts.length && total < needed) total += counts[end++];
  // What follows the last cat, and is not shaped like one, is no part of the input.
  if (total === needed && counts[end] !== 2) return -1;
  const catLines = counts.slice(headerLines ?? 1, end);
  const odd = catLines.filter((count) => count !== 2);
  const isPlain =
    2 * odd.length < catLines.length || (odd.length === 1 && odd[0] <= 3 && catLines.length === 2);
  if (!isPlain) return -1;
  if (headerLines === undefined) return 0;
  return odd.length === 0 ? -1 : counts.indexOf(odd[0], headerLines);
}

/**
 * The first line that breaks the pattern of one cat a line, if the input has that pattern otherwise and
 * does not hold the `needed` numbers. Its header starts at offset `start`.
 */
export function firstOddLine(scanner: Scanner, start: number, needed: number): OddLine | null {
  scanner.rewind(start);
  const counts = scanner.countsByLine(2 * needed);
  const index = oddIndex(counts, needed);
  if (index < 0) return null;
  const before = sum(counts.slice(0, index));
  const due = index === 0 ? HEADER.length : 2;
  scanner.rewind(start);
  for (let i = 0; i < before + Math.min(counts[index], due + 1); i++) scanner.next();
  const isLong = counts[index] > due;
  const shown = Math.min(counts[index], due);
  return {
    index: before + shown,
    extra: isLong ? scanner.word : null,
    offset: isLong ? scanner.start : scanner.end,
  };
}
