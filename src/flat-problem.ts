import { checkLoad } from './limits.js';
import type { Cat, Place, Problem } from './problem.js';

/** A checked problem without an object for each cat: what the parser makes and the solver takes. */
export interface FlatProblem {
  capacity: number;
  males: number;
  /** `weight, cute` for each cat, males first. */
  numbers: Float64Array;
}

export function unflatten({ capacity, males, numbers }: FlatProblem): Problem {
  const cats = (from: number, to: number): Cat[] => {
    const pot: Cat[] = [];
    for (let i = from; i < to; i += 2) pot.push({ weight: numbers[i], cute: numbers[i + 1] });
    return pot;
  };
  return { capacity, a: cats(0, 2 * males), b: cats(2 * males, numbers.length) };
}

/** The total weight of the cats that fit, counted no further than the capacity. */
function potLoad(numbers: Float64Array, from: number, to: number, capacity: number): number {
  let total = 0;
  for (let i = from; i < to && total < capacity; i += 2) {
    if (numbers[i] <= capacity) total += numbers[i];
  }
  return Math.min(total, capacity);
}

/** The most that either pot can come to weigh. Throws if that is past the limit. */
export function loadOf({ capacity, males, numbers }: FlatProblem, place?: Place): number {
  const load = Math.max(
    potLoad(numbers, 0, 2 * males, capacity),
    potLoad(numbers, 2 * males, numbers.length, capacity),
  );
  checkLoad(load, place);
  return load;
}
