// Two pointers, with wrong ways to take a cat out of the sums.
import { addLatest, leastGap, lineup, slide, sumsOf } from './parts.js';

/** A table of left edges, filled by `add(latest, weight, edge, left)`. */
const withEdges = (add) => (problem) => {
  const tables = [0, 1].map(() => new Int16Array(problem.capacity + 1).fill(-1));
  return slide(lineup(problem), {
    join: ({ weight, pot }, edge, left) => add(tables[pot], weight, edge, left),
    gap: (left) => leastGap(...tables, left - 1),
  });
};

/** `choose(old, below, edge, left)` gives each entry. The cat alone has its own edge below it. */
const withEdgeRule = (choose) =>
  withEdges((latest, weight, edge, left) => {
    latest[0] = edge;
    for (let sum = latest.length - 1; sum >= weight; sum--) {
      latest[sum] = choose(latest[sum], latest[sum - weight], edge, left);
    }
  });

/** A table of ways. `settle` turns each new count into what the contestant's type would hold. */
function counting(settle, { one = 1, isDownwards = false } = {}) {
  return (problem) => {
    const top = problem.capacity;
    const Table = one === 1n ? Array : Float64Array;
    const tables = [0, 1].map(() => new Table(top + 1).fill(one - one).fill(one, 0, 1));
    const areMade = tables.map(() => new Int16Array(top + 1));
    const change = (pot, sum, count) => {
      tables[pot][sum] = settle(count);
      areMade[pot][sum] = tables[pot][sum] > 0 ? 1 : 0;
    };
    return slide(lineup(problem), {
      join({ weight, pot }) {
        const ways = tables[pot];
        for (let sum = top; sum >= weight; sum--) {
          if (ways[sum - weight]) change(pot, sum, ways[sum] + ways[sum - weight]);
        }
      },
      leave({ weight, pot }) {
        const ways = tables[pot];
        for (let i = weight; i <= top; i++) {
          const sum = isDownwards ? top + weight - i : i;
          if (ways[sum - weight]) change(pot, sum, ways[sum] - ways[sum - weight]);
        }
      },
      gap: () => leastGap(...areMade),
    });
  };
}

/** Each modulus below divides the product of these. */
export const COUNTING_MODULI = [
  2n ** 128n,
  1_000_000_007n,
  998_244_353n,
  1_000_000_009n,
  2n ** 61n - 1n,
  999_999_937n,
];

const modulo = (modulus) => counting((ways) => (ways + modulus) % modulus);
const moduloHuge = (modulus) => counting((ways) => (ways + modulus) % modulus, { one: 1n });

/** A table of yes or no. `takeOut(table, weight, held, count)` gets the weights still in the pot. */
const withFlags = (takeOut) => (problem) => {
  const tables = [0, 1].map(() => sumsOf([], problem.capacity));
  const held = [[], []];
  let count = 0;
  return slide(lineup(problem), {
    join({ weight, pot }) {
      held[pot].push(weight);
      const table = tables[pot];
      for (let sum = table.length - 1; sum >= weight; sum--) table[sum] |= table[sum - weight];
    },
    leave: ({ pot }) => takeOut(tables[pot], held[pot].shift(), held[pot], ++count),
    gap: () => leastGap(...tables),
  });
};

const rebuildingIf = (isDue) =>
  withFlags((table, ...rest) => {
    if (isDue(...rest)) table.set(sumsOf(rest[1], table.length - 1));
  });

/** A queue of two stacks. `merge(older, newer, capacity)` makes one table of their weights. */
const withTwoStacks = (merge) => (problem) => {
  const pots = [0, 1].map(() => ({ older: [], newer: [] }));
  return slide(lineup(problem), {
    join: ({ weight, pot }) => pots[pot].newer.push(weight),
    leave({ pot }) {
      if (pots[pot].older.length === 0) pots[pot] = { older: pots[pot].newer, newer: [] };
      pots[pot].older.shift();
    },
    gap: () => leastGap(...pots.map(({ older, newer }) => merge(older, newer, problem.capacity))),
  });
};

const union = (lists, capacity) =>
  lists.map((list) => sumsOf(list, capacity)).reduce((x, y) => x.map((bit, sum) => bit | y[sum]));

export const TAKING_OUT = {
  fewCats: {
    'overwrites an edge from any sum in the window': withEdgeRule((old, below, _, left) =>
      below >= left ? below : old,
    ),
    'overwrites an edge from any sum ever made': withEdgeRule((old, below) =>
      below >= 0 ? below : old,
    ),
    'keeps an edge until it has left the window': withEdgeRule((old, below, _, left) =>
      old < left ? below : old,
    ),
    'renews a living edge only for a cat alone': withEdgeRule((old, below, edge, left) =>
      old < left || below === edge ? below : old,
    ),
    'stamps a sum with its newest cat': withEdgeRule((old, below, edge, left) =>
      below >= left ? edge : old,
    ),
    'builds on no sum that starts at the left edge': withEdgeRule((old, below, edge, left) =>
      below > left || below === edge ? Math.max(old, below) : old,
    ),
    'does not renew the edge of a cat alone': withEdges((latest, weight, edge, left) =>
      addLatest(latest, weight, latest[weight] >= left ? latest[weight] : edge),
    ),
    'only stamps a cat whose weight is a sum already': withEdges((latest, weight, edge, left) => {
      if (latest[weight] >= left) latest[weight] = edge;
      else addLatest(latest, weight, edge);
    }),
    'stops a pass at the first edge that it cannot raise': withEdges((latest, weight, edge) => {
      for (let sum = latest.length - 1; sum > weight; sum--) {
        if (latest[sum - weight] >= 0 && latest[sum] > latest[sum - weight]) break;
        latest[sum] = Math.max(latest[sum], latest[sum - weight]);
      }
      latest[weight] = edge;
    }),
    'counts ways modulo 2': modulo(2),
    'counts ways up to 2': counting((ways) => Math.max(Math.min(ways, 2), 0)),
    'subtracts ways downwards': counting((ways) => ways, { isDownwards: true }),
    'clears every sum that the cat may be in': withFlags((table, weight) => {
      for (let sum = weight; sum < table.length; sum++) if (table[sum - weight]) table[sum] = 0;
    }),
    'clears the weight of the cat alone': withFlags((table, weight, held) => {
      if (!held.includes(weight)) table[weight] = 0;
    }),
    'keeps the sums that the cat can still be added to': withFlags((table, weight) => {
      for (let sum = 1; sum + weight < table.length; sum++) table[sum] &= table[sum + weight];
    }),
    'rebuilds unless an equal weight stays': rebuildingIf((weight, held) => !held.includes(weight)),
    'rebuilds unless the others make the weight': rebuildingIf(
      (weight, held) => !sumsOf(held, weight)[weight],
    ),
    'rebuilds for every second cat': rebuildingIf((_, __, count) => count % 2 === 0),
    'takes the union of two stacks': withTwoStacks((older, newer, capacity) =>
      union([older, newer], capacity),
    ),
    'joins two stacks by one cat of each': withTwoStacks((older, newer, capacity) =>
      union(
        [
          [...older, ...newer.slice(-1)],
          [...newer, ...older.slice(-1)],
        ],
        capacity,
      ),
    ),
  },
  manyCats: {
    'counts ways in an int': counting((ways) => ways | 0),
    'counts ways in an unsigned': counting((ways) => ways >>> 0),
    'counts ways in a long long': counting((ways) => BigInt.asIntN(64, ways), { one: 1n }),
    'counts ways in an unsigned long long': moduloHuge(2n ** 64n),
    'counts ways in 128 bits': moduloHuge(2n ** 128n),
    'counts ways in a double': counting((ways) => (ways > 0.5 ? ways : 0)),
    'counts ways in a double, and trusts its sign': counting((ways) => ways),
    'counts ways up to 10^15': counting((ways) => Math.max(Math.min(ways, 1e15), 0)),
    'counts ways modulo 10^9 + 7': modulo(1e9 + 7),
    'counts ways modulo 998,244,353': modulo(998_244_353),
    'counts ways modulo 10^9 + 7 and 10^9 + 9': moduloHuge(1_000_000_007n * 1_000_000_009n),
    'counts ways modulo 2^61 - 1': moduloHuge(2n ** 61n - 1n),
    'counts ways modulo 999,999,937': modulo(999_999_937),
    'rebuilds a large window for every eighth cat': rebuildingIf(
      (_, held, count) => held.length < 30 || count % 8 === 0,
    ),
  },
};
