import { expect, test } from 'vitest';
import { Progress } from '../../../../src/solver/core/work/progress.js';

/** The fractions that are reported for phases with these shares, each at its middle and at its end. */
function reportsOf(shares) {
  const reports = [];
  const progress = new Progress((fraction) => reports.push(fraction));
  for (const share of shares) {
    progress.beginPhase(share, 10, Infinity);
    progress.reach(5);
    progress.reach(10);
  }
  return reports;
}

test('each phase starts where those before it have ended', () => {
  expect(reportsOf([0.25, 0.5, 0.125])).toEqual([0.125, 0.25, 0.5, 0.75, 0.8125, 0.875]);
});

test('no report reaches 1, as the job has more to do after its last phase', () => {
  expect(reportsOf([1])).toEqual([0.5, 127 / 128]);
});

test('the usual work halves what is left of a phase', () => {
  const reports = [];
  const progress = new Progress((fraction) => reports.push(fraction));
  progress.report(300);
  progress.beginPhase(0.5, 10, 1000);
  progress.report(1300);
  expect(reports.at(-1)).toBe(0.25);
});
