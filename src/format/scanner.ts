import { isBlank } from '../solver/core/input/plain-reader.js';
import { isLineBreak } from './decode.js';
import { IntegerReader } from './integer.js';

const HASH = 0x23;
const QUOTE = 0x22;
const EMPTY_CELL = '""';
const CTRL_Z = '\x1a';

function isSpace(code: number): boolean {
  if (code < 0x80) return isBlank(code);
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
  /** The current word as `exactInteger` reads it. A spreadsheet's cell may be in quotes. */
  value = NaN;
  private readonly integers = new IntegerReader();

  constructor(text: string) {
    const trimmed = text.trimEnd();
    // Otherwise the text stays whole, as V8 reads a slice of a string more slowly.
    this.text = trimmed.endsWith(CTRL_Z) ? trimmed.slice(0, -1) : text;
  }

  get word(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Makes the word at `offset`, which then counts as opening a line, the next one. */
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
      else if (code === QUOTE && separator >= 0 && text.startsWith(EMPTY_CELL, at)) at++;
      else if (!inComment && !isSpace(code)) break;
    }
    const start = at;
    const isQuoted = separator >= 0 && text[at] === '"';
    let value = this.integers.read(text, isQuoted ? at + 1 : at);
    at = this.integers.end;
    if (isQuoted && text[at] === '"') at++;
    else if (isQuoted) value = NaN;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isSpace(code) || code === HASH || code === separator) break;
      value = NaN;
    }
    this.start = start;
    this.end = at;
    this.opensLine = opensLine;
    this.separators = separators;
    this.value = value;
    return at > start;
  }

  /** Moves on to the first word that is no number, or over `most` numbers. Returns how many each line held. */
  countsByLine(most: number): number[] {
    const counts: number[] = [];
    for (let count = 0; count < most && this.next() && !Number.isNaN(this.value); count++) {
      if (this.opensLine) counts.push(0);
      counts[counts.length - 1]++;
    }
    return counts;
  }
}
