// Outlines of few runs against a plain set of sums.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { probesOfBothEngines } from '../../../support/probes.js';
import { bandedProblems } from '../../../support/problems.js';
import { blurred, gapOfSums, trueSums } from '../../../support/references.js';
import { forSeeds } from '../../../support/seeds.js';

/** Draws weights near one mean, or near one of two. */
function goodsFor(random, capacity) {
  const means = Array.from({ length: random.int(1, 2) }, () => random.scaled(9, capacity));
  const width = random.pick([0, 2, 8, 30]);
  return (length) => Array.from({ length }, () => random.pick(means) + random.int(0, width));
}

/** `[first, last]` of each run. */
function runsOf(isMember, top) {
  const runs = [];
  for (let at = 0; at <= top; at++) {
    if (!isMember(at)) continue;
    if (runs.at(-1)?.[1] === at - 1) runs.at(-1)[1] = at;
    else runs.push([at, at]);
  }
  return runs;
}

describe.each(await probesOfBothEngines())('in %s', (_, probe) => {
  function add(outline, weights) {
    for (const weight of weights) probe.queue(weight);
    probe.addQueuedToOutline(outline);
  }

  const outlineRuns = (outline, top) => runsOf((at) => probe.outlineHas(outline, at), top);

  test('an outline holds every sum in few runs with true ends, through copies, blurs and cuts', () => {
    let filled = 0;
    forSeeds(6, (random) => {
      const [capacity, maxRuns] = [random.int(60, 900), random.pick([1, 2, 4, 16, 64])];
      const draw = goodsFor(random, capacity);
      const models = [];
      const clear = (outline) => {
        models[outline] = { weights: [], slack: random.pick([0, 0, 3]), top: capacity };
        probe.clearOutline(outline, models[outline].slack);
      };
      probe.startOutlines(capacity, maxRuns);
      for (const outline of [0, 1]) clear(outline);
      for (let turn = 0; turn < 14; turn++) {
        const [outline, move] = [random.int(0, 1), random.int(0, 11)];
        const model = models[outline];
        if (move === 0) clear(outline);
        else if (move <= 2) {
          probe.copyOutline(outline, 1 - outline);
          models[outline] = { ...models[1 - outline] };
        } else if (move <= 4) {
          if (move === 3) model.slack += random.int(1, 4);
          else model.top = random.int(0.7 * model.top, model.top);
          probe.coarsenOutline(outline, model.slack, model.top);
        } else {
          const more = random.oneIn(8) ? [random.int(1, capacity)] : draw(random.pick([1, 3, 30]));
          model.weights = [...model.weights, ...more];
          add(outline, more);
        }

        const { weights, slack, top } = models[outline];
        const members = blurred(trueSums(weights, top), slack, top);
        const trueRuns = runsOf((at) => members[at], top);
        const runs = outlineRuns(outline, top);
        const isHeld = ([first, last]) => runs.some((run) => run[0] <= first && last <= run[1]);
        const hasTrueEnds = ([first, last]) => members[first] && (members[last] || last === top);
        expect(trueRuns.filter((run) => !isHeld(run))).toEqual([]);
        expect(runs.filter((run) => !hasTrueEnds(run))).toEqual([]);
        expect(runs.length).toBeLessThanOrEqual(maxRuns);
        if (runs.length < trueRuns.length) filled++;
      }
    });
    expect(filled).toBeGreaterThan(100);
  });

  test('outlines that lie apart give the true gap, even where the top cuts a band', () => {
    let apart = 0;
    forSeeds(30, (random) => {
      const capacity = random.int(60, 900);
      const pots = [0, 1].map(() => goodsFor(random, capacity)(random.pick([1, 4, 40])));
      const sums = trueSums(pots[0], capacity);
      const top = random.pick([capacity, Math.max(random.pick(sums) ?? capacity, 9)]);
      const slack = random.pick([0, 0, 1, 5]);
      const limit = random.int(slack, top);
      probe.startOutlines(capacity, random.pick([2, 4, 16]));
      for (const [outline, weights] of pots.entries()) {
        const early = random.int(0, weights.length);
        probe.clearOutline(outline, 0);
        add(outline, weights.slice(0, early));
        probe.coarsenOutline(outline, slack, top);
        add(outline, weights.slice(early));
      }
      const gap = probe.outlineGap(0, 1, slack, limit);
      if (gap === slack) return;
      apart++;
      expect(gap).toBe(Math.min(gapOfSums(...pots.map((pot) => trueSums(pot, top))), limit + 1));
    });
    expect(apart).toBeGreaterThan(100);
  });

  test('with every trial forced on, each window has its true gap', () => {
    fc.assert(
      fc.property(bandedProblems([300, 2000]), fc.nat(3), ({ capacity, a, b }, slack) => {
        for (const { weight, cute } of [...a, ...b]) {
          probe.queue(weight);
          probe.queue(cute);
        }
        probe.startOracle(capacity, a.length);
        const cutes = [...new Set([...a, ...b].map(({ cute }) => cute))].sort((x, y) => x - y);
        for (const right of cutes.keys()) {
          const left = right - (right % 4);
          const isInside = ({ cute }) => cute >= cutes[left] && cute <= cutes[right];
          const pots = [a, b].map((cats) => cats.filter(isInside).map(({ weight }) => weight));
          const gap = gapOfSums(...pots.map((pot) => trueSums(pot, capacity)));
          expect(probe.windowGap(left, (left + right) >> 1, right, slack, capacity)).toBe(
            Math.min(Math.max(gap, slack), capacity + 1),
          );
        }
      }),
    );
  });

  test('the bands of nearly equal weights are one run each, and the capacity cuts the last', () => {
    probe.startOutlines(305, 8);
    probe.clearOutline(0, 0);
    add(0, [100, 104, 107, 100, 110]);
    expect(outlineRuns(0, 305)).toEqual([
      [100, 110],
      [200, 217],
      [304, 305],
    ]);
  });

  test.each([
    ['just reaches the top with a sum', 0, [51, 50, 51], 50, 100],
    ['lies within a slack as large as the top', 100, [99], 1, 1],
    ['lies between two idle ones', 0, [62, 60, 62, 60], 61, 61],
  ])('a weight that %s is not taken for idle', (_, slack, earlier, weight, sum) => {
    probe.startOutlines(100, 200);
    probe.clearOutline(0, slack);
    add(0, [...earlier, weight]);
    expect(probe.outlineHas(0, sum)).toBe(1);
  });

  test('more kinds of idle weight than an outline remembers lose no sum', () => {
    const kinds = Array.from({ length: 40 }, (_, i) => 510 + 12 * i);
    probe.startOutlines(1000, 1000);
    probe.clearOutline(0, 0);
    add(0, [...kinds, ...kinds, ...kinds, 515]);
    const sums = [...kinds, 515].sort((x, y) => x - y);
    expect(outlineRuns(0, 1000)).toEqual(sums.map((sum) => [sum, sum]));
  });
});
