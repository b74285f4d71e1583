// Folders as people have them, for validate and --from alike.
import { expect, test } from 'vitest';
import { layouts } from '../../support/folders.js';
import { expectFailure, run, shell } from '../../support/processes.js';

const laidOut = layouts();
const GOOD = '1 1 1\n1 1\n1 1\n';
const SHIFT_JIS = '\x83\x65\x83\x5c';

test.each([
  ['any depth', { 'd/b/c.in': GOOD, 'd/a.in': GOOD, 'd/a.out': 'x' }, ['d/a.in', 'd/b/c.in']],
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
