// Folders as people have them, for validate and --from alike.
import { existsSync, linkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SUITE_SIZE } from '../../../src/kit/suite/cases.js';
import { layouts } from '../../support/folders.js';
import { expectFailure, run, shell } from '../../support/processes.js';
import { isThorough, rounds } from '../../support/seeds.js';

const laidOut = layouts();
const GOOD = '1 1 1\n1 1\n1 1\n';
const SHIFT_JIS = '\x83\x65\x83\x5c';

test.each(
  rounds([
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
    ['numbers as people count', { 'd/10.in': GOOD, 'd/2.in': GOOD }, ['d/2.in', 'd/10.in']],
    [
      'inputs of any name',
      { 'd/1.in': GOOD, 'd/old/in1.txt': GOOD, 'd/x': GOOD },
      ['d/1.in', 'd/old/in1.txt', 'd/x'],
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
    ['any letter case', { 'd/NABE.IN': GOOD, 'd/b.In': GOOD }, ['d/b.In', 'd/NABE.IN']],
    [
      "a Mac's and an editor's litter",
      {
        'd/1.in': GOOD,
        'd/1.in~': '',
        'd/.git/1.in': '',
        'd/._1.in': '\0',
        'd/__MACOSX/1.in': '\0',
        'd/.#1.in': { link: 'me@pc.7' },
      },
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
  ]),
)('a folder with %s', (_, entries, files) => {
  const nabe = laidOut(entries);
  const stdout = files.map((file) => `${file}: valid\n`).join('');
  const stderr = files.length > 1 ? `${files.length} valid, 0 faulty.\n` : '';
  expect(nabe('validate', 'd')).toEqual({ status: 0, stdout, stderr });
  expect(nabe('stress', '--from', 'd', '--', 'echo', '0').stdout).toContain(
    ` ${files.length} input`,
  );
});

test('a file counts once, however many paths lead to it', () => {
  const nabe = laidOut({ 'd/1.in': GOOD, e: { link: 'd' } });
  expect(nabe('validate', 'd', 'e').stdout).toBe('d/1.in: valid\n');
  expect(nabe('validate', 'd/1.in', 'e/1.in').stdout).toBe('d/1.in: valid\n');
  expect(nabe('stress', '--from', 'd', 'e/1.in', '--', 'echo', '0').stdout).toBe(
    'Passed 1 input.\n',
  );
});

test('hard links are tests of their own', () => {
  const nabe = laidOut({ 'd/1.in': GOOD });
  linkSync(`${nabe.cwd}/d/1.in`, `${nabe.cwd}/d/2.in`);
  expect(nabe('validate', 'd').stdout).toBe('d/1.in: valid\nd/2.in: valid\n');
});

const SOUND = { '1.in': GOOD, '1.ans': '0' };
const ELF = '\x7fELF\0\0\0';

test.each(
  rounds([
    [{ 'old/in1.txt': GOOD, 'old/out1.txt': '7' }, 1, 'old/out1.txt holds "7"'],
    [{ 'input2.txt': GOOD }, 1, 'input2.txt: no answer file'],
    [{ 'input2.txt': '1 1\n' }, 1, 'input2.txt, line 1'],
    [{ 'input2.txt': `# by hand\n${GOOD}` }, 1, 'input2.txt, line 1'],
    [{ 'input2.txt': 'oops', 'output2.txt': '0' }, 1, 'input2.txt, line 1'],
    [{ '2.ans': '7' }, 1, '2.ans: an answer with no input'],
    [{ 'out/9': '7' }, 1, 'out/9: an answer with no input'],
    [
      { 'cats-in/1.in': GOOD, 'cats-out/1.in': GOOD, 'cats-out/1.ans': '0' },
      1,
      'cats-in/1.in: no answer',
    ],
    [{ '2.in.gz': '\x1f' }, 2, '2.in.gz: it must be unpacked'],
    [{ secret: { link: 'gone' } }, 2, 'secret: the link leads nowhere'],
  ]),
)('%j beside a sound test is a fault', (entries, status, message) => {
  const result = laidOut({ ...SOUND, ...entries })('validate', '--answers', '.');
  expect(result.status).toBe(status);
  expect(result.stdout + result.stderr).toContain(message);
  expect(result.stderr).toMatch(/^\d valid, 1 faulty\.\n$/m);
});

const POINTER = 'version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12\n';
const TRACEBACK = 'Traceback (most recent call last):\n  File "gen.py", line 1\n';
const SPLIT = { 'in/1.txt': GOOD, 'out/1.txt': '0' };

test.each(
  rounds([
    ...['', TRACEBACK, POINTER].flatMap((text) => [
      [{ 'in/2.txt': text, 'out/2.txt': text }, 1, 'in/2.txt, line 1'],
      [{ 'in/big.txt': text, 'out/big.txt': text }, 1, 'in/big.txt, line 1'],
    ]),
    [{ 'in/2.txt': '7' }, 1, 'in/2.txt, line 1'],
    [{ '01': GOOD, '01.a': '0', '02': '' }, 1, '02, line 1'],
    [{ 'in/2.txt.gz': '\x1f', 'out/2.txt.gz': '\x1f' }, 2, 'in/2.txt.gz: it must be unpacked'],
    [{ 'big.txt.gz': '\x1f', 'big.out.gz': '\x1f' }, 2, 'big.txt.gz: it must be unpacked'],
    ...['SELF TEST', 'MZ'].map((title) => [{ 't2.txt': `${title}\n${GOOD}` }, 1, 't2.txt, line 1']),
  ]),
)('the broken input of %j is found, with or without --answers', (entries, status, message) => {
  for (const flags of [[], ['--answers']]) {
    const result = laidOut({ ...SPLIT, ...entries })('validate', ...flags, '.');
    expect(result.status).toBe(status);
    expect(result.stdout + result.stderr).toContain(message);
    expect(result.stderr).toMatch(/^\d valid, 1 faulty\.\n$/m);
  }
});

test.each([
  [{ 'out/2.txt': '' }, 'out/2.txt'],
  [{ '3.txt': GOOD, '3.out': '0', '4.py': 'print(1)', '4.out': '0' }, '4.out'],
  [{ 'big.dat': '', 'big.out': '0' }, 'big.out'],
])('%j has an answer with no input', (entries, file) => {
  const { status, stdout } = laidOut({ ...SPLIT, ...entries })('validate', '--answers', '.');
  expect([status, stdout.match(/.*no input/g)]).toEqual([1, [`${file}: an answer with no input`]]);
});

test('files that are no part of a test leave a folder sound', () => {
  const nabe = laidOut({
    ...{ 'in/1': GOOD, 'out/1': '0', 'in/.gitkeep': '', 'out/.gitkeep': '' },
    ...{ 'main.cpp': 'int main() {}', 'main.out': ELF, 'output.cpp': 'int', limit: '1' },
    ...{ 'sol.cpp': 'int main() {}', 'sol.out': '0', brute: ELF, 'brute.out': '0' },
    ...{ 'a.in': GOOD, 'a.ans': '0', 'a.out': ELF },
    ...{ 'input.md': '# Input\n', 'output.md': '# Output\n' },
    ...{ '7.txt': GOOD, '7.ans': '0', '7.hint': 'Two cats' },
    ...{ '1.in': GOOD, '1.out': '0', '1.diff': '1c1\n< 0\n' },
    ...{ '2.in': GOOD, '2.out': '0', '2.diff': '7' },
  });
  expect(nabe('validate', '--answers', '.')).toMatchObject({
    status: 0,
    stderr: '5 valid, 0 faulty.\n',
  });
  expect(nabe('stress', '--from', '.', '--', 'echo', '0').stdout).toBe('Passed all 5 inputs.\n');
});

test.runIf(isThorough).each(['suite', 'package'])("nabe's own %s is sound", (command) => {
  const nabe = laidOut({ 'any/file': '' });
  nabe(command, 'nekonabe');
  expect(nabe('validate', '--answers', 'nekonabe')).toMatchObject({
    status: 0,
    stderr: `${SUITE_SIZE} valid, 0 faulty.\n`,
  });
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
  const nabe = laidOut({ 'd/._1.in': '\0', 'd/notes.txt': 'Cats' });
  expect(nabe('validate', 'd/._1.in').status).toBe(1);
  expectFailure(nabe('validate', 'd'), 2, 'holds no input');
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
      'nabe: cannot read d/1.in: the link leads nowhere\n' +
      'nabe: cannot read d/secret: the link leads nowhere\n' +
      'nabe: cannot read d/2.in: it is not a regular file\n' +
      '1 valid, 3 faulty.\n',
  });
  expectFailure(nabe('stress', '--from', 'd', '--', 'echo', '0'), 2, 'cannot read d/1.in');
});

test('an argument that is not UTF-8 is told so', () => {
  const { cwd } = laidOut({ [`${SHIFT_JIS}.in`]: GOOD });
  expectFailure(shell('nabe validate "$1"/*.in', cwd), 2, 'not UTF-8');
});
