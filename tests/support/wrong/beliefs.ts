// Beliefs about subset sums that hold on most random input, each with several constants.
import { Random } from '../../../src/kit/random.js';
import {
  ascending,
  bothEnds,
  bySumCounts,
  comparing,
  gcd,
  hoping,
  keeping,
  leastGap,
  meetingIf,
  membersOf,
  overlooking,
  range,
  sumsOf,
  sumsOfUpTo,
  tablesOf,
  tableWith,
  total,
  untilSettled,
  withEach,
  withFewerSums,
} from './parts.js';

const distinct = (weights) => [...new Set(weights)];

/** If some words of `bits` bits hold sums of both pots, looks only within `reach` words of those. */
const nearSharedWords = (bits, reach) =>
  overlooking((pots, capacity) => {
    const lists = tablesOf(pots, capacity).map(membersOf);
    const wordOf = (sum) => Math.floor(sum / bits);
    const [a, b] = lists.map((sums) => new Set(sums.map(wordOf)));
    const shared = [...a].filter((word) => b.has(word));
    const near = new Set(shared.flatMap((word) => range(word - reach, word + reach)));
    const isNear = (sum) => near.size === 0 || near.has(wordOf(sum));
    return leastGap(...lists.map((sums) => tableWith(sums.filter(isNear), capacity)));
  });

/** Measures a window only if none with the same `keyOf(weights)` for each pot came before. */
const caching = (keyOf) => (problem) => {
  const gaps = new Map();
  return hoping((pots, _, gap) => {
    const key = pots.map(keyOf).join(' ');
    if (!gaps.has(key)) gaps.set(key, gap);
    return gaps.get(key);
  })(problem);
};

/** Takes a pot for which `isFull(weights, capacity)` holds to make every total from its lightest cat up. */
const fillingIn = (isFull) =>
  hoping((pots, capacity) => {
    const full = pots.findIndex((weights) => isFull(weights, capacity));
    if (full < 0) return undefined;
    const [lightest, other] = [pots[full], pots[1 - full]].map((weights) => Math.min(...weights));
    return other < lightest ? undefined : Math.max(other - total(pots[full]), 0);
  });

const areCoprime = (weights, fewest) => weights.length >= fewest && weights.reduce(gcd) === 1;

/** Takes `many` coprime cats under W/100 to make every total but for a `margin` at both ends. */
const fillingTheMiddle = (many, margin) =>
  hoping((pots, capacity) =>
    [0, 1].some((side) => {
      const light = pots[side].filter((weight) => weight <= capacity / 100);
      if (!areCoprime(light, many)) return false;
      const isInside = (weight) => weight >= margin && weight <= total(light) - margin;
      return pots[1 - side].some(isInside);
    })
      ? 0
      : undefined,
  );

/** Up to 16 cats are tried in full. Of more, it takes each cat alone, and `rounds` random fillings. */
const filledAtRandom = (rounds) =>
  withFewerSums((weights, capacity) => {
    if (weights.length <= 16) return sumsOf(weights, capacity);
    const [random, table, order] = [new Random(1), tableWith(weights, capacity), [...weights]];
    for (let round = 0; round < rounds; round++) {
      for (let i = 0, sum = 0; i < order.length && sum <= capacity; i++) {
        const j = random.int(i, order.length - 1);
        [order[i], order[j]] = [order[j], order[i]];
        sum += order[i];
        if (sum <= capacity) table[sum] = 1;
      }
    }
    return table;
  });

export const BELIEFS = {
  largeNumbers: {
    ...withEach([32, 64], 'looks only next to words of # bits that both pots share', (bits) =>
      nearSharedWords(bits, 1),
    ),
    'looks only in words that both pots share': nearSharedWords(64, 0),
    'compares the first and the last sum of each word': comparing((sums) =>
      sums.filter(
        (sum, i) => sums[i - 1] >> 6 !== sum >> 6 || sums[i + 1] >> 6 !== sum >> 6 || i === 0,
      ),
    ),
    ...withEach([64, 1000], 'shifts by up to #, and then compares single cats', (reach) =>
      overlooking((pots, capacity) => {
        const gap = leastGap(...tablesOf(pots, capacity));
        return gap <= reach
          ? gap
          : leastGap(...pots.map((weights) => tableWith(weights, capacity)));
      }),
    ),
    'takes coprime weights under 100 to make every total': fillingIn((weights) =>
      areCoprime(
        weights.filter((weight) => weight < 100),
        6,
      ),
    ),
    'caches gaps by the total weights': caching(total),
    'caches gaps by the exclusive or of the weights': caching((weights) =>
      weights.reduce((x, y) => x ^ y),
    ),
    'caches gaps by the set of weights': caching((weights) => ascending(distinct(weights))),
  },
  manyCats: {
    'caches gaps by head counts and total weights': caching((weights) => [
      weights.length,
      total(weights),
    ]),
    'caches gaps by head counts, totals and the lightest cats': caching((weights) => [
      weights.length,
      total(weights),
      Math.min(...weights),
    ]),
    'caches gaps by head counts and the lightest and heaviest cats': caching((weights) => [
      weights.length,
      Math.min(...weights),
      Math.max(...weights),
    ]),
    ...withEach([12, 24, 60], 'takes # weights under W/4 in each pot to meet', (many) =>
      meetingIf((pots, capacity) =>
        pots.every(
          (weights) => distinct(weights).filter((weight) => weight < capacity / 4).length >= many,
        ),
      ),
    ),
    ...withEach([15, 40], 'takes # weights under W/10 in each pot to meet', (many) =>
      meetingIf((pots, capacity) =>
        pots.every(
          (weights) => distinct(weights).filter((weight) => weight < capacity / 10).length >= many,
        ),
      ),
    ),
    ...withEach([30, 150], 'takes # coprime weights in each pot to meet', (many) =>
      meetingIf((pots) => pots.every((weights) => areCoprime(distinct(weights), many))),
    ),
    'takes full pots of 20 cats to meet at a multiple of their factors': meetingIf(
      (pots, capacity) => {
        if (pots.some((weights) => weights.length < 20 || total(weights) < 2 * capacity))
          return false;
        const [x, y] = pots.map((weights) => weights.reduce(gcd));
        return (x * y) / gcd(x, y) <= capacity && Math.max(...pots.flat()) <= capacity / 5;
      },
    ),
    ...withEach([20, 400], 'takes # W pairs of sums to hold a match', (times) =>
      bySumCounts((a, b, capacity) => a * b > times * capacity),
    ),
    ...withEach([16, 50, 150], 'takes # coprime cats under W/50 to make every total', (many) =>
      fillingIn((weights, capacity) =>
        areCoprime(
          weights.filter((weight) => weight <= capacity / 50),
          many,
        ),
      ),
    ),
    ...withEach(
      [12, 36, 120],
      'takes # coprime cats under W/100 to fill all but 100 at each end',
      (many) => fillingTheMiddle(many, 100),
    ),
    ...withEach(
      [30, 60],
      'takes # coprime cats under W/100 to fill all but 1,000 at each end',
      (many) => fillingTheMiddle(many, 1000),
    ),
    ...withEach([10, 30], 'takes # coprime weights under W/10 to make every total', (many) =>
      fillingIn((weights, capacity) =>
        areCoprime(
          distinct(weights).filter((weight) => weight <= capacity / 10),
          many,
        ),
      ),
    ),
    ...withEach([500, 2000, 4000], 'compares the # least sums', (most) =>
      comparing((sums) => sums.slice(0, most)),
    ),
    ...withEach([500, 3000], 'compares the # greatest sums', (most) =>
      comparing((sums) => sums.slice(-most)),
    ),
    'compares the 500 least and the 500 greatest sums': comparing((sums) => bothEnds(sums, 1000)),
    ...withEach([200, 1500], 'thins out more than # sums', (most) =>
      comparing((sums) => sums.filter((_, i) => i % Math.ceil(sums.length / most) === 0)),
    ),
    ...withEach([3, 10, 30], 'compares sums up to # times the heaviest cat', (times) =>
      overlooking((pots, capacity) =>
        leastGap(...tablesOf(pots, Math.min(capacity, times * Math.max(...pots.flat())))),
      ),
    ),
    ...withEach([6, 20, 100], 'puts at most # cats in a pot', (most) =>
      withFewerSums((weights, capacity) => sumsOfUpTo(most, weights, capacity)),
    ),
    ...withEach([4, 12], 'puts at most # cats in one of the pots', (most) =>
      overlooking((pots, capacity) => {
        const [a, b] = tablesOf(pots, capacity);
        const [x, y] = pots.map((weights) => sumsOfUpTo(most, weights, capacity));
        return Math.min(leastGap(a, y), leastGap(x, b));
      }),
    ),
    ...withEach([8, 64], 'keeps # cats of each weight', (most) =>
      keeping((weights) => ascending(weights).filter((weight, i, all) => weight !== all[i - most])),
    ),
    ...withEach([24, 100], 'uses the # lightest and heaviest weights', (most) =>
      keeping((weights) => {
        const kept = new Set(bothEnds(ascending(distinct(weights)), 2 * most));
        return weights.filter((weight) => kept.has(weight));
      }),
    ),
    ...withEach([15, 60], 'uses the # cats nearest each edge of a pot', (most) =>
      keeping((weights) => bothEnds(weights, 2 * most)),
    ),
    ...withEach([3, 20, 100], 'stops after # cats in a row that add no sum', (most) =>
      untilSettled(most),
    ),
    ...withEach([200, 5000], 'fills a crowded pot # times at random', filledAtRandom),
  },
};
