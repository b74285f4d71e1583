import { LIMITS } from '../limits.js';
import type { Problem } from '../problem.js';
import { FAMILIES, generate } from './families.js';
import { MAX_SEED, Random } from './random.js';
import { randomProblem } from './random-problem.js';
import { sizeOrder } from './shrink.js';
import { suiteCases } from './suite.js';

/** How many random problems are drawn, by their most cats a pot. */
const DRAWS = [
  { cats: 1, count: 10 },
  { cats: 2, count: 70 },
  { cats: 3, count: 100 },
  { cats: 5, count: 70 },
  { cats: 12, count: 30 },
  { cats: 40, count: 10 },
];

/** What a stress test tries, smallest first: random problems, the suite and each family anew. */
export function stressInputs(seed: number, samples: string[]): Problem[] {
  const random = new Random(seed);
  const { cats, capacity } = LIMITS.contest;
  return [
    ...DRAWS.flatMap((draw) =>
      Array.from({ length: draw.count }, () => randomProblem(random, draw.cats)),
    ),
    ...suiteCases(samples).map(({ problem }) => problem),
    ...Object.keys(FAMILIES).map((family) =>
      generate(family, random.int(cats / 10, cats / 2), capacity, random.int(0, MAX_SEED)),
    ),
  ].sort(sizeOrder);
}
