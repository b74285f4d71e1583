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

/** Reads a number such as `+5`, `007`, `5.0` or `1e9` where it stands in a text. */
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
      size = this.readDecimal(text, first, size);
    else if (at === first) return NaN;
    // Each step is exact while it is safe, and after one that is not, none is.
    if (size > Number.MAX_SAFE_INTEGER) size = Infinity;
    return lead === MINUS ? 0 - size : size;
  }

  /** Reads on from `end`, past a point and an exponent. The digits from `first` to there make `whole`. */
  private readDecimal(text: string, first: number, whole: number): number {
    const point = this.end;
    let at = asciiAt(text, point) === POINT ? point + 1 : point;
    // Just past the last digit that may not be 0.
    let last = point;
    for (let code = asciiAt(text, at); isDigit(code); code = asciiAt(text, ++at)) {
      if (code !== ZERO) last = at + 1;
    }
    this.end = at;
    const exponent = this.readExponent(text);
    const wholes = point - first;
    const decimals = Math.max(at - point - 1, 0);
    if (wholes + decimals === 0 || Number.isNaN(exponent)) return NaN;

    // The exponent moves the point by so many digits, and only zeros may stand behind it then.
    let size = exponent < 0 ? 0 : whole;
    let places = exponent < 0 ? wholes + exponent : exponent;
    for (let i = exponent < 0 ? first : point; i < last; i++) {
      if (i === point) continue;
      const digit = asciiAt(text, i) - ZERO;
      if (places-- > 0) size = 10 * size + digit;
      else if (digit !== 0) return NaN;
    }
    if (size === 0) return 0;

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
    return places > 0 ? size * POWERS_OF_TEN[Math.min(places, POWERS_OF_TEN.length - 1)] : size;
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
