// Small problems chosen for what they can reveal. Most random ones are won by any two cats, and a
// process takes a thousand times as long as a solve, so each is picked from many.
import { cuteRange, POTS } from '../../format/print.js';
import { minUncute, solve } from '../../index.js';
import type { Cat, Plan, Problem } from '../../problem.js';
import type { Random } from '../random.js';
import { SMALL } from './shrink.js';

const CANDIDATES = 16;
/** Ranges of weights, as shares of the capacity. A pot of few cats is heavy: the other must add up. */
const FEW_CATS_BANDS = [
  [0.4, 1],
  [0.8, 1],
  [0, 1],
];
const BANDS = [
  [0, 0.3],
  [0, 0.6],
  [0, 1],
  [0, 1.2],
  [0.4, 1],
];

/** Weights are a few multiples of a step: sums coincide often, and a miss costs a whole step. */
function draw(random: Random, count: number): Problem {
  const steps = random.pick([4, 6, 9, 12, 16, 24]);
  const step = random.pick([1, 1, 2, 4, Math.floor((SMALL - 1) / steps)]);
  const capacity = steps * step + random.pick([-1, 0, 0, 0, 1]);
  const cutes = random.pick([2, 3, 5, 8, count, 2 * count]);
  const pot = (length: number): Cat[] => {
    const [least, most] = random.pick(length < 3 ? FEW_CATS_BANDS : BANDS);
    const cats = Array.from({ length }, () => ({
      weight: Math.min(
        step * random.int(1 + least * (steps - 1), 1 + most * (steps - 1) + 0.5),
        SMALL,
      ),
      cute: random.int(1, cutes),
    }));
    if (cats.every(({ weight }) => weight > capacity)) cats[0].weight = capacity;
    return cats;
  };
  const splits = [1, 2, count >> 1, count - 2, count - 1];
  const males = random.pick(splits.filter((split) => split > 0 && split < count));
  return { capacity, a: pot(males), b: pot(count - males) };
}

/** How the best plan stands among its near misses. Empty unless it needs two of its cats. */
function traitsOf(problem: Problem): string[] {
  const plan = solve(problem) as Plan;
  const [low, high] = cuteRange(problem, plan);
  const counts = {
    needed: 0,
    nearlyReplaced: 0,
    replaced: 0,
    idle: 0,
    tied: 0,
    before: 0,
    after: 0,
    temptingBefore: 0,
    temptingAfter: 0,
  };
  for (const { key } of POTS) {
    const cats = problem[key];
    for (const [i, { weight, cute }] of cats.entries()) {
      if (plan[key].indices.includes(i)) {
        const rival = solve({ ...problem, [key]: cats.toSpliced(i, 1) });
        if (rival?.uncute === plan.uncute) continue;
        counts.needed++;
        if (rival && rival.uncute <= plan.uncute + 2) counts.nearlyReplaced++;
        if (rival?.[key].weight === plan[key].weight) counts.replaced++;
      } else if (cute >= low && cute <= high) {
        counts.idle++;
        if (cute === low || cute === high) counts.tied++;
      } else {
        const moved = cats.with(i, { weight, cute: cute < low ? low : high });
        const isTempting = minUncute({ ...problem, [key]: moved }) !== plan.uncute;
        counts[cute < low ? 'before' : 'after']++;
        if (isTempting) counts[cute < low ? 'temptingBefore' : 'temptingAfter']++;
      }
    }
  }
  if (counts.needed < 2) return [];
  const withCapacity = (change: number): number | null =>
    minUncute({ ...problem, capacity: Math.max(problem.capacity + change, 1) });
  return Object.entries({
    ...counts,
    males: plan.a.indices.length,
    females: plan.b.indices.length,
    gapOverSpread: Math.sign(plan.weightGap - plan.cuteSpread),
    gapSide: Math.sign(plan.a.weight - plan.b.weight),
    isFull: Number(withCapacity(-1) !== plan.uncute),
    justOverflows: Number(withCapacity(1) !== plan.uncute),
  }).map(([trait, value]) => `${trait} ${Math.min(value, 4)}`);
}

/** One problem for each count of cats: of its candidates, that whose traits are rarest so far. */
export function revealingProblems(random: Random, counts: number[]): Problem[] {
  const seen = new Map<string, number>();
  const rarity = (traits: string[]): number =>
    traits.reduce((sum, trait) => sum + 1 / (1 + (seen.get(trait) ?? 0)), 0);
  return counts.map((count) => {
    const candidates = Array.from({ length: CANDIDATES }, () => {
      const problem = draw(random, count);
      return { problem, traits: traitsOf(problem) };
    });
    const { problem, traits } = candidates.reduce((x, y) =>
      rarity(y.traits) > rarity(x.traits) ? y : x,
    );
    for (const trait of traits) seen.set(trait, (seen.get(trait) ?? 0) + 1);
    return problem;
  });
}
