// Inputs against answers that are too high. A shortcut that overlooks some plans mostly errs at a
// coincidence: equal weights, a cat of exactly half the capacity, a full pot. These plans are made of such.
import { POTS } from '../../format/print.js';
import { minUncute } from '../../index.js';
import { type Cat, catCount, type Problem } from '../../problem.js';
import type { Random } from '../random.js';

/** Most have many divisors. The odd ones show how a half is rounded. */
const CAPACITIES = [
  6, 7, 8, 9, 12, 15, 18, 24, 36, 48, 60, 72, 96, 144, 315, 360, 840, 2520, 7680, 10_000,
];
const MOST_EQUAL_CATS = 6;
const FEWEST_CHOSEN = 4;

/** Often a half, a third or the like of `load` or of the capacity. */
function roundWeight(random: Random, load: number, capacity: number): number {
  const parts = random.pick([2, 2, 3, 3, 4, 5, 6]);
  const near = [load / parts, capacity / parts, random.int(1, load), random.scaled(1, load)];
  return Math.max(Math.floor(random.pick(near)), 1);
}

/** A few weights, many of them equal, that add up to `load`. */
function split(random: Random, load: number, capacity: number): number[] {
  const weights: number[] = [];
  let rest = load;
  for (let turns = random.pick([0, 1, 1, 1, 2, 2, 3]); turns > 0 && rest > 0; turns--) {
    const weight = Math.min(roundWeight(random, rest, capacity), rest);
    const copies = random.pick([1, Math.min(Math.floor(rest / weight), MOST_EQUAL_CATS)]);
    weights.push(...Array(copies).fill(weight));
    rest -= copies * weight;
  }
  return rest > 0 ? [...weights, rest] : weights;
}

/** Cats that make these two loads, in either pot, with Cute values from 0 to exactly `spread`. */
export function catsFor(
  random: Random,
  capacity: number,
  loads: number[],
  spread: number,
): Problem {
  const [a, b] = (random.oneIn(2) ? loads : loads.toReversed()).map((load) =>
    split(random, load, capacity).map((weight) => ({ weight, cute: random.int(0, spread) })),
  );
  const cats = [...a, ...b];
  const [first] = cats.splice(random.int(0, cats.length - 1), 1);
  first.cute = 0;
  random.pick(cats).cute = spread;
  return { capacity, a, b };
}

/** Adds a cat to one pot. It is like one of the others, or has a round weight, and is near them in Cute. */
export function withDecoy(random: Random, problem: Problem): Problem {
  const { key } = random.pick(POTS);
  const cats = [...problem.a, ...problem.b];
  const { weight } = random.pick(random.oneIn(2) ? problem[key] : cats);
  const decoy = {
    weight: random.oneIn(2) ? weight : roundWeight(random, 2 * weight, problem.capacity),
    cute: random.pick(cats).cute + random.pick([0, 0, -1, 1]),
  };
  decoy.weight = Math.min(decoy.weight, problem.capacity);
  return {
    ...problem,
    [key]: problem[key].toSpliced(random.int(0, problem[key].length), 0, decoy),
  };
}

/** The same problem, with its least Cute value at `least`. */
export function startingAt(least: number, { capacity, a, b }: Problem): Problem {
  const shift = least - Math.min(...[...a, ...b].map(({ cute }) => cute));
  const moved = ({ weight, cute }: Cat): Cat => ({ weight, cute: cute + shift });
  return { capacity, a: a.map(moved), b: b.map(moved) };
}

/** A small legal problem whose answer gets worse if any cat of its best plan is lost. */
export function fragilePlan(random: Random, mostWeight: number): Problem {
  const capacity = random.pick(CAPACITIES.filter((each) => each <= mostWeight));
  const small = (): number => random.pick([0, 1, 2, random.scaled(1, capacity / 4)]);
  for (;;) {
    const load = random.pick([
      capacity,
      random.int(capacity / 2, capacity),
      random.scaled(4, capacity),
    ]);
    const [gap, spread] = [Math.min(random.pick([0, small()]), load - 1), small()];
    const plan = catsFor(random, capacity, [load, load - gap], spread);
    let problem = plan;
    for (let decoys = random.int(0, 2); decoys > 0; decoys--) problem = withDecoy(random, problem);
    if (catCount(plan) < FEWEST_CHOSEN) continue;
    const answer = Math.max(gap, spread);
    const isFragile = POTS.every(({ key }) =>
      plan[key].every((cat) => {
        const others = problem[key].filter((each) => each !== cat);
        return (minUncute({ ...problem, [key]: others }) ?? Infinity) > answer;
      }),
    );
    if (isFragile) return startingAt(1, problem);
  }
}
