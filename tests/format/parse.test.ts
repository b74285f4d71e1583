import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { problemText } from '../../src/format/print.js';
import { InputError, minUncute, parse } from '../../src/index.js';
import { problemOf, SAMPLES, smallProblems } from '../support/problems.js';
import { forSeeds, timesAsMany } from '../support/seeds.js';

const CLEAN = '2 1 12\n3 6\n5 1000000000\n7 9\n';
const PROBLEM = {
  capacity: 12,
  a: [
    { weight: 3, cute: 6 },
    { weight: 5, cute: 1e9 },
  ],
  b: [{ weight: 7, cute: 9 }],
};
const CSV = '2,1,12\r\n3,6,\r\n5,1000000000,\r\n7,9,\r\n';

const latin1 = (text) => Buffer.from(text, 'latin1');
const little = (text) => Buffer.from(text, 'utf16le');
const big = (text) => little(text).swap16();
const fullWidth = (text) =>
  text.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit)));

function outcomeOf(input) {
  try {
    return parse(input);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function errorOf(input) {
  const outcome = outcomeOf(input);
  expect(outcome).toBeInstanceOf(InputError);
  return outcome;
}

test.each(
  Object.entries({
    'one line': CLEAN.replaceAll('\n', ' '),
    'one number a line': CLEAN.replaceAll(' ', '\n'),
    'tabs and blank lines': `\n\n${CLEAN.replaceAll(' ', '\t').replaceAll('\n', '\n\n')}`,
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    CR: CLEAN.replaceAll('\n', '\r'),
    'no final newline': CLEAN.trim(),
    'no-break spaces': CLEAN.replaceAll(' ', '\u00a0'),
    'ideographic spaces and full-width digits': fullWidth(CLEAN).replaceAll(' ', '\u3000'),
    'Ctrl-Z on its own line': `${CLEAN}\x1a`,
    'Ctrl-Z after the last digit': Buffer.from(`${CLEAN.trim()}\x1a`),
    'Ctrl-Z in Shift_JIS': latin1(`\x93\xfc\x97\xcd\x97\xe1 1\n${CLEAN}\x1a`),
    'a UTF-8 mark': Buffer.from(`\ufeff${CLEAN}`),
    'a mark in a string': `\ufeff${CLEAN}`,
    'UTF-16 LE with a mark': little(`\ufeff${CLEAN}`),
    'UTF-16 BE with a mark': big(`\ufeff${CLEAN}`),
    'UTF-16 with a Japanese title': little(`\ufeff入力例 1\n${CLEAN}`),
    'UTF-16 in full width': big(`\ufeff${fullWidth(CLEAN).replaceAll(' ', '\u3000')}`),
    NumPy: CLEAN.replace(/\d+/g, (word) => Number(word).toExponential(18).replace('+', '+0')),
    'titles with colons': `Time limit: 8 sec\nDate: 2010-09-19\nSaved at 12:30:45\n${CLEAN}`,
    'other spellings': '+2 001 12.0\n3. 60e-1\n.5E1 1e9\n7 ＋９\n',
    comments: `# 1 1 1\n${CLEAN.replaceAll('\n', '# 4, 4\n')}# end`,
    titles: `Problem H: Neko-Nabe\nSample Input 1\n\n${CLEAN}`,
    'a title that starts with a number': `2010 Summer Camp\n${CLEAN}`,
    'a Japanese title': Buffer.from(`入力例 1\n${CLEAN}`),
    'a title in Shift_JIS': latin1(`\x93\xfc\x97\xcd\x97\xe1 1\n${CLEAN}`),
    'a title in Windows-1252': latin1(`Entr\xe9e n\xb0 1\n${CLEAN}`),
    'an ellipsis in Windows-1252': latin1(`# wait\x85 3 cats \xe9\nOne\x85 2 3 4 5 6\n${CLEAN}`),
    'a code fence': `\`\`\`\n${CLEAN}\`\`\`\n`,
    'a code fence with a title and a language': `Input:\r\n~~~~text\r\n${CLEAN}~~~~`,
    'a spreadsheet in a code fence': `\`\`\`csv\n${CSV}\`\`\``,
    commas: CSV,
    semicolons: CSV.replaceAll(',', ';'),
    'quoted cells': CSV.replace(/\d+/g, '"$&"').replaceAll(',\r', ',""\r'),
    'empty rows and column names': `NA,NB,W\n,,\n${CSV.replace('7,9', ',,\n7,9')},,\n`,
  }),
)('reads %s', (_, input) => {
  expect(parse(input)).toEqual(PROBLEM);
});

describe.each(['Input: ', 'Input:', 'Sample Input 7: ', '入力： ', 'Problem H: Neko-Nabe\nCase: '])(
  'after the label %j,',
  (label) => {
    const withoutPlace = (outcome) => outcome.message ?? outcome;

    test.each([
      CLEAN,
      CSV,
      '1 1 10\n1 1\n9 3\n',
      '1 2 10\n1 1\n9 3\n4 5\n4\n',
      '1 2 10\n1 1\n9 3\n4 5\nOutput: 4\n',
      '1 2 10\n1 1\n9 3\n',
      '1 2 10\n1 1\n9 x\n4 5\n',
    ])('%j gives what it does alone, also on one line', (text) => {
      for (const each of text === CSV ? [text] : [text, text.replaceAll('\n', ' ')]) {
        expect(withoutPlace(outcomeOf(label + each))).toEqual(withoutPlace(outcomeOf(each)));
      }
    });
  },
);

test('a label is no title where the cats below it would pass for an input', () => {
  expect(errorOf('Input: 5 5 10\n1 1\n9 3\n4 5\n4').message).toContain('male cat 4');
});

test.each(['1 1 10', '1 1 10\nx 1\n9 3', '1 1 10,000\n1 1\n9 3'])(
  'a label keeps the error of %j, where no cat can be read after the header',
  (text) => {
    expect(errorOf(`Input: ${text}`).message).toBe(errorOf(text).message);
  },
);

test('a title that ends in a colon and one number is no part of the header', () => {
  const input = '1 4 9\n1 388\n1 1\n3 681\n2 72\n2 2\n';
  expect(minUncute(parse(`Test: 5\n${input}`))).toBe(293);
  expect(errorOf(`Test: 5\n${input}293\n`).message).toContain('found "293" left over');
  expect(parse(`Seed: 7\n${CLEAN.replaceAll('\n', ' ')}`)).toEqual(PROBLEM);
  expect(parse(`Seed: 7,,\n,,\n${CSV}`)).toEqual(PROBLEM);
});

test('a label keeps a header that is wrapped', () => {
  expect(minUncute(parse('Input: 3 1\n2\n1 9\n2 1\n2 5\n1 9\n'))).toBe(0);
});

test.each([
  ['5.0', 5],
  ['2.5e3', 2500],
  ['1e+09', 1e9],
  ['1E9', 1e9],
  ['1.234E+03', 1234],
  ['0.000', 0],
  ['1000.000', 1000],
])('%s has one reading', (word, cute) => {
  expect(parse(`1 1 9 1 1 1 ${word}`).b[0].cute).toBe(cute);
});

describe('text before a tiny input', () => {
  const wrapped = (width) => (numbers) =>
    numbers.map((number, i) => number + ((i + 1) % width ? ' ' : '\n')).join('');
  const oneCatALine = (numbers) =>
    `${numbers.slice(0, 3).join(' ')}\n${wrapped(2)(numbers.slice(3))}`;
  const headerThenRest = (numbers) =>
    `${numbers.slice(0, 3).join(' ')}\n${numbers.slice(3).join(' ')}`;
  // In other layouts, a header after a label with no colon can look just like the end of a title.
  const PLAIN = [oneCatALine, wrapped(Infinity)];
  const USUAL = [...PLAIN, headerThenRest];
  // Below "Seed: 2", one line that is cut short can look just like the rest of a header.
  const HEADER_APART = [oneCatALine, headerThenRest];
  const ANY = [...USUAL, ...[1, 2, 3, 4].map(wrapped)];
  // The last of each row tells whether the text is always skipped above a sound input.
  const KINDS = [
    [['Input: ', 'Input:', 'Sample 2: ', '入力例 1：', 'Sample Input 1\n', '# day 2\n'], ANY, true],
    [['Camp 2010 9 19\n', 'Round 1 2 3 4\nInput 1: ', '# 1 1 1\n'], USUAL, true],
    [['Test: 1\n', 'Seed: 2\n\n', 'Seed: 1\nCats: 2\n', 'Seed: 3\nInput:\n'], HEADER_APART, true],
    [['Camp 2010 9 19\n', 'Day 2 1 1\n', '# 1 1\n'], ANY, false],
    [['Input ', 'Sample 2 ', 'Case #1: ', '# ', 'input=', 'Sample Input 1 '], PLAIN, false],
  ];

  test('gives its problem or an error, even with a pasted answer or a cut end', () => {
    forSeeds(100, (random) => {
      const [texts, layouts, isSkipped] = random.pick(KINDS);
      const counts = [random.int(1, 3), random.int(1, 3)];
      const rest = Array.from({ length: 1 + 2 * (counts[0] + counts[1]) }, () => random.int(1, 4));
      const numbers = [...counts, ...rest];
      const damage = random.pick(['none', 'none', 'answer', 'output', 'cut']);
      const kept = damage === 'cut' ? numbers.slice(0, -random.int(1, 3)) : numbers;
      const after = { answer: `\n${random.int(0, 3)}\n`, output: '\nOutput: 1\n' }[damage] ?? '';
      const text = random.pick(texts) + random.pick(layouts)(kept) + after;
      const outcome = outcomeOf(text);
      if (!(outcome instanceof InputError) || (isSkipped && damage === 'none')) {
        expect(outcome, text).toEqual(parse(numbers.join(' ')));
      }
    });
  });
});

test('reads the ends of the ranges', () => {
  const safe = Number.MAX_SAFE_INTEGER;
  expect(parse(`1 1 5\n${safe} -1e15\n1 1000000000000000`)).toEqual(
    problemOf(5, [[safe, -1e15]], [[1, 1e15]]),
  );
});

test.each([
  ['', 1, 'expected the number of male cats, found an empty input'],
  ['# nothing\n', 1, 'an empty input'],
  ['hello\nworld\n', 2, 'found only text, such as "world"'],
  ['1 2 9\n1 1\n2 2\n', 3, 'expected the weight of female cat 2, found the end of the input'],
  ['1 1 9\r\n1 1\r\n2', 3, 'the Cute value of female cat 1'],
  [`${CLEAN}2\n`, 5, 'found "2" left over: is the expected output pasted'],
  [`${CLEAN}Output for the Sample Input 1\n2\n`, 5, 'expected output pasted'],
  [`~~~\n${CLEAN}~~~\nOutput\n~~~\n2\n~~~`, 7, 'expected output pasted'],
  ['~~~\n1 1 9\n1 1\n1\n~~~\n2', 4, 'the Cute value of female cat 1, found the end of the line'],
  ['1 1 9\n4.5 1\n1 1', 2, 'the weight of male cat 1, found "4.5": that is not an integer'],
  ['1 1 10,000\n1 1\n1 1', 1, 'expected the capacity, found "10,000"'],
  ['1,000 1 9\n1 1\n1 1', 1, 'found "1,000"'],
  ['1 1 9\n1,000\n1 1', 2, 'found "1,000"'],
  ['1,1,10,000\n1,1\n1', 1, 'each row of a spreadsheet'],
  ['1,1,9\n1,1,2,2', 2, 'each row of a spreadsheet'],
  ['1,1,9\n1,,1\n2,2', 2, 'each row of a spreadsheet'],
  ['1;1;10.000\n1;1\n2;2', 1, 'may mark thousands'],
  ['12abc 1 9\n1 1\n1 1', 1, 'the number of male cats, found "12abc"'],
  ['x 1 9\n1 1\n1 1', 1, 'found "x 1 9"'],
  ['Input 1 1 10 5 3 9 3', 1, 'put a colon after a label'],
  ['Sample 2 1 1 10 5 1 8 1\n3\n', 1, 'found "Sample 2 1 1 10 5 1 8 1"'],
  ['Case #1: 1 2 10\n1 1\n7 7\n7 4\n6\n', 1, 'found "Case #1: 1 2 10"'],
  ['Cats\nNA=2 NB=1 W=10\nlist\n1 1\n5 2\n1 5\n4\n', 2, 'put a colon after a label'],
  ['Input: 1 1 10 5 3 9 3\nOutput: 4\nInput:\n1 1 10\n5 3\n5 3\n', 2, 'left over'],
  ['2\t2\t10.000\n500\t1\n9\t1\n500\t1\n2\t1\n', 1, 'may mark thousands'],
  ['1,1,10\n5,1.23457E+11\n5,1.23457E+11\n', 2, 'may have rounded'],
  ['1,1,10\n5,"1E+11"\n5,1\n', 2, 'may have rounded'],
  ['1 1 10\n5 1.000000e+09\n5 1\n', 2, 'may have rounded'],
  [little(CLEAN), 1, 'save the file as UTF-8'],
  [latin1(CLEAN.replaceAll(' ', '\u00a0')), 1, 'save the file as UTF-8'],
  ['1 1 9\n1 0x10\n1 1', 2, 'found "0x10"'],
  ['1 1 9\n1 1²\n1 1', 2, 'found "1²"'],
  ['1 1 9\n1 1.0000000000000000001\n1 1', 2, 'not an integer'],
  ['1 1 9\n1 1\n0 1', 3, 'the weight of female cat 1, found "0": it must be at least 1'],
  ['-1 1 9', 1, 'at least 0'],
  ['1 1 9007199254740993\n1 1\n1 1', 1, 'too large to hold exactly'],
  ['1 1 1e999999999999\n1 1\n1 1', 1, 'too large to hold exactly'],
  ['1 1 9\n1 1000000000000001\n1 1', 2, 'limit of ±1,000,000,000,000,000'],
  ['1000000000000 1 9', 1, 'limit of 1,000,000 in all'],
  ['500001 500000 9', 1, 'limit of 1,000,000 in all'],
  ['1 1 2e7\n10000001 1\n1 1', 1, 'limit of 10,000,000'],
  [latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\xf4\x9c\xff'), undefined, 'binary data'],
])('refuses %j', (input, line, message) => {
  const error = errorOf(input);
  expect(error.message).toContain(message);
  if (line) expect(error.line).toBe(line);
});

describe('a typing mistake that makes the count wrong', () => {
  const lines = SAMPLES[0].text.split('\n');
  const typed = (line, text) => lines.with(line - 1, text).join('\n');

  test.each([
    [typed(3, '2 4 9'), 3, 5, 'the end of the line after the Cute value of male cat 2, found "9"'],
    [typed(3, '24'), 3, 3, 'the Cute value of male cat 2, found the end of the line'],
    [typed(6, '8 4 9 9'), 6, 5, 'after the Cute value of female cat 1, found "9"'],
    [typed(1, '43 12'), 1, 6, 'the capacity, found the end of the line'],
    [typed(1, '4 3 1 2'), 1, 7, 'the end of the line after the capacity, found "2"'],
    [`Sample 1\n\`\`\`\n${typed(3, '24 # oops')}\`\`\`\n`, 5, 3, 'male cat 2, found the end of'],
    [`${typed(3, '2 4 9')}2\n`, 3, 5, 'found "9"'],
    ['3 1 9\n1 1\n1\n1 -1\n1 1\n', 3, 2, 'the Cute value of male cat 2'],
    ['1 1 9\n5\n3 4\n', 2, 2, 'the Cute value of male cat 1'],
  ])('is blamed on its own line in %j', (text, line, column, message) => {
    const error = errorOf(text);
    expect(error).toMatchObject({ line, column, message: expect.stringContaining(message) });
    expect(error.message).not.toContain('pasted');
  });

  test.each([
    ['a missing line', typed(3, ''), 'found the end of the input'],
    ['a line too many', `${SAMPLES[0].text}1 1\n`, 'left over'],
    ['pasted output after two cats on a line', '2 2 9\n1 1 2 2\n3 3\n4 4\n0\n', 'pasted'],
    ['a pot on each line', '1 3 9\n5 5\n1 2 3 4 5\n', 'found the end of the input'],
    ['one number a line', '1\n1\n9\n5\n3\n4\n', 'found the end of the input'],
    ['a header on two lines', '2 2\n9\n1 1\n2 2\n3 3\n', 'found the end of the input'],
  ])('is not made up for %s', (_, text, message) => {
    expect(errorOf(text).message).toContain(message);
  });

  test('is no error if another makes up for it', () => {
    expect(parse('2 1 9\n1 1 2\n2\n3 3\n')).toEqual(parse('2 1 9 1 1 2 2 3 3'));
  });
});

test('names the column', () => {
  expect(errorOf('1 1 9\n1   x\n')).toMatchObject({ line: 2, column: 5 });
});

test('refuses what is not text or bytes, or is past 64 MiB', () => {
  for (const input of [null, 5, [1], new Uint16Array(2)]) {
    expect(errorOf(input).message).toContain('a string or a Uint8Array');
  }
  expect(errorOf(new Uint8Array(2 ** 26 + 1)).message).toContain('64 MiB');
  expect(errorOf('猫'.repeat(2 ** 26 + 1)).message).toContain('64 MiB');
});

test('refuses an endless word or endless prose', () => {
  expect(errorOf('１'.repeat(1e6)).message).toContain('too large');
  expect(errorOf('prose\n'.repeat(1e6)).line).toBe(10_000);
});

test('quotes input briefly and without control characters', () => {
  const { message } = errorOf(`1 1 \x1b[2J\u202e${'x'.repeat(5000)}`);
  expect(message).toMatch(/^[^\p{C}]{40,160}$/u);
});

test('reads back what is printed', () => {
  fc.assert(
    fc.property(smallProblems, (problem) => {
      expect(parse(problemText(problem))).toEqual(problem);
    }),
  );
});

test('the fast path for plain digits agrees with the general one', () => {
  const word = fc.constantFrom(
    '0',
    '00',
    '1',
    '07',
    '-3',
    '-0',
    '--3',
    '3-',
    `-${'9'.repeat(15)}`,
    `-${'9'.repeat(16)}`,
    '-',
    '5x',
    '5:',
    '5/',
    '5\x08',
    '5\x0e',
    '9'.repeat(15),
    '9'.repeat(16),
    String(2n ** 64n + 5n),
    `${'0'.repeat(20)}5`,
  );
  const line = fc
    .tuple(word, fc.constantFrom(' ', '\t ', '\n', '\r\n'))
    .map((both) => both.join(''));
  fc.assert(
    fc.property(fc.array(line, { minLength: 3, maxLength: 5 }), (lines) => {
      const text = `1 1 9\n${lines.join('')}`;
      // The fast path takes no word that a no-break space or a comment ends.
      const general = text
        .replaceAll(/(\d)[ \t]/g, '$1\u00a0')
        .replaceAll(/(\d)(?=[\r\n])/g, '$1#');
      expect(outcomeOf(text)).toEqual(outcomeOf(general));
      expect(outcomeOf(Buffer.from(text))).toEqual(outcomeOf(general));
    }),
    timesAsMany(15),
  );
});

test('any input gives a sound problem or an InputError', () => {
  const piece = fc.oneof(
    fc.constantFrom(...' \n\r,;#"-+.e019\x1a\0\u3000５', '1e9', '9'.repeat(20)),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(40), fc.nat(2), piece), { maxLength: 4 });
  const damaged = fc
    .tuple(fc.constantFrom(CLEAN, CSV), edits, fc.constantFrom(String, latin1, little, big))
    .map(([text, changes, encode]) =>
      encode(changes.reduce((t, [at, cut, add]) => t.slice(0, at) + add + t.slice(at + cut), text)),
    );
  fc.assert(
    fc.property(fc.oneof(damaged, fc.uint8Array()), (input) => {
      const outcome = outcomeOf(input);
      if (outcome instanceof InputError)
        return outcome.line >= 1 && !/\p{Cc}/u.test(outcome.message);
      return minUncute(outcome) !== undefined;
    }),
    timesAsMany(60),
  );
});
