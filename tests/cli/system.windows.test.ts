// The rules for Windows, on any system: nabe takes this one for Windows, and taskkill is a script.
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratchFolder } from '../support/processes.js';

const { platform } = process;
Object.defineProperty(process, 'platform', { value: 'win32' });
await import('../../src/cli/system.js');
Object.defineProperty(process, 'platform', { value: platform });
const { print } = await import('../../src/cli/io/output.js');
const { report } = await import('../../src/cli/runner/report.js');
const { startFailure } = await import('../../src/cli/runner/start-advice.js');
const { expectPass, LEAST, sh, trial } = await import('../support/trial.js');

const path = scratchFolder();
process.chdir(path(''));
chmodSync(path('taskkill', `#!/bin/sh\necho "$@" >> '${path('kills')}'; exit 1`), 0o755);
process.env.PATH = `${path('')}:/usr/bin:/bin`;
afterEach(() => rmSync(path('kills'), { force: true }));

describe('taskkill', () => {
  test('is not run for a program that has ended', async () => {
    expectPass(await trial(sh('printf "0\\r\\n"'), { inputs: [LEAST] }), /^Slowest run[^\n]*\n$/);
    expect(existsSync(path('kills'))).toBe(false);
  });

  test.each([
    ['Timeout', ['sleep', '999']],
    ['stopped for flooding', ['yes']],
  ])('may fail, and the verdict is still %s', async (expected, command) => {
    const timeLimit = command[0] === 'yes' ? 3600 : 0.05;
    expect((await trial(command, { inputs: [LEAST], timeLimit })).verdict).toContain(expected);
    expect(readFileSync(path('kills'), 'utf8')).toMatch(/^\/pid \d+ \/t \/f\n/);
  });
});

test.each([
  [3221225477, 'access violation', /^$/],
  [3221225725, 'stack overflow', /^Hint: .*MinGW.* "-Wl,--stack,268435456"/],
  [3221225620, 'division by zero', /^$/],
  [3221226505, 'abort, or a buffer overrun', /^$/],
  [3, 'abort, or exit code 3', /^$/],
  [3221225781, 'DLL not found', /^Hint: .*-static/],
  [3221225622, 'exit code 0xC0000096', /^$/],
  [1, 'exit code 1', /^$/],
])('exit code %i reads "%s"', (end, name, hint) => {
  const run = { end, output: Buffer.alloc(0), errors: Buffer.alloc(0), hasReadInput: true };
  const found = { verdict: 'Crash', problem: LEAST, run, tried: 1 };
  const lines = report(found, { origin: 'Seed 1', command: [] }, null).split('\n');
  expect(lines[0]).toContain(`Crash (${name}) on`);
  expect(lines[1]).toMatch(hint);
});

describe('a program that is not seen to read, as when it maps its input,', () => {
  test.each(['echo 777', 'echo 777; exit 3'])('is not accused of that: %s', async (script) => {
    const { text, hint } = await trial(sh(script), { inputs: [LEAST] });
    expect([hint, text.includes('Input:')]).toEqual(['', true]);
  });

  test('gets a hint that allows for it, if it prints nothing on its first input', async () => {
    const { hint } = await trial(sh(':'), { inputs: [LEAST] });
    expect(hint).toMatch(/^Hint: unless the program maps its input.*-DONLINE_JUDGE/);
  });
});

describe('advice suits both cmd and PowerShell 5', () => {
  function linesFor(command, options = []) {
    if (!command[0].startsWith('python ')) path(command[0], 'class Main { void main() {} }');
    const error = Object.assign(new Error(), { code: 'ENOENT', syscall: 'spawn' });
    const { message, moreLines } = startFailure({ options, command }, error);
    return [message, ...moreLines].flatMap((line) => line.split(/(?:Then t|T)ype: /).slice(1));
  }

  test.each([
    [['main.cpp'], ['g++ -O2 -DONLINE_JUDGE main.cpp', 'nabe stress -- .\\a.exe']],
    [['my cat.c'], ['gcc -O2 -DONLINE_JUDGE "my cat.c" -lm', 'nabe stress -- .\\a.exe']],
    [['Main.java'], ['javac Main.java', 'nabe stress "--" java -cp . Main']],
    [["it's.py"], ['nabe stress -- python "it\'s.py"']],
    [['a.js', '-x.y', 'a,b'], ['nabe stress "--" node a.js "-x.y" "a,b"']],
    [['./run.bat'], ['nabe stress -- cmd /c .\\run.bat']],
    [['run (1).CMD'], ['nabe stress -- cmd /c call "run (1).CMD"']],
    [['python main.py'], ['nabe stress -- python main.py']],
    [['$cat.py'], []],
    [['100%.cpp'], []],
    [['python a.py && more'], []],
  ])('%j gets %j', (command, lines) => {
    expect(linesFor(command)).toEqual(lines);
  });

  test("with the user's options, and Python's launcher if it is there", () => {
    path('py.exe', '');
    expect(linesFor(['a.py'], ['--seed', '2'])).toEqual(['nabe stress --seed 2 -- py a.py']);
  });
});

test('a console gets text through the stream, which converts it', () => {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const { isTTY } = process.stdout;
  process.stdout.isTTY = true;
  print('猫…');
  process.stdout.isTTY = isTTY;
  expect(write.mock.calls).toEqual([['猫…']]);
  write.mockRestore();
});
