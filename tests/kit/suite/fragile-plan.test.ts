import { expect, test } from 'vitest';
import { problemText } from '../../../src/format/print.js';
import { fragilePlan } from '../../../src/kit/suite/fragile-plan.js';
import { contestFaults } from '../../../src/kit/validate.js';
import { everyWindow, leastUncute } from '../../support/references.js';
import { forSeeds } from '../../support/seeds.js';

test('a fragile plan is legal, and has at least four cats whose loss makes the answer worse', () => {
  forSeeds(1, (random) => {
    const problem = fragilePlan(random, random.pick([99, 10_000]));
    expect(contestFaults(Buffer.from(problemText(problem)))).toEqual([]);
    const answerOf = (each) => leastUncute(everyWindow(each)) ?? Infinity;
    const without = ['a', 'b'].flatMap((key) =>
      problem[key].map((_, i) => answerOf({ ...problem, [key]: problem[key].toSpliced(i, 1) })),
    );
    const answer = answerOf(problem);
    expect(without.filter((each) => each > answer).length).toBeGreaterThanOrEqual(4);
  });
});
