// Windows chosen right, with hopeful ways to find their gap.
import {
  ascending,
  bothEnds,
  bySumCounts,
  comparing,
  gcd,
  hoping,
  keeping,
  leastGap,
  membersOf,
  sumsOf,
  sumsOfUpTo,
  tableWith,
  total,
} from './parts.js';

const withSums = (tableOf) =>
  hoping((pots, capacity) => leastGap(...pots.map((weights) => tableOf(weights, capacity))));

/** From each cat on, takes every cat that still fits. */
function greedySums(weights, capacity) {
  const table = new Int16Array(capacity + 1);
  for (const first of weights.keys()) {
    for (let i = first, sum = 0; i < weights.length; i++) {
      if (sum + weights[i] <= capacity) sum += weights[i];
      table[sum] = 1;
    }
  }
  return table;
}

const upTo = (most) => withSums((weights, capacity) => sumsOfUpTo(most, weights, capacity));

const ifCrowded = (cats, guess) =>
  hoping((pots) => (pots.every(({ length }) => length >= cats) ? guess(pots) : undefined));

export const SHORTCUTS = {
  fewCats: {
    'fills a pot greedily in Cute order': withSums(greedySums),
    'fills a pot greedily, heaviest first': withSums((weights, capacity) =>
      greedySums(ascending(weights).reverse(), capacity),
    ),
    'puts at most two cats in a pot': upTo(2),
    'puts at most three cats in a pot': upTo(3),
    'leaves at most one cat out of a pot': withSums((weights, capacity) =>
      tableWith([...weights, ...[0, ...weights].map((out) => total(weights) - out)], capacity),
    ),
    'matches one cat against a whole pot': hoping(([a, b], capacity) =>
      Math.min(
        leastGap(tableWith(a, capacity), sumsOf(b, capacity)),
        leastGap(sumsOf(a, capacity), tableWith(b, capacity)),
      ),
    ),
    'keeps two cats of each weight': withSums((weights, capacity) =>
      sumsOf(
        ascending(weights).filter((weight, i, all) => weight !== all[i - 2]),
        capacity,
      ),
    ),
    'compares sums up to half the total': withSums((weights, capacity) =>
      sumsOf(weights, capacity).fill(0, Math.max(...weights, total(weights) >> 1) + 1),
    ),
    'compares sums up to the lighter total': hoping((pots, capacity) =>
      leastGap(
        ...pots.map((weights) =>
          sumsOf(weights, capacity).fill(
            0,
            Math.max(Math.min(...pots.map(total)), Math.min(...weights)) + 1,
          ),
        ),
      ),
    ),
    'limits only the difference of the pots': hoping((pots, capacity) =>
      leastGap(...pots.map((weights) => sumsOf(weights, 2 * capacity))),
    ),
    'compares the upper half of the sums': comparing((sums) => sums.slice(sums.length >> 1)),
    'pairs the sums off in order': hoping((pots, capacity) => {
      const [x, y] = pots.map((weights) => membersOf(sumsOf(weights, capacity)));
      return Math.min(...x.map((sum, i) => Math.abs(sum - (y[i] ?? y.at(-1)))));
    }),
  },
  manyCats: {
    'uses the 400 lightest cats of a pot': keeping((weights) => ascending(weights).slice(0, 400)),
    'uses the 200 lightest and the 200 heaviest': keeping((weights) =>
      bothEnds(ascending(weights), 400),
    ),
    'uses the 200 cats nearest each edge': keeping((weights) => bothEnds(weights, 400)),
    'adds cats until they weigh 100 times the capacity': keeping((weights, capacity) => {
      let sum = 0;
      return weights.filter((weight) => {
        sum += weight;
        return sum <= 100 * capacity;
      });
    }),
    'takes 300 cats a pot for a gap of 0': ifCrowded(300, () => 0),
    'takes 300 cats a pot for a gap of at most 1': ifCrowded(300, (pots) =>
      pots.flat().reduce(gcd) > 1 ? 0 : 1,
    ),
    'takes 2,000 sums a pot for a gap of 0': bySumCounts((a, b) => Math.min(a, b) > 2000),
    'compares the 50 least and the 50 greatest sums': comparing((sums) => bothEnds(sums, 100)),
  },
};
