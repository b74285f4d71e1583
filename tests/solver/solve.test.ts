import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { cook, HARD_RECIPES } from '../../bench/recipes.js';
import { withFlattened } from '../../src/arguments.js';
import * as simd from '../../src/index.js';
import { FAMILIES, generate } from '../../src/kit/families.js';
import * as simdCore from '../../src/solver/core/input/lineup.js';
import { findUndominatedPlan } from '../../src/solver/solve.js';
import {
  bandedProblems,
  bounds,
  problemOf,
  recipeProblems,
  roundProblems,
  SAMPLES,
  smallProblems,
  structuredProblems,
} from '../support/problems.js';
import {
  bruteForce,
  everyWindow,
  leastUncute,
  rescore,
  undominated,
  within,
} from '../support/references.js';
import { rounds } from '../support/seeds.js';
import { textbook } from '../support/wrong/textbook.js';

// A second copy of the library, whose first solve finds no WebAssembly.
vi.resetModules();
const plain = await import('../../src/index.js');
const plainCore = await import('../../src/solver/core/input/lineup.js');
vi.stubGlobal('WebAssembly', undefined);
plain.minUncute(problemOf(1, [[1, 1]], [[1, 1]]));
vi.unstubAllGlobals();

const { frontier, minUncute, parse, solve } = simd;

function expectExact(problem, allPairs, options) {
  const pairs = within(allPairs, options);
  const answer = leastUncute(pairs);
  const plan = solve(problem, options);
  expect(minUncute(problem, options)).toBe(answer);
  expect(plan && rescore(problem, plan)).toBe(answer);
  if (plan) expect(within([plan], options)).toHaveLength(1);
  expect(frontier(problem, options)).toEqual(undominated(pairs));
  const shown = withFlattened(problem, (flat) => findUndominatedPlan(flat, options ?? {}));
  const point = undominated(pairs).find((each) => leastUncute([each]) === answer) ?? null;
  expect(shown && { cuteSpread: shown.cuteSpread, weightGap: shown.weightGap }).toEqual(point);
  // The page's chart leads back to the very same cats.
  if (shown)
    expect(shown).toEqual(solve(problem, { maxGap: point.weightGap, maxSpread: point.cuteSpread }));
  expect(plain.solve(problem, options)).toEqual(plan);
  expect(plain.frontier(problem, options)).toEqual(undominated(pairs));
}

test('of the two copies, just one runs the core as JavaScript', () => {
  const isJavaScript = (library, { Lineup }) => {
    const spy = vi.spyOn(Lineup.prototype, 'mayBalance');
    library.solve(parse(SAMPLES[0].text));
    const calls = spy.mock.calls.length;
    spy.mockRestore();
    return calls > 0;
  };
  expect([isJavaScript(simd, simdCore), isJavaScript(plain, plainCore)]).toEqual([false, true]);
});

test.each(SAMPLES)('$file gives $answer', ({ text, answer }) => {
  expect(minUncute(parse(text))).toBe(answer);
  expect(rescore(parse(text), solve(parse(text)))).toBe(answer);
});

describe.each([
  ['brute force', smallProblems, bruteForce],
  ['a table for every window', structuredProblems, everyWindow],
  ['a table for every window, on bands', bandedProblems([300, 2000]), everyWindow],
  ['a table for every window, on recipes', recipeProblems([6, 20, 45], [150, 600]), everyWindow],
])('against %s', (_, problems, reference) => {
  test('answers, plans and frontiers agree on both engines, with and without bounds', () => {
    fc.assert(
      fc.property(problems, bounds, (problem, options) => {
        const pairs = reference(problem);
        expectExact(problem, pairs);
        expectExact(problem, pairs, options);
      }),
    );
  });

  test('each frontier point leads to its plan', () => {
    fc.assert(
      fc.property(problems, (problem) => {
        for (const point of frontier(problem)) {
          const plan = solve(problem, { maxGap: point.weightGap, maxSpread: point.cuteSpread });
          rescore(problem, plan);
          expect(plan).toMatchObject(point);
        }
      }),
    );
  });
});

test('round weights in a large workspace agree with a table for every window', () => {
  const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 5);
  fc.assert(
    fc.property(roundProblems, bounds, (problem, options) => {
      const pairs = everyWindow(problem);
      for (const each of [undefined, options]) expectExact(problem, pairs, each);
    }),
    { numRuns },
  );
});

test.each(Object.keys(FAMILIES))('%s agrees with a table for every window', (family) => {
  const problem = generate(family, 40, 2600, 3);
  expectExact(problem, everyWindow(problem));
});

function expectTextbookAnswer(problem) {
  const answer = textbook(problem);
  const plan = solve(problem);
  expect(minUncute(problem)).toBe(answer);
  expect(rescore(problem, plan)).toBe(answer);
  expect(plain.solve(problem)).toEqual(plan);
  expect(leastUncute(frontier(problem))).toBe(answer);
}

test('large recipes agree with the textbook method', () => {
  fc.assert(fc.property(recipeProblems([100, 300], [2000, 8000]), expectTextbookAnswer));
});

test.each(rounds(Object.keys(HARD_RECIPES)))('%s agrees with the textbook method', (name) => {
  const { capacity, a, b } = cook(HARD_RECIPES[name], 500, 10_000);
  expectTextbookAnswer({ capacity, a, b });
  expectTextbookAnswer({ capacity, a: b, b: a });
});

test('a plan may need every one of any number of cats', () => {
  for (let count = 1; count <= 90; count++) {
    const males = Array.from({ length: count }, (_, i) => [1000 + 7 * i, 1]);
    const total = males.reduce((sum, [weight]) => sum + weight, 0);
    const problem = problemOf(total, males, [[total, 1]]);
    for (const library of [simd, plain]) expect(rescore(problem, library.solve(problem))).toBe(0);
  }
});

const ANSWERS = readFileSync('tests/data/answers.tsv', 'utf8').trim().split('\n').slice(1);

test.each(ANSWERS.map((row) => row.split('\t')))(
  '%s with %i cats a pot and W = %i has its known answer',
  (family, ...numbers) => {
    const [cats, capacity, seed, answer] = numbers.map(Number);
    const problem = generate(family, cats, capacity, seed);
    expect(minUncute(problem)).toBe(answer);
    expect(rescore(problem, solve(problem))).toBe(answer);
    if (cats <= 5000) expect(leastUncute(frontier(problem))).toBe(answer);
  },
);

test('cats enough to be split have one frontier on both engines', () => {
  const problem = generate('crowded', 40_000, 1_000_000, 1);
  expect(frontier(problem)).toEqual(plain.frontier(problem));
});

describe('the answer', () => {
  const problems = fc.oneof(smallProblems, structuredProblems);
  const mapCats = (problem, change) => ({ ...problem, a: change(problem.a), b: change(problem.b) });
  const mapCutes = (problem, change) =>
    mapCats(problem, (cats) => cats.map(({ weight, cute }) => ({ weight, cute: change(cute) })));
  const shuffled = (cats, seed) =>
    fc.sample(fc.shuffledSubarray(cats, { minLength: cats.length }), { seed, numRuns: 1 })[0];

  test.each([
    ['swapping the pots', (problem) => ({ ...problem, a: problem.b, b: problem.a })],
    ['shuffling the cats', (problem, seed) => mapCats(problem, (cats) => shuffled(cats, seed))],
    ['shifting Cute', (problem, seed) => mapCutes(problem, (cute) => cute + seed * 400_000)],
    ['mirroring Cute', (problem) => mapCutes(problem, (cute) => -cute)],
  ])('survives %s', (_, change) => {
    fc.assert(
      fc.property(problems, fc.integer(), (problem, seed) => {
        expect(minUncute(change(problem, seed))).toBe(minUncute(problem));
      }),
    );
  });

  test('is never worse for one more cat', () => {
    fc.assert(
      fc.property(problems, (problem) => {
        const fewer = minUncute({ ...problem, a: problem.a.slice(1) }) ?? Infinity;
        expect(minUncute(problem) ?? Infinity).toBeLessThanOrEqual(fewer);
      }),
    );
  });

  test('is exact at the ends of the ranges', () => {
    const huge = Number.MAX_SAFE_INTEGER;
    expect(minUncute(problemOf(huge, [[1, -1e15]], [[1e7, 1e15]]))).toBe(2e15);
    expect(minUncute(problemOf(1e7, [[1, 1e15]], [[1e7, 1e15 - 1]]))).toBe(1e7 - 1);
    expect(solve(problemOf(1, [[1, 0]], [[1, -0]])).cuteSpread).toBe(0);
    // 2^32 + 5 would pass for 5 in a 32-bit array.
    expect(minUncute(problemOf(9, [[2 ** 32 + 5, 1]], [[5, 1]]))).toBeNull();
  });
});
