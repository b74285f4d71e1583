// What a stress test tries, in order. Each input is made when it is asked for.
import { minUncute } from '../../../index.js';
import { LIMITS } from '../../../limits.js';
import { catCount, type Problem } from '../../../problem.js';
import { Random } from '../../random.js';
import { SUITE_SIZE, suiteCases } from '../../suite/cases.js';
import { fragilePlan } from '../../suite/fragile-plan.js';
import { amongLosingGroups } from '../../suite/losing-groups.js';
import { MODULI, vanishingCount } from '../../suite/vanishing-count.js';
import { SMALL } from '../judging/shrink.js';
import type { TestInput } from '../judging/steps.js';
import { type DrawLimits, drawProblem } from './draw.js';
import { InputPicker } from './input-picker.js';

/** The first draws have small numbers, and grow to FEW cats. The next have any, and grow to the limit. */
const SMALL_DRAWS = 220;
const RISING_DRAWS = 310;
export const DEFAULT_DRAWS = SMALL_DRAWS + RISING_DRAWS;
const FEW = 22;
/** One draw in so many is a fragile plan. After the small draws, one in so many with few cats gets losing groups. */
const ONE_IN = { fragile: 5, groups: 4 };
/** The very first draws stay tiny. */
const FEWEST_FOR_FRAGILE = 5;
/**
 * Each of these moduli gets an input whose count of ways it divides. The suite has such inputs too, but
 * with ten times the cats, which shrinking cannot take away.
 */
const COMMON_MODULI = [2n ** 32n, 2n ** 64n, 1_000_000_007n, 1_000_000_009n, 998_244_353n];
/**
 * Full-size cases that go straight after the small ones, so that a slow program learns it early. They
 * cost most if it tries every window, builds wide windows anew, or keeps each sum in a set.
 */
const HEAVIEST = ['corner-slow-every-window', 'trap-wide-window', 'family-parity', 'family-comb'];
export const DEFAULT_INPUTS = DEFAULT_DRAWS + COMMON_MODULI.length + SUITE_SIZE;

const MOST_CATS = 2 * LIMITS.contest.cats;
const small = (cats: number): DrawLimits => ({ cats, weight: SMALL, cute: SMALL });
const large = (cats: number): DrawLimits => ({
  ...LIMITS.contest,
  cats: Math.min(cats, MOST_CATS),
});

function limitsOf(random: Random, index: number): DrawLimits {
  if (index < SMALL_DRAWS) return small(2 + Math.round((FEW - 2) * (index / SMALL_DRAWS) ** 0.7));
  const rise = (index - SMALL_DRAWS) / RISING_DRAWS;
  // The growth overshoots the limit, so that the last seventh of the draws have the full size.
  if (rise < 1) return large(Math.round(2 * 2 ** (10.2 * rise ** 0.85)));
  return random.oneIn(8) ? small(random.int(2, 2 * FEW)) : large(random.scaled(4, 2 * MOST_CATS));
}

/** For some of the favourite moduli. A few of their products would need more than the contest allows. */
function drawVanishingCount(random: Random): Problem {
  for (;;) {
    const moduli = random.pick(MODULI).filter(() => !random.oneIn(4));
    const problem = vanishingCount(moduli.reduce((x, y) => x * y, BigInt(random.int(1, 9))));
    const { cats, capacity } = LIMITS.contest;
    if (problem.a.length <= cats && problem.capacity <= capacity) return problem;
  }
}

/** The best of several draws, or now and then a fragile plan or a vanishing count. */
function drawWinner(random: Random, limits: DrawLimits, picker: InputPicker): Problem {
  if (limits.cats > 100 && random.oneIn(100)) return drawVanishingCount(random);
  if (limits.cats >= FEWEST_FOR_FRAGILE && random.oneIn(ONE_IN.fragile))
    return fragilePlan(random, limits.weight);
  const length = limits.cats <= FEW ? 16 : limits.cats <= 200 ? 8 : 4;
  return picker.pick(Array.from({ length }, () => drawProblem(random, limits)));
}

/** The seed's own inputs, without end. */
export function* drawnInputs(seed: number): Generator<Problem, never> {
  const random = new Random(seed);
  const picker = new InputPicker();
  for (let index = 0; ; index++) {
    const problem = drawWinner(random, limitsOf(random, index), picker);
    const mayHaveGroups = index >= SMALL_DRAWS && catCount(problem) <= FEW;
    // No program can go below an answer of 0.
    const hasGroups = mayHaveGroups && minUncute(problem) !== 0 && random.oneIn(ONE_IN.groups);
    yield hasGroups ? amongLosingGroups(random, problem, random.int(0, 1)) : problem;
  }
}

function* endlessInputs(seed: number, samples: string[]): Generator<TestInput> {
  const drawn = drawnInputs(seed);
  function* draws(count: number): Generator<TestInput> {
    for (let i = 0; i < count; i++) yield { problem: drawn.next().value };
  }
  yield* draws(SMALL_DRAWS);
  const suite = suiteCases(samples);
  const heaviest = suite.filter(({ name }) => HEAVIEST.includes(name));
  const fixed = [
    ...suite.filter((each) => !heaviest.includes(each)),
    ...COMMON_MODULI.map((modulus) => ({ problem: vanishingCount(modulus) })),
  ].sort((x, y) => catCount(x.problem) - catCount(y.problem));
  yield* fixed.filter(({ problem }) => catCount(problem) <= FEW);
  yield* heaviest;
  yield* draws(RISING_DRAWS);
  yield* fixed.filter(({ problem }) => catCount(problem) > FEW);
  yield* draws(Infinity);
}

/** A longer run begins with the shorter one. */
export function* stressInputs(
  seed: number,
  samples: string[],
  count: number,
): Generator<TestInput> {
  const inputs = endlessInputs(seed, samples);
  for (let i = 0; i < count; i++) yield inputs.next().value;
}
