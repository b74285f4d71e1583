// A pass must mean right, even on the part of the suite that Hydro judges.
import { describe, expect, test } from 'vitest';
import { minUncute } from '../src/index.js';
import { isJudgedByHydro } from '../src/kit/package/hydro.js';
import { catCount } from '../src/kit/stress/shrink.js';
import { SUITE } from './support/suite.js';
import { FEW_CATS, LARGE_NUMBERS, MANY_CATS, viewsOf } from './support/wrong/index.js';
import { least, range, slide, windowsOf } from './support/wrong/parts.js';

const cost = (problem) => catCount(problem) * problem.capacity;
const cases = SUITE.filter(({ name }) => isJudgedByHydro(name))
  .map(({ name, problem }) => ({
    name,
    views: viewsOf(problem),
    answer: minUncute(problem),
  }))
  .sort((x, y) => cost(x.views[0]) - cost(y.views[0]));
const small = cases.filter(({ views }) => catCount(views[0]) <= 20);
const isRightOn = (solution, view) => (each) => solution(each.views[view]) === each.answer;

/** The cases that are meant to reject a solution, by its name. Trying just those saves minutes. */
const AIMED = [
  [/in a double|up to 10\^15/, /ghosts/],
  [/999,999,937/, /count-2/],
  [/^counts/, /count-1/],
  [/eighth cat|100 times/, /middle-window/],
  [/room for|900 cats|copies|lightest|nearest|300 cats/, /window-of-all/],
  [/2,000 sums/, /close-bands/],
  [/50 greatest/, /halfway/],
  [/./, /^trap-.*(window|plateau)/],
];

test('the parts of the wrong solutions are sound', () => {
  for (const { name, views, answer } of [...small, ...cases.filter((c) => /wide-w/.test(c.name))]) {
    const { cats, last, gap, score } = windowsOf(views[0]);
    const best = least(range(0, last), (left) => least(range(left, last), (r) => score(left, r)));
    expect([best, slide(cats, { gap })], name).toEqual([answer, answer]);
  }
});

describe('the cases reject, for either pot and from either end, a solution that', () => {
  test.each([...FEW_CATS, ...LARGE_NUMBERS])('%s', (_, solution) => {
    for (const view of [0, 1, 2, 3]) expect(small.every(isRightOn(solution, view))).toBe(false);
    expect(small.some(isRightOn(solution, 0))).toBe(true);
  });

  test.each(MANY_CATS)('%s', (name, solution) => {
    const [, meant] = AIMED.find(([pattern]) => pattern.test(name));
    const aimed = cases.filter((each) => meant.test(each.name));
    // As it is, and with the pots swapped and Cute mirrored at once.
    for (const view of [0, 3]) expect(aimed.every(isRightOn(solution, view))).toBe(false);
    expect(small.slice(0, 3).every(isRightOn(solution, 0))).toBe(true);
  });
});
