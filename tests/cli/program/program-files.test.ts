// The program is built again while stress runs. Here it does that to itself, in its third run.
import { chmodSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../support/problems.js';
import { expectFailure, expectVerdict, nabe, scratchFolder } from '../../support/processes.js';
import { rounds } from '../../support/seeds.js';

const path = scratchFolder();
const inputs = [1, 2, 3, 4].map((w) => path(`${w}.in`, `1 1 ${w}\n1 1\n1 1\n`));
const stress = (...words) => nabe(['stress', '--time-limit=3600', ...words], '', { cwd: path('') });

function build(change, output) {
  path('runs', '');
  const script = `#!/bin/sh\nread a; echo >> runs; [ $(wc -l < runs) != 3 ] || ${change}; echo ${output}`;
  chmodSync(path('a.out', script), 0o755);
}

test.each(rounds(['rm a.out; : > a.out', 'rm a.out', 'chmod -x a.out', 'echo "#" >> a.out']))(
  'after "%s", a failure that was found is reported and saved',
  (change) => {
    build(`{ ${change}; }`, 777);
    const result = stress('--from', path('3.txt', SAMPLES[2].text), '--save', 'found', './a.out');
    expectVerdict(result, 'Wrong answer');
    expect(result.stdout).toContain(`Input:\n${readFileSync(path('found'), 'utf8')}`);
    expect(result.stderr).toContain('the program changed');
    expect(result.stderr).not.toContain('chmod');
  },
);

test('with no failure, nothing is said to have passed', () => {
  build('rm a.out', 0);
  expectFailure(stress('--from', ...inputs, '--', './a.out'), 2, 'the program changed');
});

test('a source file among the arguments counts, and a file that the program writes does not', () => {
  const appending = (name) => ['--', 'sh', '-c', 'echo >> "$0"; echo 0', path(name, '')];
  expectFailure(stress('--from', ...inputs, ...appending('main.py')), 2, 'the program changed');
  expect(stress('--from', ...inputs, ...appending('log.txt')).status).toBe(0);
});
