import { expect, test } from 'vitest';
import { unflatten } from '../../src/flat-problem.js';
import { sourceOf, withPlainProblem } from '../../src/format/plain.js';
import { problemText } from '../../src/format/print.js';
import { generate } from '../../src/kit/families.js';
import { forSeeds } from '../support/seeds.js';

const CLEAN = '2 1 12\n3 6\n5 1000000000\n7 9\n';

test('plain bytes within the limits, and no others, skip decoding', () => {
  const isPlain = (text) => withPlainProblem(sourceOf(Buffer.from(text)), unflatten) !== null;
  expect(
    [CLEAN, '1 1 9 1 0 1 -5', CLEAN.trim(), `\r\n${CLEAN}\t\n`].filter((text) => !isPlain(text)),
  ).toEqual([]);
  const others = [
    '',
    `${CLEAN}1`,
    '1 1 9 1 1 1',
    '1 1 9 1 1 1 1x',
    '1 1 10000001 1 1 1 1',
    '1000000 1 9',
    '2 -1 9 1 1',
    '1 1 0 1 1 1 1',
    '1 1 9 0 1 1 1',
    '1 1 9 1 1 -1 1',
    '1 1 9 1 - 1 1',
  ];
  expect(others.filter(isPlain)).toEqual([]);
});

test('plain bytes are read whole, however they are cut into pieces', () => {
  forSeeds(0.5, (random) => {
    const { capacity, a, b } = generate(
      'uniform',
      random.pick([1, 30, 6000]),
      10_000,
      random.int(1, 99),
    );
    const shift = random.pick([0, 5e8, a[0].cute]);
    const shifted = (cats) => cats.map(({ weight, cute }) => ({ weight, cute: cute - shift }));
    const problem = { capacity, a: shifted(a), b: shifted(b) };
    const blank = random.pick(['\n', '\r\n', ' \t ']);
    const end = random.pick(['', ' '.repeat(130_000)]);
    const text = problemText(problem).trim().replaceAll('\n', blank) + end;
    const most = random.pick([1e6, 1e6, 1 + (text.length >> 8)]);
    const read = (all) => {
      const source = sourceOf(Buffer.from(all));
      return withPlainProblem((room) => source(room.subarray(0, random.int(1, most))), unflatten);
    };
    expect(read(text)).toEqual(problem);
    expect(read(`${text} 7`)).toBeNull();
  });
});
