import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { waitsOf } from '../../../src/cli/program/proc.js';

test.runIf(existsSync('/proc/self/schedstat'))("each thread's wait is read, in seconds", () => {
  const told = () => Number(readFileSync('/proc/self/schedstat', 'utf8').split(' ')[1]) / 1e9;
  const [before, waits, after] = [told(), new Map(waitsOf(`${process.pid}`)), told()];
  expect(waits.size).toBeGreaterThan(1);
  expect(waits.get(`${process.pid}`)).toBeGreaterThanOrEqual(before);
  expect(waits.get(`${process.pid}`)).toBeLessThanOrEqual(after);
});
