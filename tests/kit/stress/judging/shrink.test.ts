// The inputs of stress and their shrinking, against wrong solutions. Runs are counted, not timed.
import { describe, expect, test } from 'vitest';
import { problemText } from '../../../../src/format/print.js';
import { minUncute } from '../../../../src/index.js';
import { generate } from '../../../../src/kit/families.js';
import {
  DEFAULT_INPUTS,
  stressInputs,
} from '../../../../src/kit/stress/inputs/default-sequence.js';
import { numbersOf, shrink } from '../../../../src/kit/stress/judging/shrink.js';
import { contestFaults } from '../../../../src/kit/validate.js';
import { catCount } from '../../../../src/problem.js';
import { problemOf, SAMPLES } from '../../../support/problems.js';
import { isThorough, rounds } from '../../../support/seeds.js';
import { SUITE } from '../../../support/suite.js';
import { FEW_CATS, LARGE_NUMBERS, MANY_CATS } from '../../../support/wrong/index.js';
import { ONE_STEP } from '../../../support/wrong/textbook.js';

const samples = SAMPLES.map(({ text }) => text);
const inputsOf = (seed, count) =>
  Array.from(stressInputs(seed, samples, count), ({ problem }) => problem);
const longRun = inputsOf(1, DEFAULT_INPUTS + 100);
const inputs = longRun.slice(0, DEFAULT_INPUTS);
/** A short run of the tests tries just the first seed. */
const otherSeeds = isThorough ? [2, 3] : [];
const inputsBySeed = [inputs, ...otherSeeds.map((seed) => inputsOf(seed, DEFAULT_INPUTS))];
const isLegal = (problem) => contestFaults(Buffer.from(problemText(problem))).length === 0;
const failing = (solution) => (problem) => solution(problem) !== minUncute(problem);
const named = (name) => failing(new Map([...FEW_CATS, ...MANY_CATS]).get(name));
const overwrites = named('overwrites an edge from any sum in the window');

async function shrunk(start, fails, mostRuns = Infinity) {
  let [problem, runs] = [start, 0];
  const stillFails = async (candidate) => {
    runs++;
    if (!isLegal(candidate)) throw new Error(`not legal: ${problemText(candidate)}`);
    if (fails(candidate)) problem = candidate;
    return problem === candidate;
  };
  const isFinished = await shrink(start, stillFails, () => runs < mostRuns);
  return { problem, runs, isFinished };
}

async function expectSmallSoon(start, fails, mostCats) {
  const { problem, isFinished } = await shrunk(start, fails, 1000);
  expect(isFinished).toBe(true);
  expect(catCount(problem)).toBeLessThanOrEqual(mostCats);
  return Math.max(...numbersOf(problem));
}

describe('the inputs of stress', () => {
  test('are legal, and hold the whole suite on every seed', () => {
    for (const problems of inputsBySeed) {
      expect(problems.filter((problem) => !isLegal(problem))).toEqual([]);
      const texts = new Set(problems.map(problemText));
      expect(SUITE.filter(({ problem }) => !texts.has(problemText(problem)))).toEqual([]);
    }
  });

  test('start small, and a longer run begins with the shorter one', () => {
    const first = inputsOf(1, 200);
    expect(first).toEqual(inputs.slice(0, 200));
    expect(first).not.toEqual(inputsOf(2, 200));
    expect(Math.max(...first.flatMap(numbersOf), ...first.map(catCount))).toBeLessThan(100);
  });

  test.runIf(isThorough)(
    'reach full size straight after the small ones, yet show no simple mistake first there',
    () => {
      const small = inputs.findIndex((problem) => catCount(problem) > 22);
      const heaviest = inputs.slice(small, small + 4);
      expect(heaviest.map(catCount)).toEqual(Array(4).fill(1000));
      for (const [name, wrong] of [...FEW_CATS, ...LARGE_NUMBERS]) {
        // An input of many groups may be the first, as that shrinks well.
        expect([...heaviest, undefined].includes(inputs.find(failing(wrong))), name).toBe(false);
      }
    },
  );

  test('are made one by one', () => {
    const [{ problem: first }] = stressInputs(1, samples, Number.MAX_SAFE_INTEGER);
    expect(first).toEqual(inputs[0]);
  });

  test('that are drawn stay legal past the default run, and reach the limits', () => {
    const fixed = new Set(SUITE.map(({ problem }) => problemText(problem)));
    const drawn = longRun.filter((problem) => !fixed.has(problemText(problem)));
    expect(drawn.filter((problem) => !isLegal(problem))).toEqual([]);
    expect(drawn.some((problem) => catCount(problem) === 1000 && problem.capacity === 10_000)).toBe(
      true,
    );
    expect(drawn.some(({ a }) => a.some(({ cute }) => cute === 1e9))).toBe(true);
    expect(drawn.some(({ a, capacity }) => a.some(({ weight }) => weight > capacity))).toBe(true);
  });

  test.runIf(isThorough)(
    'that are drawn small show a subtle mistake several times over, without the suite',
    () => {
      const drawn = [1, 2, 3].flatMap((seed) => inputsOf(seed, 200));
      expect(drawn.filter(overwrites).length).toBeGreaterThanOrEqual(4);
    },
  );

  test.each(['in an unsigned', 'in an unsigned long long', 'modulo 10^9 + 7'])(
    'show counting %s on under 100 cats',
    (how) => {
      const few = inputs.filter((problem) => catCount(problem) < 100);
      expect(few.findLast(named(`counts ways ${how}`))).toBeDefined();
    },
  );
});

describe('within 1,000 runs, shrinking', () => {
  test.each(rounds(FEW_CATS))(
    'leaves few cats and small numbers if a solution %s',
    async (name, wrong) => {
      const fails = failing(wrong);
      const mostCats = name in ONE_STEP.fewCats ? 5 : 10;
      for (const problems of inputsBySeed) {
        expect(await expectSmallSoon(problems.find(fails), fails, mostCats)).toBeLessThan(100);
      }
    },
  );

  test.each(rounds(LARGE_NUMBERS))('leaves few cats if a solution %s', async (name, wrong) => {
    const mostCats = name in ONE_STEP.largeNumbers ? 5 : 12;
    await expectSmallSoon(inputs.find(failing(wrong)), failing(wrong), mostCats);
  });

  test.each([
    'takes p cats up to p and q cats up to q to share a sum',
    'takes equal totals to match, though they do not fit',
    'takes the lightest cat to bound the gap of overfull pots',
  ])('finds the one group among many on which a solution %s', async (name) => {
    const fails = failing(new Map(LARGE_NUMBERS).get(name));
    const starts = SUITE.filter((each) => each.name.startsWith('groups-') && fails(each.problem));
    expect(starts).not.toEqual([]);
    for (const { problem } of starts.slice(0, isThorough ? 4 : 1))
      await expectSmallSoon(problem, fails, 10);
  });

  test('brings down large numbers that hang on each other', async () => {
    const males = [
      [7001, 900_001],
      [2350, 903_000],
      [9351, 901_777],
    ];
    const start = problemOf(9400, males, [[9353, 904_100]]);
    expect(overwrites(start)).toBe(true);
    expect(await expectSmallSoon(start, overwrites, 4)).toBeLessThan(10);
  });

  test('keeps just the size of an input that fails by its size', async () => {
    const fails = (problem) => catCount(problem) * problem.capacity > 2e6;
    const start = generate('uniform', 500, 10_000, 1);
    const { problem, isFinished } = await shrunk(start, fails, 150);
    expect([isFinished, new Set(numbersOf(problem)).size]).toEqual([true, 2]);
    expect(catCount(problem)).toBeLessThan(210);
  });

  test('takes a full-size input down to the least that fails', async () => {
    const fails = ({ a }) => a.length >= 3 && a.some((cat) => cat.cute > 777);
    const { capacity, a, b } = (await shrunk(generate('uniform', 500, 10_000, 1), fails, 1000))
      .problem;
    expect([capacity, a.length, b]).toEqual([1, 3, [{ weight: 1, cute: 1 }]]);
    expect(a.map((cat) => cat.cute).sort()).toEqual([1, 1, 778]);
  });
});

test('shrinking says when it is cut short', async () => {
  expect(await shrunk(inputs.at(-1), () => true, 2)).toMatchObject({ runs: 2, isFinished: false });
});
