// Which integer a word spells, by regular expressions. It shares no code with the reader.

function toAscii(text) {
  return text.replace(/[\uff01-\uff5e\u2212]/g, (sign) =>
    sign === '\u2212' ? '-' : String.fromCharCode(sign.charCodeAt(0) - 0xfee0),
  );
}

/** Why a word that spells an integer may stand for another one. Null if it cannot. */
export function whyAmbiguous(word) {
  const text = toAscii(word);
  if (/^[+-]?[1-9]\d{0,2}\.000$/.test(text))
    return 'the point may mark thousands; write digits only';
  const [, decimals = '', exponent] = /^[+-]?\d(?:\.(\d*))?e\+?(\d+)$/i.exec(text) ?? [];
  // Programs that round to fit write 1E+11 or 1.23457e+11. People write 1e11.
  const isPrinted = /E\+\d\d/.test(text) || decimals.length >= 5;
  const lacksDigits = decimals.length < Number(exponent);
  return isPrinted && lacksDigits ? 'a spreadsheet may have rounded it; write every digit' : null;
}

/**
 * The integer that `word` spells exactly, such as `+5`, `007`, `5.0` or `1e9`. NaN if it spells
 * none or is ambiguous, and ±Infinity if it is too large to hold. Works on the digits, so it never rounds.
 */
export function exactInteger(word) {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(toAscii(word));
  if (match === null) return NaN;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  const digits = whole + fraction;
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  if (end === 0) return 0;
  const zeros = whole.length - end + Number(exponent);
  if (zeros < 0 || whyAmbiguous(word) !== null) return NaN;
  const value = Number(`${sign}${digits.slice(0, end)}e${Math.min(zeros, 99)}`);
  return Number.isSafeInteger(value) ? value : value * Infinity;
}
