// Inputs from recipes. A recipe is 38 numbers from 0 to 1 and means the same at every size, so a
// search can vary it.
import { readFileSync } from 'node:fs';
import { Random } from '../src/kit/random.js';
import type { Cat, Problem } from '../src/problem.js';

/** The lattice step and the Cute range, then nine numbers for each pot's common and rare kind of cat. */
const RECIPE_LENGTH = 2 + 2 * 2 * 9;

/** The recipes that hunts have found slow. */
export const HARD_RECIPES: Record<string, number[]> = JSON.parse(
  readFileSync(new URL('hard.json', import.meta.url), 'utf8'),
);

export function randomRecipe(random: Random): number[] {
  return Array.from({ length: RECIPE_LENGTH }, () => random.int(0, 100) / 100);
}

/** `n` cats a pot under capacity `W`. */
export function cook(recipe: number[], n: number, W: number, seed = 1): Problem {
  const random = new Random(seed);
  const unit = (): number => random.int(0, 1e6) / 1e6;
  const step = Math.max(1, Math.round(W ** (0.75 * recipe[0])));
  const cuteRange = Math.max(1, Math.round((4 * W) ** recipe[1]));
  const cat = (kind: number[], along: number): Cat => {
    const [, size, band, trend, residue, noise, order, squeeze, shift] = kind;
    const top = size < 0.5 ? W ** (2 * size) / 8 : W * (0.125 + 1.75 * (size - 0.5));
    const drop = trend > 0.6 ? (trend - 0.6) * along : trend < 0.2 ? 2 * trend * (1 - along) : 0;
    const steps = Math.max(1, Math.floor((top * (1 - band ** 2 * unit()) * (1 - drop)) / step) - 1);
    const offset =
      [0, 1, step >> 1][Math.floor(4 * residue)] ?? Math.floor(step * 4 * (residue - 0.75));
    const jitter = noise < 0.6 ? 0 : random.int(0, step ** (2.5 * (noise - 0.6)));
    const place = (order < 0.5 ? along : unit()) * (squeeze < 0.7 ? 1 : 3.3 * (1 - squeeze));
    return {
      weight: Math.min(W, step * steps + offset + jitter),
      cute: 1 + Math.floor(cuteRange * (place + (shift < 0.7 ? 0 : 3.3 * (shift - 0.7)))),
    };
  };
  const pot = (common: number[], rare: number[]): Cat[] => {
    const every = Math.round(n ** rare[0]) + 1;
    return Array.from({ length: n }, (_, i) => cat(i % every === every - 1 ? rare : common, i / n));
  };
  const kind = (k: number): number[] => recipe.slice(2 + 9 * k, 11 + 9 * k);
  return { capacity: W, a: pot(kind(0), kind(1)), b: pot(kind(2), kind(3)) };
}
