// The stated worst case, pinned by counting work. The spies see the core as JavaScript.
import { afterEach, expect, test, vi } from 'vitest';
import { cook, HARD_RECIPES } from '../bench/recipes.js';
import { frontier, minUncute } from '../src/index.js';
import { FAMILIES, generate } from '../src/kit/families.js';
import { Progress } from '../src/solver/core/platform/progress.js';
import { LeastSearch } from '../src/solver/core/search/least.js';
import { WindowSums } from '../src/solver/core/search/window-sums.js';
import { BitSet } from '../src/solver/core/sums/bit-set.js';
import { IdleWeights } from '../src/solver/core/sums/idle-weights.js';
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

/** What a solver's calls of a method weigh in all. A spy would hold on to every call. */
function tally(problem, prototype, method, weigh = () => 1, solver = frontier) {
  const original = prototype[method];
  let total = 0;
  prototype[method] = function (...args) {
    total += weigh(...args);
    return original.apply(this, args);
  };
  try {
    solver(problem);
  } finally {
    prototype[method] = original;
  }
  expect(total).toBeGreaterThan(0);
  return total;
}

const family = (name, cats) => generate(name, cats, 20 * cats, 1);
const measured = (problem) => tally(problem, WindowSums.prototype, 'measure');

test.each(['uniform', 'crowded'])(
  'a frontier of few points on %s adds each cat O(1) times',
  (name) => {
    const cats = (_, from, to) => to - from;
    const joined = tally(family(name, 20_000), SumSet.prototype, 'addAll', cats);
    expect(joined).toBeLessThanOrEqual(4 * 40_000);
  },
);

test('a frontier point late in the order prunes the rectangles before it', () => {
  const { capacity, a, b } = family('ramp', 1000);
  const twin = { weight: capacity, cute: 1e9 };
  expect(measured({ capacity, a: [...a, twin], b: [...b, twin] })).toBeLessThanOrEqual(4 * 2000);
});

test('a frontier skips the windows whose totals fall short', () => {
  expect(measured(family('copies', 5000))).toBeLessThanOrEqual(3000);
});

test('a frontier does not go on shifting bits that have fused into runs', () => {
  expect(tally(family('ties', 1500), BitSet.prototype, 'add')).toBeLessThanOrEqual(50_000);
});

test.each(['worst-2', 'worst-4', 'two-lattices'])(
  'idle weights spare %s a third of its work',
  (name) => {
    const problem = INPUTS[name](10_000);
    const work = () => tally(problem, Progress.prototype, 'spend', (bits) => bits, minUncute);
    const skipping = work();
    const { isWorthAsking } = IdleWeights.prototype;
    IdleWeights.prototype.isWorthAsking = () => false;
    try {
      expect(skipping).toBeLessThan((2 * work()) / 3);
    } finally {
      IdleWeights.prototype.isWorthAsking = isWorthAsking;
    }
  },
);
