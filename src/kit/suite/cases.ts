import { minUncute, parse } from '../../index.js';
import { LIMITS } from '../../limits.js';
import type { Cat, Problem } from '../../problem.js';
import { FAMILIES, generate } from '../families.js';
import { Random } from '../random.js';
import { CORNERS, largeCorners, longestFile } from './corners.js';
import { ENDS } from './ends.js';
import { fragilePlan } from './fragile-plan.js';
import { amongLosingGroups } from './losing-groups.js';
import picks from './picks.json' with { type: 'json' };
import { delicateProblem } from './random-problem.js';
import { TANGLES } from './tangles.js';
import { closeBands, ghosts, meetingHalfway, needle, OVERWRITTEN, plateau } from './traps.js';
import { MODULI, vanishingCount } from './vanishing-count.js';

export interface TestCase {
  name: string;
  problem: Problem;
}

const { cats: N, capacity: W } = LIMITS.contest;

/** The same problem with the pots swapped, the cats reversed and Cute upside down. */
function mirrored({ capacity, a, b }: Problem): Problem {
  const cutes = [...a, ...b].map(({ cute }) => cute);
  const ends = Math.min(...cutes) + Math.max(...cutes);
  const flip = (cats: readonly Cat[]): Cat[] =>
    cats.map(({ weight, cute }) => ({ weight, cute: ends - cute })).reverse();
  return { capacity, a: flip(b), b: flip(a) };
}

/** Each case, and then its mirror image if that differs. */
function withTwins(cases: TestCase[]): TestCase[] {
  return cases.flatMap((each) => {
    const twin = mirrored(each.problem);
    if (JSON.stringify(twin) === JSON.stringify(each.problem)) return [each];
    return [each, { name: `${each.name}-mirrored`, problem: twin }];
  });
}

/** Cases against other methods than the editorial's. */
function trapCases(): TestCase[] {
  const random = new Random(2);
  return [
    ...withTwins([
      { name: 'trap-late-window', problem: needle(random, N - 7, N - 3) },
      { name: 'trap-middle-window', problem: needle(random, 170, 345) },
      { name: 'trap-wide-window', problem: needle(random, 3, N - 5) },
      { name: 'trap-plateau', problem: plateau(random) },
      { name: 'trap-small-plateau', problem: parse('7 1 9   4 5 4 5 4 5 5 5 5 5 9 5 9 1   9 2') },
      { name: 'trap-ghosts', problem: ghosts(random) },
    ]),
    { name: 'trap-halfway', problem: meetingHalfway() },
    { name: 'trap-close-bands', problem: closeBands(random) },
    ...MODULI.map((moduli, i) => ({
      name: `trap-count-${i + 1}`,
      problem: vanishingCount(moduli.reduce((x, y) => x * y)),
    })),
    ...TANGLES.map((text, i) => ({ name: `tangle-${i + 1}`, problem: parse(text) })),
  ];
}

function basicCases(samples: string[]): TestCase[] {
  const random = new Random(1);
  const corners = [
    ...Object.entries(CORNERS).map(([name, text]) => ({ name, problem: parse(text) })),
    ...Object.entries(largeCorners(random)).map(([name, problem]) => ({ name, problem })),
  ];
  const drawn = [3, 4, 5, 6, 8, 10, 15, 25, 50, 100, 200, N].flatMap((cats) =>
    [1, 2, 3].map((i) => ({ name: `random-${cats}-${i}`, problem: delicateProblem(random, cats) })),
  );
  return [
    ...samples.map((text, i) => ({ name: `sample-${i + 1}`, problem: parse(text) })),
    ...withTwins(corners.map(({ name, problem }) => ({ name: `corner-${name}`, problem }))),
    ...drawn,
    ...Object.keys(FAMILIES).map((family) => ({
      name: `family-${family}`,
      problem: generate(family, N, W, 1),
    })),
    ...trapCases(),
  ];
}

function endCases(): TestCase[] {
  return withTwins(
    Object.entries(ENDS).map(([name, text]) => ({ name: `end-${name}`, problem: parse(text) })),
  );
}

/** Fragile plans and inputs of many groups, which need no knowledge of the mistake, and two more. */
function generalCases(): TestCase[] {
  const random = new Random(3);
  const numbered = (name: string, length: number, make: (i: number) => Problem): TestCase[] =>
    Array.from({ length }, (_, i) => ({ name: `${name}-${i + 1}`, problem: make(i) }));
  // No program can go below an answer of 0.
  const winner = (): Problem => {
    const plan = fragilePlan(random, W);
    return minUncute(plan) === 0 ? winner() : plan;
  };
  return [
    { name: 'corner-longest-file', problem: longestFile() },
    { name: 'trap-overwritten', problem: parse(OVERWRITTEN) },
    ...numbered('fragile', 24, () => fragilePlan(random, W)),
    ...numbered('groups', 16, (i) => amongLosingGroups(random, winner(), i % 2)),
  ];
}

/**
 * A case keeps its name, its bytes and its place for good, so this list only grows at its end. Each batch
 * is followed by its own list in `picks.cases`, and `npm run pick` adds to the last of those.
 */
export const BATCHES = [
  { size: 130, make: basicCases },
  { size: 20, make: endCases },
  { size: 42, make: generalCases },
];

/** Known without building the suite. */
export const SUITE_SIZE = BATCHES.reduce(
  (total, { size }) => total + size,
  picks.cases.flat().length,
);

/** The whole suite, the same on every call. `samples` are the texts of the official inputs. */
export function suiteCases(samples: string[]): TestCase[] {
  let picked = 0;
  return BATCHES.flatMap(({ make }, i) => [
    ...make(samples),
    ...(picks.cases[i] ?? []).map((text) => ({ name: `picked-${++picked}`, problem: parse(text) })),
  ]);
}
