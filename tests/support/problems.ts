import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { cook, randomRecipe } from '../../bench/recipes.js';
import { Random } from '../../src/kit/random.js';

export const SAMPLES = [1, 2, 3].map((number) => ({
  file: `examples/sample-${number}.in`,
  text: readFileSync(`examples/sample-${number}.in`, 'utf8'),
  answer: Number(readFileSync(`examples/sample-${number}.out`, 'utf8')),
}));

/** A problem from `[weight, cute]` pairs. */
export function problemOf(capacity, a, b) {
  const cats = (pairs) => pairs.map(([weight, cute]) => ({ weight, cute }));
  return { capacity, a: cats(a), b: cats(b) };
}

const upTo = (min, max) => fc.integer({ min, max });

/** Few cats, capacities at the word and block edges, ties, equal cats, and cats that do not fit. */
export const smallProblems = fc
  .tuple(
    fc.constantFrom(3, 12, 32, 64, 128, 512, 5000),
    upTo(-2, 2),
    fc.constantFrom(1, 4, 40, 900),
  )
  .chain(([edge, offset, cutes]) => {
    const capacity = edge + offset;
    const weight = fc.oneof(upTo(1, capacity + 2), upTo(1, Math.ceil(capacity / 3)));
    const cat = fc.record({ weight, cute: upTo(-cutes, cutes) }, { noNullPrototype: true });
    const pot = fc
      .tuple(fc.array(cat, { minLength: 1, maxLength: 5, size: 'max' }), upTo(0, 2))
      .map(([cats, copies]) => [...cats, ...Array(copies).fill(cats[0])]);
    return fc.record(
      { capacity: fc.constant(capacity), a: pot, b: pot },
      { noNullPrototype: true },
    );
  });

function structuredPot(random, capacity, cutes) {
  const step = random.pick([1, 2, 2, 3, 8, 64, random.int(1, 40)]);
  const least = random.pick([0, 0, 0.02, 0.1, 0.3, 0.55, 0.9]) * capacity;
  const width = random.pick([0, 0.002, 0.01, 0.05, 0.1, 0.5]) * capacity;
  const residue = random.pick([0, 0, 1, step >> 1]);
  const strays = random.pick([0, 0, 1, 3]);
  const shift = random.pick([0, 0, 0, cutes]);
  return Array.from({ length: random.pick([3, 20, 60, 250]) }, (_, i) => ({
    weight:
      step * (1 + Math.floor((least + random.int(0, width)) / step)) +
      (i < strays ? random.int(0, step) : residue),
    cute: shift + random.int(0, cutes),
  }));
}

/** Lattices, bands, strays, copies and trends, with enough cats to reach every form of the sum sets. */
export const structuredProblems = fc.noBias(upTo(1, 2 ** 30)).map((seed) => {
  const random = new Random(seed);
  const capacity = random.pick([200, 1023, 1024, 3000, 9000]);
  const cutes = random.pick([0, 2, 6, 15]);
  const isSorted = random.int(0, 3) === 0;
  const stretch = random.pick([1, 1, 1, 7, 100]);
  const [a, b] = [0, 1].map(() => {
    const cats = structuredPot(random, capacity, cutes);
    const weights = cats.map((cat) => cat.weight);
    const cuteValues = cats.map((cat) => cat.cute * stretch);
    if (isSorted) for (const values of [weights, cuteValues]) values.sort((x, y) => x - y);
    return weights.map((weight, i) => ({ weight, cute: cuteValues[i] }));
  });
  return { capacity, a, b };
});

/** Males in round steps with a few odd ones, and a few females that only those can match. */
export const roundProblems = fc.noBias(upTo(1, 2 ** 30)).map((seed) => {
  const random = new Random(seed);
  const [capacity, step] = [random.int(2 ** 15, 40_000), random.pick([2, 5, 10, 64])];
  const [least, most] = random.pick([
    [1, 600],
    [1, 4000],
    [1500, 3000],
  ]);
  const cat = (weight) => [weight, random.int(1, 3)];
  const round = () => step * random.int(least / step, most / step);
  const males = Array.from({ length: 400 }, () => cat(round()));
  for (let odd = random.int(1, 3); odd > 0; odd--) {
    males[random.int(0, 399)] = cat(random.pick([round() + 1, random.int(1, capacity)]));
  }
  const female = () => cat(step * random.int(1, capacity / step - 3) + random.int(1, 3));
  return problemOf(capacity, males, Array.from({ length: 3 }, female));
});

/** Cats of nearly one weight in each pot, or of two such kinds, so that the sums lie in bands. */
export const bandedProblems = (capacities) =>
  fc.noBias(upTo(1, 2 ** 30)).map((seed) => {
    const random = new Random(seed);
    const [capacity, cutes] = [random.pick(capacities), random.pick([3, 8, 14])];
    const pot = () => {
      const means = Array.from({ length: random.int(1, 2) }, () =>
        random.int(0.1 * capacity, 0.4 * capacity),
      );
      const width = random.pick([0.0005, 0.003, 0.02]) * capacity;
      const cat = () => [random.pick(means) + random.int(0, width), random.int(0, cutes)];
      return Array.from({ length: random.pick([5, 20, 60]) }, cat);
    };
    return problemOf(capacity, pot(), pot());
  });

/** Random recipes, each cooked with one of these counts of cats a pot and one of these capacities. */
export const recipeProblems = (cats, capacities) =>
  fc.noBias(upTo(1, 2 ** 30)).map((seed) => {
    const random = new Random(seed);
    return cook(randomRecipe(random), random.pick(cats), random.pick(capacities), seed);
  });

const bound = fc.option(fc.oneof(upTo(0, 6), upTo(0, 300)), { nil: undefined, freq: 3 });
export const bounds = fc.record({ maxGap: bound, maxSpread: bound });

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
