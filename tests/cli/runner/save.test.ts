import { chmodSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectFailure, expectVerdict, nabe, scratchFolder } from '../../support/processes.js';

const path = scratchFolder();
const INPUT = '1 1 1\n1 1\n1 1\n';
const WRONG = '#!/bin/sh\necho 7\n';

function stress(save, command) {
  const flags = ['--time-limit=3600', '--from', path('a.in', INPUT), '--save', save];
  return nabe(['stress', ...flags, '--', ...command], '', { cwd: path('') });
}

test.each([
  ['main.sh', ['sh', 'main.sh']],
  ['a.out', ['sh', '-c', 'true && ./a.out']],
  ['a.out', ['sh', '-c', '("./a.out")']],
  ['main.py', ['sh', '-c', 'ulimit -s 8000; sh main.py']],
])('--save never overwrites %s of the command %j', (file, command) => {
  chmodSync(path(file, WRONG), file === 'a.out' ? 0o755 : 0o644);
  expectFailure(stress(file, command), 2, 'which the command uses');
  expect(readFileSync(path(file), 'utf8')).toBe(WRONG);
});

test('--save may name a data file that a shell line writes', () => {
  const file = path('last.in', 'an earlier run');
  expectVerdict(stress('last.in', ['sh', '-c', 'cat > last.in; echo 7']), 'Wrong answer');
  expect(readFileSync(file, 'utf8')).toBe(INPUT);
});
