import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { goods, pallets } from '../../../../bench/goods.js';
import * as built from '../../../../dist/index.js';
import { frontier, minUncute, solve } from '../../../../src/index.js';
import { Random } from '../../../../src/kit/random.js';
import { Filter, UNKNOWN } from '../../../../src/solver/core/filters/filter.js';
import { findModulus } from '../../../../src/solver/core/filters/modulus.js';
import { OutlineFilters } from '../../../../src/solver/core/filters/outline-filter.js';
import { ResidueFilter } from '../../../../src/solver/core/filters/residue-filter.js';
import { ResidueTable } from '../../../../src/solver/core/filters/residue-table.js';
import { WindowSums } from '../../../../src/solver/core/windows/window-sums.js';
import {
  bandedProblems,
  bounds,
  recipeProblems,
  smallProblems,
  structuredProblems,
} from '../../../support/problems.js';
import {
  bruteForce,
  everyWindow,
  leastUncute,
  rescore,
  undominated,
  within,
} from '../../../support/references.js';
import { replace } from '../../../support/replace.js';
import { isThorough } from '../../../support/seeds.js';

// The built library keeps WebAssembly. The source runs as JavaScript, which alone can be reached into.
built.minUncute(pallets(1));
vi.stubGlobal('WebAssembly', undefined);

function expectExact(problems, reference) {
  fc.assert(
    fc.property(problems, bounds, (problem, someBounds) => {
      const all = reference(problem);
      for (const options of [{}, someBounds]) {
        const plan = solve(problem, options);
        expect(plan && rescore(problem, plan)).toBe(leastUncute(within(all, options)));
        expect(frontier(problem, options)).toEqual(undominated(within(all, options)));
      }
    }),
  );
}

/** Makes trials start and end by chance. Returns the count of the windows that filters have rejected. */
function switchAtRandom(random) {
  const rejections = { count: 0 };
  replace(Filter.prototype, 'hasLost', () => random.oneIn(12));
  replace(Filter.prototype, 'gapOfSums', function (original, frame, enough, limit) {
    if (this.sums === null) this.dueAt = random.pick([0, Infinity]);
    const gap = original(frame, enough, limit);
    if (gap > limit) rejections.count++;
    return gap;
  });
  return rejections;
}

/** Gives each job outlines of three small sizes from its start. */
function forceOutlines(random) {
  replace(OutlineFilters.prototype, 'exactGap', function (_, ...window) {
    while (this.filters.length < 3) {
      this.nextRuns = random.int(1, 4 * 2 ** this.filters.length);
      this.addSize();
    }
    return this.askInTurn(...window);
  });
}

function forceModuli(random) {
  replace(ResidueFilter.prototype, 'sumsForTrial', function (_, frame) {
    const { lineup, space } = this;
    const good = findModulus(lineup, frame, space, 1e7) || 2;
    const modulus = random.pick([good, good, random.scaled(1, space.capacity + 9)]);
    return new WindowSums(new ResidueTable(modulus, space, null), lineup, space.meter);
  });
}

describe.each([
  ['brute force', smallProblems, bruteForce],
  ['a table for every window', structuredProblems, everyWindow],
  ['a table for every window, on bands', bandedProblems([300, 2000]), everyWindow],
  ['a table for every window, on recipes', recipeProblems([6, 20, 45], [150, 600]), everyWindow],
])('against %s', (_, problems, reference) => {
  test.each([
    ['good and poor moduli', [forceModuli]],
    ['outlines of few runs', [forceOutlines]],
    ['both kinds of filter', [forceModuli, forceOutlines]],
  ])('results are exact with %s, switched on and off at any time', (_, setups) => {
    const random = new Random(1);
    const rejections = switchAtRandom(random);
    for (const setUp of setups) setUp(random);
    expectExact(problems, reference);
    expect(rejections.count).toBeGreaterThan(0);
  });
});

test.runIf(isThorough)(
  'where outlines settle windows unforced, both engines give what exact sums alone do',
  () => {
    const problems = [pallets(1200), ...[14, 29, 120].map((seed) => goods(seed, 1200))];
    const resultsOf = (library) =>
      problems.map((each) => [library.minUncute(each, { maxGap: 0 }), library.frontier(each)]);
    let settled = 0;
    let isOn = true;
    replace(OutlineFilters.prototype, 'exactGap', (original, ...window) => {
      const gap = isOn ? original(...window) : UNKNOWN;
      if (gap !== UNKNOWN) settled++;
      return gap;
    });
    const withOutlines = resultsOf({ minUncute, frontier });
    expect(settled).toBeGreaterThan(500);
    expect(resultsOf(built)).toEqual(withOutlines);
    isOn = false;
    expect(resultsOf({ minUncute, frontier })).toEqual(withOutlines);
  },
);
