// The clock on a pretended machine, so that no test depends on this one's load.
import { afterEach, expect, test, vi } from 'vitest';
import * as proc from '../../../src/cli/program/proc.js';
import { RunClock } from '../../../src/cli/program/run-clock.js';

vi.mock('../../../src/cli/program/proc.js');
afterEach(() => vi.restoreAllMocks());

/** The wall time at which a limit of 1 s is passed. Each thread runs and waits for these shares of it. */
function wallTimeAtLimit({ threads = 1, runs, waits, endsAt = Infinity }) {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => 1000 * now);
  proc.cpuSecondsOf.mockImplementation(() => [threads * runs * Math.min(now, endsAt)]);
  proc.waitsOf.mockImplementation(() =>
    Array.from({ length: now < endsAt ? threads : 0 }, (_, i) => [`${i}`, waits * now]),
  );
  const clock = new RunClock(() => ['1'], 1);
  while (clock.read() <= 1) now += 0.002;
  return now;
}

test.each([
  ['spins alone', { runs: 1, waits: 0 }, 1],
  ['sleeps', { threads: 50, runs: 0, waits: 0 }, 1],
  ['spins beside five busy processes', { runs: 1 / 6, waits: 5 / 6 }, 6],
  ['spins in 64 threads on two cores', { threads: 64, runs: 1 / 32, waits: 31 / 32 }, 0.5],
  ['has waited in a thread that has ended', { runs: 0, waits: 1, endsAt: 3 }, 4],
  ['keeps waking in many threads', { threads: 9, runs: 0.0001, waits: 0.5 }, 20],
])('a program that %s is stopped in time', (_, program, seconds) => {
  expect(wallTimeAtLimit(program)).toBeCloseTo(seconds, 1);
});
