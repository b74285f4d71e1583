// Candidates for the picker that are built from a belief, as drawing would hardly ever find them.

import { parse } from '../../src/index.js';
import { Random } from '../../src/kit/random.js';
import { needle, plateau } from '../../src/kit/suite/traps.js';
import { vanishingCount } from '../../src/kit/suite/vanishing-count.js';
import { problemOf, times } from './problems.js';
import { range } from './wrong/parts.js';
import { COUNTING_MODULI } from './wrong/taking-out.js';

const W = 10_000;

const BUILDERS = [
  // The answer is near the greatest that there can be.
  (random) => problemOf(W, [[random.int(1, W), random.int(1, 99)]], [[W, random.int(9e8, 1e9)]]),

  // A lone good window, of any width.
  (random) => {
    const first = random.int(0, 490);
    return needle(random, first, first + random.scaled(2, 499 - first));
  },
  plateau,

  // Pairs far apart in Cute. The best is next to none of 300 left edges that are evenly spaced.
  (random) => {
    const starts = times(300, (i) => Math.floor((i * 999) / 300));
    const best = random.pick(
      range(0, 499).filter((i) => starts.every((s) => Math.abs(s - 2 * i) > 1)),
    );
    const female = (i) => [6000 + (i === best ? 5 : random.int(100, 900)), 2 + 1e5 * i];
    return problemOf(
      W,
      times(500, (i) => [6000, 1 + 1e5 * i]),
      times(500, female),
    );
  },

  // Thousands of good pairs, then hundreds of poor ones, and at last three cats that beat them all.
  (random) => {
    const crowd = (count, weight, cute) =>
      times(count, () => [weight + random.int(0, 40), cute + random.int(0, 9)]);
    const [x, y] = [random.int(1000, 1400), random.int(1500, 1900)];
    return problemOf(
      W,
      [...crowd(150, 6000, 1), ...crowd(200, 9000, 1e6), [x, 1e9], [y, 1e9]],
      [...crowd(150, 6100, 1), ...crowd(200, 5001, 1e6), [x + y, 1e9]],
    );
  },

  // Each pot has 44 light weights side by side, and their sums stay apart all the way up to W.
  (random) => {
    const apart = random.int(4, 8);
    const pot = (top) => times(44, (i) => [top - i, random.int(1, 3)]);
    return problemOf(W, pot(999), pot(999 - 43 - apart));
  },

  // Hundreds of very light multiples of a step, and one stray: coprime, with holes all over.
  (random) => {
    const step = random.int(4, 7);
    const males = times(random.pick([200, 500]), (i) => [
      step * random.int(1, 99 / step) - (i === 0 ? 1 : 0),
      1,
    ]);
    return problemOf(W, males, [[step * random.int(3000 / step, 6000 / step) + 1, 1]]);
  },

  // The best match lies far below W, and a worse one just under it.
  (random) => {
    const crowd = (low, high) => times(40, () => [random.int(low, high), 2]);
    return problemOf(
      W,
      [[3000, 1], ...crowd(9960, W)],
      [...crowd(9910, 9940), [3000 + random.int(3, 9), 3]],
    );
  },

  // Of 500 different weights, only one in the middle will do.
  (random) => {
    const males = times(500, (i) => [5001 + 9 * i, 1]);
    return problemOf(W, males, [[males[random.int(200, 300)][0] + 1, 1]]);
  },

  // Two windows alike in their counts, totals and lightest cats. Only the later one balances.
  (random) => {
    const [light, middle] = [random.int(100, 200), random.int(1000, 2000)];
    const window = (apart, cute) => [light, middle - apart, middle + apart].map((w) => [w, cute]);
    const female = (cute) => [middle + 500, cute];
    return problemOf(W, [...window(1, 1), ...window(500, 9000)], [female(1), female(9000)]);
  },

  // Both pots must be exactly full, at a capacity that words of many sizes divide.
  (random) => {
    const capacity = random.pick([7680, 8192]);
    const halves = (part) => [part, capacity - part].map((weight) => [weight, random.int(1, 3)]);
    const other = random.pick([halves(random.int(2500, 3500)), [[capacity, 2]]]);
    return problemOf(capacity, halves(random.int(1000, 2000)), other);
  },

  // A cat that all but fills its pot needs a tiny one beside it.
  (random) => {
    const [heavy, tiny] = [random.int(9950, 9970), random.int(15, 29)];
    const crowd = (low, high) => times(60, () => [random.int(low, high), random.int(1, 9)]);
    return problemOf(
      W,
      [[heavy, 4], [tiny, 5], ...crowd(5100, 6000)],
      [[heavy + tiny, 5], ...crowd(7000, 8000)],
    );
  },

  // Between the two best sums lie many of each pot that are nearer to one another, but far in Cute.
  (random) => {
    const gap = random.int(300, 400);
    const decoys = (from, cute) => range(1, 25).map((i) => [from + 10 * i, cute]);
    const males = [[6000, 5000], ...decoys(6000, 5000 - gap - 9)];
    const females = [[6000 + gap, 5001], ...decoys(6005, 1)];
    return problemOf(W, males, females);
  },

  // The pots' sums fill 1 to W between them, and share none: the males make all up to `light`.
  (random) => {
    const [capacity, light] = random.pick([
      [1000, 500],
      [W, W - 500],
      [W, W - random.int(101, 499)],
    ]);
    const doublings = times(Math.floor(Math.log2(light)), (i) => 2 ** i);
    const males = [...doublings, light + 1 - 2 ** doublings.length];
    const females = range(light + 1, capacity);
    return problemOf(capacity, ...[males, females].map((pot) => pot.map((weight) => [weight, 1])));
  },

  // In any order, a hundred males make no new sum before the one that is needed.
  (random) => {
    const [stray, part] = [random.int(120, 140), random.int(2560, 2570)];
    const males = [...times(220, () => 100), stray, ...times(220, () => 200)];
    return problemOf(
      W,
      males.map((weight) => [weight, 2]),
      [
        [part, 1],
        [4900 + stray - part, 3],
      ],
    );
  },
];

/** Small inputs, found by search, on which counting sums or stopping early goes wrong in many ways. */
const FOUND = [
  '1 6 28  28 1  7 1  2 1  7 1  1 1  4 1  6 1',
  '2 3 6  1 1  2 1  4 1  5 1  6 1',
  '5 1 36  17 1  1 1  34 1  17 1  35 1  36 1',
  '14 1 19  6 3  11 3  1 3  6 3  13 1  4 3  2 2  2 1  6 3  5 3  6 3  17 2  6 3  13 3  14 3',
  '15 1 13  8 1  4 1  1 1  5 1  9 1  3 1  4 2  13 2  3 2  6 1  10 1  5 2  9 3  4 1  1 1  2 1',
];

/** Each is against one false lemma, and has its name. */
export const BREAKERS = {
  'takes p cats up to p and q cats up to q to share a sum': '3 1 7  3 1  3 1  3 1  1 1',
  'never fills a pot with 2 cats that each weigh that part of W': '3 2 12  3 1  9 1  7 1  6 1  6 1',
  "cuts W to the lcm of each pot's heaviest cat": '5 2 36  7 2  7 2  9 2  7 2  7 2  11 1  18 1',
  'guesses, and takes a cat of weight m to lower the gap by m at most':
    '2 2 288  36 2  88 1  12 2  12 1',
};

/** Three of each kind. No draw can guess a modulus either, so the moduli that solutions count by get one. */
export function builtInputs() {
  const random = new Random(1);
  return [
    vanishingCount(COUNTING_MODULI.reduce((x, y) => x * y)),
    ...[...FOUND, ...Object.values(BREAKERS)].map((text) => parse(text)),
    ...BUILDERS.flatMap((build) => times(3, () => build(random))),
  ];
}
