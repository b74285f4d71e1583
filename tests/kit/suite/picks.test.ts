// A pass must mean right, even on the part of the suite that Hydro judges.
import { describe, expect, test } from 'vitest';
import { minUncute, parse } from '../../../src/index.js';
import { isJudgedByHydro } from '../../../src/kit/package/hydro.js';
import { catCount } from '../../../src/problem.js';
import witnesses from '../../data/witnesses.json' with { type: 'json' };
import { BREAKERS } from '../../support/built-inputs.js';
import { isThorough, rounds } from '../../support/seeds.js';
import { SPARE_ON_HYDRO, SUITE } from '../../support/suite.js';
import { FEW_CATS, LARGE_NUMBERS, MANY_CATS, viewsOf } from '../../support/wrong/index.js';
import { least, range, slide, windowsOf } from '../../support/wrong/parts.js';
import { SOUND_SWEEPS } from '../../support/wrong/sweeps.js';

const staysOnHydro = (name) => isJudgedByHydro(name) && name !== SPARE_ON_HYDRO;
const cost = (problem) => catCount(problem) * problem.capacity;
const cases = SUITE.map(({ name, problem }) => ({
  name,
  views: viewsOf(problem),
  answer: minUncute(problem),
})).sort((x, y) => cost(x.views[0]) - cost(y.views[0]));
const small = cases.filter(({ views }) => catCount(views[0]) <= 24);
const smallOnHydro = small.filter(({ name }) => staysOnHydro(name));
const isRightOn = (solution, view) => (each) => solution(each.views[view]) === each.answer;

test('the parts of the wrong solutions are sound', () => {
  for (const { name, views, answer } of [
    ...smallOnHydro,
    ...cases.filter((c) => /wide-w/.test(c.name)).slice(isThorough ? 0 : -1),
  ]) {
    const { cats, last, gap, score } = windowsOf(views[0]);
    const best = least(range(0, last), (left) => least(range(left, last), (r) => score(left, r)));
    expect([best, slide(cats, { gap })], name).toEqual([answer, answer]);
  }
});

test('each sweep is right by itself', () => {
  for (const { name, views, answer } of rounds(small)) {
    expect(new Set(SOUND_SWEEPS.map((sweep) => sweep(views[0]))), name).toEqual(new Set([answer]));
  }
});

test.each(Object.entries(BREAKERS))('a solution that %s fails on %s', (name, text) => {
  expect(new Map(LARGE_NUMBERS).get(name)(parse(text))).not.toBe(minUncute(parse(text)));
});

describe("two cases, and one of Hydro's for either pot and from either end, reject a solution that", () => {
  test.each(rounds(FEW_CATS))('%s', (_, solution) => {
    for (const view of [0, 1, 2, 3])
      expect(smallOnHydro.every(isRightOn(solution, view))).toBe(false);
    const isWrong = (each) => !isRightOn(solution, 0)(each);
    expect(small.findIndex(isWrong)).toBeLessThan(small.findLastIndex(isWrong));
    expect(small.some(isRightOn(solution, 0))).toBe(true);
  });

  // Trying every case would take minutes, so `npm run pick` notes which ones to try.
  describe.each(
    rounds([
      ...LARGE_NUMBERS.map((each) => [...each, [0, 1, 2, 3]]),
      // As it is, and with the pots swapped and Cute mirrored at once.
      ...MANY_CATS.map((each) => [...each, [0, 3]]),
    ]),
  )('%s', (name, solution, views) => {
    function expectRejected(view, mostTried) {
      const listed = cases.filter((each) =>
        witnesses[name][views.indexOf(view)].includes(each.name),
      );
      expect(listed).toHaveLength(view === 0 ? 2 : 1);
      expect(listed.some((each) => staysOnHydro(each.name))).toBe(true);
      const passed = listed.slice(0, mostTried).filter(isRightOn(solution, view));
      expect(passed.map((each) => each.name)).toEqual([]);
    }

    test('as it is written', () => {
      // A short run tries only the cheaper case.
      expectRejected(0, isThorough ? 2 : 1);
      const isRight = isRightOn(solution, 0);
      expect(views.length === 2 ? small.slice(0, 3).every(isRight) : small.some(isRight)).toBe(
        true,
      );
    });

    test.runIf(isThorough)('for the other pot, or from the other end', () => {
      for (const view of views.slice(1)) expectRejected(view, 1);
    });
  });
});
