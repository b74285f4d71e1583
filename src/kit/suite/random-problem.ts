import { POTS } from '../../format/print.js';
import { minUncute, solve } from '../../index.js';
import { LIMITS } from '../../limits.js';
import type { Cat, Plan, Problem } from '../../problem.js';
import type { Random } from '../random.js';

/**
 * A contest-legal problem with up to `mostCats` cats a pot. Every scale is drawn too, so that ties,
 * full pots, cats that do not fit and huge Cute values all turn up often.
 */
function randomProblem(random: Random, mostCats: number): Problem {
  const { contest } = LIMITS;
  const capacity = random.int(1, random.pick([6, 12, 30, 150, 1000, contest.capacity]));
  const cuteRange = random.pick([1, 3, capacity / 4, capacity / 2, 2 * capacity, contest.cute - 1]);
  const leastCute = random.pick([1, 1, contest.cute - Math.floor(cuteRange)]);
  const pot = (): Cat[] => {
    const [least, most] = random.pick([
      [0, 0.25],
      [0.1, 0.6],
      [0.5, 1],
      [0, 1.3],
    ]);
    const cats = Array.from({ length: random.int(mostCats / 2, mostCats) }, () => ({
      weight: Math.min(
        random.int(1 + Math.floor(least * capacity), Math.ceil(most * capacity)),
        contest.weight,
      ),
      cute: leastCute + random.int(0, cuteRange),
    }));
    if (cats.every(({ weight }) => weight > capacity)) random.pick(cats).weight = capacity;
    return cats;
  };
  return { capacity, a: pot(), b: pot() };
}

/**
 * Most random problems are won by any two cats, and so test little. This draws until there are
 * several cats whose loss would each make the answer worse.
 */
export function delicateProblem(random: Random, mostCats: number): Problem {
  for (;;) {
    const problem = randomProblem(random, mostCats);
    const plan = solve(problem) as Plan;
    const needed = POTS.flatMap(({ key }) =>
      plan[key].indices.filter(
        (i) => minUncute({ ...problem, [key]: problem[key].toSpliced(i, 1) }) !== plan.uncute,
      ),
    );
    if (needed.length >= (mostCats < 5 ? 3 : 4)) return problem;
  }
}
