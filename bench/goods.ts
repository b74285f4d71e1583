// Inputs as measured goods have them: bell-shaped weights, a capacity that does not depend on the count,
// and Cute as a grade, a date or a price.
import type { Cat, Problem } from '../src/problem.js';
import { Draws, RecipeDraws } from './draws.js';

const CUTE_LAWS = ['even', 'bell', 'dates', 'price'] as const;

/** The seed picks a kind of goods, which is the same at every size. */
export function goods(seed: number, cats: number): Problem {
  const draws = new Draws(seed);
  for (let i = 0; i < 8; i++) draws.unit();
  return drawGoods(draws, cats);
}

/** The same from a recipe, which a hunt can vary a little at a time. */
export function cookGoods(recipe: number[], cats: number): Problem {
  return drawGoods(new RecipeDraws(recipe), cats);
}

function drawGoods(draws: Draws, cats: number): Problem {
  const capacity = draws.pick([1e5, 1e6, 1e7, 1e7]);
  const typical = capacity / draws.between(2.5, 300);
  const tolerance = draws.between(0.0002, 0.2);
  const scaleStep = draws.pick([1, 1, 1, 5, 10, 50]);
  const kinds = draws.pick([1, 1, 2, 3, 8]);
  const cuteLaw = draws.pick(CUTE_LAWS);
  const cuteRange = draws.between(100, 1e7);
  const catalogue = (): number[] =>
    Array.from({ length: kinds }, () => typical * draws.between(0.6, 1.6));
  const [males, females] = [catalogue(), catalogue()];

  function placeInRange(index: number, weight: number): number {
    if (cuteLaw === 'even') return draws.unit();
    if (cuteLaw === 'bell') return draws.bell() / 6;
    if (cuteLaw === 'dates') return (index + draws.unit()) / cats;
    return (weight / typical) * (1 + draws.bell() / 10);
  }

  const pot = (means: number[]): Cat[] =>
    Array.from({ length: cats }, (_, index) => {
      const weight = draws.pick(means) * Math.exp(tolerance * draws.bell());
      return {
        weight: scaleStep * Math.max(1, Math.round(weight / scaleStep)),
        // Adding 0 turns -0 into 0.
        cute: Math.round(cuteRange * placeInRange(index, weight)) + 0,
      };
    });
  return { capacity, a: pot(males), b: pot(females) };
}

/** Metric tonnes against short tons, in grams. */
export function pallets(cats: number): Problem {
  const draws = new Draws(7);
  const pot = (mean: number): Cat[] =>
    Array.from({ length: cats }, () => ({
      weight: Math.round(mean + 500 * draws.bell()),
      cute: draws.int(0, 100_000),
    }));
  return { capacity: 1e7, a: pot(1e6), b: pot(907_185) };
}
