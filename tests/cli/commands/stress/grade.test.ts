// stress --keep-going
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { layouts } from '../../../support/folders.js';
import { expectFailure, NABE, nabe, scratchFolder, start } from '../../../support/processes.js';
import { isThorough } from '../../../support/seeds.js';

const path = scratchFolder();
const cwd = path('');
const inputOf = (capacity) => `1 1 ${capacity}\n1 1\n1 1\n`;
mkdirSync(path('cases'));
for (const capacity of [1, 2, 3, 4]) path(`cases/${capacity}.in`, inputOf(capacity));

/** The script has the capacity in $w, and gives the right answer if it runs to its end. */
const wordsFor = (script, flags) => [
  ...['stress', '--keep-going', '--time-limit=3600', ...flags],
  ...['--', 'sh', '-c', `read a b w; ${script}; echo 0`],
];
const grade = (script, ...flags) => nabe(wordsFor(script, ['--from=cases', ...flags]), '', { cwd });

test('each input is run once, each failure gets a line, and the first is saved whole', () => {
  const script = 'echo $w >> log; [ $w != 2 ] || echo 7; [ $w != 4 ] || exit 3';
  const { status, stdout, stderr } = grade(script, '--save', 'first.in');
  expect([status, stdout]).toEqual([
    1,
    'cases/2.in: Wrong answer: expected 0, printed "7\\n0"\n' +
      'cases/4.in: Crash (exit code 3): expected 0, printed nothing\nPassed 2 of 4 inputs. Crash: 1. Wrong answer: 1.\n',
  ]);
  expect(readFileSync(path('log'), 'utf8')).toBe('1\n2\n3\n4\n');
  expect(readFileSync(path('first.in'), 'utf8')).toBe(inputOf(2));
  expect(stderr).toContain('only the runs that passed:\nSlowest run');
  expect(stderr).toContain('To replay it: nabe stress --time-limit 3600 --from first.in -- ');
});

test.each([
  ['echo', 'printed "\\n0"'],
  ['seq 99', 'printed "1\\n2\\n3\\n4\\n5\\n6\\n7\\n8\\n9\\n10\\n11\\n12\\n13\\n14\\n15\\n16\\n1…"'],
  [
    'printf "Exception in thread T:\\n  f()\\nRecursionError: deep\\ntime 1\\n" >&2; exit',
    'printed nothing. Standard error: RecursionError: deep',
  ],
])('the line on "%s" shows its cause', (script, shown) => {
  expect(grade(script).stdout.split('\n')[0]).toBe(
    `cases/1.in: Wrong answer: expected 0, ${shown}`,
  );
});

test('files go in the order that people count, and not by size', () => {
  const nabe = layouts()({ '10.in': inputOf(1), '2.in': inputOf(9) });
  const { stdout } = nabe('stress', '--keep-going', '--from', '.', '--', 'echo', '7');
  expect(stdout.match(/^\d+/gm)).toEqual(['2', '10']);
});

test('a right program passes them all', () => {
  expect(grade(':', '--jobs=1')).toMatchObject({ status: 0, stdout: 'Passed 4 of 4 inputs.\n' });
});

test.runIf(isThorough)(
  'a random input is named by its number, and a case of the suite by its name',
  () => {
    const lines = nabe(wordsFor('echo no', ['--inputs=221'])).stdout.split('\n');
    expect(lines[0]).toMatch(/^input 1: Wrong answer: /);
    expect(lines[220]).toMatch(/^(corner|end|picked)-[\w-]+: Wrong answer: /);
    expect(lines.slice(221)).toEqual(['Passed 0 of 221 inputs. Wrong answer: 221.', '']);
  },
);

test('a timeout counts only if it repeats', () => {
  const script = '[ $w != 3 ] || sleep 999; [ -e slept ] || { : > slept; sleep 999; }';
  const { stdout, stderr } = grade(script, '--time-limit=0.5');
  expect(stdout).toMatch(/^cases\/3.in: Timeout \(still running after 0.5 s.*\nPassed 3 of 4/);
  expect(stderr).toContain('did not repeat');
});

test.runIf(process.platform === 'linux')('a run that spins past the limit is not repeated', () => {
  const { stdout } = grade('echo $w >> spins; while :; do :; done', '--time-limit=0.1');
  expect(stdout).toMatch(/\nPassed 0 of 4 inputs. Timeout: 4.\n$/);
  // A virtual machine that is held up can lose a run more CPU time than the grace allows.
  expect(readFileSync(path('spins'), 'utf8').match(/\d/g).length).toBeLessThan(8);
});

test('a program gets one thread for OpenMP, unless the user has chosen', () => {
  const words = wordsFor('echo $OMP_NUM_THREADS; exit', ['--from=cases/1.in']);
  const printed = (OMP_NUM_THREADS) =>
    nabe(words, '', { cwd, env: { ...process.env, OMP_NUM_THREADS } }).stdout;
  expect(printed(undefined)).toContain('printed "1"');
  expect(printed('6')).toContain('printed "6"');
});

test('Ctrl-C prints the count so far', async () => {
  const script = '[ $w != 1 ] || echo 7; [ $w != 3 ] || { : > waits; sleep 3600; }';
  const args = [NABE, ...wordsFor(script, ['--from=cases'])];
  const { child, ended } = start(process.execPath, args, { cwd });
  await expect.poll(() => existsSync(path('waits'))).toBe(true);
  child.kill('SIGINT');
  const { signal, stdout, stderr } = await ended;
  expect([signal, stdout]).toEqual([
    'SIGINT',
    expect.stringMatching(/^cases.1.in: Wrong.*\nPassed 1 of 2 inputs. Wrong answer: 1.\n$/),
  ]);
  expect(stderr).toContain('Interrupted, with 2 inputs still to run.');
});

test('more jobs are bad usage, and a command that cannot start stops it', () => {
  expectFailure(grade(':', '--jobs=2'), 2, '--jobs cannot be above 1');
  expectFailure(nabe(['stress', '--keep-going', '--', './gone']), 2, 'cannot start ./gone');
});
