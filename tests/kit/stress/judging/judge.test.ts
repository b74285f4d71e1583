// When a run counts, is repeated or ends the search, and what is then told. The programs are functions.
import { describe, expect, test, vi } from 'vitest';
import { problemText } from '../../../../src/format/print.js';
import { generate } from '../../../../src/kit/families.js';
import { catCount } from '../../../../src/problem.js';
import { problemOf } from '../../../support/problems.js';
import { expectPass, LEAST, trial } from '../../../support/trial.js';

const HANGS = { stopped: 'time', end: 'SIGKILL' };
const CRASHES = { end: 9 };
const WRONG = { output: '77\n' };
const onLeast = { inputs: [LEAST], timeLimit: 1 };
const oneEach = (capacity) => problemOf(capacity, [[1, 1]], [[1, 1]]);

describe('a pass', () => {
  test('only notes a timeout that does not repeat', async () => {
    expectPass(await trial(({ n }) => n === 1 && HANGS, onLeast), /1 timeout did not repeat/);
  });

  test('says that a judge may want the final newline', async () => {
    const result = await trial(() => ({ output: '0' }), onLeast);
    expectPass(result, /no final newline.*A judge may be stricter/);
  });
});

describe('a table of N·W', () => {
  const inputs = [problemOf(10_000, Array(500).fill([1, 1]), Array(500).fill([1, 1]))];
  const kibibytesFor = (problem) => (4 * catCount(problem) * (problem.capacity + 1)) / 1024;
  const onTheStack = ({ problem, stack = 8192 }) =>
    kibibytesFor(problem) > stack && { end: 'SIGSEGV' };

  test('on the stack is shrunk in few runs, to just clear of the limit', async () => {
    const program = vi.fn(onTheStack);
    const stack = { usual: 8192, most: Infinity };
    const { problem, verdict, hint } = await trial(program, { inputs, stack });
    expect(verdict).toContain('Crash (signal SIGSEGV)');
    expect(hint).toMatch(/^Hint: the stack may be too small.*"ulimit -s 262144"/);
    expect(kibibytesFor(problem) / 8192).toBeGreaterThan(1.1);
    expect(kibibytesFor(problem) / 8192).toBeLessThan(1.2);
    expect(program.mock.calls.length).toBeLessThan(200);
  });

  test('on the stack gets no more stack than the system allows, as on macOS', async () => {
    const { hint } = await trial(onTheStack, { inputs, stack: { usual: 8192, most: 65_520 } });
    expect(hint).toContain('"ulimit -s 65520"');
  });

  test('on the stack gets no hint where a larger stack cannot be tried', async () => {
    expect((await trial(onTheStack, { inputs, stack: null })).hint).toBe('');
  });

  test('on the heap is shrunk to clear of --memory-limit', async () => {
    const program = ({ problem, memoryLimit }) =>
      kibibytesFor(problem) / 1024 > memoryLimit && { stopped: 'memory', end: 'SIGKILL' };
    const { problem, verdict, hint } = await trial(program, { inputs, memoryLimit: 12 });
    expect([verdict, hint]).toEqual([expect.stringContaining('Memory limit exceeded'), '']);
    expect(kibibytesFor(problem) / 1024).toBeGreaterThan(13);
    expect(kibibytesFor(problem) / 1024).toBeLessThan(15);
  });
});

describe('a failure that comes and goes', () => {
  test('on the least inputs gives way to a larger one on which it is steady', async () => {
    const program = ({ problem, n }) => (problem.capacity > 40 || n % 3 === 0) && CRASHES;
    const { problem, hint } = await trial(program, { inputs: [oneEach(9000)] });
    expect(hint).toBe('');
    expect(problem.capacity).toBeGreaterThan(40);
  });

  test('gives way to a steady one on a later input', async () => {
    const program = ({ problem, n }) => (n === 1 || problem.capacity === 2) && CRASHES;
    const { verdict, hint } = await trial(program, { inputs: [LEAST, oneEach(2)] });
    expect([verdict, hint]).toEqual([expect.stringContaining('2 inputs tried'), '']);
  });

  test.each([
    ['Wrong answer', 'wrong, then crashing', ({ n }) => (n === 1 ? WRONG : CRASHES)],
    ['Wrong answer', 'wrong, then right', ({ n }) => n === 1 && WRONG],
    ['Crash', 'crashing, and now and then wrong', ({ n }) => (n % 7 === 0 ? WRONG : CRASHES)],
  ])('is still a %s, and says so: %s', async (expected, _, program) => {
    const { verdict, hint } = await trial(program, onLeast);
    expect(verdict).toContain(expected);
    expect(hint).toContain('The failure did not repeat');
  });
});

test('a failure that only the margin changes is steady, and shrunk', async () => {
  const program = ({ timeLimit }) => (timeLimit > 1 ? CRASHES : WRONG);
  const { verdict, hint, problem } = await trial(program, {
    inputs: [oneEach(9000)],
    timeLimit: 1,
  });
  expect([verdict, hint, problem]).toEqual([expect.stringContaining('Wrong answer'), '', LEAST]);
});

describe('a timeout', () => {
  test('twice on one input counts, even if the program then passes', async () => {
    const { verdict, hint } = await trial(({ n }) => n <= 2 && HANGS, onLeast);
    expect([verdict, hint]).toEqual([
      expect.stringContaining('Timeout'),
      expect.stringContaining('did not repeat in every run of this input. It may be close'),
    ]);
  });

  test.each([1, 2])('%i times does not hide a wrong answer behind it', async (times) => {
    const { verdict } = await trial(({ n }) => (n <= times ? HANGS : WRONG), onLeast);
    expect(verdict).toContain('Wrong answer');
  });

  test('is shrunk in a bounded number of runs, and says if that cut it short', async () => {
    let hangs = 0;
    const program = ({ problem }) => problemText(problem).length >= 400 && ++hangs && HANGS;
    const inputs = [generate('uniform', 20, 10_000, 1)];
    const { text, verdict } = await trial(program, { inputs, timeLimit: 1 });
    expect(verdict).toContain('Timeout (still running after 1 s)');
    expect(text).toMatch(/^Shrinking was cut short/m);
    expect(hangs).toBeLessThanOrEqual(13);
  });

  test('just once on a smaller input does not take the place of the first', async () => {
    const { text } = await trial(({ n }) => n <= 3 && HANGS, {
      inputs: [oneEach(2)],
      timeLimit: 1,
    });
    expect(text).toMatch(/^Timeout.*\nShrinking was cut short.*\n\nInput:\n1 1 2\n/);
  });
});

describe('Ctrl-C', () => {
  async function interrupted(atRun, behave, inputs) {
    const outcomes = [];
    const program = (run) => {
      if (run.n === atRun) run.interrupt();
      return behave(run);
    };
    await trial(program, { inputs, onInterrupt: (outcome) => outcomes.push(outcome) });
    return outcomes[0];
  }

  test('tells how many inputs have passed, and takes no lone timeout for a failure', async () => {
    const outcome = await interrupted(5, ({ n }) => n === 4 && HANGS, Array(9).fill(LEAST));
    expect(outcome).toMatchObject({ passed: 3, found: null });
  });

  test('keeps the smallest failure so far', async () => {
    const sizes = [];
    const fails = ({ problem, n }) =>
      catCount(problem) > 9 && n < 12 && sizes.push(catCount(problem)) && WRONG;
    const { passed, found } = await interrupted(12, fails, [
      LEAST,
      generate('uniform', 99, 999, 1),
    ]);
    expect([passed, found.verdict, found.isCutShort]).toEqual([1, 'Wrong answer', true]);
    expect(catCount(found.problem)).toBe(sizes.at(-1));
    expect(sizes.at(-1)).toBeLessThan(198);
  });
});
