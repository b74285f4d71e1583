// A label stands before the header on its line, as in "Input: 4 3 12". A title that ends in numbers, such
// as "Camp 2010 9 19", looks the same, so the counts of the numbers that follow must tell the two apart.
import { toAscii } from './integer.js';

const NUMBER = String.raw`\+?\d[\d.e]*`;
const THREE_NUMBERS = new RegExp(
  String.raw`(?<=[\s:=,;])(${NUMBER}[\s,;]+){2}${NUMBER}(?![^\s,;])`,
  'i',
);
const SAYS_INPUT = /input|入力/i;
const SAYS_SAMPLE = /sample|example|例/i;
const ENDS_IN_COLON = /[:=]\s*$/;

/** The numbers from a would-be header on, up to the first other word. */
export interface Reading {
  /** How many of them each line holds. */
  counts: number[];
  /** How many there are more than the header asks for. NaN if there is no whole header. */
  surplus: number;
}

/** Where the first three numbers in a row start in a line of text, or -1. */
export function startOfNumbers(line: string): number {
  return toAscii(line).search(THREE_NUMBERS);
}

/** The count is right, or the expected output is pasted under the input. */
function addsUp({ surplus }: Reading): boolean {
  return surplus === 0 || surplus === 1;
}

/**
 * Whether the first number belongs to the label, as in "Sample Input 1 4 3 12". `withIt` takes that
 * number for the start of the header, and `withoutIt` the next.
 */
export function isNumbered(label: string, withIt: Reading, withoutIt: Reading): boolean {
  if (ENDS_IN_COLON.test(toAscii(label))) return false;
  if (withIt.counts[0] <= 4) return withIt.counts[0] === 4;
  return SAYS_SAMPLE.test(label) && !addsUp(withIt) && addsUp(withoutIt);
}

/**
 * Whether the text is a label, and not a title. `own` reads the header from its line, and `below` from the
 * next line of numbers, if there is one.
 */
export function isLabel(text: string, own: Reading, below: Reading | null): boolean {
  const hasCatsOnItsLine = own.counts[0] > 3;
  const saysInput = SAYS_INPUT.test(text);
  const isWholeBelow = below?.surplus === 0;
  const isFollowedByNumbers = hasCatsOnItsLine || own.counts.length > 1;
  if (!isFollowedByNumbers && (!saysInput || isWholeBelow)) return false;
  if (below === null) return true;
  const [first, second] = below.counts;
  // Only a line that starts with the header holds an odd count of numbers, and more than one.
  if (first >= 3 && first % 2 === 1) return !isWholeBelow && hasCatsOnItsLine && own.surplus === 0;
  // The numbers below make a whole input by themselves, so it takes two signs that this is chance.
  if (isWholeBelow) {
    const signs = [first === 2 && second === 2, Math.abs(own.surplus) <= 1, saysInput];
    return signs.filter(Boolean).length >= 2;
  }
  return (
    first === 2 ||
    saysInput ||
    ENDS_IN_COLON.test(toAscii(text)) ||
    (hasCatsOnItsLine && addsUp(own))
  );
}
