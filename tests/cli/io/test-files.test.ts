// Folders as people have them, for validate and --from alike.
import { existsSync, linkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { layouts } from '../../support/folders.js';
import { expectFailure, run, shell } from '../../support/processes.js';

const laidOut = layouts();
const GOOD = '1 1 1\n1 1\n1 1\n';
const SHIFT_JIS = '\x83\x65\x83\x5c';

test.each([
  ['any depth', { 'd/b/c.in': GOOD, 'd/a.in': GOOD, 'd/a.out': 'x' }, ['d/a.in', 'd/b/c.in']],
  [
    'paths in order, whatever the depth',
    {
      'd/a/1.in': GOOD,
      'd/a.in': GOOD,
      'd/a-b.in': GOOD,
      'd/b': { link: '../x' },
      'd/b.in': { link: '../y' },
      'x/1.in': GOOD,
      y: GOOD,
    },
    ['d/a-b.in', 'd/a.in', 'd/a/1.in', 'd/b.in', 'd/b/1.in'],
  ],
  [
    'no .in file',
    {
      'd/01': GOOD,
      'd/01.a': '0',
      'd/in/2.txt': GOOD,
      'd/out/2.txt': '0',
      'd/out/2.ans': '0',
      'd/README': 'Cats',
    },
    ['d/01', 'd/in/2.txt'],
  ],
  ['any letter case', { 'd/NABE.IN': GOOD, 'd/b.In': GOOD }, ['d/NABE.IN', 'd/b.In']],
  [
    "a Mac's and an editor's litter",
    { 'd/1.in': GOOD, 'd/._1.in': '\0', 'd/__MACOSX/1.in': '\0', 'd/.#1.in': { link: 'me@pc.7' } },
    ['d/1.in'],
  ],
  [
    'a link to a folder',
    { 'd/secret': { link: '../shared' }, 'shared/x/1.in': GOOD },
    ['d/secret/x/1.in'],
  ],
  [
    'links in a circle, and to what is there already',
    {
      'd/a': { link: 'z' },
      'd/a.in': { link: 'z/1.in' },
      'd/z/1.in': GOOD,
      'd/z/up': { link: '..' },
      'd/z/self.in': { link: '.' },
    },
    ['d/z/1.in'],
  ],
  [
    'names that are not UTF-8',
    { [`d/${SHIFT_JIS}/${SHIFT_JIS}.in`]: GOOD, 'd/\xe7\x8c\xab.in': GOOD },
    ['d/猫.in', 'd/\\x83e\\x83\\/\\x83e\\x83\\.in'],
  ],
])('a folder with %s', (_, entries, files) => {
  const nabe = laidOut(entries);
  const stdout = files.map((file) => `${file}: valid\n`).join('');
  expect(nabe('validate', 'd')).toEqual({ status: 0, stdout, stderr: '' });
  expect(nabe('stress', '--from', 'd', '--', 'echo', '0').stdout).toContain(
    ` ${files.length} input`,
  );
});

test('a file counts once among several folders, but has a line each time that it is named', () => {
  const nabe = laidOut({ 'd/1.in': GOOD, e: { link: 'd' } });
  expect(nabe('validate', 'd', 'e').stdout).toBe('d/1.in: valid\n');
  expect(nabe('validate', 'd/1.in', 'e/1.in').stdout).toBe('d/1.in: valid\ne/1.in: valid\n');
  expect(nabe('stress', '--from', 'd', 'e/1.in', '--', 'echo', '0').stdout).toBe(
    'Passed 1 input.\n',
  );
});

test('hard links are tests of their own', () => {
  const nabe = laidOut({ 'd/1.in': GOOD });
  linkSync(`${nabe.cwd}/d/1.in`, `${nabe.cwd}/d/2.in`);
  expect(nabe('validate', 'd').stdout).toBe('d/1.in: valid\nd/2.in: valid\n');
});

test.each([
  [{ '1.in': GOOD, '1.ans': '0', '2.in.txt': GOOD, '2.ans': '7' }, ['2.ans', '2.in.txt']],
  [{ 'in1.txt': GOOD, 'out1.txt': '0', 'in2.txt': GOOD, 'out3.txt': '7' }, ['in2.txt', 'out3.txt']],
  [{ '1.in': GOOD, '1.ans': '0', 'out/9': '7', 'output.cpp': 'int', limit: '1' }, ['out/9']],
])('of %j, %j are named in notes', (entries, files) => {
  const nabe = laidOut(entries);
  for (const args of [
    ['validate', '--answers', '.'],
    ['stress', '--from', '.', '--', 'echo', '0'],
  ]) {
    const { status, stderr } = nabe(...args);
    expect(status).toBe(0);
    expect(stderr.match(/^Note.*/gm)).toEqual(files.map((file) => expect.stringContaining(file)));
  }
});

test.each(['suite', 'package'])("nabe's own %s gets no note", (command) => {
  const nabe = laidOut({ 'any/file': '' });
  nabe(command, 'nekonabe');
  expect(nabe('validate', '--answers', 'nekonabe')).toMatchObject({ status: 0, stderr: '' });
});

test.runIf(existsSync('/dev/full')).each(['validate d', 'd/1.in d/2.in'])(
  'nabe %s tells once that its output is full',
  (words) => {
    const { cwd } = laidOut({ 'd/1.in': GOOD, 'd/2.in': GOOD });
    expect(shell(`cd "$1"; nabe ${words} > /dev/full`, cwd)).toMatchObject({
      status: 2,
      stderr: 'nabe: cannot write standard output: the disk is full\n',
    });
  },
);

test('litter is read if it is named, and a folder with no input is an error', () => {
  const nabe = laidOut({ 'd/._1.in': '\0', 'd/1.txt': GOOD });
  expect(nabe('validate', 'd/._1.in').status).toBe(1);
  expectFailure(nabe('validate', 'd'), 2, 'no .in file');
});

test('an entry that cannot be read is named, and validate goes on', () => {
  const nabe = laidOut({
    'd/1.in': { link: 'gone' },
    'd/3.in': GOOD,
    'd/secret': { link: 'gone' },
  });
  run('mkfifo', [`${nabe.cwd}/d/2.in`]);
  expect(nabe('validate', 'd')).toEqual({
    status: 2,
    stdout: 'd/3.in: valid\n',
    stderr:
      'nabe: cannot read d/2.in: it is not a regular file\n' +
      'nabe: cannot read d/1.in: no such file or folder\n' +
      'Note: d/secret cannot be reached, and was passed over.\n',
  });
  expectFailure(nabe('stress', '--from', 'd', '--', 'echo', '0'), 2, 'cannot read d/2.in');
});

test('an argument that is not UTF-8 is told so', () => {
  const { cwd } = laidOut({ [`${SHIFT_JIS}.in`]: GOOD });
  expectFailure(shell('nabe validate "$1"/*.in', cwd), 2, 'not UTF-8');
});
