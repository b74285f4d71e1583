// Tiny sets, in which being off by one shows.
import { expect, test } from 'vitest';
import { BitSet } from '../../../../src/solver/core/sums/bit-set.js';
import { firstOf, MEMBER } from '../../../../src/solver/core/sums/bits.js';
import { bitsToRuns, runsToBits } from '../../../../src/solver/core/sums/forms.js';
import { RunSet } from '../../../../src/solver/core/sums/run-set.js';
import { Workspace } from '../../../../src/solver/core/sums/workspace.js';
import { Meter } from '../../../../src/solver/core/work/meter.js';
import { Progress } from '../../../../src/solver/core/work/progress.js';
import { blurred, trueSums } from '../../../support/references.js';
import { forSeeds } from '../../../support/seeds.js';

test('a set stays exact from runs to bits, through more weights and blur, and back', () => {
  let turnsBack = 0;
  forSeeds(30, (random) => {
    const top = random.pick([31, 63, 127, random.int(20, 160)]);
    const slack = random.int(0, 3);
    const any = () => random.pick([random.int(1, 12), random.int(1, top)]);
    const some = (most) => Array.from({ length: random.int(1, most) }, any);
    const [first, earlier, later] = [some(3), some(6), some(4)];

    const space = new Workspace(top, 1, new Meter(new Progress(() => {}, 1, 1, 1)));
    const [runs, bits] = [new RunSet(space.runSpace), new BitSet(space)];
    runs.clear();
    for (const weight of first) runs.add(weight, slack, 0, top);
    runsToBits(runs, bits, top);
    for (const weight of earlier) bits.add(weight, slack, top);
    const extra = random.pick([0, random.int(1, slack + 1)]);
    if (extra > 0) bits.blur(extra, top);
    for (const weight of later) bits.add(weight, slack + extra, top);

    const expected = blurred(trueSums([...first, ...earlier, ...later], top), slack + extra, top);
    expect(expected.map((_, at) => firstOf(MEMBER, bits.words, at, at) === at)).toEqual(expected);
    if (!bitsToRuns(bits, runs, top)) return;
    turnsBack++;
    expect(expected.map((_, at) => runs.has(at))).toEqual(expected);
  });
  expect(turnsBack).toBeGreaterThan(0);
});
