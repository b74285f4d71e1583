// stress --from with a shell pattern, and the older forms that look like it.
import { chmodSync, mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectFailure, scratchFolder, shell } from '../support/processes.js';

const path = scratchFolder();
const stress = (words) => shell(`cd "$1"; nabe stress --time-limit=3600 ${words}`, path(''));

// Two of these folders have the names of commands.
for (const folder of ['tests', 'split', 'env', 'test']) mkdirSync(path(folder));
for (const [i, name] of [
  'tests/1.txt',
  'tests/2.txt',
  'tests/3.txt',
  'split/4.in',
  'test/5.in',
].entries()) {
  chmodSync(path(name, `1 1 9\n1 1\n${i + 1} 1\n`), 0o755);
}
chmodSync(path('right', '#!/bin/sh\nread a; read a; read w c; echo $((w - 1))\n'), 0o755);
chmodSync(path('wrapper', 'exec "$@"'), 0o755);
path('script.sh', 'exec ./right');
path('main.py', 'print(0)');

test.each([
  ['--from tests/*.txt -- ./right', 'all 3 inputs'],
  ['--from tests/1.txt split -- ./right', 'all 2 inputs'],
  ['--from=split tests/[12].txt --jobs 1 --from tests/3.txt -- sh script.sh', 'all 4 inputs'],
  ['--from tests/*.txt -- ./right -- tests/1.txt', 'all 3 inputs'],
  ['--from tests/1.txt ./right', '1 input'],
  ['--from tests/1.txt sh script.sh', '1 input'],
  ['--from tests/1.txt sh -- script.sh', '1 input'],
  ['--from tests/1.txt ./right -- -v', '1 input'],
  ['--from tests/1.txt ./right --', '1 input'],
  ['--from tests/1.txt env -- ./right', '1 input'],
  ['--from tests/1.txt /usr/bin/env -- ./right', '1 input'],
  ['--from tests/1.txt ./wrapper -- ./right', '1 input'],
  ['--from tests/1.txt test -- ./right', 'all 2 inputs'],
])('%s passes %s', (words, inputs) => {
  expect(stress(words)).toMatchObject({ status: 0, stdout: `Passed ${inputs}.\n` });
});

test.each([
  ['--from tests/1.txt gone.txt -- ./right', 'cannot read gone.txt'],
  ['--from tests/*.txt -- ./rihgt', 'cannot start ./rihgt'],
  ['--from tests/1.txt ./rihgt -- x', 'cannot start ./rihgt'],
  ['--from tests/[12].txt -- main.py', '--from tests/1.txt --from tests/2.txt -- python3 main.py'],
  ['--save tests/3.txt --from tests/*.txt -- ./right', 'which --from reads'],
])('%s is refused', (words, message) => {
  expectFailure(stress(words), 2, message);
});
