import { type Ints, lesser } from '../platform/portable.js';

function gcd(a: i32, b: i32): i32 {
  return b === 0 ? a : gcd(b, a % b);
}

/** Moves the multiples of `step` to the front of `weights[from..to)`, and returns their end. */
export function gatherMultiples(step: i32, weights: Ints, from: i32, to: i32): i32 {
  let end = from;
  for (let i = from; i < to; i++) {
    const weight = weights[i];
    if (weight % step !== 0) continue;
    weights[i] = weights[end];
    weights[end++] = weight;
  }
  return end;
}

/** A step that divides the first six of `weights[from..to)`. A poor guess only costs time. */
export function guessStep(weights: Ints, from: i32, to: i32): i32 {
  let step = 0;
  for (let i = from; i < lesser(from + 6, to); i++) step = gcd(weights[i], step);
  return step;
}
