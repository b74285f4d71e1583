import { type Ints, lesser } from '../platform/portable.js';

const SAMPLES: i32 = 4;
const SAMPLE_SIZE: i32 = 6;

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

/**
 * A step that divides at least half of `weights[from..to)`, which it may reorder. It is a guess from
 * several samples, so that a few strays do not hide it; a poor guess only costs time.
 */
export function guessStep(weights: Ints, from: i32, to: i32): i32 {
  let best = 1;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const start = from + (((to - from) * sample) >> 2);
    let step = 0;
    for (let i = start; i < lesser(start + SAMPLE_SIZE, to); i++) step = gcd(weights[i], step);
    if (step > best && 2 * gatherMultiples(step, weights, from, to) >= from + to) best = step;
  }
  return best;
}
