import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { minUncute, parse } from '../src/index.js';
import { stressInputs } from '../src/kit/stress/inputs.js';
import { compileEdited, compiler } from './support/cpp.js';
import { SAMPLES } from './support/problems.js';
import {
  expectFailure,
  expectVerdict,
  NABE,
  nabe,
  run,
  scratchFolder,
  start,
} from './support/processes.js';

const path = scratchFolder();
const inputs = stressInputs(
  1,
  SAMPLES.map(({ text }) => text),
);
const stress = (script, ...flags) => nabe(['stress', ...flags, '--', 'sh', '-c', script]);

describe.runIf(compiler)('a C++ program', () => {
  test('that is right is cleared, with its time and memory and no other note', () => {
    const { status, stdout, stderr } = nabe(['stress', '--', compileEdited(path('right one'))]);
    expect([status, stdout]).toEqual([0, `Passed all ${inputs.length} inputs. Seed 1.\n`]);
    expect(stderr).toMatch(
      /^Slowest run: \d\.\d\d s of 8 s, on \d+ cats\.\n(Peak memory: \d+ MiB\.\n)?$/,
    );
  });

  test('that is wrong gets a small input, saved, and the same one for the same seed', () => {
    const program = compileEdited(path('wrong'), { 'latest[s - weight]': '-1' });
    const args = ['stress', '--seed', '5', '--save', path('found.in'), '--', program];
    const result = nabe(args);
    expectVerdict(result, 'Wrong answer on 3 cats. Seed 5');
    const input = readFileSync(path('found.in'), 'utf8');
    const actual = run(program, [], { input }).stdout;
    expect(result.stdout).toContain(
      `Input:\n${input}\nExpected output:\n${minUncute(parse(input))}\n\n` +
        `Actual output:\n${actual}\nAn optimal plan:\nUnCute`,
    );
    expect(nabe(args)).toEqual(result);
  });
});

describe('a program', () => {
  test('that crashes is told apart, even with the right output', () => {
    expectVerdict(stress('echo 0; exit 3'), 'Crash (exit code 3)');
    const result = stress('printf "oops\\033[2J" >&2; kill -SEGV $$');
    expectVerdict(result, 'Crash (signal SIGSEGV)');
    expect(result.stdout).toContain('Standard error:\noops\\x1B[2J\n');
  });

  test('that floods its output is stopped, and quoted briefly', () => {
    const result = stress('yes');
    expectVerdict(result, 'Wrong answer (stopped for flooding');
    expect(result.stdout.length).toBeLessThan(2000);
  });

  test('that hangs on some inputs is a timeout, shrunk in a bounded number of runs', () => {
    const log = path('hangs');
    const script = `read a b w; [ $w -gt 1 ] && { echo >> '${log}'; sleep 99; }
      read x c; read y d; echo $((c > d ? c - d : d - c))`;
    expectVerdict(stress(script, '--time-limit', '1'), 'Timeout (still running after 1 s)');
    expect(readFileSync(log).length).toBeLessThanOrEqual(13);
  });

  test('runs without a shell, with its arguments as given', () => {
    const { stdout } = nabe(['stress', '--', 'echo', '$HOME; *', '--json', '--help', '-V']);
    expect(stdout).toContain('Actual output:\n$HOME; * --json --help -V\n');
  });

  test('that cannot start is no counterexample', () => {
    expectFailure(nabe(['stress', '--', path('gone')]), 2, 'cannot start');
    expectFailure(nabe(['stress', '--', path('text', 'no program')]), 2, 'permission denied');
    expectFailure(nabe(['stress', '--', '']), 2, 'cannot start');
    expectFailure(nabe(['stress']), 2, 'COMMAND');
  });

  test('is never overwritten by --save', () => {
    const script = path('main.sh', 'echo 0');
    expectFailure(nabe(['stress', '--save', script, '--', 'sh', script]), 2, 'would overwrite');
  });
});

describe.runIf(process.platform === 'linux')('children, in its group or not, are ended', () => {
  const breeding = (log) => `sleep 99 & a=$!; setsid sleep 99 & echo $$ $a $! >> '${log}'`;
  const pidsIn = (log) => (existsSync(log) ? readFileSync(log, 'utf8').match(/\d+/g) : null) ?? [];
  const isAlive = (pid) => /State:\s[^ZX]/.test(run('cat', [`/proc/${pid}/status`]).stdout);

  async function expectAllEnded(log) {
    expect(pidsIn(log).length).toBeGreaterThanOrEqual(3);
    await expect.poll(() => pidsIn(log).filter(isAlive), { timeout: 10_000 }).toEqual([]);
  }

  test.each([
    ['Timeout', 'wait'],
    ['Wrong answer', 'echo 7'],
  ])('after a verdict of %s', async (verdict, rest) => {
    const log = path(verdict);
    expectVerdict(stress(`${breeding(log)}; ${rest}`, '--time-limit', '1'), verdict);
    await expectAllEnded(log);
  });

  test.each(['SIGINT', 'SIGTERM'])('on %s', async (signal) => {
    const log = path(signal);
    const script = `${breeding(log)}; wait`;
    const { child, ended } = start(process.execPath, [NABE, 'stress', '--', 'sh', '-c', script]);
    await expect.poll(() => pidsIn(log).length, { timeout: 30_000 }).toBe(3);
    child.kill(signal);
    expect(await ended).toMatchObject({ signal, stdout: '' });
    await expectAllEnded(log);
  });
});
