// Parallel runs hide no failure. The programs are functions, which take turns of the event loop.
import { freemem } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { minUncute } from '../../../../src/index.js';
import { Random } from '../../../../src/kit/random.js';
import { problemOf } from '../../../support/problems.js';
import { expectPass, trial } from '../../../support/trial.js';

vi.mock('node:os', { spy: true });
afterEach(() => {
  vi.resetAllMocks();
  vi.restoreAllMocks();
});

const WRONG = { output: '777\n' };
const HANGS = { stopped: 'time', end: 'SIGKILL' };
const GREEDY = { stopped: 'memory', end: 'SIGKILL' };
/** Input number i has the capacity i. */
const inputsWith = (answerOf, length = 60) =>
  Array.from({ length }, (_, i) => problemOf(i + 1, [[1, 1]], [[1, 1 + answerOf(i + 1)]]));
const inputs = inputsWith((number) => number);

/** `behave` is also told the runs that went beside its own. `log` gets each run as it starts. */
function logged(behave, log = []) {
  const [random, running] = [new Random(1), new Set()];
  return async (run) => {
    const own = { ...run, number: run.problem.capacity, neighbours: [...running] };
    for (const each of running) each.neighbours.push(own);
    running.add(own);
    own.width = running.size;
    log.push(own);
    for (let turns = random.int(1, 9); turns > 0; turns--) await setImmediate();
    running.delete(own);
    return behave(own);
  };
}

const isParallel = ({ neighbours }) => neighbours.length > 0;
const numbersOf = (runs) => runs.map(({ number }) => number);

async function runsOf(options, behave = () => {}) {
  const log = [];
  return { log, result: await trial(logged(behave, log), { inputs, timeLimit: 1, ...options }) };
}

test.each([1, 2, 5])('%i jobs start with one, and try each input', async (jobs) => {
  const { log, result } = await runsOf({ jobs });
  expectPass(result, /^Slowest run[^\n]*\n$/);
  expect(Math.max(...log.map(({ width }) => width))).toBe(jobs);
  expect(log.slice(0, 8).some(isParallel)).toBe(false);
  expect(new Set(numbersOf(log)).size).toBe(60);
  expect(log).toHaveLength(jobs === 1 ? 60 : 61);
});

test('the input that is timed again counts once in the notes', async () => {
  const untidy = ({ problem }) => ({ output: `${minUncute(problem)}`, errors: 'debug' });
  const { result } = await runsOf({ jobs: 2 }, untidy);
  expectPass(result, /in 60 runs the answer.*\n.* 60 runs wrote/);
});

test.each([WRONG, { end: 9 }, HANGS])(
  'a steady bug, %j, gets one report for any number of jobs, from runs alone',
  async (failure) => {
    const reports = [];
    for (const jobs of [1, 2, 7]) {
      const { log, result } = await runsOf({ jobs }, ({ number }) => number >= 30 && failure);
      reports.push(result.text);
      expect(log.filter(isParallel).length).toBeLessThan(45);
      expect(isParallel(log.findLast(({ number }) => number === 30))).toBe(false);
    }
    expect(reports[0]).toContain('30 inputs tried');
    expect(new Set(reports).size).toBe(1);
  },
);

describe('with inputs of few answers', () => {
  const alike = inputsWith((number) => (number >> 2) % 3);

  test('no two of one answer go at once, and later ones fill the jobs', async () => {
    const { log } = await runsOf({ inputs: alike, jobs: 5 });
    for (const { problem, neighbours } of log) {
      expect(neighbours.map((each) => minUncute(each.problem))).not.toContain(minUncute(problem));
    }
    expect(Math.max(...log.map(({ width }) => width))).toBe(3);
  });

  test.each([9, 10, 21, 59])('a bug on input %i cannot hide behind a scratch file', async (bad) => {
    const throughFile = (own) => {
      const { number, problem } = own.neighbours.at(-1) ?? own;
      return number === bad ? WRONG : { output: `${minUncute(problem)}\n` };
    };
    const [alone, parallel] = await Promise.all(
      [1, 2].map((jobs) => runsOf({ inputs: alike, jobs }, throughFile)),
    );
    expect(alone.result.verdict).toContain(`${bad} inputs tried`);
    expect(parallel.result.text).toBe(alone.result.text);
  });
});

describe('an input that fails beside others, and then passes alone,', () => {
  const onceOn40 = (failure) => (run) => run.number === 40 && isParallel(run) && failure;

  test.each([
    [WRONG, /^Wrong answer.*Input:\n1 1 40\n1 1\n1 41\n.*Actual output:\n777\n/s],
    [{ end: 'SIGSEGV', errors: 'oops' }, /^Crash \(signal SIGSEGV\).*Standard error:\noops\n$/s],
  ])('fails the program: %j', async (failure, shown) => {
    const { log, result } = await runsOf({ jobs: 3 }, onceOn40(failure));
    expect(result.text).toMatch(shown);
    expect(result.hint).toMatch(/did not repeat alone.*share a file needs --jobs 1/);
    expect(log.slice(-10).some(isParallel)).toBe(false);
  });

  test('gives way to a steady failure soon after', async () => {
    const program = (run) => (run.number === 50 ? WRONG : onceOn40(WRONG)(run));
    const { result } = await runsOf({ jobs: 3 }, program);
    expect([result.verdict, result.hint]).toEqual([expect.stringContaining('50 inputs tried'), '']);
  });

  test('counts even if another run has timed out first', async () => {
    const program = (run) => isParallel(run) && (run.number === 9 ? HANGS : WRONG);
    expect((await runsOf({ jobs: 2 }, program)).result.verdict).toMatch(/^Wrong.*10 inputs tried/);
  });

  test('counts on Ctrl-C, before the judge has reached it', async () => {
    const outcomes = [];
    const program = (run) => {
      if (run.number === 9 && !isParallel(run)) run.interrupt();
      return isParallel(run) && (run.number === 9 ? HANGS : WRONG);
    };
    await runsOf({ jobs: 2, onInterrupt: (outcome) => outcomes.push(outcome) }, program);
    expect(outcomes).toMatchObject([{ passed: 8, found: { verdict: 'Wrong answer', tried: 10 } }]);
  });
});

test.each([
  ['times out', () => HANGS],
  ['is greedy', () => GREEDY],
  ['is refused', () => Promise.reject(new Error('no more'))],
])('a program that %s only beside others goes on alone, and passes', async (_, fail) => {
  const { log, result } = await runsOf({ jobs: 3 }, (run) => isParallel(run) && fail());
  expectPass(result, /^Slowest run[^\n]*\n$/);
  expect(numbersOf(log.filter(isParallel))).toEqual([9, 10, 11]);
  expect(log.filter((run) => !isParallel(run))).toHaveLength(60);
});

test('the judge repeats a doubtful failure alone, when it has stopped asking for inputs', async () => {
  const options = { inputs: inputsWith((number) => number, 200), jobs: 7 };
  const { log, result } = await runsOf(options, ({ n }) => n === 3 && WRONG);
  expect(result.hint).toContain('The failure did not repeat');
  expect(log.at(-1)).toMatchObject({ number: 3, neighbours: [] });
  expect(isParallel(log.at(-2))).toBe(true);
});

describe('a parallel run', () => {
  test("is held to the user's memory limit", async () => {
    const needs20 = ({ number, memoryLimit }) => number === 30 && memoryLimit < 20 && GREEDY;
    const { result } = await runsOf({ jobs: 2, memoryLimit: 12 }, needs20);
    expect(result.verdict).toMatch(/^Memory limit exceeded.*30 inputs tried/);
  });

  test.each([
    [800, undefined, 100],
    [800, 0, 100],
    [800, 2 ** 44, 100],
    [800, 400, 50],
  ])('of four, with %i MiB free and a limit of %s, gets %i', async (free, limit, share) => {
    freemem.mockReturnValue(free * 2 ** 20);
    vi.spyOn(process, 'constrainedMemory').mockReturnValue(limit && limit * 2 ** 20);
    const { log } = await runsOf({ jobs: 4 });
    expect(log.find(isParallel).memoryLimit).toBe(share);
  });

  test('that was the slowest is timed again, alone', async () => {
    const { result } = await runsOf({ jobs: 2, timeLimit: 8 }, (run) => ({
      seconds: (run.number === 40 ? 0.3 : 0.1) * (isParallel(run) ? 5 : 1),
    }));
    expectPass(result, /^Slowest run: 0\.30 s/);
    expect(result.passed).toBe(60);
  });
});
