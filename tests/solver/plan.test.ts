import { expect, test, vi } from 'vitest';
import { cook, HARD_RECIPES } from '../../bench/recipes.js';
import * as built from '../../dist/index.js';
import { solve } from '../../src/index.js';
import { FAMILIES, generate } from '../../src/kit/families.js';
import { rescore } from '../support/references.js';
import { rounds } from '../support/seeds.js';

// The built library keeps WebAssembly, and the source runs as JavaScript.
built.minUncute(generate('uniform', 1, 1, 1));
vi.stubGlobal('WebAssembly', undefined);

test.each(rounds([...Object.keys(FAMILIES), ...Object.keys(HARD_RECIPES)]))(
  '%s at 5,000 cats a pot has one plan on both engines, which reaches the least UnCute',
  (name) => {
    const problem =
      name in FAMILIES ? generate(name, 5000, 1e5, 1) : cook(HARD_RECIPES[name], 5000, 1e5);
    const plan = built.solve(problem);
    expect(solve(problem)).toEqual(plan);
    expect(rescore(problem, plan)).toBe(built.minUncute(problem));
    // The frontier is another search, so it is a second witness that nothing does better.
    const better = { maxGap: plan.uncute - 1, maxSpread: plan.uncute - 1 };
    if (plan.uncute > 0) expect(built.frontier(problem, better)).toEqual([]);
  },
);
