// Whole runs of stress: one for each way that it can end. The runner and the judge have the finer points.
import { chmodSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { minUncute, parse } from '../../../../src/index.js';
import { DEFAULT_INPUTS } from '../../../../src/kit/stress/inputs/default-sequence.js';
import { compileEdited, compiler, compileWithCode } from '../../../support/cpp.js';
import { SAMPLES } from '../../../support/problems.js';
import {
  expectFailure,
  expectVerdict,
  NABE,
  nabe,
  run,
  scratchFolder,
  shell,
  start,
  stateOf,
} from '../../../support/processes.js';
import { isThorough } from '../../../support/seeds.js';
import { LEAST, NO_HURRY, sh, trial } from '../../../support/trial.js';

const path = scratchFolder();
const isLinux = process.platform === 'linux';
const stress = (script, ...flags) => nabe(['stress', ...flags, '--', 'sh', '-c', script]);

describe.runIf(compiler)('a C++ program', () => {
  const withCode = (name, code) => compileWithCode(path(name), code, '-O0');

  test('that is right passes with no note, on as many inputs as --inputs says', () => {
    const log = path('runs');
    const program = withCode('right one', `fputc('.', fopen("${log}", "a"));`);
    const { status, stdout, stderr } = nabe([
      'stress',
      '--time-limit=3600',
      '--inputs',
      '7',
      program,
    ]);
    expect([status, stdout]).toEqual([0, 'Passed all 7 inputs. Seed 1.\n']);
    expect(stderr).toMatch(
      /^Slowest run: \d+\.\d\d s of 3600 s, on \d+ cats\.\n(Peak memory: \d+ MiB\.\n)?To try more, use --inputs 5000 or another --seed\.\n$/,
    );
    expect(readFileSync(log, 'utf8')).toBe('.......');
    expect(nabe(['stress', '--help']).stdout).toMatch(
      new RegExp(`\\(default:\\s+${DEFAULT_INPUTS}\\)`),
    );
    expectFailure(nabe(['stress', '--inputs', '0', program]), 2, '--inputs');
  });

  test.runIf(isThorough && isLinux)(
    'that is greedy fails --memory-limit on an input that is shrunk',
    () => {
      const greed = 'char* volatile p = (char*)malloc(16 << 20); memset(p, 1, 16 << 20); pause();';
      const result = nabe([
        'stress',
        '--memory-limit',
        '12',
        '--time-limit=3600',
        withCode('greedy', `if (males >= 3) { ${greed} }`),
      ]);
      expectVerdict(result, 'Memory limit exceeded (over 12 MiB) on 4 cats');
      expect(result.stdout).toContain('Input:\n3 1 1\n');
    },
  );

  test.runIf(isThorough)('that overflows its stack gets advice that works', () => {
    const program = withCode(
      'deep',
      'volatile char big[20 << 20]; for (auto& c : big) if (males == 1) c = 1; else break;',
    );
    const limited = ['-c', 'ulimit -S -s 8192; exec "$@"', 'sh', process.execPath, NABE];
    const { stdout } = run('sh', [...limited, 'stress', '--', program]);
    const [, advice] = /^Hint: the stack may be too small.*"(ulimit .*)"/.exec(
      stdout.split('\n')[1],
    );
    expect(run('sh', ['-c', `${advice}; ${program}`], { input: '1 1 1 1 1 1 1' }).stdout).toBe(
      '0\n',
    );
  });

  test.runIf(isThorough)(
    'that is wrong gets a small input, saved, and the same one for the same seed',
    () => {
      const program = compileEdited(path('wrong'), { 'latest[s - weight]': '-1' }, '-O0');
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
      const [, line] = /^To replay it: (.*)$/m.exec(result.stderr);
      expectVerdict(
        shell(line),
        `Wrong answer on 3 cats. From ${path('found.in')}, 1 input tried.`,
      );
    },
  );
});

describe('a program', () => {
  test('that crashes is told apart', () => {
    const result = stress('read line; printf "oops\\033[2J" >&2; kill -SEGV $$');
    expectVerdict(result, 'Crash (signal SIGSEGV)');
    expect(result.stdout).toContain('Standard error:\noops\\x1B[2J\n');
  });

  test('that floods its output is stopped, and quoted briefly', () => {
    const result = stress('yes');
    expectVerdict(result, 'Wrong answer (stopped for flooding');
    expect(result.stdout.length).toBeLessThan(2000);
  });

  test('that hangs is a timeout', () => {
    expectVerdict(
      stress('sleep 3600', '--time-limit', '0.05'),
      'Timeout (still running after 0.05 s',
    );
  });

  test('runs without a shell, with its arguments as given', () => {
    const { stdout } = nabe(['stress', '--', 'echo', '$HOME; *', '--json', '--help', '-V']);
    expect(stdout).toContain('Actual output:\n$HOME; * --json --help -V\n');
  });
});

test('Ctrl-C during shrinking reports the smallest failure so far, and saves it', async () => {
  const [log, saved] = [path('shrinking'), path('so far.in')];
  const script = `read line; echo >> '${log}'; [ $(wc -l < '${log}') -lt 5 ] || sleep 3600; echo 777`;
  const flags = ['--from', SAMPLES[2].file, '--save', saved, '--time-limit=3600'];
  const { child, ended } = start(process.execPath, [NABE, 'stress', ...flags, '--', ...sh(script)]);
  await expect.poll(() => existsSync(log) && readFileSync(log).length).toBe(5);
  child.kill('SIGINT');
  const { signal, stdout, stderr } = await ended;
  expect(signal).toBe('SIGINT');
  expect(stderr).toMatch(/\nInterrupted\. 0 of 1 input passed\.\nThe input is saved/);
  expect(stdout).toMatch(/^Wrong answer.*\nShrinking was cut short/);
  expect(stdout).toContain(`Input:\n${readFileSync(saved, 'utf8')}`);
  expect(readFileSync(saved).length).toBeLessThan(SAMPLES[2].text.length);
});

describe('--jobs', () => {
  const folder = path('alike');
  mkdirSync(folder);
  for (let i = 10; i < 30; i++) path(`alike/${i}.in`, `1 1 ${i}\n1 1\n${i} 1\n`);
  const inTwos = (script, ...flags) =>
    stress(script, ...flags, '--from', folder, '--jobs=2', '--time-limit=3600');

  test('runs two inputs at once', () => {
    // The run of 20 ends only once that of 21 has begun.
    const script = `read a b w; : > '${folder}'/$w.ran
      until [ $w != 20 ] || [ -e '${folder}'/21.ran ]; do sleep 0.01; done; echo $((w - 1))`;
    const { status, stdout, stderr } = inTwos(script);
    expect([status, stdout]).toEqual([0, 'Passed all 20 inputs.\n']);
    expect(stderr).not.toContain('Note');
  });

  test('fails a program with a fixed scratch file, which passes with one job', () => {
    // The run of 19 writes after that of 18, and before that one reads.
    const script = `read a b w
      waitsFor() { until [ $w != $1 ] || [ -e '${folder}'/$2.wrote ]; do sleep 0.01; done; }
      waitsFor 19 18; echo $w > '${path('scratch')}'; : > '${folder}'/$w.wrote; waitsFor 18 19
      read w < '${path('scratch')}'; echo $((\${w:-0} - 1))`;
    const result = inTwos(script, '--save', path('beside.in'));
    expectVerdict(result, 'Wrong answer on 2 cats. From');
    expect(result.stdout).toMatch(/did not repeat alone.*--jobs 1/);
    expect(readFileSync(path('beside.in'), 'utf8')).toBe('1 1 18\n1 1\n18 1\n');
    expect(stress(script, '--from', folder, '--jobs=1').status).toBe(0);
  });

  test('shows a failure beside others on Ctrl-C too', async () => {
    const [failed, again] = [path('has failed'), path('runs again')];
    const script = `read a b w; [ $w != 20 ] && echo $((w - 1)) && exit
      [ -e '${failed}' ] && : > '${again}' && sleep 3600; : > '${failed}'; exit 3`;
    const flags = ['--from', folder, '--jobs=2', '--time-limit=3600'];
    const { child, ended } = start(process.execPath, [
      NABE,
      'stress',
      ...flags,
      '--',
      ...sh(script),
    ]);
    await expect.poll(() => existsSync(again)).toBe(true);
    child.kill('SIGINT');
    expect((await ended).stdout).toMatch(
      /^Crash \(exit code 3\).*\nThe failure came beside other runs/,
    );
  });

  describe.runIf(isLinux)('with few descriptors', () => {
    // It opens its output by name, so a run that has silently lost its named pipes fails.
    const limited = (descriptors) =>
      shell(
        `ulimit -n ${descriptors}; nabe stress --from "$1" --jobs 12 -- sh -c "$2"`,
        folder,
        'read a b w; sleep 0.02; echo $((w - 1)) > /dev/stdout',
      );

    test.runIf(isThorough)('goes on with one job, or else ends with 2 and the cause', () => {
      const results = [22, 25, 30, 31, 32, 33, 40].map(limited);
      expectFailure(results[0], 2, 'cannot start sh: too many files are open');
      expect(results.map(({ status }) => status).join('')).toMatch(/^2+0+$/);
    });
  });
});

describe.runIf(isLinux)('children, in its group or not,', () => {
  const breeding = (log) => `sleep 3600 & a=$!; setsid sleep 3600 & echo $$ $a $! >> '${log}'`;
  const pidsIn = (log) => (existsSync(log) ? readFileSync(log, 'utf8').match(/\d+/g) : null) ?? [];
  const isAlive = (pid) => !['Z', 'X', undefined].includes(stateOf(pid));

  async function expectAllEnded(log) {
    expect(pidsIn(log).length).toBeGreaterThanOrEqual(3);
    await expect.poll(() => pidsIn(log).filter(isAlive)).toEqual([]);
  }

  test.each([
    ['Timeout', 'wait'],
    ['Wrong answer', 'echo 7'],
  ])('are ended after a verdict of %s', async (verdict, rest) => {
    const log = path(verdict);
    // The limit grows until the machine has started the children within it.
    for (
      let timeLimit = verdict === 'Timeout' ? 0.1 : NO_HURRY;
      pidsIn(log).length === 0;
      timeLimit *= 2
    ) {
      const result = await trial(sh(`${breeding(log)}; ${rest}`), { inputs: [LEAST], timeLimit });
      expect(result.verdict).toContain(verdict);
    }
    await expectAllEnded(log);
  });

  test.each(['SIGINT', 'SIGTERM'])('are ended on %s', async (signal) => {
    const log = path(signal);
    const script = `${breeding(log)}; wait`;
    const { child, ended } = start(process.execPath, [
      NABE,
      'stress',
      '--time-limit=3600',
      '--',
      'sh',
      '-c',
      script,
    ]);
    await expect.poll(() => pidsIn(log).length).toBe(3);
    child.kill(signal);
    const stderr = `Interrupted. 0 of ${DEFAULT_INPUTS} inputs passed.\n`;
    expect(await ended).toMatchObject({ signal, stdout: '', stderr });
    await expectAllEnded(log);
  });

  test('stop and resume with nabe on Ctrl-Z, every time', async () => {
    const log = path('suspended');
    const command = [
      process.execPath,
      NABE,
      'stress',
      '--time-limit=3600',
      '--',
      ...sh(`${breeding(log)}; wait`),
    ];
    // A job of a shell that stays, as the system does not stop a process group without one.
    const shell = start('bash', ['-c', 'set -m; "$@" & echo $!; read', 'bash', ...command]);
    await expect.poll(() => pidsIn(log).length).toBe(3);
    const pid = Number(shell.output.stdout);
    const states = () => [pid, ...pidsIn(log)].map((each) => stateOf(each) === 'T');
    try {
      for (const signal of ['SIGTSTP', 'SIGCONT', 'SIGTSTP', 'SIGCONT']) {
        process.kill(pid, signal);
        await expect.poll(states).toEqual(Array(4).fill(signal === 'SIGTSTP'));
      }
    } finally {
      process.kill(pid, 'SIGTERM');
      shell.child.stdin.end();
    }
    await expectAllEnded(log);
  });
});

test.runIf(isLinux)('Ctrl-Z stops nabe while it waits for mkfifo, and fg goes on', async () => {
  mkdirSync(path('slow'));
  const script = `#!/bin/sh\n: > '${path('waits')}'; until [ -e '${path('go')}' ]; do sleep 0.01; done`;
  chmodSync(path('slow/mkfifo', script), 0o755);
  const env = { ...process.env, PATH: `${path('slow')}:${process.env.PATH}` };
  const command = [process.execPath, NABE, 'stress', '--', ...sh('read a; echo 777')];
  const job = start('bash', ['-c', 'set -m; "$@" & echo $!; read', 'bash', ...command], { env });
  await expect.poll(() => existsSync(path('waits'))).toBe(true);
  const pid = Number(job.output.stdout);
  try {
    // A terminal sends it to the whole group.
    process.kill(-pid, 'SIGTSTP');
    await expect.poll(() => stateOf(pid)).toBe('T');
  } finally {
    path('go', '');
    process.kill(-pid, 'SIGCONT');
  }
  await expect.poll(() => job.output.stdout).toContain('Actual output:\n777');
  job.child.stdin.end();
});

test.runIf(isThorough && compiler)('a failure on a case of the suite is told by its name', () => {
  const code = `if (males == 4 && females == 3 && capacity == 12) return puts("777"), 0;`;
  const result = nabe(['stress', '--', compileWithCode(path('picky'), code, '-O0')]);
  expectVerdict(result, "Seed 1, the suite's case sample-1, ");
});

test('a pass of one input is told in the singular', () => {
  const { stdout } = stress('echo 2', '--from', SAMPLES[0].file);
  expect(stdout).toBe('Passed 1 input.\n');
});
