// The editorial's usual mistakes, under each right way to sweep the windows. A case that shows a mistake
// under one sweep may well hide it under another.
import { bisect, leastGap, range, withFewerSums } from './parts.js';
import { ONE_STEP_CHANGES, prepared } from './textbook.js';

/** In each sweep, `tables()` gives an empty window's `join(right, left)` and `gap(left)`. */
const guessing = (widestWindows) => (w) =>
  bisect(0, w.most, (guess) => {
    const { join, gap } = w.tables();
    let joined = 0;
    return widestWindows(w, guess).some(([left, right]) => {
      while (joined <= right) join(joined++, left);
      return w.score(w.spread(left, right), gap(left)) <= guess;
    });
  });

/** `mayMeasure(w, right)` tells at which right edges to stop. With `prunes`, it leaves out what cannot win. */
const ledByTheRight =
  ({ mayMeasure = () => true, prunes = false }) =>
  (w) => {
    const { join, gap } = w.tables();
    let best = Infinity;
    for (let left = 0, right = 0; right <= w.last; right++) {
      while (prunes && left < right && w.spread(left, right) >= best) left++;
      join(right, left);
      for (; left <= right && mayMeasure(w, right); left++) {
        best = Math.min(best, w.score(w.spread(left, right), gap(left)));
        if (gap(left) > w.spread(left, right)) break;
      }
    }
    return best;
  };

function ledByTheLeft(w) {
  const { join, gap } = w.tables();
  let best = Infinity;
  for (let left = 0, right = -1; left <= w.last; left++) {
    if (right < left) join(++right, left);
    for (; ; join(++right, left)) {
      best = Math.min(best, w.score(w.spread(left, right), gap(left)));
      if (right === w.last || gap(left) <= w.spread(left, right)) break;
    }
  }
  return best;
}

function everyLeftEdge(w) {
  const { join, gap } = w.tables();
  const scores = range(0, w.last).flatMap((right) => {
    join(right, 0);
    return range(0, right).map((left) => w.score(w.spread(left, right), gap(left)));
  });
  return Math.min(...scores);
}

const SWEEPS = {
  'two pointers led by the right': ledByTheRight({}),
  'two pointers led by the left': ledByTheLeft,
  'two pointers that skip what cannot win': ledByTheRight({ prunes: true }),
  'two pointers on Cute values': ledByTheRight({
    mayMeasure: (w, right) => right === w.last || w.spread(right, right + 1) > 0,
  }),
  'every left edge of each right': everyLeftEdge,
  'a guess at each right edge': guessing((w, guess) =>
    range(0, w.last).map((right) => [bisect(0, right, (l) => w.spread(l, right) <= guess), right]),
  ),
  'a guess at each left edge': guessing((w, guess) =>
    range(0, w.last).map((left) => [
      left,
      bisect(left, w.last, (r) => w.spread(left, r + 1) > guess),
    ]),
  ),
};

const swept = (sweep, mistake) => (problem) => {
  const { steps, cats, capacity, emptyTables } = prepared(problem, mistake);
  const spread = (left, right) => cats[right].cute - cats[left].cute;
  const last = cats.length - 1;
  function tables() {
    const latest = emptyTables();
    return {
      join: (right, left) => steps.add(latest[cats[right].pot], cats[right].weight, right, left),
      gap: (left) => steps.gap(...latest, left),
    };
  }
  return sweep({ last, spread, tables, score: steps.score, most: capacity + spread(0, last) });
};

/** Each sweep with no mistake. */
export const SOUND_SWEEPS = Object.values(SWEEPS).map((sweep) => swept(sweep, {}));

const overwriting = (isSource) => (latest, weight, edge, left) => {
  for (let sum = latest.length - 1; sum > weight; sum--) {
    if (isSource(latest[sum - weight], left)) latest[sum] = latest[sum - weight];
  }
  latest[weight] = edge;
};

/** What is overwritten also hangs on the order of cats with one Cute value. */
const OVERWRITES = Object.entries({
  'any sum ever made': overwriting((edge) => edge >= 0),
  'any sum in the window': overwriting((edge, left) => edge >= left),
}).flatMap(([source, add]) =>
  Object.entries({ 'as given': 0, 'lightest first': 1, 'heaviest first': -1 }).map(
    ([ties, sign]) => [
      `overwrites from ${source}, with ties ${ties}`,
      { add, order: (x, y) => x.cute - y.cute || sign * (x.weight - y.weight) },
    ],
  ),
);

/** Too small an infinity is left out, as it gives the same number under every sweep. */
const USUAL_MISTAKES = [
  ...[
    'uses a cat again and again',
    'lets a pot stay empty',
    'adds gap and spread',
    'squeezes a heavy cat in',
    'keeps pot A the heavier',
    'tries single cats only',
  ].map((name) => [name, ONE_STEP_CHANGES[name]]),
  [
    'never fills a pot',
    { gap: (a, b, left) => leastGap(a.slice(0, -1), b.slice(0, -1), left - 1) },
  ],
  ...OVERWRITES,
];

function sumsByCounting(weights, capacity) {
  const ways = new Int32Array(capacity + 1).fill(1, 0, 1);
  for (const weight of weights) {
    for (let sum = capacity; sum >= weight; sum--)
      ways[sum] = (ways[sum] + ways[sum - weight]) % (1e9 + 7);
  }
  return Int16Array.from(ways, Math.sign);
}

export const UNDER_EACH_SWEEP = {
  fewCats: Object.fromEntries(
    USUAL_MISTAKES.flatMap(([name, mistake]) =>
      Object.entries(SWEEPS).map(([how, sweep]) => [
        `${name}, under ${how}`,
        swept(sweep, mistake),
      ]),
    ),
  ),
  // A count belongs to its window, so this one passes if any sweep would.
  manyCats: { 'counts ways modulo 10^9 + 7, under any sweep': withFewerSums(sumsByCounting) },
};
