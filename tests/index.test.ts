import { describe, expect, test } from 'vitest';
import * as library from '../src/index.js';
import { generate } from '../src/kit/families.js';
import { Random } from '../src/kit/random.js';
import { problemOf } from './support/problems.js';

const { frontier, InputError, minUncute, solve } = library;
const good = problemOf(10, [[3, 1]], [[5, 2]]);
const withMale = (weight, cute) => problemOf(10, [[weight, cute]], [[5, 2]]);

test('exports only the contract', () => {
  const names = ['InputError', 'frontier', 'minUncute', 'parse', 'solve'];
  expect(Object.keys(library).sort()).toEqual(names);
});

test('no plan is null, or an empty frontier', () => {
  for (const problem of [withMale(11, 1), { ...good, b: [] }]) {
    expect([minUncute(problem), solve(problem), frontier(problem)]).toEqual([null, null, []]);
  }
});

describe.each([minUncute, solve, frontier].map((f) => [f.name, f]))('%s', (_, solver) => {
  test.each([
    ['the problem must', null],
    ['capacity must', { ...good, capacity: 0 }],
    ['capacity must', { ...good, capacity: '10' }],
    ['capacity must', { ...good, capacity: Infinity }],
    ['b must', { ...good, b: undefined }],
    ['a[0] must', { ...good, a: Array(1) }],
    ['a[0].weight', withMale(0, 1)],
    ['a[0].weight', withMale(1.5, 1)],
    ['a[0].weight', withMale('3', 1)],
    ['a[0].weight', withMale(2 ** 53, 1)],
    ['a[0].cute', withMale(1, NaN)],
    ['a[0].cute', withMale(1, 1n)],
    ['a[0].cute', withMale(99, -1e15 - 1)],
    ['limit of 1,000,000', { ...good, a: Array(1e6) }],
    ['limit of 10,000,000', problemOf(1e7 + 1, [[1e7 + 1, 1]], [[1, 1]])],
    ['the options must', good, 5],
    ['maxGap', good, { maxGap: -1 }],
    ['maxGap', good, { maxGap: NaN }],
    ['maxSpread', good, { maxSpread: 0.5 }],
    ['onProgress', good, { onProgress: true }],
  ])('throws InputError: %s', (message, problem, options) => {
    expect(() => solver(problem, options)).toThrow(InputError);
    expect(() => solver(problem, options)).toThrow(message);
  });

  test('leaves its arguments unchanged', () => {
    const problem = generate('crowded', 50, 1000, 1);
    solver(problem);
    expect(problem).toEqual(generate('crowded', 50, 1000, 1));
  });

  test.each(['crowded', 'keys'])('reports progress on %s that never falls', (family) => {
    const fractions = [];
    solver(generate(family, 2000, 40_000, 1), { onProgress: (done) => fractions.push(done) });
    expect(new Set(fractions).size).toBeGreaterThan(3);
    expect(fractions).toEqual(fractions.toSorted((x, y) => x - y));
    expect(fractions[0]).toBeGreaterThanOrEqual(0);
    expect(fractions.at(-1)).toBe(1);
  });

  test('reports progress within one long step', () => {
    const fractions = [];
    // One window, whose dense sums no filter can part: the females lie in small holes between the males.
    const random = new Random(1);
    const males = (length, from, to) => Array.from({ length }, () => [random.int(from, to), 1]);
    const heavy = males(40_000, 5.1e6, 6e6).filter(([weight]) => weight % 1e5 !== 0);
    const females = [52e5, 55e5, 58e5].map((weight) => [weight, 1]);
    const problem = problemOf(1e7, [...males(40_000, 2.1e6, 2.5e6), ...heavy], females);
    solver(problem, { maxGap: 0, onProgress: (done) => fractions.push(done) });
    expect(new Set(fractions.filter((done) => done > 0 && done < 0.9)).size).toBeGreaterThan(3);
  });

  test('is not upset by an onProgress that solves again or throws', () => {
    const problem = generate('keys', 500, 10_000, 1);
    const expected = solver(problem);
    const other = generate('parity', 100, 5000, 2);
    expect(solver(problem, { onProgress: () => solve(other) })).toEqual(expected);
    const cancel = () => {
      throw new Error('cancelled');
    };
    expect(() => solver(problem, { onProgress: cancel })).toThrow('cancelled');
    expect(solver(problem)).toEqual(expected);
  });
});
