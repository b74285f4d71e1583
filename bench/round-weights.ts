import { Random } from '../src/kit/random.js';
import type { Cat, Problem } from '../src/problem.js';

/** Weights in steps of 5, with one odd male at each end of the Cute range. Only both together close the gap. */
export function roundWeights(cats: number): Problem {
  const [random, capacity] = [new Random(3), 20 * cats];
  const pot = (weight: () => number): Cat[] =>
    Array.from({ length: cats }, () => ({ weight: weight(), cute: random.int(1, 20) }));
  const a = pot(() => 5 * random.int(1, capacity / 100));
  const b = pot(() => 5 * random.int(capacity / 10, capacity / 5 - 1) + 2);
  a.splice(0, 2, { weight: 251, cute: 1 }, { weight: 351, cute: 20 });
  return { capacity, a, b };
}
