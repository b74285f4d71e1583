// A command that cannot start gets a line to type, and the line is typed.
import { chmodSync, mkdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkStartable, startFailure } from '../../../src/cli/runner/start-advice.js';
import { compiler } from '../../support/cpp.js';
import {
  expectFailure,
  javac,
  nabe,
  optionalTool,
  python,
  run,
  scratchFolder,
} from '../../support/processes.js';
import { trial } from '../../support/trial.js';

const path = scratchFolder();
const rustc = optionalTool('of Rust programs', 'rustc');
process.chdir(path(''));

async function adviceFor(...command) {
  try {
    checkStartable({ options: [], command });
    await trial(command);
  } catch (error) {
    expect(error.exitCode).toBe(2);
    return error.message;
  }
}
const lineFor = async (...command) => (await adviceFor(...command)).split('. Type: ')[1];

const JAVA = 'class Main { public static void main(String[] args) { System.out.println(7); } }';
const CPP = '#include <cstdio>\n#ifdef ONLINE_JUDGE\nint main() { std::puts("7"); }\n#endif';
const C =
  '#include <math.h>\n#include <stdio.h>\nint main(int n, char** a) { printf("%g\\n", cbrt(343 * n)); }';
mkdirSync(path('sub'));

describe.each([
  [python, ['main.py'], 'print(7)', 'nabe stress -- python3 main.py'],
  [python, ['./main.py', 'a b'], 'print(7)', "nabe stress -- python3 ./main.py 'a b'"],
  ['node', ['my $cat.js'], 'console.log("7")', "nabe stress -- node 'my $cat.js'"],
  [compiler, ['main.cpp'], CPP, 'g++ -O2 -DONLINE_JUDGE main.cpp && nabe stress -- ./a.out'],
  [compiler, ['M.C'], CPP, 'g++ -O2 -DONLINE_JUDGE M.C && nabe stress -- ./a.out'],
  [compiler, ['-m.c'], C, 'gcc -O2 -DONLINE_JUDGE ./-m.c -lm && nabe stress -- ./a.out'],
  [
    rustc,
    ['sub/a.b.rs'],
    'fn main() { println!("{}", u8::try_from(7u32).unwrap()); }',
    'rustc -O --edition 2021 --crate-name main -o a.out sub/a.b.rs && nabe stress -- ./a.out',
  ],
  [javac, ['Main.java'], `public ${JAVA}`, 'javac Main.java && nabe stress -- java -cp . Main'],
  [
    javac,
    ['sub/sol.java'],
    `class Cat {}\n${JAVA}`,
    'javac sub/sol.java && nabe stress -- java -cp sub Main',
  ],
  [
    javac,
    ['sub/judged.java'],
    JAVA.replace('(7)', '(System.getProperty("ONLINE_JUDGE") == null ? 0 : 7)'),
    'javac sub/judged.java && nabe stress -- java -DONLINE_JUDGE=true -cp sub Main',
  ],
  ['sh', ['plain'], 'echo 7', 'chmod +x ./plain && nabe stress -- ./plain'],
])('$1', (tool, command, source, line) => {
  test.runIf(tool)('gets a line that runs it', async () => {
    path(command[0], source);
    expect(await lineFor(...command)).toBe(line);
    const typed = run('sh', ['-c', line.replace('nabe stress -- ', '')]);
    expect(typed).toMatchObject({ status: 0, stdout: '7\n' });
  });
});

test.each([
  ['main.ts', 0o644],
  ['sub/m.pas', 0o644],
  ['sub/run.pas', 0o755],
  ['big.cs', 0o644],
  ['main.zig', 0o644],
  ['other.java', 0o644],
])('%s gets the general advice, and no line', async (name, mode) => {
  chmodSync(path(name, `public ${JAVA}`), mode);
  expect(await adviceFor(name)).toMatch(/by itself\. Compile it .* runs it after --$/);
});

test.each([
  ['b.out', 'nabe stress -- ./b.out'],
  ['./bare.py', 'nabe stress -- python3 ./bare.py'],
])('%s, though executable, gets the line to type', async (name, line) => {
  chmodSync(path(name, 'print(0)'), 0o755);
  expect(await lineFor(name)).toBe(line);
});

test.runIf(javac)('Java bytecode gets a line that runs it, if it is in no package', async () => {
  run(javac, ['-d', 'built', path('Main.java', JAVA), path('P.java', 'package cats; class P {}')]);
  run('jar', ['cfe', 'main.jar', 'Main', '-C', 'built', 'Main.class']);
  chmodSync('main.jar', 0o755);
  for (const [name, line] of [
    ['built/Main.class', 'java -cp built Main'],
    ['main.jar', 'java -jar main.jar'],
    ['./main.jar', 'java -jar ./main.jar'],
  ]) {
    expect(await lineFor(name)).toBe(`nabe stress -- ${line}`);
    expect(run('sh', ['-c', line]).stdout).toBe('7\n');
  }
  expect(await adviceFor('built/cats/P.class')).toMatch(/Java bytecode.*Put the java command/);
});

test.each(['ENOEXEC', 'Unknown system error -8'])('%s, as on macOS, is explained', (code) => {
  const error = Object.assign(new Error(`spawn ${code}`), { code, errno: -8, syscall: 'spawn' });
  const messageFor = (name, content) => {
    chmodSync(path(name, content), 0o755);
    return startFailure({ options: [], command: [`./${name}`] }, error).message;
  };
  expect(messageFor('bare', 'echo 7')).toMatch(/no #! line\. Type: nabe stress -- sh \.\/bare$/);
  expect(messageFor('win', 'MZ\0\0')).toContain('it is built for Windows');
});

test('a command in quotes gets the line without them, or with a shell', async () => {
  expect(await lineFor('python3 main.py')).toBe('nabe stress -- python3 main.py');
  expect(await lineFor('make && ./a.out')).toBe("nabe stress -- sh -c 'make && ./a.out'");
});

test('a command that cannot start is no counterexample', () => {
  const stress = (command) => nabe(['stress', '--', command]);
  expectFailure(stress(path('gone')), 2, 'cannot start');
  expectFailure(stress(path('text', 'no program')), 2, 'permission denied. Type: chmod');
  expectFailure(stress(''), 2, 'cannot start');
  expectFailure(nabe(['stress']), 2, 'COMMAND');
});

test("a line keeps the user's own options", () => {
  const options = ['--seed=7', '--time-limit', '0.5', '--save', 'my file'];
  const line = "nabe stress --seed 7 --time-limit 0.5 --save 'my file' -- python3 kept.py -v\n";
  path('kept.py', 'print(7)');
  expectFailure(nabe(['stress', ...options, '--', 'kept.py', '-v']), 2, `Type: ${line}`);
});

test.each([
  ['./dos.sh', '#!/bin/sh\r\necho 0\r\n', /CRLF.*Save it with LF line ends$/],
  ['dos.sh', '#!/bin/sh\r\necho 0\r\n', /CRLF/],
  ['./dos.py', '#!/usr/bin/env python3\r\n', /CRLF.*Type: nabe stress -- python3 .\/dos.py$/],
  ['./lost.sh', '#!/no/such/shell\n', /names \/no\/such\/shell, which is not there$/],
])('%s, whose #! line cannot work, is told why', async (name, source, message) => {
  chmodSync(path(name, source), 0o755);
  expect(await adviceFor(name)).toMatch(message);
});

describe.runIf(process.platform === 'linux')('a program for another system cannot start', () => {
  const native = readFileSync('/bin/true', 'latin1');
  const otherProcessor = `${native.slice(0, 18)}\x16\x01${native.slice(20)}`;

  test.each([
    ['Main.exe', `MZ\x90${'\0'.repeat(99)}`, 'it is built for Windows'],
    ['mac', `\xcf\xfa\xed\xfe${'\0'.repeat(99)}`, 'it is built for macOS'],
    ['other', otherProcessor, 'it is built for another processor'],
    ['data', `\x01\x02\0\0`, 'it is not a program for this system'],
    ['Odd.class', `\xca\xfe\xba\xbe\0\0\0\x3d\0`, 'Put the java command that runs it after --'],
    ['musl', native.replace('/ld-', '/no-'), 'whose loader is not here'],
    ['cut', native.slice(0, 64), 'it is damaged'],
  ])('%s', async (name, content, reason) => {
    chmodSync(path(name, Buffer.from(content, 'latin1')), 0o755);
    expect(await adviceFor(`./${name}`)).toContain(reason);
  });

  test('even with no execute bit, which would not help', async () => {
    path('copied.exe', 'MZ\0\0');
    expect(await adviceFor('./copied.exe')).toContain('it is built for Windows');
  });
});

test('a missing TMPDIR is named', () => {
  const env = { ...process.env, TMPDIR: path('no-such-folder') };
  const message = `temporary folder ${env.TMPDIR}: no such file`;
  expectFailure(nabe(['stress', '--', 'true'], '', { env }), 2, message);
});
