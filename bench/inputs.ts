// The benchmark's inputs, by name.
import { FAMILIES, generate } from '../src/kit/families.js';
import type { Problem } from '../src/problem.js';
import { cook, HARD_RECIPES } from './recipes.js';
import { roundWeights } from './round-weights.js';

export const ALL_INPUTS = [...Object.keys(FAMILIES), ...Object.keys(HARD_RECIPES), 'round-weights'];

/** The capacity is 20 times the cats of a pot. */
export function inputNamed(name: string, cats: number): Problem {
  if (name in FAMILIES) return generate(name, cats, 20 * cats, 1);
  return name in HARD_RECIPES ? cook(HARD_RECIPES[name], cats, 20 * cats) : roundWeights(cats);
}
