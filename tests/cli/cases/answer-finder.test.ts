// validate --answers
import { expect, test } from 'vitest';
import { layouts } from '../../support/folders.js';
import { expectFailure, nabe, run } from '../../support/processes.js';
import { rounds } from '../../support/seeds.js';

const laidOut = layouts();
const inputWith = (answer) => `1 1 1\n1 1\n1 ${1 + answer}\n`;
const INPUT = inputWith(12);
const check = (entries, ...paths) => laidOut(entries)('validate', '--answers', ...paths);

test.each(
  rounds([
    ['d/x.in', 'd/x.out'],
    ['d/x.y.in', 'd/x.y.ans'],
    ['d/NABE.IN', 'd/nabe.Out'],
    ['tests/02', 'tests/02.a'],
    ['tests/t.02', 'tests/t.02.a'],
    ['d/in/1.txt', 'd/out/1.txt'],
    ['in/1.in', 'out/1.in'],
    ['IN/1.in', 'Out/1.OUT'],
    ['tests/t.02', 'tests/t.02.out'],
    ['d/1.in', 'd/1.diff'],
    ['d/in1.txt', 'd/out1.txt'],
    ['d/in1.txt', 'd/ans1.txt'],
    ['d/input/input00.txt', 'd/output/output00.txt'],
    ['test_in/01.txt', 'test_out/01.txt'],
    ['input/small/1.txt', 'output/small/1.txt'],
    ['d/x.in.1', 'd/x.out.1'],
    ['d/x.in.txt', 'd/x.out.txt'],
    ['inputs/1.txt', 'outputs/1.txt'],
    ['input/1.txt', 'expected/1.txt'],
    ['Inputs/a/in-1.txt', 'answers/a/answer-1.txt'],
    ['d/1.in', 'd/1.expected'],
    ['d/Input_1.in', 'd/OUTPUT_1.ans'],
  ]),
)('the answer of %s is found in %s', (input, answer) => {
  expect(check({ [input]: INPUT, [answer]: ' 12\t\r\n\r\n' }, input)).toEqual({
    status: 0,
    stdout: `${input}: valid, with the right answer in ${answer}\n`,
    stderr: '',
  });
  const wrong = laidOut({ [input]: INPUT, [answer]: '13\n' });
  expect(wrong('validate', '--answers', '.')).toEqual(wrong('validate', '--answers', input));
  expect(wrong('validate', '--answers', input)).toMatchObject({
    status: 1,
    stdout: `${input}: ${answer} holds "13", but the answer is 12\n`,
  });
  expect(wrong('validate', input)).toMatchObject({ status: 0, stdout: `${input}: valid\n` });
});

test.each(
  rounds([
    [{}, 'no answer file was found; the answer is 12'],
    [{ 'out/1.out': '12' }, 'no answer file was found'],
    [{ 'd/1.out': '' }, 'holds "", but the answer is 12'],
    [{ 'd/1.out': '12\n12\n' }, 'holds "12 12", but'],
    [{ 'd/1.out': '112' }, 'holds "112", but'],
    [{ 'd/1.out': '\x1b[2J' }, 'holds "\ufffd[2J", but'],
    [{ 'd/1.out': '12.0' }, 'holds "12.0", but a judge needs 12 in plain ASCII\n'],
    [{ 'd/1.out': '\ufeff12' }, 'with no byte order mark'],
    [{ 'd/1.out': '\0\0' }, 'found binary data'],
    [{ 'd/1.out': '#!/bin/sh' }, 'no answer file was found'],
    [{ 'd/1.out': '012' }, 'a judge needs 12 in plain ASCII\n'],
    [{ 'd/1.out/x': '12' }, 'cannot read d/1.out: it is not a regular file; the answer is 12'],
    [{ 'd/1.out': '12', 'd/1.ans': '11' }, 'd/1.ans holds "11"'],
    [{ 'd/1.out': '12', 'd/2.in': { link: '1.in' }, 'd/2.out': '11' }, 'd/2.out holds "11"'],
    [
      { 'd/1.out': '12', 'd/x/in': { link: '..' }, 'd/x/out/1.in': '11' },
      'd/x/out/1.in holds "11"',
    ],
  ]),
)('%j is a fault', (entries, message) => {
  const { status, stdout } = check({ 'd/1.in': INPUT, ...entries }, 'd');
  expect(status).toBe(1);
  expect(stdout).toContain(message);
  expect(stdout).not.toContain('valid');
});

test('a missing answer is told with the names that were sought, and main.txt has no word in it', () => {
  const entries = { 'main.txt': INPUT, 'maout.txt': '12', 'in/in1': INPUT };
  expect(check(entries, 'main.txt', 'in/in1').stdout).toMatch(
    /^main.txt: no answer .* Sought: main.out, .*main.txt.diff beside it\nin\/in1: .* in1.diff beside it, and its path with out, .* for in or input\n$/,
  );
});

test('a link to an input needs an answer of its own, but a link to its folder does not', () => {
  const entries = { 'g1/1.in': INPUT, 'g1/1.ans': '12', 'g2/1.in': { link: '../g1/1.in' } };
  const { status, stdout } = check(entries, '.');
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^g2\/1.in: no answer file/)]);
  expect(check({ 'in/1.in': INPUT, 'out/1.in': '12', z: { link: 'in' } }, '.').status).toBe(0);
});

test('inputs named for in and out each keep their own answer', () => {
  const entries = {
    'all-in.in': inputWith(1),
    'all-in.ans': '1',
    'all-out.in': INPUT,
    'all-out.ans': '12',
  };
  const { status, stdout } = check(entries, '.');
  expect([status, stdout.match(/valid/g).length]).toEqual([0, 2]);
});

test('inputs whose names differ only in case each keep their own answer', () => {
  const entries = { 'a.in': inputWith(1), 'a.out': '1', 'A.in': inputWith(2), 'A.OUT': '2' };
  expect(check(entries, '.').status).toBe(0);
});

test('names that are not UTF-8 are paired', () => {
  const { stdout } = check({ '\x83\x65.in': INPUT, '\x83\x65.out': '5' }, '.');
  expect(stdout).toBe('\\x83e.in: \\x83e.out holds "5", but the answer is 12\n');
});

test('out/ is found from within in/, and a pipe there is not waited for', () => {
  const { cwd } = laidOut({ 'in/1.in': INPUT, 'out/1.out': '12' });
  const inside = () => nabe(['validate', '--answers', '.'], '', { cwd: `${cwd}/in` });
  expect(inside().stdout).toBe('1.in: valid, with the right answer in ../out/1.out\n');
  run('mkfifo', [`${cwd}/out/1.ans`]);
  expect(inside().stdout).toContain('not a regular file');
});

test('the answer of an invalid input is compared if it has one', () => {
  const entries = { '1.in': INPUT.trim(), '1.out': '5', '2.in': 'x\n', '2.out': '5' };
  const { status, stdout } = check(entries, '.');
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^1.in, line 3: .*\n1.in: 1.out holds "5".*\n2.in, line 1.*\n2.in: .*no answer file was checked\n$/,
  );
});

test('an answer that a folder or a pattern takes in is no input, unless it has none', () => {
  const nabe = laidOut({
    'in/1.in': INPUT,
    'out/1.in': '12',
    '02': INPUT,
    '02.a': '12',
  });
  const paths = ['.', '02', '02.a'];
  expect(nabe('validate', '--answers', ...paths).stdout.match(/^\S+ \w+/gm)).toEqual([
    '02: valid',
    'in/1.in: valid',
  ]);
  expect(nabe('stress', '--from', ...paths, '--', 'echo', '12').stdout).toBe(
    'Passed all 2 inputs.\n',
  );
  expect(check({ 'x.out': '1', 'x.ans': '1' }, 'x.out', 'x.ans').status).toBe(1);
});

test('it needs a path', () => {
  expectFailure(nabe(['validate', '--answers'], INPUT), 2, 'needs a file or a folder');
});
