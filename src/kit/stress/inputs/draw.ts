// One generator for inputs of every size. Each of its knobs is drawn anew for each input, most on a
// log scale, so that no belief about "usual" input holds for long.
import { minUncute } from '../../../index.js';
import { LIMITS } from '../../../limits.js';
import type { Cat, Problem } from '../../../problem.js';
import type { Random } from '../../random.js';
import { type CatGenerator, justMissing } from './just-missing.js';

export interface DrawLimits {
  /** The most cats in both pots together. */
  cats: number;
  /** The most that a weight, or the capacity, may be. */
  weight: number;
  cute: number;
}

/** The weights `top - step * i`, for each i from 0 to `steps`. */
interface Band {
  top: number;
  step: number;
  steps: number;
}

/** Until `spreadOut`, a cat's Cute is just a place in the order, from 0 to about this. */
const PLACES = 2 ** 20;
/** Keys that are moved to an end of the order land within so many places of it. */
const NEAR_AN_END = PLACES / 64;
/** A cluster takes up at least so many places. */
const SHORTEST_SPAN = PLACES / 64;
/** Weights go up to this many times the capacity, so that some cats do not fit. */
const OVERWEIGHT = 1.2;
/** A band's cats may be of a weight at which just this many, or fewer, fill a pot. */
const FEW_TO_A_POT = 6;
/** At least so many very light cats fit a pot. */
const FEATHERS_TO_A_POT = 100;
/** A coarse grid has from so few to so many weights. */
const GRID = { coarsest: 4, finest: 24 };
/** With fewer cats than this, a pot's weights may all be heavy. */
const FEW_CATS = 3;
/** The capacity is at least about half the cats, or else at least this. */
const ROOMY = 2000;
/** An input of n cats has plain pots, and not clustered ones, with a chance of about sure / (n + scale). */
const PLAIN = { sure: 36, scale: 40 };
/** A capacity may be rounded to a multiple of one of these. */
const WORD_SIZES = [8, 32, 64, 64, 256];
/** How rare each trait is: one input in so many has it. */
const ONE_IN = {
  wholeWords: 6,
  twinBands: 4,
  feathers: 6,
  trend: 4,
  freeFilling: 3,
  fullPot: 4,
  keysAtTheEnds: 3,
  evenCutes: 3,
};

/** `lattice` is a step that the bands of one input share. */
function anyBand(random: Random, capacity: number, count: number, lattice: number): Band {
  const step = random.pick([1, lattice, lattice]);
  const near = random.pick([
    capacity / random.scaled(1, count),
    capacity / random.int(1, Math.min(count, FEW_TO_A_POT)),
    random.pick([random.scaled, random.int]).call(random, 1, OVERWEIGHT * capacity),
  ]);
  const multiple = Math.max(Math.round(near / step), 1);
  const offset = random.pick([0, 0, 0, 0, 1, step >> 1]);
  const steps = random.pick([multiple, random.scaled(1, multiple)]) - 1;
  return { top: step * multiple + offset, step, steps };
}

/** Two bands side by side, so narrow that their sums first meet about where the pots are full. */
function twinBands(random: Random, capacity: number, count: number): Band[] {
  const catsToAPot = random.scaled(1, Math.min(count, Math.sqrt(capacity) / 2) + 1) + 1;
  const spareRoom = random.pick([1, 1.1]);
  const top = Math.ceil(capacity / catsToAPot / spareRoom);
  // At a share of a half, full pots of the two bands lie as far apart as they can.
  const share = random.pick([0.4, 0.5, 0.55, 0.7]);
  const apart = Math.ceil((top / catsToAPot) * share);
  const width = random.pick([0, 0.5, 0.8, 0.95]);
  return [top, top - apart].map((each) => ({
    top: each,
    step: 1,
    steps: Math.floor(apart * width),
  }));
}

/**
 * For one pot, very light multiples of a step and rare ones just off it: coprime, but with holes all
 * through their sums. For the other, weights that aim at those holes.
 */
function featherBands(random: Random, capacity: number): Band[][] {
  const heaviest = capacity / FEATHERS_TO_A_POT;
  const step = random.scaled(3, heaviest);
  const steps = Math.floor(heaviest / step) - 1;
  const feathers = [0, 1].map((off) => ({ top: step * (steps + 1) - off, step, steps }));
  const multiple = random.scaled(1, capacity / step);
  return [
    [{ top: step * multiple - (step >> 1), step, steps: random.int(0, multiple - 1) }],
    feathers,
  ];
}

/** Cats of one band, in a stretch of the Cute order. Their weights may rise or fall along it. */
function cluster(random: Random, { top, step, steps }: Band): CatGenerator {
  const span = random.pick([PLACES, PLACES, random.scaled(SHORTEST_SPAN, PLACES)]);
  const first = random.int(0, PLACES - span);
  const trend = random.oneIn(ONE_IN.trend) ? random.pick([0, span]) : null;
  return () => {
    const place = random.int(0, span);
    const i =
      trend === null ? random.int(0, steps) : Math.round((steps * Math.abs(place - trend)) / span);
    return { weight: Math.max(top - step * i, 1), cute: first + place };
  };
}

/** Mostly the first band. Each other one is as likely to be rare as to be common. */
function mixture(random: Random, count: number, bands: Band[]): CatGenerator {
  const [usual, ...others] = bands.map((band) => cluster(random, band));
  const rarities = others.map(() => random.scaled(2, count + 1));
  return () => (others.find((_, i) => random.oneIn(rarities[i])) ?? usual)();
}

/** Uniform weights on a coarse grid, so that sums often coincide, and a miss costs a whole step. */
function plainPots(random: Random, counts: number[], capacity: number): Cat[][] {
  const steps = random.oneIn(3) ? capacity : random.int(GRID.coarsest, GRID.finest);
  const step = Math.ceil(capacity / steps);
  return counts.map((length) => {
    const isFew = length < FEW_CATS;
    const heaviestShare = isFew ? 1 : random.pick([0.3, 0.6, 1, OVERWEIGHT]);
    const lightestShare = isFew ? random.pick([0, 0.4, 0.8]) : 0;
    const top = (capacity / step) * heaviestShare + 0.5;
    const least = lightestShare * top;
    const weight = (): number => step * (random.int(Math.max(least, 1), top) || 1);
    return Array.from({ length }, () => ({ weight: weight(), cute: random.int(0, PLACES) }));
  });
}

function clusteredPots(random: Random, counts: number[], capacity: number): Cat[][] {
  const [fewer] = counts;
  const lattice = random.scaled(1, Math.max(capacity / 4, 1));
  const hasTwins = fewer >= FEW_CATS && random.oneIn(ONE_IN.twinBands);
  const twins = hasTwins ? twinBands(random, capacity, fewer) : null;
  const anyBands = (count: number): Band[] =>
    Array.from({ length: random.pick([1, 1, 2, 3]) }, () =>
      anyBand(random, capacity, count, lattice),
    );
  const hasFeathers =
    !hasTwins && capacity >= 3 * FEATHERS_TO_A_POT && random.oneIn(ONE_IN.feathers);
  const bands =
    twins?.map((band) => [band]) ??
    (hasFeathers ? featherBands(random, capacity) : counts.map(anyBands));
  const sources = counts.map((count, side) => mixture(random, count, bands[side]));
  if (random.oneIn(ONE_IN.freeFilling))
    return sources.map((source, side) => Array.from({ length: counts[side] }, source));
  const room = twins ? twins[0].top - twins[1].top - twins[0].steps - 1 : capacity / 4;
  return justMissing(random, sources, counts, capacity, random.scaled(1, Math.max(room, 1)));
}

/** Gives some cats of one pot new weights, which come within `miss` of some cats of the other. */
function plant(random: Random, pots: Cat[][], capacity: number, miss: number): void {
  const [own, other] = random.oneIn(2) ? pots : pots.toReversed();
  const some = (cats: Cat[], length: number): Cat[] => [
    ...new Set(Array.from({ length }, () => random.pick(cats))),
  ];
  const partners = some(other, random.pick([1, random.scaled(1, other.length)]));
  if (partners.length === 1)
    partners[0].weight = random.oneIn(ONE_IN.fullPot) ? capacity : random.int(1, capacity);
  let missing = partners.reduce(
    (sum, { weight }) => (sum + weight > capacity ? sum : sum + weight),
    0,
  );
  missing -= random.pick([0, random.int(0, miss)]);
  const keys = some(own, random.pick([1, 2, 2, 3, random.scaled(1, own.length)]));
  const isEven = random.oneIn(2);
  const toEnds = random.oneIn(ONE_IN.keysAtTheEnds);
  for (const [i, key] of keys.entries()) {
    const share = Math.max(missing / (keys.length - i), 1);
    key.weight = isEven || i === keys.length - 1 ? Math.round(share) : random.int(1, 2 * share - 1);
    missing -= key.weight;
    // At the ends of the order, two keys make the best window the widest, the first or the last.
    if (toEnds && i < 2)
      key.cute = random.pick([0, PLACES]) + random.int(-NEAR_AN_END, NEAR_AN_END);
  }
}

/** Turns places into Cute values from `least` to `least + range`, evenly or as they lie. */
function spreadOut(random: Random, cats: Cat[], least: number, range: number): void {
  cats.sort((x, y) => x.cute - y.cute);
  const isEven = random.oneIn(ONE_IN.evenCutes);
  const [low, high] = [cats[0].cute, cats[cats.length - 1].cute + 1];
  for (const [rank, cat] of cats.entries()) {
    const share = isEven ? rank / cats.length : (cat.cute - low) / (high - low);
    cat.cute = least + Math.floor(share * (range + 1));
  }
}

function drawCapacity(random: Random, most: number, cats: number): number {
  const capacity = random.scaled(Math.min(most / 2, random.pick([cats / 2 + 2, ROOMY])), most);
  const word = random.oneIn(ONE_IN.wholeWords) ? random.pick(WORD_SIZES) : 1;
  return capacity - (capacity % word) || capacity;
}

/** A contest-legal problem. */
export function drawProblem(random: Random, limits: DrawLimits): Problem {
  const capacity = drawCapacity(random, limits.weight, limits.cats);
  // The more cats, the surer plain pots are to meet exactly, which shows nothing.
  const isPlain = random.int(0, limits.cats + PLAIN.scale) < PLAIN.sure;
  const half = limits.cats >> 1;
  const fewer = random.pick([
    half,
    random.scaled(1, half),
    isPlain ? random.int(1, Math.min(2, half)) : half,
  ]);
  const counts = [fewer, Math.min(limits.cats - fewer, LIMITS.contest.cats)];
  const pots = (isPlain ? plainPots : clusteredPots)(random, counts, capacity);
  const [a, b] = random.oneIn(2) ? pots : pots.toReversed();

  // The least gap with all cats to choose from. A planted plan beats it, and the spread competes with it.
  const level = (pot: Cat[]): Cat[] => pot.map(({ weight }) => ({ weight, cute: 0 }));
  const gap = minUncute({ capacity, a: level(a), b: level(b) }) || 1;
  for (let plans = isPlain ? 0 : random.pick([0, 1, 1, 2]); plans > 0; plans--)
    plant(random, pots, capacity, gap);

  const cats = [...a, ...b];
  const range = Math.min(
    limits.cute - 1,
    random.pick([
      random.scaled(1, 2 * cats.length),
      random.scaled(1, 2 * cats.length),
      random.scaled(1, gap + 1) - 1,
      gap * random.scaled(1, cats.length),
      random.pick([
        random.scaled(1, 50 * capacity),
        random.scaled(Math.ceil(limits.cute / 1000), limits.cute),
      ]),
    ]),
  );
  const isFar = limits.cute > limits.weight && random.oneIn(2);
  spreadOut(random, cats, isFar ? random.scaled(1, limits.cute - range) : 1, range);

  for (const cat of cats) cat.weight = Math.min(cat.weight, limits.weight);
  for (const pot of pots) {
    if (pot.every(({ weight }) => weight > capacity)) pot[0].weight = capacity;
  }
  return { capacity, a, b };
}
