// Whether a verdict of stress is true, and tells its cause. Every program is a real process.
import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { generate } from '../src/kit/families.js';
import { compileEdited, compiler, compileWithCode } from './support/cpp.js';
import { problemOf } from './support/problems.js';
import { javac, python, run, scratchFolder } from './support/processes.js';
import { expectPass, LEAST, sh, trial } from './support/trial.js';

const path = scratchFolder();
const isLinux = process.platform === 'linux';

let programs = 0;
const withCode = (code, ...flags) => [
  compileWithCode(path(`p${programs++}`), code, '-O0', ...flags),
];

/** A script that reads its input, and then runs `rest` with the number of this run in `$n`, and W in `$w`. */
function counting(rest) {
  const log = path(`runs${programs++}`);
  return sh(`read a b w; cat > /dev/null; echo >> '${log}'; n=$(wc -l < '${log}'); ${rest}`);
}
const onLeast = { inputs: [LEAST], timeLimit: 1 };

describe('a pass', () => {
  test('only notes a timeout that does not repeat', async () => {
    const result = await trial(counting('[ $n = 1 ] && sleep 99; echo 0'), onLeast);
    expectPass(result, /1 timeout did not repeat/);
  });

  test('says that a judge may want the final newline', async () => {
    const result = await trial(sh('printf 0'), { inputs: [LEAST] });
    expectPass(result, /no final newline.*A judge may be stricter/);
  });

  test.runIf(compiler)(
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

  test.runIf(compiler && isLinux)(
    'of a slow and greedy child has its time, its memory and a warning',
    async () => {
      const [program] = withCode(
        'char* volatile p = (char*)malloc(400 << 20); memset(p, 1, 400 << 20); usleep(300000);',
      );
      const result = await trial(sh(`${program}; true`), { inputs: [LEAST] });
      expectPass(result, /Peak memory: 40\d MiB\.\nWarning: Aizu Online Judge allows 134 MiB/);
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

  test.runIf(compiler && isLinux)('reopens all three in C++', () =>
    passes(
      withCode(`if (!freopen("/dev/stdout", "w", stdout) || !freopen("/dev/stderr", "w", stderr))
        return 9;`),
    ),
  );

  test('writes a great deal to standard error', () =>
    passes(sh('head -c 30000000 /dev/zero >&2; echo 0')));

  test('would print in colour, and asks whether it is judged', async () => {
    vi.stubEnv('FORCE_COLOR', '1').stubEnv('CLICOLOR_FORCE', '1').stubEnv('MY_OWN', '0');
    const code = `const { env } = process;
      console.log(env.ONLINE_JUDGE && !env.CLICOLOR_FORCE ? Number(env.MY_OWN) : 7)`;
    expectPass(await trial(['node', '-e', code], { inputs: [LEAST] }), /^Slowest run/);
    vi.unstubAllEnvs();
  });
});

describe.runIf(compiler && isLinux)('a table of N·W', () => {
  const TABLE = 'size_t bytes = 4 * (males + females) * (capacity + 1);';
  // With all cats equal, there is no need to solve.
  const ANSWER = 'puts("0"); return 0;';
  const inputs = [problemOf(10_000, Array(500).fill([1, 1]), Array(500).fill([1, 1]))];
  const cellsIn = (text) => {
    const [males, females, capacity] = /Input:\n(.*)/.exec(text)[1].split(' ').map(Number);
    return (males + females) * (capacity + 1);
  };

  test('on the stack is shrunk in few runs, to just clear of the limit', async () => {
    const log = path('stack-runs');
    const [program] = withCode(`${TABLE} volatile char dp[bytes]; dp[0] = 0; ${ANSWER}`);
    const { text, verdict, hint } = await trial(sh(`echo >> ${log}; exec ${program}`), { inputs });
    expect(verdict).toContain('Crash (signal SIGSEGV)');
    expect(hint).toMatch(/^Hint: the stack may be too small/);
    const overflow = (4 * cellsIn(text)) / (1024 * run('sh', ['-c', 'ulimit -s']).stdout);
    expect(overflow).toBeGreaterThan(1.1);
    expect(overflow).toBeLessThan(1.2);
    expect(readFileSync(log).length).toBeLessThan(200);
  });

  test('on the heap is shrunk to clear of --memory-limit', async () => {
    const program = withCode(`${TABLE} memset(malloc(bytes), 1, bytes); usleep(20000); ${ANSWER}`);
    const { text, verdict, hint } = await trial(program, { inputs, memoryLimit: 12 });
    expect([verdict, hint]).toEqual([expect.stringContaining('Memory limit exceeded'), '']);
    expect((4 * cellsIn(text)) / 2 ** 20).toBeGreaterThan(10);
    expect((4 * cellsIn(text)) / 2 ** 20).toBeLessThan(20);
  });
});

describe('a failure that comes and goes', () => {
  test('on the least inputs gives way to a larger one on which it is steady', async () => {
    const program = counting('[ $w -gt 40 ] || [ $((n % 3)) = 0 ] && exit 9; echo 0');
    const { text, hint } = await trial(program, { inputs: [problemOf(9000, [[1, 1]], [[1, 1]])] });
    expect(hint).toBe('');
    expect(Number(/Input:\n1 1 (\d+)/.exec(text)[1])).toBeGreaterThan(40);
  });

  test('gives way to a steady one on a later input', async () => {
    const inputs = [LEAST, problemOf(2, [[1, 1]], [[1, 1]])];
    const program = counting('[ $n = 1 ] || [ $w = 2 ] && exit 9; echo 0');
    const { verdict, hint } = await trial(program, { inputs });
    expect([verdict, hint]).toEqual([expect.stringContaining('2 inputs tried'), '']);
  });
});

describe('a timeout', () => {
  test('twice on one input counts, even if the program then passes', async () => {
    const { verdict, hint } = await trial(counting('[ $n -le 2 ] && sleep 99; echo 0'), onLeast);
    expect([verdict, hint]).toEqual([
      expect.stringContaining('Timeout'),
      expect.stringContaining('timed out twice on this input, and then passed'),
    ]);
  });

  test.each([1, 2])('%i times does not hide a wrong answer behind it', async (times) => {
    const { verdict } = await trial(counting(`[ $n -le ${times} ] && sleep 99; echo 77`), onLeast);
    expect(verdict).toContain('Wrong answer');
  });

  test('whose shrinking runs out of time says so', async () => {
    const inputs = [generate('uniform', 20, 10_000, 1)];
    const program = sh('[ $(wc -c) -lt 400 ] || sleep 99');
    const { text } = await trial(program, { inputs, timeLimit: 0.1 });
    expect(text).toMatch(/^Shrinking was cut short/m);
  });

  test('just once on a smaller input does not take the place of the first', async () => {
    const inputs = [problemOf(2, [[1, 1]], [[1, 1]])];
    const program = counting('[ $n -le 3 ] && sleep 99; echo 0');
    const { text } = await trial(program, { inputs, timeLimit: 1 });
    expect(text).toMatch(/^Timeout.*\nShrinking was cut short.*\n\nInput:\n1 1 2\n/);
  });
});

describe('a failure', () => {
  test.each([
    ['Wrong answer', '[ $n = 1 ] && echo 77 || exit 9'],
    ['Wrong answer', '[ $n = 1 ] && echo 77 || echo 0'],
    ['Crash', '[ $((n % 7)) = 0 ] && echo 77 || exit 9'],
  ])('that comes and goes is still a %s, and says so: %s', async (expected, rest) => {
    const { verdict, hint } = await trial(counting(rest), onLeast);
    expect(verdict).toContain(expected);
    expect(hint).toContain('The failure did not repeat');
  });

  test.each([
    ['a descriptor', 'cat'],
    ['/dev/stdin', 'cat /dev/stdin'],
  ])('that is steady, after reading %s, gets no hint', async (_, reader) => {
    expect((await trial(sh(`${reader} > /dev/null; kill -SEGV $$`))).hint).toBe('');
  });

  test('with the right output is told apart by its exit code', async () => {
    expect((await trial(sh('echo 0; exit 3'))).verdict).toContain('Crash (exit code 3)');
  });

  test('shows a byte order mark, NUL, 0xFF and a no-break space apart', async () => {
    const { text } = await trial(sh(String.raw`printf '\357\273\2770\000\377\302\240猫\n'`));
    expect(text).toContain('Actual output:\n\\u{FEFF}0\\x00\\xFF\\u{A0}猫\n');
  });

  test('shows both ends of long output on either stream, and of a long line', async () => {
    const { text } = await trial(sh('seq 1000; seq -s, 999; seq 200000 >&2'));
    expect(text).toMatch(/Actual output:\n1\n[^:]*left out[^:]*\n1000\n1,2,.* … .*,999\n/);
    expect(text).toMatch(/Standard error:\n1\n[^:]*left out[^:]*\n200000\n/);
  });

  test.runIf(python)('shows the error of a deep Python traceback', async () => {
    const calls = [...Array(9).keys()].map((i) => `def f${i}(): return f${i + 1}()\n`).join('');
    const { text } = await trial(
      [python, path('deep.py', `${calls}def f9(): return [][0]\nf0()\n`)],
      onLeast,
    );
    expect(text).toContain('\nIndexError: list index out of range\n');
  });
});

test.each([
  ['a timer', 'echo "Time elapsed: 0.001 s" >&2'],
  ['a timer, and a crash', 'echo "time: 1 ms" >&2; exit 1'],
  ['debug lines, and a crash', 'seq 9 >&2; echo 7; kill -SEGV $$'],
])('a program that never reads its input gets a hint despite %s', async (_, script) => {
  expect((await trial(sh(script))).hint).toMatch(/^Hint: the input was never read.*ONLINE_JUDGE/);
});

describe('a program that never reads its input gets no hint at that if it', () => {
  test.runIf(python).each([
    ['has a syntax error', 'def ('],
    ['fails an import', 'import no_such_module'],
    ['is missing', undefined],
  ])('%s', async (name, source) => {
    const { verdict, hint } = await trial([python, path(`${name}.py`, source)], onLeast);
    expect([verdict, hint]).toEqual([expect.stringContaining('Crash'), '']);
  });

  test.each([
    ['is not found by its shell', 'no-such-program'],
    ['loses a thread', 'echo timer >&2; echo "Exception in thread main" >&2'],
  ])('%s', async (_, script) => {
    expect((await trial(sh(script))).hint).toBe('');
  });

  test('gives its reason on standard output', async () => {
    expect((await trial(sh('echo Parse error; exit 1'))).hint).toBe('');
  });
});

describe('a report', () => {
  const noisy = 'seq 99; seq 99 >&2';

  test('on 1,000 cats takes 80 lines', async () => {
    const inputs = [generate('uniform', 500, 10_000, 1)];
    // It fails only once, which spares the shrinking.
    const { text, verdict } = await trial(counting(`${noisy}; [ $n = 1 ]`), { inputs });
    expect(verdict).toContain('on 1000 cats');
    expect(text.split('\n').length).toBeLessThanOrEqual(80);
    expect(text).toMatch(/lines left out[^:]*--save[^:]*\nExpected output:/);
  });

  test.each([1, 3, 500])('of a noisy program on %i cats a pot fits 24 rows', async (cats) => {
    const options = {
      inputs: [generate('uniform', cats, 99, 1)],
      screen: { rows: 24, columns: 80 },
    };
    const { text } = await trial(counting(`${noisy}; [ $n = 1 ]`), options);
    expect(text.match(/.{1,80}\n?|\n/g).length).toBeLessThanOrEqual(21);
    expect(text).toMatch(/^Wrong answer.*Input:.*Expected output:.*Actual output:.*error:/s);
    expect(text.includes('the whole input')).toBe(cats === 500);
  });
});

describe.runIf(compiler)('a failure in C++', () => {
  const chatter = 'for (int i = 0; i < 15; i++) fprintf(stderr, "debug %d\\n", i);';

  test('shows an uncaught exception after debug lines', async () => {
    const { text } = await trial(withCode(`${chatter} throw out_of_range("no such cat");`));
    expect(text).toContain('what():  no such cat');
  });

  test("shows a sanitizer's finding and its line in the program, not in the library", async () => {
    const code = `${chatter} vector<int> few(1); fill(few.begin(), few.end() + capacity, males);`;
    const [program] = withCode(code, '-g', '-fsanitize=address');
    const line = readFileSync(`${program}.cpp`, 'utf8').split('\n').indexOf(code) + 1;
    const { text } = await trial([program], onLeast);
    expect(text).toContain('ERROR: AddressSanitizer: heap-buffer-overflow');
    expect(text).toContain(`in main ${program}.cpp:${line}`);
    expect(text.split('\n').length).toBeLessThanOrEqual(80);
  });

  test('hints at an input that was never read', async () => {
    const edit = { 'int main() {': 'int main() { freopen("input.txt", "r", stdin);' };
    const { hint } = await trial([compileEdited(path('reopens'), edit, '-O0')]);
    expect(hint).toMatch(/^Hint: the input was never read/);
  });
});

test.runIf(javac)("Java's stack is named, with an option that works", async () => {
  const source = `class Deep { static int down(int n) { return n == 0 ? 0 : 1 + down(n - 1); }
    public static void main(String[] args) { System.out.println(down(1000000) - 1000000); } }`;
  expect(run(javac, [path('Deep.java', source)]).status).toBe(0);
  const { hint } = await trial(['java', '-cp', path(''), 'Deep'], { inputs: [LEAST] });
  const [option] = /-Xss\w+/.exec(hint);
  expect(hint).toContain('the stack overflowed');
  expect(run('java', [option, '-cp', path(''), 'Deep']).stdout).toBe('0\n');
});
