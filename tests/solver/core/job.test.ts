// The stated worst case, pinned by counting work. The spies see the core as JavaScript.
import { afterEach, expect, test, vi } from 'vitest';
import { catalogue, sacks } from '../../../bench/catalogue.js';
import { goods, pallets } from '../../../bench/goods.js';
import { cook, HARD_RECIPES } from '../../../bench/recipes.js';
import { roundWeights } from '../../../bench/round-weights.js';
import { withFlattened } from '../../../src/arguments.js';
import { frontier, minUncute } from '../../../src/index.js';
import { FAMILIES, generate } from '../../../src/kit/families.js';
import { UNKNOWN } from '../../../src/solver/core/filters/filter.js';
import { LoadFinder } from '../../../src/solver/core/filters/load-finder.js';
import { Outline } from '../../../src/solver/core/filters/outline.js';
import { OutlineFilters } from '../../../src/solver/core/filters/outline-filter.js';
import { ResidueFilter } from '../../../src/solver/core/filters/residue-filter.js';
import { ResidueTable } from '../../../src/solver/core/filters/residue-table.js';
import { GapOracle } from '../../../src/solver/core/search/gap-oracle.js';
import { BitSet } from '../../../src/solver/core/sums/bit-set.js';
import { BlockMap } from '../../../src/solver/core/sums/block-map.js';
import { IdleWeights } from '../../../src/solver/core/sums/idle-weights.js';
import { Period } from '../../../src/solver/core/sums/period.js';
import { PotSums } from '../../../src/solver/core/sums/pot-sums.js';
import { WindowFrame } from '../../../src/solver/core/windows/window-frame.js';
import { Meter } from '../../../src/solver/core/work/meter.js';
import { Progress } from '../../../src/solver/core/work/progress.js';
import { findUndominatedPlan } from '../../../src/solver/solve.js';
import { problemOf, times } from '../../support/problems.js';
import { replace } from '../../support/replace.js';
import { isThorough, rounds } from '../../support/seeds.js';

vi.stubGlobal('WebAssembly', undefined);
afterEach(() => vi.restoreAllMocks());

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

test.each(rounds(Object.keys(INPUTS)))(
  '%s: O(log W) rebuilds, and each cat joins O(log N) sets',
  (name) => {
    const problem = INPUTS[name](3000);
    const cats = problem.a.length + problem.b.length;
    const rebuilds = vi.spyOn(GapOracle.prototype, 'start');
    const [joined, joinedTables] = [PotSums, ResidueTable].map(({ prototype }) => {
      const total = { cats: 0 };
      replace(prototype, 'addAll', (original, weights, from, to) => {
        total.cats += to - from;
        original(weights, from, to);
      });
      return total;
    });
    minUncute(problem);
    expect(rebuilds.mock.calls.length).toBeGreaterThan(0);
    expect(rebuilds.mock.calls.length).toBeLessThanOrEqual(
      (2 * Math.log(problem.capacity)) / Math.log(4 / 3),
    );
    expect(joined.cats + joinedTables.cats).toBeLessThanOrEqual(2 * cats * Math.log2(cats));
  },
);

/** What a solver's calls of a method weigh in all. */
function tally(problem, prototype, method, weigh = () => 1, solver = frontier) {
  let total = 0;
  replace(prototype, method, (original, ...args) => {
    total += weigh(...args);
    return original(...args);
  });
  solver(problem);
  expect(total).toBeGreaterThan(0);
  return total;
}

const family = (name, cats) => generate(name, cats, 20 * cats, 1);
const measured = (problem) => tally(problem, GapOracle.prototype, 'measure');

test.each(['uniform', 'crowded'])(
  'a frontier of few points on %s adds each cat O(1) times',
  (name) => {
    const cats = (_, from, to) => to - from;
    const joined = tally(family(name, 20_000), PotSums.prototype, 'addAll', cats);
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
  expect(
    tally(family('ties', 1500), BitSet.prototype, 'addEach', (_, from, to) => to - from),
  ).toBeLessThanOrEqual(50_000);
});

test.each(['ramp', 'ties', 'feathers'])('the plan for people on %s costs a few solves', (name) => {
  const problem = family(name, 5000);
  const windows = (solver) => tally(problem, WindowFrame.prototype, 'widen', () => 1, solver);
  const explained = windows(() => withFlattened(problem, (flat) => findUndominatedPlan(flat, {})));
  expect(explained).toBeLessThanOrEqual(4 * windows(minUncute) + 100);
});

test.each(rounds(['ramp', 'frontier-2', 'ties', 'frontier-1']))(
  'a long frontier, of %s, never measures a million windows without a report',
  (name) => {
    let [windows, most] = [0, 0];
    replace(GapOracle.prototype, 'measure', (original, frame, left, right, enough, limit) => {
      most = Math.max(most, ++windows);
      return original(frame, left, right, enough, limit);
    });
    // Only the meter is left to report.
    replace(Progress.prototype, 'reach', () => {});
    let reports = 0;
    const onProgress = () => {
      windows = 0;
      if (++reports === 2) throw new Error('cancelled');
    };
    expect(() => frontier(INPUTS[name](20_000), { onProgress })).toThrow('cancelled');
    expect(most).toBeLessThan(1e6);
  },
);

/** How to switch each optimisation off. */
const WITHOUT = {
  'the residue filter': () => replace(ResidueFilter.prototype, 'sumsForTrial', () => null),
  'idle weights': () => replace(IdleWeights.prototype, 'has', () => false),
  'the block map': () =>
    replace(BlockMap.prototype, 'findDue', function () {
      this.due.fill(-1);
    }),
  outlines: () => replace(OutlineFilters.prototype, 'exactGap', () => UNKNOWN),
  'meeting loads': () => replace(LoadFinder.prototype, 'isDue', () => false),
  'idle ranges': () => replace(Outline.prototype, 'noteIfIdle', () => false),
};

const workOn = (problem, solver = minUncute) =>
  tally(problem, Meter.prototype, 'spend', (work) => work, solver);

test.runIf(isThorough).each(
  rounds([
    ['the residue filter', 'strays', 15_000, 10],
    ['the residue filter', 'swapped', 30_000, 5],
    ['the residue filter', 'comb', 10_000, 2],
    ['the residue filter', 'worst-3', 7000, 3],
    ['the residue filter', 'two-lattices', 7000, 2],
    ['idle weights', 'worst-2', 10_000, 1.5],
    ['idle weights', 'worst-4', 10_000, 1.5],
    ['the block map', 'worst-1', 10_000, 3],
    ['outlines', 'near-miss-3', 20_000, 5],
  ]),
)(
  'without %s, %s at %i cats a pot takes over %d times the work',
  (optimisation, name, cats, times) => {
    const problem = INPUTS[name](cats);
    const work = workOn(problem);
    WITHOUT[optimisation]();
    expect(workOn(problem) / work).toBeGreaterThan(times);
  },
);

test.runIf(isThorough).each([
  ['outlines', 'maxGap: 0 on pallets', 4, () => minUncute(pallets(5000), { maxGap: 0 })],
  ['outlines', 'the frontier of pallets', 4, () => frontier(pallets(5000))],
  ['meeting loads', 'maxGap: 0 on sacks', 3, () => minUncute(sacks(3, 10_000), { maxGap: 0 })],
  ['meeting loads', 'the frontier of a catalogue', 3, () => frontier(catalogue(29, 30_000))],
  ['idle ranges', 'a frontier of wide windows', 1.5, () => frontier(goods(39, 50_000))],
])('without %s, %s takes over %d times the work', (optimisation, _, times, call) => {
  const work = workOn(null, call);
  WITHOUT[optimisation]();
  expect(workOn(null, call) / work).toBeGreaterThan(times);
});

test.runIf(isThorough).each([
  ['from the step up', (weight) => weight],
  ['in a band', (weight) => (weight % 5 === 0 ? weight + 10_000 : weight)],
])('without the period, round weights %s take over 3 times the work', (_, change) => {
  const { capacity, a, b } = roundWeights(10_000);
  const problem = {
    capacity,
    a: a.map(({ weight, cute }) => ({ weight: change(weight), cute })),
    b,
  };
  const tightest = () => minUncute(problem, { maxGap: 0 });
  const withPeriod = workOn(problem, tightest);
  replace(Period.prototype, 'tryLength', () => {});
  expect(workOn(problem, tightest) / withPeriod).toBeGreaterThan(3);
});

test.each(rounds(['ramp', 'ties', 'comb', 'feathers', 'copies']))(
  'halfway through the work of a frontier on %s, progress is near the middle',
  (name) => {
    let work = 0;
    replace(Meter.prototype, 'spend', (original, spent) => {
      work += spent;
      original(spent);
    });
    const reports = [];
    const onProgress = (fraction) => reports.push({ work, fraction });
    frontier(family(name, name === 'ramp' ? 600 : 2000), { onProgress });
    const { fraction } = reports.findLast((report) => report.work <= work / 2);
    expect(fraction).toBeGreaterThan(0.15);
    expect(fraction).toBeLessThan(0.85);
  },
);

test.runIf(isThorough)(
  'a frontier makes no exact sums for a hull while the filters settle the windows',
  () => {
    const problem = family('comb', 4000);
    const bounded = workOn(problem, frontier);
    replace(GapOracle.prototype, 'lowerBound', function (_, ...args) {
      return this.measure(...args);
    });
    expect(workOn(problem, frontier) / bounded).toBeGreaterThan(1.2);
  },
);

test.each(rounds(['worst-2', 'worst-4', 'worst-1', 'near-miss-2', 'bands']))(
  'on %s, where residues cannot help, their trials add under a fifth to the work',
  (name) => {
    const problem = INPUTS[name](7000);
    const work = workOn(problem);
    WITHOUT['the residue filter']();
    expect(work / workOn(problem)).toBeLessThan(1.2);
  },
);

test.each(rounds(['worst-2', 'worst-4', 'worst-5', 'swapped', 'bands']))(
  'on %s, where outlines cannot help, their trials add under a tenth to the work',
  (name) => {
    const problem = INPUTS[name](7000);
    const work = workOn(problem);
    WITHOUT.outlines();
    expect(work / workOn(problem)).toBeLessThan(1.1);
  },
);
