import { expect, test } from 'vitest';
import { countHint } from '../../../src/cli/report/count-hint.js';
import { generate } from '../../../src/kit/families.js';
import { vanishingCount } from '../../../src/kit/suite/vanishing-count.js';
import { trial } from '../../support/trial.js';

test.each([
  [2n ** 32n, 'a multiple of 2^32,'],
  [3n * 2n ** 64n, 'a multiple of 2^32 and of 2^64,'],
  [1_000_000_007n, 'a multiple of 10^9 + 7,'],
  [998_244_353n, 'a multiple of 998244353,'],
])('%i ways are told, in either pot', (ways, text) => {
  const { capacity, a, b } = vanishingCount(ways);
  expect(countHint({ capacity, a, b })).toContain(`the males of Cute 1 to 2 to weigh ${capacity}.`);
  expect(countHint({ capacity, a: b, b: a })).toContain('the females of');
  expect(countHint({ capacity, a, b })).toContain(text);
});

test('cats outside the window are not counted', () => {
  const { capacity, a, b } = vanishingCount(1_000_000_007n);
  expect(countHint({ capacity, a: [...a, { weight: 6, cute: 99 }], b })).toContain('10^9 + 7');
});

test('other counts get no hint', () => {
  expect(countHint(vanishingCount(1_000_000_008n))).toBe('');
  expect(countHint(generate('crowded', 500, 10_000, 1))).toBe('');
});

test.each([
  ['3\n', true],
  ['-1\n', true],
  ['1\n', false],
])('a report has it only if the output, %j, may come of a lost sum', async (output, hasHint) => {
  const input = vanishingCount(9973n);
  const isInput = (problem) => JSON.stringify(problem.a) === JSON.stringify(input.a);
  const program = ({ problem }) =>
    isInput(problem) &&
    problem.b[0].weight === input.capacity &&
    problem.b[0].cute === 3 && { output };
  const { hint } = await trial(program, { inputs: [input] });
  expect(hint.includes('a multiple of 9973')).toBe(hasHint);
});
