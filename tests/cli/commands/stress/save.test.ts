import { chmodSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  expectFailure,
  expectVerdict,
  nabe,
  scratchFolder,
  shell,
} from '../../../support/processes.js';

const path = scratchFolder();
const INPUT = '1 1 1\n1 1\n1 1\n';
const WRONG = '#!/bin/sh\necho 7\n';

function stress(save, command) {
  const flags = ['--time-limit=3600', '--from', path('a.in', INPUT), '--save', save];
  return nabe(['stress', ...flags, '--', ...command], '', { cwd: path('') });
}

test.each([
  ['mine.cpp', ['./prog']],
  ['prog', ['sh', '-c', './prog>o; cat o']],
])('--save refuses %s, which holds no input, before any run', (file, command) => {
  for (const name of [file, 'prog']) chmodSync(path(name, WRONG), 0o755);
  expectFailure(stress(file, command), 2, 'something other than an input');
  expect(readFileSync(path(file), 'utf8')).toBe(WRONG);
});

test.each([
  'My notes\nA long day.\n\n1 1 9\n2 2\n3 3\n',
  '1 1 9\n2 2 # fails\n3 3\n',
  'Input:1 1 9  2 2  3 3',
])('--save spares the notes in %j', (text) => {
  const file = path('notes.txt', text);
  expectFailure(stress('notes.txt', ['echo', '7']), 2, 'would overwrite notes.txt');
  expect(readFileSync(file, 'utf8')).toBe(text);
});

test.each(['', '1 1 9  2 2  3 3', '\ufeff1,1,9\r\n2,2.0\r\n3,3\r\n'])(
  '--save replaces a file that holds %j',
  (text) => {
    const file = path('last.in', text);
    expectVerdict(stress('last.in', ['echo', '7']), 'Wrong answer');
    expect(readFileSync(file, 'utf8')).toBe(INPUT);
  },
);

test('--save spares a file that has got other content during the test', () => {
  const { stdout, stderr } = stress('log', ['sh', '-c', 'echo mine > log; echo 7']);
  expect([stdout, stderr]).toEqual([
    expect.stringMatching(/^Wrong/),
    expect.stringContaining('would overwrite log'),
  ]);
  expect(readFileSync(path('log'), 'utf8')).toBe('mine\n');
});

test('a stream into a file is written where it stands', () => {
  const line = 'nabe stress --from "$2" --save /dev/fd/3 -- echo 7 3>> "$1"';
  expect(shell(line, path('stream', 'notes\n'), path('a.in', INPUT)).status).toBe(1);
  expect(readFileSync(path('stream'), 'utf8')).toBe(`notes\n${INPUT}`);
});
