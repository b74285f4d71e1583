import { expect, test } from 'vitest';
import { Progress } from '../src/solver/core/platform/progress.js';
import { Levels } from '../src/solver/core/search/levels.js';
import { Lineup } from '../src/solver/core/search/lineup.js';
import { Workspace } from '../src/solver/core/sums/workspace.js';

test.each(['males', 'females'])('focus keeps a sum that needs all the %s to come', (sex) => {
  // Enough for the sums to be bits before the last cat, which has a higher Cute value.
  const light = Array.from({ length: 40 }, (_, i) => [7 * (i + 10), i < 39 ? 1 : 2]);
  const total = light.reduce((sum, [weight]) => sum + weight, 0);
  for (const gap of [0, 1, 2]) {
    const pots = [light, [[total + gap, 1]]];
    if (sex === 'females') pots.reverse();
    const lineup = new Lineup(Float64Array.from(pots.flat(2)), pots[0].length, total + 5);
    const space = new Workspace(total + 5, 41, new Progress(() => {}, 1, 1));
    const sums = new Levels(space, lineup).at(0).reset(0);
    sums.measure(0, 0, 0, 0);
    sums.focus(0, 1, gap);
    expect(sums.measure(0, 1, 0, gap)).toBe(gap);
  }
});
