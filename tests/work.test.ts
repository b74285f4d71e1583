// The stated worst case, pinned by counting work. The spies see the core as JavaScript.
import { afterEach, expect, test, vi } from 'vitest';
import { cook, HARD_RECIPES } from '../bench/recipes.js';
import { frontier, minUncute } from '../src/index.js';
import { FAMILIES, generate } from '../src/kit/families.js';
import { LeastSearch } from '../src/solver/core/search/least.js';
import { WindowSums } from '../src/solver/core/search/window-sums.js';
import { BitSet } from '../src/solver/core/sums/bit-set.js';
import { SumSet } from '../src/solver/core/sums/sum-set.js';
import { problemOf } from './support/problems.js';

vi.stubGlobal('WebAssembly', undefined);
afterEach(() => vi.restoreAllMocks());

const times = (count, cat) => Array.from({ length: count }, (_, i) => cat(i));

/** Each male improves on the last by one step of Cute. All females crowd at the window's far edge. */
const crowdAt = (distance) => (n) =>
  problemOf(
    20 * n,
    times(n, (i) => [15 * n, 1 + 2 * i]),
    times(n, (i) => (i === 0 ? [15 * n, 4 * n] : [11 * n + i, 4 * n + distance])),
  );

const INPUTS = {
  'a crowd at the edge': crowdAt(0),
  'a crowd just past the edge': crowdAt(1),
  'a gap that falls by one': (n) =>
    problemOf(
      20 * n,
      times(n, (i) => [11 * n + i, 1 + 3 * i]),
      times(n, (i) => [13 * n, 2 + 3 * i]),
    ),
  ...Object.fromEntries([
    ...Object.entries(HARD_RECIPES).map(([name, recipe]) => [name, (n) => cook(recipe, n, 20 * n)]),
    ...Object.keys(FAMILIES).map((name) => [name, (n) => generate(name, n, 20 * n, 1)]),
  ]),
};

test.each(Object.keys(INPUTS))(
  '%s: O(log W) rebuilds, and each cat joins O(log N) sets',
  (name) => {
    const problem = INPUTS[name](3000);
    const cats = problem.a.length + problem.b.length;
    const rebuilds = vi.spyOn(LeastSearch.prototype, 'restart');
    const additions = vi.spyOn(SumSet.prototype, 'addAll');
    minUncute(problem);
    const joined = additions.mock.calls.reduce((total, [, from, to]) => total + to - from, 0);
    expect(rebuilds.mock.calls.length).toBeGreaterThan(0);
    expect(rebuilds.mock.calls.length).toBeLessThanOrEqual(
      (2 * Math.log(problem.capacity)) / Math.log(4 / 3),
    );
    expect(joined).toBeLessThanOrEqual(2 * cats * Math.log2(cats));
  },
);

/** Counts the calls of a method, each by `weigh(...arguments, result)`. A spy would hold them all. */
function tally(prototype, method, weigh, work) {
  const original = prototype[method];
  let total = 0;
  prototype[method] = function (...args) {
    const result = original.apply(this, args);
    total += weigh(...args, result);
    return result;
  };
  try {
    work();
  } finally {
    prototype[method] = original;
  }
  return total;
}

test.each(['uniform', 'crowded'])(
  'a frontier of few points on %s takes O(1) work a cat',
  (name) => {
    const problem = generate(name, 20_000, 400_000, 1);
    const joined = tally(
      SumSet.prototype,
      'addAll',
      (_, from, to) => to - from,
      () => frontier(problem),
    );
    expect(joined).toBeGreaterThan(0);
    expect(joined).toBeLessThanOrEqual(4 * 40_000);
  },
);

test('a point late in the order prunes the rectangles before it', () => {
  const { capacity, a, b } = generate('ramp', 1000, 20_000, 1);
  const twin = { weight: capacity, cute: 1e9 };
  const problem = { capacity, a: [...a, twin], b: [...b, twin] };
  const calls = tally(
    WindowSums.prototype,
    'measure',
    () => 1,
    () => frontier(problem),
  );
  expect(calls).toBeGreaterThan(0);
  expect(calls).toBeLessThanOrEqual(4 * 2000);
});

test('a frontier skips the windows whose totals fall short', () => {
  const problem = generate('copies', 5000, 100_000, 1);
  const calls = tally(
    WindowSums.prototype,
    'measure',
    () => 1,
    () => frontier(problem),
  );
  expect(calls).toBeGreaterThan(0);
  expect(calls).toBeLessThanOrEqual(3000);
});

test('a frontier does not go on shifting bits that have fused into runs', () => {
  const problem = generate('ties', 1500, 30_000, 1);
  const calls = tally(
    BitSet.prototype,
    'add',
    () => 1,
    () => frontier(problem),
  );
  expect(calls).toBeGreaterThan(0);
  expect(calls).toBeLessThanOrEqual(50_000);
});
