const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const CAPITAL_E = 0x45;
const SMALL_E = 0x65;
/** Any digit times the last of these is too large to hold. */
const POWERS_OF_TEN = Array.from({ length: 17 }, (_, i) => Number(`1e${i}`));

const MAY_BE_GROUPED = 'the point may mark thousands; write digits only';
const MAY_BE_ROUNDED = 'a spreadsheet may have rounded it; write every digit';

/** A character's code, with full-width forms and the minus sign as ASCII. Not NFKC, which would read "1²" as 12. */
function asciiAt(text: string, at: number): number {
  const code = at < text.length ? text.charCodeAt(at) : 0;
  if (code < 0x2212) return code;
  if (code === 0x2212) return MINUS;
  return code >= 0xff01 && code <= 0xff5e ? code - 0xfee0 : code;
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

export function toAscii(text: string): string {
  return text.replace(/[\u2212-\uff5e]/g, (sign) => String.fromCharCode(asciiAt(sign, 0)));
}

/** Reads a number such as `+5`, `007`, `5.0` or `1e9` where it stands in a text, in one pass. */
export class IntegerReader {
  /** The offset of the first character that cannot go on with the number. */
  end = 0;
  /** Why the number, though it spells an integer, may stand for another one. */
  ambiguity: string | null = null;

  /** NaN if it spells no integer or is ambiguous, and ±Infinity if it is too large to hold. It never rounds. */
  read(text: string, start: number): number {
    const lead = asciiAt(text, start);
    const first = lead === PLUS || lead === MINUS ? start + 1 : start;
    let size = 0;
    let at = first;
    let code = asciiAt(text, at);
    for (; isDigit(code); code = asciiAt(text, ++at)) size = 10 * size + (code - ZERO);
    this.end = at;
    this.ambiguity = null;
    if (code === POINT || code === SMALL_E || code === CAPITAL_E)
      size = this.readDecimal(text, first);
    else if (at === first) return NaN;
    // Each step is exact while it is safe, and after one that is not, none is.
    if (size > Number.MAX_SAFE_INTEGER) size = Infinity;
    return lead === MINUS ? 0 - size : size;
  }

  /** Reads a number without a sign, whose digits before the point end at `end`. */
  private readDecimal(text: string, first: number): number {
    const wholes = this.end - first;
    const point = asciiAt(text, this.end) === POINT ? this.end : -1;
    // The digits up to the last that is not 0, and the zeros after it.
    let significant = 0;
    let zeros = 0;
    let at = first;
    for (let digits = 0; ; at++) {
      const code = asciiAt(text, at);
      if (at === point) continue;
      if (!isDigit(code)) break;
      digits = 10 * digits + (code - ZERO);
      significant = code === ZERO ? significant : digits;
      zeros = code === ZERO ? zeros + 1 : 0;
    }
    const decimals = point < 0 ? 0 : at - point - 1;
    this.end = at;
    const exponent = this.readExponent(text);
    const scale = zeros - decimals + exponent;
    if (wholes + decimals === 0 || Number.isNaN(scale)) return NaN;
    if (significant === 0) return 0;
    if (scale < 0) return NaN;

    if (this.end === at) {
      if (decimals === 3 && wholes <= 3 && asciiAt(text, first) !== ZERO)
        this.ambiguity = MAY_BE_GROUPED;
    } else if (wholes === 1 && decimals < exponent) {
      // Programs that round to fit write 1E+11 or 1.23457e+11. People write 1e11.
      const isPrinted =
        asciiAt(text, at) === CAPITAL_E && asciiAt(text, at + 1) === PLUS && this.end > at + 3;
      if (isPrinted || decimals >= 5) this.ambiguity = MAY_BE_ROUNDED;
    }
    if (this.ambiguity !== null) return NaN;
    return significant * POWERS_OF_TEN[Math.min(scale, POWERS_OF_TEN.length - 1)];
  }

  /** Reads on from `end`. 0 if no exponent stands there, and NaN if it has no digits. */
  private readExponent(text: string): number {
    const letter = asciiAt(text, this.end);
    if (letter !== SMALL_E && letter !== CAPITAL_E) return 0;
    const sign = asciiAt(text, this.end + 1);
    const first = this.end + (sign === PLUS || sign === MINUS ? 2 : 1);
    let exponent = 0;
    for (this.end = first; isDigit(asciiAt(text, this.end)); this.end++) {
      exponent = 10 * exponent + (asciiAt(text, this.end) - ZERO);
    }
    if (this.end === first) return NaN;
    return sign === MINUS ? -exponent : exponent;
  }
}

/** The integer that the whole word spells, as `IntegerReader` reads it. */
export function exactInteger(word: string): number {
  const reader = new IntegerReader();
  const value = reader.read(word, 0);
  return reader.end === word.length ? value : NaN;
}

/** Why a word that spells an integer may stand for another one. Null if it cannot. */
export function whyAmbiguous(word: string): string | null {
  const reader = new IntegerReader();
  reader.read(word, 0);
  return reader.end === word.length ? reader.ambiguity : null;
}

/** The digits that a text consists of, with only ASCII white space around them. */
export function loneDigits(text: string): string | undefined {
  return /^[ \t-\r]*(\d+)[ \t-\r]*$/.exec(text)?.[1];
}
