// stress --from
import { chmodSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../../support/problems.js';
import { expectFailure, expectVerdict, nabe, scratchFolder } from '../../../support/processes.js';
import { rounds } from '../../../support/seeds.js';

const path = scratchFolder();
const stress = (script, ...flags) =>
  nabe(['stress', '--time-limit=3600', ...flags, '--', 'sh', '-c', script], '', { cwd: path('') });
const LEAST = '1 1 1\n1 1\n1 1\n';

mkdirSync(path('cases/deep'), { recursive: true });
path('cases/a-large.in', SAMPLES[2].text);
path('cases/deep/small.in', LEAST);
path('cases/deep/small.ans', '0\r\n');

test('small inputs go first, and the failure is named by its file and shrunk', () => {
  const result = stress('cat > /dev/null; echo 0', '--from', 'cases');
  expectVerdict(result, 'Wrong answer on 2 cats. From cases/a-large.in, 2 inputs tried.');
  expect(result.stderr).toBe(
    "Compared 1 answer with nabe's. No answer file was found for 1 input.\n",
  );
});

test('the program gets the clean form of each file once, and notes tell what differs', () => {
  path('sheet.csv', Buffer.from('\ufeff1,1,1\r\n1,1,\r\n1,1,\r\n', 'utf16le'));
  path('sheet.out', '5\n');
  const from = ['sheet.csv', 'cases/deep', 'cases/deep/small.in'].flatMap((each) => [
    '--from',
    each,
  ]);
  const { status, stdout, stderr } = stress('cat >> got; echo 0', ...from);
  expect([status, stdout]).toEqual([0, 'Passed all 2 inputs.\n']);
  expect(readFileSync(path('got'), 'utf8')).toBe(LEAST + LEAST);
  expect(stderr.match(/^Note.*/gm)).toEqual([
    "Note: the program gets the contest's clean form of sheet.csv, which differs.",
    'Note: sheet.out holds "5", but the answer is 0.',
  ]);
  expect(stderr).not.toContain('--seed');
});

test.each(
  rounds([
    ['1 1 9\n1 x\n1 1\n', 'bad.in, line 2, column 3: expected the Cute value of male cat 1'],
    [
      '1 1 10001 1 1 1 1',
      "bad.in: it is past the contest's limits: the capacity must be from 1 to",
    ],
    ['1 1 9 1 0 1 1', 'the Cute value of male cat 1 must be from 1 to'],
    ['1 1 9 1 1 10 1', 'a female cat must fit'],
  ]),
)('%j is refused before any run', (text, message) => {
  path('bad.in', text);
  expectFailure(stress(': > ran', '--from', 'cases', '--from', 'bad.in'), 2, message);
  expect(existsSync(path('ran'))).toBe(false);
});

test.each(
  rounds([
    [['--seed', '1'], 'cannot be used with'],
    [['--inputs', '5'], 'cannot be used with'],
    [['--from', 'gone'], 'cannot read gone: no such file'],
    [['--save', 'cases/deep/../a-large.in'], 'which --from reads'],
    [['--save', 'cases/deep/small.ans'], 'which --from reads'],
  ]),
)('%j does not go with it', (flags, message) => {
  expectFailure(stress('echo 7', '--from', 'cases', ...flags), 2, message);
});

test('answers are paired as in validate, and --save overwrites none', () => {
  for (const folder of ['in', 'OUT']) mkdirSync(path(folder));
  for (const name of ['in/1.txt', '02']) path(name, LEAST);
  const answers = { 'OUT/1.txt': '0', 'OUT/1.out': '\ufeff0', '02.A': '3' };
  for (const [name, text] of Object.entries(answers)) path(name, text);
  const from = ['--from', 'in/1.txt', '02'];
  const { status, stderr } = stress('echo 0', ...from);
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /^Note: 02.A holds "3", but the answer is 0.\nCompared 3 answers with nabe's.\n/,
  );
  for (const name of Object.keys(answers)) {
    expectFailure(stress('echo 7', '--save', name, ...from), 2, 'which --from reads');
  }
});

test('it takes every word up to the next option or --', () => {
  const { stdout } = stress('echo 0', '--from', path('one', LEAST), 'cases/deep', '--jobs', '1');
  expect(stdout).toBe('Passed all 2 inputs.\n');
  expectFailure(nabe(['stress', '--from', path('one'), 'true']), 2, 'COMMAND');
});

test('the line that replays a saved input keeps the limits, and nothing that picks inputs', () => {
  const { stderr } = stress('echo 7', '--from', 'cases', '--save', 'my find.in');
  const line = "nabe stress --time-limit 3600 --from 'my find.in' -- sh -c 'echo 7'";
  expect(stderr).toContain(`\nThe input is saved in my find.in\nTo replay it: ${line}\n`);
});

test.each([[['./a.out']], [['sh', '-c', 'true && ./a.out']]])(
  'the program of %j is no answer',
  (command) => {
    path('a.in', LEAST);
    chmodSync(path('a.out', '#!/bin/sh\necho 0'), 0o755);
    const { status, stderr } = nabe(['stress', '--from', 'a.in', '--', ...command], '', {
      cwd: path(''),
    });
    expect([status, stderr.includes('a.out')]).toEqual([0, false]);
  },
);
