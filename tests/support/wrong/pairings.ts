// Beliefs about which cats, or which sums, are worth putting together.
import {
  addLatest,
  aloneIf,
  bisect,
  least,
  lineup,
  range,
  searching,
  sumsOf,
  withEach,
} from './parts.js';

/** The edges of the `count` best plans of one cat a pot. */
function bestPairs({ cats }, count) {
  let pairs = [];
  let worst = Infinity;
  const keepBest = () => {
    pairs = pairs.sort((x, y) => x.score - y.score).slice(0, count);
    worst = pairs[count - 1]?.score ?? Infinity;
  };
  for (const [left, x] of cats.entries()) {
    for (let right = left + 1; right < cats.length && cats[right].cute - x.cute < worst; right++) {
      const y = cats[right];
      const score = Math.max(y.cute - x.cute, Math.abs(x.weight - y.weight));
      if (x.pot !== y.pot && score < worst) pairs.push({ score, left, right });
    }
    if (pairs.length > 2 * count) keepBest();
  }
  keepBest();
  return pairs;
}

/** Tries every window that comes within `reach` cats of one of the `count` best pairs. */
const nearGoodPairs = (count, reach) =>
  searching((w) => {
    const isNear = new Uint8Array(w.last + 1);
    for (const { left, right } of bestPairs(w, count)) {
      for (const edge of [left, right]) isNear.fill(1, Math.max(edge - reach, 0), edge + reach + 1);
    }
    return least(range(0, w.last), (left) => {
      const first = isNear.indexOf(1, left);
      if (first < 0) return Infinity;
      const crossing = bisect(first, w.last, (r) => w.gap(left, r) <= w.spread(left, r));
      return Math.min(w.score(left, Math.max(crossing - 1, first)), w.score(left, crossing));
    });
  });

/** A cat of over `percent` of the capacity never shares its pot. */
const goingAlone = (percent) => aloneIf((weight, _, capacity) => 100 * weight > percent * capacity);

/**
 * For each right edge, pairs each sum with the `count` nearest of the other pot on either side, each
 * from its last left edge. If it `prunes`, it first drops the sums that need too wide a window to win.
 */
const pairingNearest = (count, prunes) => (problem) => {
  const cats = lineup(problem);
  const tables = [0, 1].map(() => new Int16Array(problem.capacity + 1).fill(-1));
  const passed = tables.map((table) => table.slice());
  let [best, firstLeft] = [Infinity, 0];
  for (const [right, { weight, cute, pot }] of cats.entries()) {
    addLatest(tables[pot], weight, right);
    while (prunes && firstLeft < right && cute - cats[firstLeft].cute >= best) firstLeft++;
    const lengths = [0, 0];
    for (let sum = 1; sum <= problem.capacity; sum++) {
      for (let side = 0; side < 2; side++) {
        if (tables[side][sum] < firstLeft) continue;
        for (let i = Math.max(lengths[1 - side] - count, 0); i < lengths[1 - side]; i++) {
          const other = passed[1 - side][i];
          const left = Math.min(tables[side][sum], tables[1 - side][other]);
          best = Math.min(best, Math.max(sum - other, cute - cats[left].cute));
        }
        passed[side][lengths[side]++] = sum;
      }
    }
  }
  return best;
};

/** Pairs each sum of one pot with the other's nearest among all cats, and then finds their narrowest window. */
const pairingNearestOfAll = (problem) => {
  const cats = lineup(problem);
  const tables = [0, 1].map(() => new Int16Array(problem.capacity + 1).fill(-1));
  const [males, females] = [0, 1].map((side) =>
    sumsOf(
      cats.filter(({ pot }) => pot === side).map(({ weight }) => weight),
      problem.capacity,
    ).fill(0, 0, 1),
  );
  const pairs = [...males.keys()]
    .filter((sum) => males[sum])
    .flatMap((sum) => [females.lastIndexOf(1, sum), females.indexOf(1, sum)].map((to) => [sum, to]))
    .filter(([, to]) => to > 0);
  let best = Infinity;
  for (const [right, { weight, cute, pot }] of cats.entries()) {
    addLatest(tables[pot], weight, right);
    for (let i = 0; i < pairs.length; i++) {
      const left = Math.min(tables[0][pairs[i][0]], tables[1][pairs[i][1]]);
      if (left < 0) continue;
      best = Math.min(best, Math.max(Math.abs(pairs[i][0] - pairs[i][1]), cute - cats[left].cute));
    }
  }
  return best;
};

export const PAIRINGS = {
  largeNumbers: {
    ...withEach([50, 75, 90], 'lets a cat of over #% of W go alone', goingAlone),
    "pairs a sum with the other pot's nearest among all cats": pairingNearestOfAll,
    "pairs a sum with the other pot's nearest so far": pairingNearest(1, false),
  },
  manyCats: {
    ...withEach([97, 99], 'lets a cat of over #% of W go alone', goingAlone),
    ...withEach([1, 3, 10], "pairs a sum with the other pot's # nearest that may win", (count) =>
      pairingNearest(count, true),
    ),
    ...withEach([1, 20, 300, 3000], 'looks within 20 cats of the # best pairs', (count) =>
      nearGoodPairs(count, 20),
    ),
    ...withEach([5, 100], 'looks within 150 cats of the # best pairs', (count) =>
      nearGoodPairs(count, 150),
    ),
  },
};
