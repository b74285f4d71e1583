import { expect, test } from 'vitest';
import { excerpt, inOneLine } from '../../../src/cli/report/excerpt.js';

test.each(['猫', '🐈', 'é'])('a long line of %s is cut between characters', (sign) => {
  const line = (count) => Buffer.from(`x${sign.repeat(count)}\n`);
  expect(excerpt(line(159), 1)).toBe(`x${sign.repeat(159)}\n`);
  expect(excerpt(line(300), 1)).toBe(`x${sign.repeat(79)} … ${sign.repeat(80)}\n`);
  expect(inOneLine(line(300))).toBe(`x${sign.repeat(39)}…`);
});
