// Inputs as a shop has them: each pot draws from a short list of exact weights, and the capacity does not
// depend on the count of items.
import type { Cat, Problem } from '../src/problem.js';
import { Draws, RecipeDraws } from './draws.js';

/** The seed picks a shop, which is the same at every size. */
export function catalogue(seed: number, cats: number): Problem {
  const draws = new Draws(70_000 + seed);
  for (let i = 0; i < 7; i++) draws.unit();
  return drawCatalogue(draws, cats);
}

/** The same from a recipe, which a hunt can vary a little at a time. */
export function cookCatalogue(recipe: number[], cats: number): Problem {
  return drawCatalogue(new RecipeDraws(recipe), cats);
}

function drawCatalogue(draws: Draws, cats: number): Problem {
  const capacity = draws.pick([3e5, 1e6, 3e6, 1e7]);
  const list = (): number[] => {
    const heaviest = capacity / draws.between(3, 300);
    const lightest = heaviest / draws.between(1.05, 3);
    const step = draws.pick([1, 1, 5, 100, 500]);
    const weight = (): number => step * Math.ceil(draws.between(lightest, heaviest) / step);
    return Array.from({ length: draws.int(2, 12) }, weight);
  };
  const [males, females] = [list(), list()];
  const mostCute = Math.floor(cats * draws.between(1, 3000));
  return {
    capacity,
    a: potOf(draws, males, cats, mostCute),
    b: potOf(draws, females, cats, mostCute),
  };
}

function potOf(draws: Draws, weights: number[], cats: number, mostCute: number): Cat[] {
  return Array.from({ length: cats }, () => ({
    weight: draws.pick(weights),
    cute: draws.int(0, mostCute),
  }));
}

/** Five kinds of sack against three kinds of crate. */
export function sacks(seed: number, cats: number): Problem {
  const draws = new Draws(80_000 + seed);
  return {
    capacity: 3e6,
    a: potOf(draws, [22_200, 26_700, 21_765, 22_290, 24_105], cats, 1000 * cats),
    b: potOf(draws, [997_000, 656_500, 673_000], cats, 1000 * cats),
  };
}
