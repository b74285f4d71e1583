const SAMPLES = 4;
const SAMPLE_SIZE = 6;

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

function moveMultiplesForward(weights: Int32Array, from: number, to: number, step: number): number {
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
 * Finds a step that divides at least half of `weights[from..to)`, and moves its multiples to
 * `[from..end)`. The step is a guess from several samples, so that a few strays do not hide it;
 * a poor guess only costs time.
 */
export function gatherLattice(
  weights: Int32Array,
  from: number,
  to: number,
): { step: number; end: number } {
  const steps: number[] = [];
  for (let sample = 0; sample < SAMPLES; sample++) {
    const start = from + Math.floor(((to - from) * sample) / SAMPLES);
    steps.push(weights.subarray(start, Math.min(start + SAMPLE_SIZE, to)).reduce(gcd));
  }
  for (const step of steps.sort((x, y) => y - x)) {
    if (step === 1) break;
    const end = moveMultiplesForward(weights, from, to, step);
    if (end - from >= to - end) return { step, end };
  }
  return { step: 1, end: to };
}
