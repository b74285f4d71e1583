import { expect, test } from 'vitest';
import { problemText } from '../../../src/format/print.js';
import { parse } from '../../../src/index.js';
import { Random } from '../../../src/kit/random.js';
import { fragilePlan } from '../../../src/kit/suite/fragile-plan.js';
import { amongLosingGroups } from '../../../src/kit/suite/losing-groups.js';
import { contestFaults } from '../../../src/kit/validate.js';
import { catCount } from '../../../src/problem.js';
import { forSeeds } from '../../support/seeds.js';
import { textbook } from '../../support/wrong/textbook.js';

const faultsOf = (problem) => contestFaults(Buffer.from(problemText(problem)));

test('losing groups keep the answer, and fill a legal input', () => {
  forSeeds(0.2, (random) => {
    const winner = fragilePlan(random, 999);
    const problem = amongLosingGroups(random, winner, random.int(0, 1));
    expect([faultsOf(problem), textbook(problem)]).toEqual([[], textbook(winner)]);
    expect(catCount(problem)).toBeGreaterThan(500);
  });
});

test.each(['1 1 1  1 1  1 1000000000', '1 1 9  1 5  9 90000000', '1 1 10000  1 1  10000 1'])(
  'so they do around %s, which leaves little room',
  (text) => {
    const problem = amongLosingGroups(new Random(1), parse(text), 1);
    expect([faultsOf(problem), textbook(problem)]).toEqual([[], textbook(parse(text))]);
  },
);
