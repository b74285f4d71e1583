import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { frontier, solve } from '../../../../src/index.js';
import { Random } from '../../../../src/kit/random.js';
import { findModulus } from '../../../../src/solver/core/residues/modulus.js';
import { ResidueFilter } from '../../../../src/solver/core/residues/residue-filter.js';
import { ResidueTable } from '../../../../src/solver/core/residues/residue-table.js';
import { WindowSums } from '../../../../src/solver/core/windows/window-sums.js';
import {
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

// Only JavaScript can be reached into.
vi.stubGlobal('WebAssembly', undefined);

describe.each([
  ['brute force', smallProblems, bruteForce],
  ['a table for every window', structuredProblems, everyWindow],
  ['a table for every window, on recipes', recipeProblems([6, 20, 45], [150, 600]), everyWindow],
])('against %s', (_, problems, reference) => {
  test('results are exact with good and poor moduli, switched on and off at any time', () => {
    const random = new Random(1);
    let rejections = 0;
    replace(ResidueFilter.prototype, 'hasLost', () => random.oneIn(12));
    replace(ResidueFilter.prototype, 'startTrial', function (_, frame) {
      const { lineup, space } = this;
      const good = findModulus(lineup, frame, space, 1e7) || 2;
      const modulus = random.pick([good, good, random.scaled(1, space.capacity + 9)]);
      this.tables = new WindowSums(new ResidueTable(modulus, space, null), lineup, space.meter);
    });
    replace(ResidueFilter.prototype, 'lowerBound', function (original, frame, enough, limit) {
      this.nextTrial = random.pick([0, Infinity]);
      const bound = original(frame, enough, limit);
      if (bound > limit) rejections++;
      return bound;
    });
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
    expect(rejections).toBeGreaterThan(0);
  });
});
