// The rules for Windows, on any system: nabe takes this one for Windows, and taskkill is a script.
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratchFolder } from '../support/processes.js';

const { platform } = process;
Object.defineProperty(process, 'platform', { value: 'win32' });
await import('../../src/cli/system.js');
Object.defineProperty(process, 'platform', { value: platform });
const { print } = await import('../../src/cli/io/output.js');
const { report } = await import('../../src/cli/report/report.js');
const { stressLine } = await import('../../src/cli/commands/stress/save.js');
const { checkStartable } = await import('../../src/cli/program/start.js');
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
  [3221225477, 'access violation'],
  [3221225725, 'stack overflow'],
  [3, 'abort, or exit code 3'],
  [3221225781, 'DLL not found'],
  [3221225622, 'exit code 0xC0000096'],
  [1, 'exit code 1'],
])('exit code %i reads "%s"', (end, name) => {
  const run = { end, output: Buffer.alloc(0), errors: Buffer.alloc(0), hasReadInput: true };
  const found = { verdict: 'Crash', problem: LEAST, run, tried: 1 };
  expect(report(found, { origin: 'Seed 1' })).toContain(`Crash (${name}) on`);
});

test.each(['echo 777', 'echo 777; exit 3', ':'])(
  'a program that is not seen to read, as when it maps its input, is not accused of that: %s',
  async (script) => {
    expect((await trial(sh(script), { inputs: [LEAST] })).hint).toBe('');
  },
);

test.each([
  [['.\\a.exe'], 'nabe stress "--" .\\a.exe'],
  [['python', "it's.py"], 'nabe stress "--" python "it\'s.py"'],
  [['node', 'a.js', '-x.y', 'a,b'], 'nabe stress "--" node a.js "-x.y" "a,b"'],
  [['python', '$cat.py'], null],
  [['100%.exe'], null],
])('the line that replays %j suits both cmd and PowerShell 5', (command, line) => {
  expect(stressLine([], command)).toBe(line);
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

test('a command that cannot start gets examples that run there', () => {
  const advice = expect.stringMatching(/^After "--", .* \.\\a\.exe, python main\.py or/);
  expect(() => checkStartable(path('main.cpp', 'int main() {}'))).toThrow(
    expect.objectContaining({ moreLines: [advice] }),
  );
});
