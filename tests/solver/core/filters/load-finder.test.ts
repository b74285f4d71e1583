// The least meeting load, forced on at tiny sizes.
import { describe, expect, test } from 'vitest';
import { probesOfBothEngines } from '../../../support/probes.js';
import { problemOf, times } from '../../../support/problems.js';
import {
  everyWindow,
  gapOfSums,
  leastUncute,
  trueSums,
  undominated,
  within,
} from '../../../support/references.js';
import { forSeeds } from '../../../support/seeds.js';

/** Few weights a pot, some far more popular than others, and a few odd cats. */
function shop(random) {
  const [capacity, cutes] = [random.pick([60, 200, 400]), random.pick([12, 30])];
  const pot = () => {
    const heaviest = capacity / random.pick([2, 5, 12]);
    const weights = times(random.int(1, 3), () => random.int(heaviest / 2, heaviest));
    const weight = () =>
      random.oneIn(40) ? random.int(1, capacity) : weights[random.scaled(1, weights.length) - 1];
    return times(random.pick([8, 30, 50]), () => [weight(), random.int(0, cutes)]);
  };
  return problemOf(capacity, pot(), pot());
}

/** One cat of each pot at each of the Cute values 0 to 59, so that ranks are Cute values. */
const evenly = (capacity, male, female) =>
  problemOf(
    capacity,
    times(60, (i) => [male, i]),
    times(60, (i) => [female, i]),
  );

describe.each(await probesOfBothEngines())('in %s', (_, probe) => {
  function start({ capacity, a, b }, spread, mostGap = capacity) {
    for (const { weight, cute } of [...a, ...b]) probe.queueCat(weight, cute);
    return probe.startWithLoads(a.length, capacity, spread, mostGap);
  }

  test('no window is ruled out at its own gap, and answers and frontiers stay exact', () => {
    let [withLoads, ruledOut] = [0, 0];
    forSeeds(3, (random) => {
      const problem = shop(random);
      const { capacity, a, b } = problem;
      if (start(problem, random.int(1, 8), random.pick([0, 3, capacity])) === 0) return;
      withLoads++;
      const cutes = [...new Set([...a, ...b].map(({ cute }) => cute))].sort((x, y) => x - y);
      for (let left = 0; left < cutes.length; left++) {
        for (let right = left; right < Math.min(left + 10, cutes.length); right++) {
          const weights = [a, b].map((cats) =>
            cats
              .filter(({ cute }) => cute >= cutes[left] && cute <= cutes[right])
              .map(({ weight }) => weight),
          );
          const gap = gapOfSums(...weights.map((each) => trueSums(each, capacity)));
          if (gap === Infinity) continue;
          if (!probe.mayBalance(left, right, gap))
            throw new Error(`${left}..${right} has gap ${gap}`);
          if (gap > 0 && !probe.mayBalance(left, right, gap - 1)) ruledOut++;
        }
      }
      const maxGap = random.pick([0, 2, capacity]);
      const pairs = within(everyWindow(problem), { maxGap });
      expect(probe.leastUncute(maxGap)).toBe(leastUncute(pairs) ?? -1);
      const points = times(probe.findFrontier(maxGap), (i) => ({
        cuteSpread: probe.spreadOfPoint(i),
        weightGap: probe.gapOfPoint(i),
      }));
      expect(points).toEqual(undominated(pairs));
    });
    expect(Math.min(withLoads, ruledOut)).toBeGreaterThan(10);
  });

  test('a total that just reaches the meeting load passes, and one cat less does not', () => {
    // Seven males weigh 35, as do five females. Four males and three females are 1 apart, at 21.
    start(evenly(100, 5, 7), 8);
    expect([6, 5].map((right) => probe.mayBalance(0, right, 0))).toEqual([1, 0]);
    expect([2, 1].map((right) => probe.mayBalance(0, right, 1))).toEqual([1, 0]);
  });

  test('a gap above the lightest weight still needs a cat in each pot', () => {
    const { capacity, a, b } = evenly(100, 5, 47);
    start({ capacity, a: a.slice(1), b }, 8);
    expect([0, 1].map((rank) => probe.mayBalance(rank, rank, 60))).toEqual([0, 1]);
    expect([42, 41].map((gap) => probe.mayBalance(1, 1, gap))).toEqual([1, 0]);
  });

  test('pots that never meet have no window, however full', () => {
    start(evenly(76, 7, 11), 12);
    expect([0, 1].map((gap) => probe.mayBalance(0, 59, gap))).toEqual([0, 1]);
  });

  test.each(['a', 'b'])('an odd cat in pot %s spoils just the windows that it is in', (pot) => {
    const problem = evenly(100, 5, 7);
    problem[pot].push({ weight: pot === 'a' ? 7 : 5, cute: 30 });
    start(problem, 2);
    const windows = [
      [28, 29],
      [29, 30],
      [30, 31],
      [31, 32],
    ];
    expect(windows.map(([left, right]) => probe.mayBalance(left, right, 0))).toEqual([0, 1, 1, 0]);
  });
});
