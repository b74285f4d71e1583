import { HEADER } from '../format/header.js';
import { POTS } from '../format/print.js';
import { quote } from '../format/quote.js';
import { LIMITS } from '../limits.js';
import { counted, withCommas } from '../number-text.js';

export interface Fault {
  line: number;
  rule: string;
}

/** The name and the greatest value of each number on a line. */
type Fields = [name: string, most: number][];

const { contest } = LIMITS;
const HEADER_FIELDS: Fields = [contest.cats, contest.cats, contest.capacity].map((most, i) => [
  HEADER[i],
  most,
]);
/** Enough to see that something is left over after the largest legal input. */
const MOST_LINES = 2 * contest.cats + 3;

/** The numbers of a line, with NaN for each that is missing or illegal. */
function readLine(text: string, fields: Fields, report: (rule: string) => void): number[] {
  const words = text
    .trim()
    .split(/[ \t]+/, fields.length + 1)
    .filter(Boolean);
  if (words.length !== fields.length) {
    const names = fields.map(([name]) => name).join(', ');
    report(`the line must hold just ${fields.length} numbers (${names}), but is ${quote(text)}`);
    return fields.map(() => NaN);
  }
  if (text !== words.join(' ')) {
    report('numbers must be parted by single spaces, with none at either end of the line');
  }
  return fields.map(([name, most], i) => {
    const word = words[i];
    const value = /^\d+$/.test(word) ? Number(word) : NaN;
    if (/^0\d+$/.test(word)) report(`${name} must have no leading zero, but is ${quote(word)}`);
    if (value >= 1 && value <= most) return value;
    const rule = Number.isNaN(value) ? 'in plain digits' : `from 1 to ${withCommas(most)}`;
    report(`${name} must be ${rule}, but is ${quote(word)}`);
    return NaN;
  });
}

function checkLines(lines: string[], faults: Fault[]): void {
  const read = (line: number, fields: Fields): number[] =>
    readLine(lines[line - 1], fields, (rule) => faults.push({ line, rule }));
  const [males, females, capacity] = read(1, HEADER_FIELDS);
  // Without the counts, no later line has a known meaning.
  if (Number.isNaN(males + females)) return;

  let line = 2;
  for (const [side, { name, sex }] of POTS.entries()) {
    const weights: number[] = [];
    for (; weights.length < [males, females][side]; line++) {
      const cat = `${sex} cat ${weights.length + 1}`;
      if (line > lines.length) {
        faults.push({ line, rule: `the header promises ${cat}, but the input has ended` });
        return;
      }
      const [weight] = read(line, [
        [`the weight of ${cat}`, contest.weight],
        [`the Cute value of ${cat}`, contest.cute],
      ]);
      weights.push(weight);
    }
    if (weights.every((weight) => weight > capacity)) {
      const rule = `a ${sex} cat must fit ${name}, but each weighs more than the capacity ${capacity}`;
      faults.push({ line: line - weights.length, rule });
    }
  }
  if (line <= lines.length) {
    const cats = counted(males + females, 'cat');
    faults.push({
      line,
      rule: `nothing may be left over after the ${cats}, not even a blank line`,
    });
  }
}

/** Every way in which the bytes break the contest's format or ranges, by line. */
export function contestFaults(bytes: Uint8Array): Fault[] {
  if (bytes.length === 0) return [{ line: 1, rule: 'the input must not be empty' }];
  if (bytes[0] >= 0xef || bytes.includes(0)) {
    return [
      { line: 1, rule: 'the input must be ASCII text: no byte order mark, UTF-16 or binary' },
    ];
  }
  const faults: Fault[] = [];
  const text = new TextDecoder().decode(bytes);
  const lines = text.split(/\r\n?|\n/, MOST_LINES);
  const returnLine = text.split('\n', MOST_LINES).findIndex((line) => line.includes('\r')) + 1;
  if (returnLine > 0) faults.push({ line: returnLine, rule: 'lines must end in LF, with no CR' });
  if (lines.length < MOST_LINES) {
    if (lines.at(-1) === '') lines.pop();
    else faults.push({ line: lines.length, rule: 'the last line must end in a newline' });
  }
  checkLines(lines, faults);
  return faults.sort((x, y) => x.line - y.line);
}
