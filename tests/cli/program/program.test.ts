// What only a real process can show of stress: its surroundings, its output, its memory and its end.
import { existsSync, readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Program } from '../../../src/cli/program/program.js';
import { problemText } from '../../../src/format/print.js';
import { compileEdited, compiler, compileWithCode } from '../../support/cpp.js';
import { scratchFolder } from '../../support/processes.js';
import { python } from '../../support/python.js';
import { isThorough } from '../../support/seeds.js';
import { expectPass, FEW_INPUTS, LEAST, NO_HURRY, sh, trial } from '../../support/trial.js';

const path = scratchFolder();
const isLinux = process.platform === 'linux';

let programs = 0;
const withCode = (code, ...flags) => [
  compileWithCode(path(`p${programs++}`), code, '-O0', ...flags),
];

const onLeast = { inputs: [LEAST] };

async function once(command, stack) {
  const program = new Program(command);
  const limits = { timeLimit: NO_HURRY, stack };
  return program.run(problemText(LEAST), limits).finally(() => program.close());
}

/** The report on one run, without the score of repeats that would show its failure to be steady. */
async function reportOn(command) {
  const { output, errors, end, hasReadInput } = await once(command);
  return trial(() => ({ output, errors, end, hasReadInput }), onLeast);
}

afterEach(() => vi.unstubAllEnvs());

describe('a pass', () => {
  test.runIf(isThorough && compiler)(
    'counts the runs that wrote to standard error, and shows a finding before other noise',
    async () => {
      const code = `if (males == 1) fputs("debug\\n", stderr);
      if (males == 4) { volatile int most = 2147483647; most = most + 1; }`;
      expectPass(
        await trial(withCode(code, '-fsanitize=undefined')),
        /\d+ runs wrote to standard error.*\n.*\.cpp:\d+:\d+: runtime error: signed/,
      );
    },
  );

  test.runIf(isThorough && compiler && isLinux)(
    'of a slow and greedy child has its time, its memory and a warning',
    async () => {
      const [program] = withCode(
        'char* volatile p = (char*)malloc(400 << 20); memset(p, 1, 400 << 20); usleep(300000);',
      );
      const result = await trial(sh(`${program}; true`), { inputs: [LEAST] });
      expectPass(result, /Peak memory: 40\d MiB\.\nWarning: Aizu Online Judge allows 128 MiB/);
      expect(Number(/Slowest run: (\S+) s/.exec(result.notes)[1])).toBeGreaterThanOrEqual(0.3);
    },
  );
});

describe("a right program, in a judge's surroundings, passes if it", () => {
  const passes = async (command) => expectPass(await trial(command, onLeast), /^Slowest run/);

  test
    .runIf(isLinux)
    .each([
      'echo 0 > /dev/stdout',
      'echo 0 >> /dev/fd/1',
      'printf 0 > /dev/stdout; echo > /proc/self/fd/1',
      'echo 0; echo debug > /dev/stderr',
    ])('opens its streams by name: %s', (script) => passes(['sh', '-ec', script]));

  test.runIf(isThorough && compiler && isLinux)('reopens all three in C++', () =>
    passes(
      withCode(`if (!freopen("/dev/stdout", "w", stdout) || !freopen("/dev/stderr", "w", stderr))
        return 9;`),
    ),
  );

  test('writes a great deal to standard error', () =>
    passes(sh('head -c 30000000 /dev/zero >&2; echo 0')));

  test('would print in colour, and asks whether it is judged', async () => {
    vi.stubEnv('FORCE_COLOR', '1').stubEnv('CLICOLOR_FORCE', '1').stubEnv('MY_COLOR', '0');
    const code = `const { env } = process;
      console.log(env.ONLINE_JUDGE && !env.CLICOLOR_FORCE ? Number(env.MY_COLOR) : 7)`;
    await passes(['node', '-e', code]);
  });

  test("is told by the user's own ONLINE_JUDGE", () => {
    vi.stubEnv('ONLINE_JUDGE', '0');
    return passes(sh('echo $ONLINE_JUDGE'));
  });
});

test('a pause of nabe, however long, does not count against the program', async () => {
  const now = performance.now.bind(performance);
  const [started, resumed] = [path('started'), path('resumed')];
  const script = `echo > ${started}; until [ -e ${resumed} ]; do sleep 0.01; done; echo 0`;
  const result = trial(sh(script), onLeast);
  await expect.poll(() => existsSync(started)).toBe(true);
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 2000 * NO_HURRY);
  path('resumed', '');
  const { text, notes } = await result.finally(() => clock.mockRestore());
  expectPass({ text, notes }, /^Slowest run[^\n]*\n(Peak[^\n]*\n)?$/);
  expect(Number(/\d+/.exec(notes))).toBeLessThan(NO_HURRY);
});

test.runIf(isLinux)('a stack is set for a run as it is asked for', async () => {
  expect(String((await once(sh('ulimit -s'), 5000)).output)).toBe('5000\n');
});

describe('a failure', () => {
  test.runIf(isLinux).each([
    ['Wrong answer', 'echo 7'],
    ['Crash', 'exit 3'],
  ])('of a script that raises its own stack is a steady %s, and shrunk', async (verdict, rest) => {
    const script = `ulimit -s $(ulimit -Hs); ulimit -s 60000; read line; ${rest}`;
    const result = await trial(['sh', '-ec', script], { inputs: FEW_INPUTS.slice(1) });
    expect(result).toMatchObject({
      verdict: expect.stringContaining(verdict),
      hint: '',
      problem: LEAST,
    });
  });

  test.each([
    ['a descriptor', 'cat'],
    ['/dev/stdin', 'cat /dev/stdin'],
  ])('that is steady, after reading %s, gets no hint', async (_, reader) => {
    expect((await trial(sh(`${reader} > /dev/null; kill -SEGV $$`), onLeast)).hint).toBe('');
  });

  test('with the right output is told apart by its exit code', async () => {
    expect((await trial(sh('echo 0; exit 3'), onLeast)).verdict).toContain('Crash (exit code 3)');
  });

  test('shows a byte order mark, NUL, 0xFF and a no-break space apart', async () => {
    const { text } = await trial(
      sh(String.raw`printf '\357\273\2770\000\377\302\240猫\n'`),
      onLeast,
    );
    expect(text).toContain('Actual output:\n\\u{FEFF}0\\x00\\xFF\\u{A0}猫\n');
  });

  test('shows both ends of long output on either stream, and of a long line', async () => {
    const { text } = await reportOn(sh('seq 1000; seq -s, 999; seq 200000 >&2'));
    expect(text).toMatch(/Actual output:\n1\n[^:]*left out[^:]*\n1000\n1,2,.* … .*,999\n/);
    expect(text).toMatch(/Standard error:\n1\n[^:]*left out[^:]*\n200000\n/);
    // Most of those lines were never captured, so a count would be false.
    expect(text).not.toMatch(/\d lines left out/);
  });

  test.runIf(python)('shows the error of a deep Python traceback', async () => {
    const calls = [...Array(9).keys()].map((i) => `def f${i}(): return f${i + 1}()\n`).join('');
    const { text } = await reportOn([
      python,
      path('deep.py', `${calls}def f9(): return [][0]\nf0()\n`),
    ]);
    expect(text).toContain('\nIndexError: list index out of range\n');
  });
});

describe.runIf(compiler)('a failure in C++', () => {
  const chatter = 'for (int i = 0; i < 15; i++) fprintf(stderr, "debug %d\\n", i);';

  test.runIf(isThorough)('shows an uncaught exception after debug lines', async () => {
    const { text } = await trial(
      withCode(`${chatter} throw out_of_range("no such cat");`, '-include', 'stdexcept'),
      onLeast,
    );
    expect(text).toContain('what():  no such cat');
  });

  test.runIf(isThorough)('is not a leak, unless the user asks for that', async () => {
    const program = withCode('for (int i = 0; i < 9; i++) new int[9];', '-fsanitize=address');
    expectPass(await trial(program, onLeast), /^Slowest run/);
    vi.stubEnv('ASAN_OPTIONS', 'color=never');
    expectPass(await trial(program, onLeast), /^Slowest run/);
    vi.stubEnv('ASAN_OPTIONS', 'detect_leaks=1');
    expect((await once(program)).errors.toString()).toContain('LeakSanitizer');
  });

  test.runIf(isThorough)(
    "shows a sanitizer's finding and its line in the program, not in the library",
    async () => {
      const code = `${chatter} vector<int> few(1); fill(few.begin(), few.end() + capacity, males);`;
      const [program] = withCode(code, '-g', '-fsanitize=address');
      const line = readFileSync(`${program}.cpp`, 'utf8').split('\n').indexOf(code) + 1;
      const { text } = await reportOn([program]);
      expect(text).toContain('ERROR: AddressSanitizer: heap-buffer-overflow');
      expect(text).toContain(`in main ${program}.cpp:${line}`);
      expect(text.split('\n').length).toBeLessThanOrEqual(80);
    },
  );

  test.runIf(isThorough)('hints at an input that was never read', async () => {
    const edit = { 'int main() {': 'int main() { freopen("input.txt", "r", stdin);' };
    const { hint } = await trial([compileEdited(path('reopens'), edit, '-O0')], onLeast);
    expect(hint).toMatch(/^Hint: the input was never read/);
  });
});

describe.runIf(isLinux)('a timeout tells its CPU time,', () => {
  test('which a child of the program adds to', async () => {
    const program = new Program(sh('(while :; do :; done); :'));
    const { stopped, cpuSeconds } = await program.run('', { timeLimit: 0.3 });
    program.close();
    expect([stopped, cpuSeconds > 0]).toEqual(['time', true]);
  });

  test('which is next to none if the program sleeps', async () => {
    const { verdict } = await trial(sh('read a; sleep 999'), { ...onLeast, timeLimit: 0.1 });
    expect(verdict).toMatch(/^Timeout .*with 0\.0\d s of CPU time/);
  });
});
