// A sum set tries a lattice only on large input, where being off by one seldom shows.
import { expect, test } from 'vitest';
import { Progress } from '../src/solver/core/platform/progress.js';
import { BitSet } from '../src/solver/core/sums/bit-set.js';
import { firstOf, MEMBER } from '../src/solver/core/sums/bits.js';
import { IdleWeights, Life } from '../src/solver/core/sums/idle-weights.js';
import { RunSet } from '../src/solver/core/sums/run-set.js';
import { Workspace } from '../src/solver/core/sums/workspace.js';
import { blurred, trueSums } from './support/references.js';
import { forSeeds } from './support/seeds.js';

test('tiny bits stay exact through a lattice, more blur and a turn to runs', () => {
  forSeeds(30, (random) => {
    const top = random.pick([31, 63, 127, random.int(20, 160)]);
    const [step, slack] = [random.int(1, 7), random.int(0, 3)];
    const multiple = () => step * random.int(1, Math.min(random.pick([2, 4, top]), top / step));
    const some = (most, weight) => Array.from({ length: random.int(1, most) }, weight);
    const any = () => random.pick([multiple(), multiple(), random.int(1, 12), random.int(1, top)]);
    const [first, earlier, later] = [any(), some(14, multiple), some(4, any)];

    const space = new Workspace(top, 1, new Progress(() => {}, 1, 1));
    const [runs, bits] = [new RunSet(space), new BitSet(space)];
    runs.clear();
    runs.add(first, slack, 0, top);
    bits.draw(runs, top);
    for (const weight of earlier) bits.add(weight, slack, 0, top);
    bits.findCeiling(step, slack, top);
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
