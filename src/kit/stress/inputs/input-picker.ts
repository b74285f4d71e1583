// Picks among drawn problems. Most are won by any two cats, and one run of a program takes as long as
// hundreds of solves. So it pays to draw several, and keep the one least like those before it.
import { cuteRange, POTS } from '../../../format/print.js';
import { minUncute, solve } from '../../../index.js';
import { type Cat, catCount, type Plan, type Problem } from '../../../problem.js';
import { gcd } from '../../../solver/core/sums/gcd.js';

/** In a problem of up to so many cats, each cat is worth a solve of its own. */
const FEW = 24;
/** A trait's level: 0 to 3 as they are, and then one level for each doubling. */
const LEVELS = 16;
/** Room for each level of up to 32 traits. */
const SLOTS = 32 * LEVELS;
const levelOf = (value: number): number =>
  Math.min(value < 4 ? value : 33 - Math.clz32(value), LEVELS - 1);

/** The parts that the cats play around the best plan, counted. Each stands for a kind of mistake. */
function rolesIn(problem: Problem, plan: Plan): Record<string, number> {
  const roles = {
    /** Losing the cat makes the answer worse: shows a program that drops cats or sums. */
    needed: 0,
    /** It makes it worse by 1 or 2 only: shows a search that stops when it is close. */
    nearlyReplaced: 0,
    /** Its pot's weight can be made from a wider window too: shows one way overwriting another. */
    replaced: 0,
    /** In the plan's window, but not chosen: shows greedy filling. */
    idle: 0,
    /** Idle, at an edge of the window: shows a wrong order among equal Cute values. */
    tied: 0,
    /** On either side of the window: shows a search that starts late or ends early. */
    before: 0,
    after: 0,
    /** Outside, and would help if let in: shows a cat that is taken out badly, or let in early. */
    temptingBefore: 0,
    temptingAfter: 0,
  };
  const [low, high] = cuteRange(problem, plan);
  const isFew = catCount(problem) <= FEW;
  // Of many cats, only a chosen one at each edge is worth a solve.
  const edges = new Set([low, high]);
  for (const { key } of POTS) {
    const cats = problem[key];
    const chosen = new Set(plan[key].indices);
    for (const [i, { weight, cute }] of cats.entries()) {
      if (chosen.has(i)) {
        if (!isFew && !edges.delete(cute)) continue;
        const rival = solve({ ...problem, [key]: cats.toSpliced(i, 1) });
        if (rival?.uncute === plan.uncute) continue;
        roles.needed++;
        if (rival && rival.uncute <= plan.uncute + 2) roles.nearlyReplaced++;
        if (rival?.[key].weight === plan[key].weight) roles.replaced++;
      } else if (cute >= low && cute <= high) {
        roles.idle++;
        if (cute === low || cute === high) roles.tied++;
      } else {
        roles[cute < low ? 'before' : 'after']++;
        if (!isFew) continue;
        const moved = cats.with(i, { weight, cute: cute < low ? low : high });
        const isTempting = minUncute({ ...problem, [key]: moved }) !== plan.uncute;
        if (isTempting) roles[cute < low ? 'temptingBefore' : 'temptingAfter']++;
      }
    }
  }
  return roles;
}

/** The level of each trait, `needed` first. Empty for a problem that nearly any program gets right. */
function traitsOf(problem: Problem): number[] {
  const plan = solve(problem) as Plan;
  const roles = rolesIn(problem, plan);
  const { capacity, a, b } = problem;
  if (catCount(problem) <= FEW ? roles.needed < 2 : roles.needed + plan.uncute === 0) return [];
  const factor = [...a, ...b].reduce((common, { weight }) => gcd(weight, common), 0);
  const hangsOn = (other: number): number =>
    Number(minUncute({ ...problem, capacity: Math.max(other, 1) }) !== plan.uncute);
  const weightsIn = (cats: readonly Cat[]): number[] => [
    ...new Set(cats.map(({ weight }) => weight)),
  ];
  const weights = [weightsIn(a), weightsIn(b)];
  const chosen = [plan.a.indices.length, plan.b.indices.length];
  return [
    ...Object.values(roles),
    // The size of the plan shows a cap on the cats in one pot, or in both.
    ...chosen,
    Math.min(...chosen),
    // These show a bound on the answer or on the gap, and a search that minds only one term or side.
    plan.uncute,
    plan.weightGap,
    1 + Math.sign(plan.weightGap - plan.cuteSpread),
    1 + Math.sign(plan.a.weight - plan.b.weight),
    // A pot that is full, or just too small, shows a capacity that is off by one or rounded.
    hangsOn(capacity - 1),
    hangsOn(capacity + factor),
    // A full pot whose capacity is a multiple of a word shows a bitset that is one word short.
    capacity % 64 === 0 ? hangsOn(capacity - 1) : 0,
    Number(factor > 1),
    // Many different, light weights in both pots show the belief that dense sums must meet.
    Math.min(...weights.map(({ length }) => length)),
    Math.floor(capacity / Math.max(...weights.map((each) => Math.min(...each)))),
  ].map(levelOf);
}

function forEachPair(levels: number[], visit: (pair: number) => void): void {
  for (let i = 0; i < levels.length; i++) {
    for (let j = 0; j < i; j++) visit((i * LEVELS + levels[i]) * SLOTS + j * LEVELS + levels[j]);
  }
}

/** As in pairwise testing, it seeks each two traits at each two levels. Needed cats count for more. */
export class InputPicker {
  /** How often each pair has been picked. */
  private readonly seen = new Uint32Array(SLOTS * SLOTS);

  pick(candidates: Problem[]): Problem {
    const scored = candidates.map((problem) => {
      const levels = traitsOf(problem);
      const [needed = 0] = levels;
      let rarity = 0;
      forEachPair(levels, (pair) => {
        rarity += 1 / (1 + this.seen[pair]);
      });
      return { problem, levels, worth: rarity * (1 + needed) };
    });
    const { problem, levels } = scored.reduce((x, y) => (y.worth > x.worth ? y : x));
    forEachPair(levels, (pair) => this.seen[pair]++);
    return problem;
  }
}
