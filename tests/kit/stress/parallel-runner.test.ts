// Company must not change a verdict. The programs are functions, which take turns of the event loop.
import { totalmem } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Random } from '../../../src/kit/random.js';
import { problemOf } from '../../support/problems.js';
import { expectPass, trial } from '../../support/trial.js';

const WRONG = { output: '77\n' };
/** Input number i has the capacity i. */
const inputs = Array.from({ length: 60 }, (_, i) => problemOf(i + 1, [[1, 1]], [[1, 1]]));

/** `behave` is also told whether its run had company. `log` gets each run as it ends. */
function sociable(behave, log = []) {
  const [random, running] = [new Random(1), new Set()];
  return async (run) => {
    const own = { ...run, capacity: run.problem.capacity, hadCompany: false };
    running.add(own);
    if (running.size > 1) for (const each of running) each.hadCompany = true;
    own.width = running.size;
    for (let turns = random.int(1, 9); turns > 0; turns--) await setImmediate();
    running.delete(own);
    log.push(own);
    return behave(own);
  };
}

test.each([1, 2, 5])('%i jobs start with one, and try each input', async (jobs) => {
  const log = [];
  expectPass(
    await trial(
      sociable(() => {}, log),
      { inputs, jobs },
    ),
    /^Slowest run[^\n]*\n$/,
  );
  expect(Math.max(...log.map(({ width }) => width))).toBe(jobs);
  expect(log.slice(0, 8).some(({ hadCompany }) => hadCompany)).toBe(false);
  expect(new Set(log.map(({ capacity }) => capacity)).size).toBe(60);
  expect(log).toHaveLength(jobs === 1 ? 60 : 61);
});

test.each([WRONG, { end: 9 }, { stopped: 'time', end: 'SIGKILL' }])(
  'a steady bug, %j, gets one report for any number of jobs, from runs alone',
  async (failure) => {
    const reports = [];
    for (const jobs of [1, 2, 7]) {
      const log = [];
      const program = sociable(({ capacity }) => capacity >= 30 && failure, log);
      reports.push((await trial(program, { inputs, jobs, timeLimit: 1 })).text);
      expect(log.filter(({ hadCompany }) => hadCompany).length).toBeLessThan(45);
      expect(log.findLast(({ capacity }) => capacity === 30).hadCompany).toBe(false);
    }
    expect(reports[0]).toContain('30 inputs tried');
    expect(new Set(reports).size).toBe(1);
  },
);

test.each([
  ['is wrong', WRONG, /input \d+ failed beside other runs but passed alone/],
  ['is slow', { seconds: 1.5 }, /input \d+ failed beside other runs/],
  ['is greedy', { stopped: 'memory', end: 'SIGKILL' }, /too much memory to run beside others/],
])('a program that %s only in company passes, one run at a time', async (_, failure, note) => {
  const log = [];
  const program = sociable(({ hadCompany }) => hadCompany && failure, log);
  expectPass(await trial(program, { inputs, jobs: 3, timeLimit: 1 }), note);
  expect(log.filter(({ hadCompany }) => hadCompany)).toHaveLength(3);
});

test('the runs of a company share half of the free memory', async () => {
  const log = [];
  await trial(
    sociable(() => {}, log),
    { inputs, jobs: 4 },
  );
  const { memoryLimit } = log.find(({ hadCompany }) => hadCompany);
  expect(4 * memoryLimit).toBeLessThan(totalmem() / 2 / 2 ** 20);
});

test('the slowest run is timed again, alone', async () => {
  const program = sociable(({ capacity, hadCompany }) => ({
    seconds: (capacity === 40 ? 0.3 : 0.1) * (hadCompany ? 5 : 1),
  }));
  expectPass(await trial(program, { inputs, jobs: 2 }), /^Slowest run: 0\.30 s/);
});
