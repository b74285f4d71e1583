// A sum set looks for its last hole only on large input, where being off by one seldom shows.
import { expect, test } from 'vitest';
import { Progress } from '../src/solver/core/platform/progress.js';
import { BitSet } from '../src/solver/core/sums/bit-set.js';
import { firstOf, MEMBER } from '../src/solver/core/sums/bits.js';
import { IdleWeights, Life } from '../src/solver/core/sums/idle-weights.js';
import { RunSet } from '../src/solver/core/sums/run-set.js';
import { Workspace } from '../src/solver/core/sums/workspace.js';
import { blurred, trueSums } from './support/references.js';
import { forSeeds } from './support/seeds.js';

test('tiny bits stay exact through a full upper part, more blur and a turn to runs', () => {
  forSeeds(10, (random) => {
    const top = random.pick([31, 63, 127, random.int(20, 300)]);
    const slack = random.int(0, 3);
    const any = () => random.int(1, random.pick([12, top]));
    const some = (most) => Array.from({ length: random.int(1, most) }, any);
    const [first, earlier, later] = [any(), some(14), some(4)];

    const space = new Workspace(top, 1, new Progress(() => {}, 1, 1));
    const [runs, bits] = [new RunSet(space), new BitSet(space)];
    runs.clear();
    runs.add(first, slack, 0, top);
    bits.draw(runs, top);
    for (const weight of earlier) bits.add(weight, slack, 0, top);
    bits.findLastHole(top);
    const extra = random.pick([0, random.int(1, slack + 1)]);
    if (extra > 0) bits.blur(extra, top);
    for (const weight of later) bits.add(weight, slack + extra, 0, top);

    const expected = blurred(trueSums([first, ...earlier, ...later], top), slack + extra, top);
    expect(expected.map((_, at) => firstOf(MEMBER, bits.words, at, at) === at)).toEqual(expected);
    if (bits.toRuns(runs, 16, top)) expect(expected.map((_, at) => runs.has(at))).toEqual(expected);
  });
});

test('idle weights join only if they are at most slack + 1 apart', () => {
  const [idle, life] = [new IdleWeights(1), new Life()];
  idle.begin(life, null);
  for (const weight of [100, 103, 105]) idle.add(life, weight, 1);
  const isIdle = (weight) => idle.has(life, weight, 1);
  expect([101, 102, 103, 104, 105, 106].filter(isIdle)).toEqual([103, 104, 105]);
});
