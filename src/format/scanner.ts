import { isLineBreak } from './decode.js';
import { exactInteger } from './integer.js';

const HASH = 0x23;
const EMPTY_CELL = '""';
/** Ctrl-Z, and what Node's Shift_JIS decoder makes of it. */
const END_MARKS = ['\x1a', '\x1c'];
/** Digits that add up to less than this were added exactly, and are within every limit. */
const PLAIN_LIMIT = 1e15;

function isSpace(code: number): boolean {
  if (code < 0x80) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  return /[\s\u0085\u200b]/.test(String.fromCharCode(code));
}

/** Walks over the words of a text, past white space and `#` comments. */
export class Scanner {
  readonly text: string;
  /** The current word is `text[start..end)`. */
  start = 0;
  end = 0;
  /** Whether the current word is the first of its line. */
  opensLine = true;
  /** What stood between the current word and the one before: how many cell separators. */
  separators = 0;
  /** A spreadsheet's cell separator, as a character code. It ends a word as white space does. */
  separator = -1;
  /** The current word as `exactInteger` reads it. */
  value = NaN;

  constructor(text: string) {
    const trimmed = text.trimEnd();
    this.text = END_MARKS.includes(trimmed.slice(-1)) ? trimmed.slice(0, -1) : trimmed;
  }

  get word(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Makes the word at `offset`, which opens a line, the next one. */
  rewind(offset: number): void {
    this.start = this.end = offset;
  }

  /** Moves to the next word. False at the end of the text. */
  next(): boolean {
    const { text, separator } = this;
    let at = this.end;
    let opensLine = at === this.start;
    let separators = 0;
    for (let inComment = false; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isLineBreak(code)) {
        opensLine = true;
        inComment = false;
      } else if (code === HASH) inComment = true;
      else if (code === separator) separators++;
      else if (separator >= 0 && text.startsWith(EMPTY_CELL, at)) at++;
      else if (!inComment && !isSpace(code)) break;
    }
    const start = at;
    const sign = text[at] === '-' && text[at + 1] > '0' && text[at + 1] <= '9' ? -1 : 1;
    if (sign < 0) at++;
    let value = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 0x30 && code <= 0x39) value = value * 10 + (code - 0x30);
      else if (isSpace(code) || code === HASH || code === separator) break;
      else value = NaN;
    }
    this.start = start;
    this.end = at;
    this.opensLine = opensLine;
    this.separators = separators;
    this.value = value < PLAIN_LIMIT ? sign * value : this.spelledValue();
    return at > start;
  }

  /**
   * The fast path: reads words into `numbers` from `from` on, for as long as they are plain positive
   * integers, which suit a weight and a Cute value alike. Returns the index of the first not read.
   */
  readPlain(numbers: Float64Array, from: number): number {
    const { text } = this;
    let count = from;
    let value = 0;
    for (let at = this.end; at < text.length && count < numbers.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 0x30 && code <= 0x39) {
        value = value * 10 + (code - 0x30);
      } else if (code !== 0x20 && (code < 0x09 || code > 0x0d)) {
        break;
      } else if (value > 0 && value < PLAIN_LIMIT) {
        numbers[count++] = value;
        value = 0;
        this.end = at;
      } else if (at > this.end && text.charCodeAt(at - 1) > 0x20) {
        break;
      }
    }
    return count;
  }

  private spelledValue(): number {
    const { word } = this;
    return exactInteger(this.separator < 0 ? word : word.replace(/^"(.*)"$/, '$1'));
  }
}
