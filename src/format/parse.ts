import { type FlatProblem, loadOf } from '../flat-problem.js';
import { checkByteCount, checkCatCount, LIMITS } from '../limits.js';
import { withCommas } from '../number-text.js';
import { InputError } from '../problem.js';
import { decode, placeOf } from './decode.js';
import { HEADER, seekHeader } from './header.js';
import { whyAmbiguous } from './integer.js';
import { MiscountedInput, UnfinishedInput } from './miscounted.js';
import { firstOddLine } from './odd-line.js';
import { sourceOf, withPlainProblem } from './plain.js';
import { quote } from './quote.js';
import { Scanner } from './scanner.js';

const SAFE = Number.MAX_SAFE_INTEGER;
const CLOSING_FENCE = /^(`{3,}|~{3,})$/;

/** Reads the numbers of an input in order, and knows what each one means. */
class Reader {
  males = 0;
  females = 0;
  private index = 0;

  constructor(private readonly scanner: Scanner) {}

  integer(least: number, most: number): number {
    const { scanner } = this;
    const lastEnd = scanner.end;
    if (!scanner.next()) throw this.unfinished(lastEnd);
    if (scanner.separator >= 0) this.checkCell();
    const { value } = scanner;
    if (!(value >= least && value <= most)) throw this.unexpected(whyNot(scanner, least, most));
    this.index++;
    return value;
  }

  /** The cats' numbers, which must be all that follows the header. */
  body(headerStart: number): Float64Array {
    try {
      const numbers = this.cats();
      this.end();
      return numbers;
    } catch (error) {
      throw error instanceof InputError ? this.atOddLine(error, headerStart) : error;
    }
  }

  private cats(): Float64Array {
    const numbers = new Float64Array(2 * (this.males + this.females));
    const { cute } = LIMITS.solver;
    for (let i = 0; i < numbers.length; i += 2) {
      numbers[i] = this.integer(1, SAFE);
      numbers[i + 1] = this.integer(-cute, cute);
    }
    return numbers;
  }

  private end(): void {
    const { scanner } = this;
    // The fence that opens a block of Markdown has passed for a title.
    if (!scanner.next() || (CLOSING_FENCE.test(scanner.word) && !scanner.next())) return;
    const { start, word, value } = scanner;
    const isPastedOutput = !scanner.next() || /output|出力/i.test(`${word} ${scanner.word}`);
    const hint =
      isPastedOutput || !Number.isNaN(value)
        ? 'is the expected output pasted under the input, or is a count in the header too low?'
        : 'a note needs a # before it, and the expected output must not be pasted under the input';
    throw new MiscountedInput(
      `expected the end of the input after ${this.males} male and ${this.females} female cats, ` +
        `found ${quote(word)} left over: ${hint}`,
      placeOf(scanner.text, start),
    );
  }

  /** An error on the line that has made the count wrong, if that is plain and comes before `error`. */
  private atOddLine(error: InputError, headerStart: number): InputError {
    const { scanner } = this;
    const needed = HEADER.length + 2 * (this.males + this.females);
    const odd = scanner.separator < 0 ? firstOddLine(scanner, headerStart, needed) : null;
    if (odd === null) return error;
    const place = placeOf(scanner.text, odd.offset);
    const isCountError = error instanceof MiscountedInput;
    if (!isCountError && place.line >= (error.line ?? 0)) return error;
    const message =
      odd.extra === null
        ? `expected ${this.nameOf(odd.index)}, found the end of the line`
        : `expected the end of the line after ${this.nameOf(odd.index - 1)}, found ${quote(odd.extra)}`;
    const Kind = error instanceof UnfinishedInput ? UnfinishedInput : InputError;
    return new Kind(message, place);
  }

  /** One row for the header and one for each cat: only so can "10,000" never pass for two cells. */
  private checkCell(): void {
    const { opensLine, separators } = this.scanner;
    const opensRow = this.index === 0 || (this.index > 2 && this.index % 2 === 1);
    if (opensLine !== opensRow || (!opensRow && separators !== 1)) {
      const where = opensRow ? 'at the start of a row' : 'in the next cell';
      throw this.unexpected(
        `it must be ${where}, as each row of a spreadsheet holds just the header or just one cat`,
      );
    }
  }

  private nameOf(index: number): string {
    if (index < HEADER.length) return HEADER[index];
    const cat = (index - HEADER.length) >> 1;
    const name = cat < this.males ? `male cat ${cat + 1}` : `female cat ${cat - this.males + 1}`;
    return `the ${index % 2 === 1 ? 'weight' : 'Cute value'} of ${name}`;
  }

  private unexpected(reason: string): InputError {
    const { text, start, word } = this.scanner;
    const message = `expected ${this.nameOf(this.index)}, found ${quote(word)}: ${reason}`;
    return new InputError(message, placeOf(text, start));
  }

  private unfinished(offset: number): InputError {
    const found = this.index === 0 ? 'an empty input' : 'the end of the input';
    const message = `expected ${this.nameOf(this.index)}, found ${found}`;
    return new UnfinishedInput(message, placeOf(this.scanner.text, this.index === 0 ? 0 : offset));
  }
}

function whyNot({ value, word }: Scanner, least: number, most: number): string {
  if (word.includes('\ufffd')) return 'that is not UTF-8; save the file as UTF-8';
  if (Number.isNaN(value))
    return whyAmbiguous(word.replaceAll('"', '')) ?? 'that is not an integer';
  if (value < least && least >= 0) return `it must be at least ${least}`;
  if (most === SAFE) return `that is too large to hold exactly (the limit is ${withCommas(SAFE)})`;
  return `that is past the limit of ±${withCommas(most)}`;
}

/** Lends `work` the problem, with no object for each cat. It must not keep it. */
export function withParsed<T extends object | string>(
  input: string | Uint8Array,
  work: (problem: FlatProblem) => T,
): T {
  if (typeof input === 'string') return work(parseFlat(input));
  if (!(ArrayBuffer.isView(input) && input.BYTES_PER_ELEMENT === 1)) {
    throw new InputError('the input must be a string or a Uint8Array');
  }
  checkByteCount(input.length);
  return withPlainProblem(sourceOf(input), work) ?? work(parseFlat(input));
}

/** The general path. Its problem may be kept. */
export function parseFlat(input: string | Uint8Array): FlatProblem {
  const scanner = new Scanner(decode(input));
  seekHeader(scanner);
  const reader = new Reader(scanner);
  reader.males = reader.integer(0, SAFE);
  const headerStart = scanner.start;
  const header = placeOf(scanner.text, headerStart);
  checkCatCount(reader.males, header);
  reader.females = reader.integer(0, SAFE);
  checkCatCount(reader.males + reader.females, header);
  const capacity = reader.integer(1, SAFE);
  const problem = { capacity, males: reader.males, numbers: reader.body(headerStart) };
  loadOf(problem, header);
  return problem;
}
