import { expect, test } from 'vitest';
import { progressLabel } from '../../../../src/cli/commands/stress/search.js';

test('progress tells the time left, and points to --inputs where that applies', () => {
  expect([
    progressLabel(100, { inputs: 700 }, 50_000),
    progressLabel(610, { inputs: 700, from: ['cases'] }, 305_000),
  ]).toEqual(['100 of 700 (--inputs), about 5 min left', '610 of 700, about 45 s left']);
});
