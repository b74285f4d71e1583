import { describe, expect, test } from 'vitest';
import { parse } from '../../../src/index.js';
import { generate } from '../../../src/kit/families.js';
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

  test('on 1,000 cats takes 80 lines', async () => {
    const { text, verdict } = await trial(noisy, { inputs: [generate('uniform', 500, 10_000, 1)] });
    expect(verdict).toContain('on 1000 cats');
    expect(text.split('\n').length).toBeLessThanOrEqual(80);
    expect(text).toMatch(/lines left out[^:]*--save[^:]*\nExpected output:/);
  });

  test.each([1, 3, 500])('of a noisy program on %i cats a pot fits 24 rows', async (cats) => {
    const screen = { rows: 24, columns: 80 };
    const { text } = await trial(noisy, { inputs: [generate('uniform', cats, 99, 1)], screen });
    expect(text.match(/.{1,80}\n?|\n/g).length).toBeLessThanOrEqual(21);
    expect(text).toMatch(/^Wrong answer.*Input:.*Expected output:.*Actual output:.*error:/s);
    expect(text.includes('the whole input')).toBe(cats === 500);
  });
});

test('a timeout that has used its CPU time is not said to have waited', async () => {
  const { hint } = await trial(() => ({ ...HANGS, cpuSeconds: 0.97 }), onLeast);
  expect(hint).toBe('It used 0.97 s of CPU time.');
});

test.each([
  [128, false],
  [131, true],
])("a peak of %i MiB is held against Aizu's 128", async (mebibytes, isWarned) => {
  const { notes } = await trial(() => ({ mebibytes }), onLeast);
  expect(notes.includes('Warning: Aizu Online Judge allows 128 MiB')).toBe(isWarned);
});
