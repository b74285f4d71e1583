// Tricks from other problems, which do not carry over to this one.
import {
  ascending,
  bestFrom,
  bisect,
  comparing,
  fromEachLeft,
  gcd,
  hoping,
  keeping,
  least,
  leastGap,
  lineup,
  membersOf,
  overlooking,
  range,
  searching,
  slide,
  sumsOf,
  tableWith,
  total,
  withFewerSums,
} from './parts.js';

/** The sums, as they come out of a bitset of 64-bit words whose shift loses some. */
const withShift = (isLost) =>
  withFewerSums((weights, capacity) => {
    const table = tableWith([0], capacity);
    for (const weight of weights) {
      for (let sum = capacity - weight; sum >= 0; sum--) {
        if (table[sum] && !isLost(sum, weight, capacity)) table[sum + weight] = 1;
      }
    }
    return table;
  });

export const TRICKS = {
  largeNumbers: {
    'loses the carry into the last word': withShift(
      (sum, weight, capacity) =>
        capacity >= 640 && (sum + weight) >> 6 === capacity >> 6 && (sum & 63) + (weight & 63) > 63,
    ),
    'loses the top bit of a word': withShift((sum) => (sum & 63) === 63),
    'halves weights above 5,000 to save time': hoping((pots, capacity) => {
      if (capacity <= 5000 || pots.some(({ length }) => length < 4)) return undefined;
      const halved = pots.map((weights) => weights.map((weight) => Math.ceil(weight / 2)));
      return 2 * leastGap(...halved.map((weights) => sumsOf(weights, Math.ceil(capacity / 2))));
    }),
    'compares the 8 lightest and the 8 fullest pots': comparing((sums, weights) => [
      ...weights,
      ...sums.slice(0, 8),
      ...sums.slice(-8),
    ]),
    'cuts the cats where Cute jumps by over 1,000': searching((w) => {
      const endOf = (left) =>
        range(left, w.last).find((i) => i === w.last || w.spread(i, i + 1) > 1000);
      const best = least(range(0, w.last), (left) => bestFrom(w, left, endOf(left)));
      return best < Infinity ? best : least(range(0, w.last), (left) => bestFrom(w, left));
    }),
  },
  manyCats: {
    'meets in the middle with 20 cats a pot': keeping((weights) => weights.slice(-20)),
    'drops cats above W/2 from a pot of over 50': keeping((weights, capacity) => {
      const light = weights.filter((weight) => 2 * weight <= capacity);
      return light.length > 50 ? light : weights;
    }),
    'adds cats to the 256 least sums only': withFewerSums((weights, capacity) => {
      const table = tableWith([0], capacity);
      for (const weight of weights) {
        for (const sum of [0, ...membersOf(table).slice(0, 256)]) table[sum + weight] = 1;
      }
      return table;
    }),
    'keeps W/weight - 1 cats of each weight, if that is over 10': keeping((weights, capacity) =>
      ascending(weights).filter(
        (weight, i, all) => weight !== all[i - Math.max(Math.floor(capacity / weight) - 1, 10)],
      ),
    ),
    'fills in between the sums of k cats, in a pot of 25 coprime weights': hoping(
      (pots, capacity) => {
        const isRich = (weights) => new Set(weights).size >= 25 && weights.reduce(gcd) === 1;
        if (!pots.every(isRich)) return undefined;
        const tables = pots.map(ascending).map((weights) => {
          const table = tableWith([], capacity);
          for (let k = 0, low = 0, high = 0; k < weights.length && low <= capacity; k++) {
            [low, high] = [low + weights[k], high + weights.at(-1 - k)];
            table.fill(1, low, high + 1);
          }
          return table;
        });
        return leastGap(...tables);
      },
    ),
    'takes 40 light cats a pot to miss by the common factor at most': hoping(
      (pots, capacity, gap) =>
        pots.every((weights) => weights.filter((weight) => 5 * weight <= capacity).length >= 40)
          ? Math.min(gap, pots.flat().reduce(gcd))
          : undefined,
    ),
    'takes the pigeonhole principle to match 14 cats a pot of different weights': hoping(
      (pots, capacity) =>
        pots.every(
          (weights) => new Set(weights.filter((weight) => 3 * weight <= capacity)).size >= 14,
        )
          ? 0
          : undefined,
    ),
    'matches pots of over 30 cats within 100 of their totals or of W': overlooking(
      (pots, capacity) => {
        const top = Math.min(capacity, ...pots.map(total));
        const tables = pots.map((weights) => sumsOf(weights, capacity));
        const upper = leastGap(
          ...tables.map((table) => table.slice().fill(0, 0, Math.max(top - 100, 0))),
        );
        return pots.every(({ length }) => length > 30) && upper <= 100
          ? upper
          : leastGap(...tables);
      },
    ),
    'rounds the left edge of a long window to a block of 32': fromEachLeft((w, left) =>
      bestFrom(w, left, left % 32 === 0 ? w.last : left + 64),
    ),
    'doubles the window, and bisects only if that has helped': fromEachLeft((w, left) => {
      let length = 16;
      const edge = (cats) => Math.min(left + cats, w.last);
      const helps = () =>
        w.gap(left, edge(length)) === Infinity ||
        w.gap(left, edge(2 * length)) < w.gap(left, edge(length));
      while (left + length < w.last && helps()) length *= 2;
      return bestFrom(w, left, edge(length));
    }),
    'anneals the left edge for 300 steps': searching((w) => {
      let [left, score] = [0, bestFrom(w, 0)];
      for (let step = 300; step > 0; step--) {
        const next =
          Math.abs(left + Math.round((Math.sin(step * step) * step * w.last) / 300)) % (w.last + 1);
        const tried = bestFrom(w, next);
        if (tried <= score) [left, score] = [next, tried];
      }
      return w.last < 50 ? least(range(0, w.last), (l) => bestFrom(w, l)) : score;
    }),
    'skips a guess whose 50 fullest windows fail': searching((w) =>
      bisect(0, 1e9, (guess) =>
        range(0, w.last)
          .map((left) => [left, bisect(left, w.last, (right) => w.spread(left, right + 1) > guess)])
          .sort(([l, r], [x, y]) => y - x - (r - l))
          .slice(0, 50)
          .some((edges) => w.gap(...edges) <= guess),
      ),
    ),
    'measures a crowded window again only after 4 moves': searching(({ cats, gap }) => {
      let [moves, last] = [0, Infinity];
      return slide(cats, {
        gap(left, right) {
          if (right - left < 100 || moves++ % 4 === 0) last = gap(left, right);
          return Math.max(last, gap(left, right));
        },
      });
    }),
    'caches gaps by the Cute range and the head count': (problem) => {
      const gaps = new Map();
      return searching(({ cats, gap, spread }) =>
        slide(cats, {
          gap(left, right) {
            const key =
              right - left < 30
                ? [left, right].join(':')
                : [spread(left, right), right - left].join();
            if (!gaps.has(key)) gaps.set(key, gap(left, right));
            return gaps.get(key);
          },
        }),
      )(problem);
    },
    'keeps 100 cats of a pot for each Cute value': (problem) => {
      const kept = lineup(problem).filter(
        (cat, i, all) => cat.cute !== all[i - 100]?.cute || cat.pot !== all[i - 100].pot,
      );
      const [a, b] = [0, 1].map((side) => kept.filter(({ pot }) => pot === side));
      const thinned = kept.length === lineup(problem).length ? problem : { ...problem, a, b };
      return searching(({ cats, gap }) => slide(cats, { gap }))(thinned);
    },
  },
};
