import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactInteger, whyAmbiguous } from '../../src/format/integer.js';
import { Scanner } from '../../src/format/scanner.js';
import * as reference from '../support/exact-integer.js';
import { timesAsMany } from '../support/seeds.js';

function firstValue(text, separator) {
  const scanner = Object.assign(new Scanner(text), { separator });
  scanner.next();
  return scanner.value;
}

/** What differs from the reference, as a word, in a text and in a quoted cell. */
function faultsOf(word) {
  const value = reference.exactInteger(word);
  const found = [exactInteger(word), firstValue(`${word} 7`, -1), firstValue(`"${word}",7`, 0x2c)];
  const isExplained = !Number.isNaN(value) || whyAmbiguous(word) === reference.whyAmbiguous(word);
  return isExplained && found.every((each) => Object.is(each, value)) ? [] : [word];
}

test('every word of up to five signs is read as the reference reads it', () => {
  const signs = [...'019.eE+-x'];
  const longer = (words) => words.flatMap((word) => signs.map((sign) => word + sign));
  for (let words = signs; words[0].length <= 5; words = longer(words)) {
    expect(words.flatMap(faultsOf)).toEqual([]);
  }
});

test('so is a long word, near the largest safe integer or in full width', () => {
  const digits = fc.constantFrom(
    ...['', '', '0', '1', '7', '09', '15', '16', '000', '120', '23457', '５', '００'],
    ...['900719925474099', '9007199254740991', '9007199254740993', '0'.repeat(18), '9'.repeat(400)],
  );
  const pieces = [
    fc.constantFrom('', '', '+', '-', '\u2212', '＋'),
    digits,
    digits,
    fc.constantFrom('', '.', '.', '．'),
    digits,
    digits,
    fc.constantFrom('', '', 'e', 'e+', 'e-', 'E+', 'E', 'Ｅ＋', '²'),
    digits,
  ];
  fc.assert(
    fc.property(
      ...pieces,
      (...parts) => parts.join('') === '' || faultsOf(parts.join('')).length === 0,
    ),
    timesAsMany(500),
  );
});
