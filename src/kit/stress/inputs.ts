import { LIMITS } from '../../limits.js';
import type { Problem } from '../../problem.js';
import { FAMILIES, generate } from '../families.js';
import { MAX_SEED, Random } from '../random.js';
import { suiteCases } from '../suite/cases.js';
import { randomProblem } from '../suite/random-problem.js';
import { vanishingCount } from '../suite/vanishing-count.js';
import { revealingProblems } from './revealing.js';
import { numbersOf, SMALL, sizeOrder } from './shrink.js';

/** Cats in all, for each problem with small numbers. The subtler mistakes show on the larger ones. */
const REVEALING = [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 20].flatMap((cats) =>
  Array<number>(Math.min(3 * cats, 24)).fill(cats),
);
/** The most cats a pot, for each problem with numbers of any size. */
const RANDOM = [1, 2, 3, 5, 12, 40].flatMap((cats) => Array<number>(6).fill(cats));
/** The suite rejects these too, but with ten times the cats, which shrinking cannot take away. */
const COMMON_MODULI = [2n ** 32n, 2n ** 64n, 1_000_000_007n, 1_000_000_009n, 998_244_353n];

function isSmall(problem: Problem): boolean {
  return numbersOf(problem).every((number) => number <= SMALL);
}

/** What a stress test tries: first all that has small numbers, and in each part few cats first. */
export function stressInputs(seed: number, samples: string[]): Problem[] {
  const random = new Random(seed);
  const { cats, capacity } = LIMITS.contest;
  const problems = [
    ...revealingProblems(random, REVEALING),
    ...RANDOM.map((most) => randomProblem(random, most)),
    ...COMMON_MODULI.map(vanishingCount),
    ...suiteCases(samples).map(({ problem }) => problem),
    ...Object.keys(FAMILIES).map((family) =>
      generate(family, random.int(cats / 10, cats / 2), capacity, random.int(0, MAX_SEED)),
    ),
  ].sort(sizeOrder);
  return [...problems.filter(isSmall), ...problems.filter((problem) => !isSmall(problem))];
}
