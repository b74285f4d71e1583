// A sum set tries a lattice only on large input, where being off by one seldom shows. Here it does.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../src/kit/random.js';
import { Progress } from '../src/solver/core/platform/progress.js';
import { BitSet } from '../src/solver/core/sums/bit-set.js';
import { firstMember } from '../src/solver/core/sums/bits.js';
import { IdleWeights } from '../src/solver/core/sums/idle-weights.js';
import { FIRST_RUN, RunSet } from '../src/solver/core/sums/run-set.js';
import { Workspace } from '../src/solver/core/sums/workspace.js';
import { blurred, trueSums } from './support/references.js';

test('tiny bits stay exact through a lattice, more blur, later weights and a turn to runs', () => {
  const check = (seed) => {
    const random = new Random(seed);
    const top = random.pick([31, 63, random.int(20, 90)]);
    const [step, slack] = [random.int(1, 7), random.int(0, 3)];
    const multiple = () => step * random.int(1, random.pick([2, 4, top / step]));
    const some = (most, weight) => Array.from({ length: random.int(1, most) }, weight);
    const any = () => random.pick([multiple(), multiple(), random.int(1, 12), random.int(1, top)]);
    const [first, lattice, later] = [any(), some(14, multiple), some(4, any)];

    const space = new Workspace(top, 1, new Progress(() => {}, 1, 1));
    const [runs, bits] = [new RunSet(space), new BitSet(space, new IdleWeights(space))];
    runs.close(FIRST_RUN, top);
    runs.add(first, slack, top);
    bits.floor = -Infinity;
    bits.draw(runs, top);
    const pool = Int32Array.from(lattice);
    const end = bits.addLattice(pool, 0, pool.length, slack, top);
    const extra = random.pick([0, random.int(1, slack + 1)]);
    if (extra > 0) bits.blur(extra, top);
    for (const weight of [...pool.subarray(end), ...later]) bits.add(weight, slack + extra, top);

    const expected = blurred(trueSums([first, ...lattice, ...later], top), slack + extra, top);
    expect(expected.map((_, at) => firstMember(bits.words, at, at) === at)).toEqual(expected);
    if (bits.toRuns(runs, 16, top)) expect(expected.map((_, at) => runs.has(at))).toEqual(expected);
  };
  fc.assert(fc.property(fc.noBias(fc.nat()), check), {
    // A rare one, in which the blur lifts the ceiling into the next word.
    examples: [[536642759]],
    numRuns: 30 * fc.readConfigureGlobal().numRuns,
  });
});

test('idle weights join only if they are at most slack + 1 apart', () => {
  // So few cats that all weights share one slot.
  const idle = new IdleWeights(new Workspace(200_000, 1, new Progress(() => {}, 1, 1)));
  idle.begin(null);
  for (const weight of [100, 103, 105]) idle.add(weight, 1);
  expect([101, 102, 103, 104, 105, 106].filter((weight) => idle.has(weight, 1))).toEqual([
    103, 104, 105,
  ]);
});
