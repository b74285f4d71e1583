// Slow and plain solutions. They share no code with the solver.
import { expect } from 'vitest';

function choices(cats, capacity) {
  const all = [];
  for (let mask = 1; mask < 1 << cats.length; mask++) {
    const chosen = cats.filter((_, i) => mask & (1 << i));
    const weight = chosen.reduce((total, cat) => total + cat.weight, 0);
    const cutes = chosen.map((cat) => cat.cute);
    if (weight <= capacity) all.push({ weight, low: Math.min(...cutes), high: Math.max(...cutes) });
  }
  return all;
}

/** The spread and gap of every pair of subsets. */
export function bruteForce({ capacity, a, b }) {
  const females = choices(b, capacity);
  return choices(a, capacity).flatMap((x) =>
    females.map((y) => ({
      cuteSpread: Math.max(x.high, y.high) - Math.min(x.low, y.low),
      weightGap: Math.abs(x.weight - y.weight),
    })),
  );
}

function leastGap(males, females) {
  let gap = Infinity;
  let lastMale = -Infinity;
  let lastFemale = -Infinity;
  for (let sum = 1; sum < males.length; sum++) {
    if (males[sum]) lastMale = sum;
    if (females[sum]) lastFemale = sum;
    if (males[sum] || females[sum]) gap = Math.min(gap, Math.abs(lastMale - lastFemale));
  }
  return gap;
}

/** The spread and least gap of every window of Cute values, for inputs too large for brute force. */
export function everyWindow({ capacity, a, b }) {
  const cutes = [...new Set([...a, ...b].map((cat) => cat.cute))].sort((x, y) => x - y);
  return cutes.flatMap((low, first) => {
    const tables = [a, b].map(() => new Uint8Array(capacity + 1).fill(1, 0, 1));
    return cutes.slice(first).flatMap((high) => {
      for (const [pot, cats] of [a, b].entries()) {
        const reached = tables[pot];
        for (const { weight } of cats.filter((cat) => cat.cute === high)) {
          for (let sum = capacity; sum >= weight; sum--) reached[sum] |= reached[sum - weight];
        }
      }
      const weightGap = leastGap(...tables);
      return weightGap < Infinity ? [{ cuteSpread: high - low, weightGap }] : [];
    });
  });
}

export function trueSums(weights, capacity) {
  const reached = new Uint8Array(capacity + 1).fill(1, 0, 1);
  for (const weight of weights) {
    for (let sum = capacity; sum >= weight; sum--) reached[sum] |= reached[sum - weight];
  }
  return [...reached.keys()].filter((sum) => sum > 0 && reached[sum]);
}

export function blurred(sums, slack, capacity) {
  const members = new Uint8Array(capacity + 1);
  for (const sum of sums) members.fill(1, sum, sum + slack + 1);
  return members;
}

export function within(pairs, { maxGap = Infinity, maxSpread = Infinity } = {}) {
  return pairs.filter((pair) => pair.weightGap <= maxGap && pair.cuteSpread <= maxSpread);
}

export function leastUncute(pairs) {
  const scores = pairs.map((pair) => Math.max(pair.cuteSpread, pair.weightGap));
  return scores.length === 0 ? null : scores.reduce((x, y) => Math.min(x, y));
}

export function undominated(pairs) {
  const sorted = pairs.toSorted((x, y) => x.cuteSpread - y.cuteSpread || x.weightGap - y.weightGap);
  const kept = [];
  for (const pair of sorted) {
    if (kept.length === 0 || pair.weightGap < kept.at(-1).weightGap) kept.push(pair);
  }
  return kept;
}

/** Checks that a plan is legal and true to its own figures, and returns its UnCute. */
export function rescore(problem, plan) {
  const [a, b] = ['a', 'b'].map((pot) => {
    const { indices } = plan[pot];
    expect(indices.length).toBeGreaterThan(0);
    expect(indices).toEqual([...new Set(indices)].sort((x, y) => x - y));
    const cats = indices.map((index) => problem[pot][index]);
    const weight = cats.reduce((total, cat) => total + cat.weight, 0);
    expect(weight).toBeLessThanOrEqual(problem.capacity);
    return { indices, weight, cutes: cats.map((cat) => cat.cute) };
  });
  const cutes = [...a.cutes, ...b.cutes].sort((x, y) => x - y);
  const cuteSpread = cutes.at(-1) - cutes[0];
  const weightGap = Math.abs(a.weight - b.weight);
  expect(plan).toEqual({
    uncute: Math.max(cuteSpread, weightGap),
    weightGap,
    cuteSpread,
    a: { indices: a.indices, weight: a.weight },
    b: { indices: b.indices, weight: b.weight },
  });
  return plan.uncute;
}

/** The least distance between a sum of `a` and one of `b`. */
export function gapOfSums(a, b) {
  const all = [a, b].flatMap((sums, pot) => sums.map((sum) => [sum, pot]));
  all.sort((x, y) => x[0] - y[0]);
  return Math.min(
    ...all.slice(1).map(([sum, pot], i) => (pot === all[i][1] ? Infinity : sum - all[i][0])),
  );
}
