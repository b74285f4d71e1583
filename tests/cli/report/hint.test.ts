import { expect, test, vi } from 'vitest';
import { problemOf } from '../../support/problems.js';
import { trial } from '../../support/trial.js';

const UNREAD = { output: '', hasReadInput: false };

test.each([{ errors: 'Time elapsed: 0.001 s\n' }, { end: 1 }, { stopped: 'time', end: 'SIGKILL' }])(
  'a program that never reads its input is told so: %j',
  async (run) => {
    const { hint } = await trial(() => ({ ...UNREAD, ...run }), { timeLimit: 1 });
    expect(hint).toMatch(/^Hint: the input was never read.* -DONLINE_JUDGE/);
  },
);

test('a crash before any read is not shrunk', async () => {
  const program = vi.fn(() => ({ ...UNREAD, end: 101 }));
  await trial(program, { inputs: [problemOf(9000, [[1, 1]], [[1, 1]])] });
  expect(new Set(program.mock.calls.map(([{ problem }]) => problem.capacity))).toEqual(
    new Set([9000]),
  );
});

test('a crash that a larger stack cures is blamed on that, though no input was read', async () => {
  const program = ({ stack = 8192 }) => stack < 20_000 && { ...UNREAD, end: 'SIGSEGV' };
  const { text } = await trial(program, { stack: { usual: 8192, most: Infinity } });
  expect(text).toContain('the stack may be too small');
  expect(text).not.toContain('never read');
});
