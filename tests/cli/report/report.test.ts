import { describe, expect, test } from 'vitest';
import { parse } from '../../../src/index.js';
import { problemOf } from '../../support/problems.js';
import { LEAST, trial } from '../../support/trial.js';

const HANGS = { stopped: 'time', end: 'SIGKILL' };
const CRASHES = { end: 9 };
const onLeast = { inputs: [LEAST], timeLimit: 1 };

describe('a report', () => {
  const lines = Array.from({ length: 99 }, (_, i) => `${i + 1}\n`).join('');
  // It fails only once, which spares the shrinking.
  const noisy = ({ n }) => ({ output: lines, errors: lines, end: n === 1 ? 0 : 1 });

  test('shows the plan of --explain', async () => {
    const { text } = await trial(noisy, { inputs: [parse('2 1 9  1 2  1 2  2 4')] });
    expect(text).toMatch(/Weight gap: +0 /);
  });

  test.each([CRASHES, HANGS, { stopped: 'memory', end: 'SIGKILL' }])(
    'has no plan under %j',
    async (run) => {
      const { text } = await trial(() => run, onLeast);
      expect(text).toContain('Expected output');
      expect(text).not.toContain('plan');
    },
  );

  test.each([' 0\n', '\n0\n', '\r\n\t0'])(
    'says that only white space differs in %j',
    async (output) => {
      const { verdict, hint } = await trial(() => ({ output }), onLeast);
      expect(verdict).toContain('Wrong answer');
      expect(hint).toMatch(/^Only white space differs.*Judges vary/);
    },
  );

  test.each([' 1\n', '0 0\n', '\ufeff0\n'])('does not say so of %j', async (output) => {
    expect((await trial(() => ({ output }), onLeast)).hint).toBe('');
  });

  test.each([6, 7, 12, 13, 500])('on %i cats a pot stays within 80 lines', async (cats) => {
    const finding = (i) =>
      i % 20 === 9 ? 'RangeError: x\n' : i === 60 ? ' #1 f a.cpp:3\n' : 'x\n';
    const output = Array.from({ length: 99 }, (_, i) => finding(i)).join('');
    const program = ({ n }) => n === 1 && { output, errors: output };
    const everyCat = problemOf(9999, Array(cats).fill([98, 1]), [
      ...Array(cats - 1).fill([97, 1]),
      [97 + cats, 1],
    ]);
    const { text } = await trial(program, { inputs: [everyCat] });
    expect(text.split('\n').length).toBeLessThanOrEqual(80);
    expect(text).toMatch(/^Wrong answer.*Input:.*Expected output:.*Actual output:.*error:.*plan:/s);
    expect(text.includes('the whole input')).toBe(cats > 12);
  });
});

test.each(['0\u00a0', '0\n\ufeff', '0\u3000\n', '00\n'])('%j is a wrong answer', async (output) => {
  expect((await trial(() => ({ output }), onLeast)).verdict).toContain('Wrong answer');
});

test('a timeout tells its CPU time', async () => {
  const { verdict } = await trial(() => ({ ...HANGS, cpuSeconds: 0.97 }), onLeast);
  expect(verdict).toContain('with 0.97 s of CPU time');
});

test.each([
  [128, false],
  [131, true],
])("a peak of %i MiB is held against Aizu's 128", async (mebibytes, isWarned) => {
  const { notes } = await trial(() => ({ mebibytes }), onLeast);
  expect(notes.includes('Warning: Aizu Online Judge allows 128 MiB')).toBe(isWarned);
});
