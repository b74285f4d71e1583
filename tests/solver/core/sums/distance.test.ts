import { expect, test } from 'vitest';
import { PotSums } from '../../../../src/solver/core/sums/pot-sums.js';
import { Workspace } from '../../../../src/solver/core/sums/workspace.js';
import { Meter } from '../../../../src/solver/core/work/meter.js';
import { Progress } from '../../../../src/solver/core/work/progress.js';
import { trueSums } from '../../../support/references.js';
import { forSeeds } from '../../../support/seeds.js';

const CAPACITY = 300;

test('meeting loads are the least there are, and no higher if the walk runs out of budget', () => {
  forSeeds(3, (random) => {
    const space = new Workspace(CAPACITY, 9, new Meter(new Progress(() => {})));
    const pots = [0, 1].map(() =>
      Array.from({ length: random.int(0, 4) }, () => random.int(9, 99)),
    );
    const [a, b] = pots.map((weights) => {
      const sums = new PotSums(space);
      sums.clear(0);
      sums.addAll(Int32Array.from(weights), 0, weights.length);
      return sums;
    });
    const [males, females] = pots.map((weights) => trueSums(weights, CAPACITY));
    const [gaps, loads, budget] = [[], [], random.pick([Infinity, 5000])];
    a.listMeetings(b, 20, budget, gaps, loads);
    for (let gap = 0; gap <= 20; gap++) {
      const near = (x) => females.filter((y) => Math.abs(x - y) <= gap).map((y) => Math.max(x, y));
      const least = Math.min(...males.flatMap(near));
      const found = loads[gaps.findIndex((each) => each <= gap)] ?? Infinity;
      expect(budget === Infinity ? found === least : found <= least).toBe(true);
    }
  });
});
