// Whether a verdict of stress is true, and tells its cause. Every program is a real process.
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { compileEdited, compiler } from './support/cpp.js';
import {
  expectFailure,
  expectVerdict,
  NABE,
  nabe,
  python,
  run,
  scratchFolder,
  start,
} from './support/processes.js';

const path = scratchFolder();
const isLinux = process.platform === 'linux';
const stress = (command, ...flags) =>
  nabe(['stress', ...flags, '--', ...command], '', { cwd: path('') });
const sh = (script) => ['sh', '-c', script];

let programs = 0;
/** The right solution, with `code` run once the header is read. */
function withCode(code, ...flags) {
  const marker = '  vector<Cat> cats;\n';
  return [compileEdited(path(`p${programs++}`), { [marker]: `${marker}${code}\n` }, ...flags)];
}

/** C++ that is true on the first run alone. */
const firstTime = (name) => `access("${path(name)}", 0) != 0 && fopen("${path(name)}", "w")`;

function expectPass(result, note) {
  expect(result.stdout).toMatch(/^Passed all \d+ inputs\. Seed 1\.\n$/);
  expect(result.status).toBe(0);
  expect(result.stderr).toMatch(note);
}

describe.runIf(compiler)('a pass', () => {
  test('survives a suspension longer than the time limit', async () => {
    const program = withCode(`if (${firstTime('started')}) usleep(500000);`);
    const { child, ended } = start(process.execPath, [
      NABE,
      'stress',
      '--time-limit=2',
      ...program,
    ]);
    await expect.poll(() => existsSync(path('started')), { timeout: 30_000 }).toBe(true);
    child.kill('SIGSTOP');
    await sleep(3000);
    child.kill('SIGCONT');
    const result = await ended;
    expectPass(result, /Slowest run: [01]\./);
    expect(result.stderr).not.toContain('timeout');
  });

  test('only notes a timeout that does not repeat', () => {
    const program = withCode(`if (${firstTime('slept')}) sleep(99);`);
    expectPass(stress(program, '--time-limit', '1'), /1 timeout did not repeat/);
  });

  test('says that a judge may want the final newline', () => {
    const program = compileEdited(path('bare'), { '"%d\\n"': '"%d"' });
    expectPass(stress([program]), /no final newline.*A judge may be stricter/);
  });

  test('counts the runs that wrote to standard error, and shows a finding before other noise', () => {
    const code = `if (males == 1) fputs("debug\\n", stderr);
      if (males == 499 || males == 500) { volatile int most = 2147483647; most = most + 1; }`;
    const result = stress(withCode(code, '-fsanitize=undefined'));
    expectPass(
      result,
      /\d+ runs wrote to standard error.*\n.*\.cpp:\d+:\d+: runtime error: signed/,
    );
  });
});

describe.runIf(compiler && isLinux)('a program that is slow and greedy on some inputs', () => {
  const greedy = (when) =>
    withCode(
      `if (${when}) { char* volatile p = (char*)malloc(400 << 20); memset(p, 1, 400 << 20); usleep(300000); }`,
    );

  test('passes with its time, its memory and a warning', () => {
    const result = stress(sh(`${greedy(firstTime('fed'))[0]}; true`));
    expectPass(result, /Peak memory: 40\d MiB\.\nWarning: the judge allows 134 MiB/);
    expect(Number(/Slowest run: (\S+) s/.exec(result.stderr)[1])).toBeGreaterThanOrEqual(0.3);
  });

  test('fails --memory-limit on an input that is shrunk', () => {
    const result = stress(greedy('males >= 3'), '--memory-limit', '134');
    expectVerdict(result, 'Memory limit exceeded (over 134 MiB) on 4 cats');
    expect(result.stdout).toContain('Input:\n3 1 1\n');
  });
});

describe('a failure', () => {
  const counting = (name) => `cat > /dev/null; echo >> ${name}; n=$(wc -l < ${name})`;

  test.each([
    ['Wrong answer', 'once', '[ $n = 1 ] && echo 77 || exit 9'],
    ['Crash', 'mostly', '[ $((n % 7)) = 0 ] && echo 77 || exit 9'],
  ])('that comes and goes is still a %s, and says so', (verdict, name, rest) => {
    const result = stress(sh(`${counting(name)}; ${rest}`));
    expectVerdict(result, verdict);
    expect(result.stdout).toContain('The failure did not repeat');
  });

  test('behind timeouts that do not last is not lost', () => {
    const result = stress(
      sh(`${counting('late')}; [ $n -le 2 ] && sleep 99; echo 77`),
      '--time-limit',
      '1',
    );
    expectVerdict(result, 'Wrong answer');
  });

  test.runIf(compiler)('that happens once in a right program is not forgiven', () => {
    const result = stress(withCode(`if (${firstTime('erred')}) puts("77");`));
    expectVerdict(result, 'Wrong answer');
    expect(result.stdout).toContain('The failure did not repeat');
  });

  test.each([
    ['a descriptor', 'cat'],
    ['/dev/stdin', 'cat /dev/stdin'],
  ])('that is steady, after reading %s, gets no hint', (_, reader) => {
    expect(stress(sh(`${reader} > /dev/null; kill -SEGV $$`)).stdout.split('\n')[1]).toBe('');
  });

  test('shows a byte order mark, NUL, 0xFF and a no-break space apart', () => {
    const { stdout } = stress(sh(String.raw`printf '\357\273\2770\000\377\302\240猫\n'`));
    expect(stdout).toContain('Actual output:\n\\u{FEFF}0\\x00\\xFF\\u{A0}猫\n');
  });

  test('shows both ends of long output on either stream, and of a long line', () => {
    const { stdout } = stress(sh('seq 1000; seq -s, 999; seq 200000 >&2'));
    expect(stdout).toMatch(/Actual output:\n1\n[^:]*left out[^:]*\n1000\n1,2,.* … .*,999\n/);
    expect(stdout).toMatch(/Standard error:\n1\n[^:]*left out[^:]*\n200000\n/);
  });

  test.runIf(python)('shows the error of a deep Python traceback', () => {
    const calls = [...Array(9).keys()].map((i) => `def f${i}(): return f${i + 1}()\n`).join('');
    const { stdout } = stress([python, path('deep.py', `${calls}def f9(): return [][0]\nf0()\n`)]);
    expect(stdout).toContain('\nIndexError: list index out of range\n');
  });
});

describe.runIf(compiler)('a failure in C++', () => {
  const chatter = 'for (int i = 0; i < 15; i++) fprintf(stderr, "debug %d\\n", i);';

  test('shows an uncaught exception after debug lines', () => {
    const { stdout } = stress(withCode(`${chatter} throw out_of_range("no such cat");`));
    expect(stdout).toContain('what():  no such cat');
  });

  test("shows a sanitizer's finding and its line in the program, not in the library", () => {
    const code = `${chatter} vector<int> few(1); fill(few.begin(), few.end() + capacity, males);`;
    const [program] = withCode(code, '-g', '-O0', '-fsanitize=address');
    const line = readFileSync(`${program}.cpp`, 'utf8').split('\n').indexOf(code) + 1;
    const { stdout } = stress([program]);
    expect(stdout).toContain('ERROR: AddressSanitizer: heap-buffer-overflow');
    expect(stdout).toContain(`in main ${program}.cpp:${line}`);
    expect(stdout.split('\n').length).toBeLessThanOrEqual(80);
  });

  test('that needs 1,000 cats is told in 80 lines, and saved whole', () => {
    // It fails only once, which spares the minute that shrinking would take.
    const code = `if (males + females == 1000 && ${firstTime('crowded')}) { for (int i = 0; i < 99; i++) puts("1"), fputs("2\\n", stderr); }`;
    const result = stress(withCode(code), '--save', 'big.in');
    expectVerdict(result, 'on 1000 cats');
    expect(result.stdout.split('\n').length).toBeLessThanOrEqual(80);
    expect(result.stdout).toMatch(/lines left out[^:]*--save[^:]*\nExpected output:/);
    expect(readFileSync(path('big.in'), 'utf8').split('\n')).toHaveLength(1002);
  });

  test('hints at an input that was never read', () => {
    const edit = { 'int main() {': 'int main() { freopen("input.txt", "r", stdin);' };
    const { stdout } = stress([compileEdited(path('reopens'), edit)]);
    expect(stdout.split('\n')[1]).toMatch(/^Hint: the input was never read/);
  });

  test('hints at the stack, with advice that works', () => {
    const [program] = withCode(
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
});

describe('a command that cannot start', () => {
  test.each([
    [['main.py'], 'nabe stress -- python3 main.py'],
    [['./main.py', 'a b'], "nabe stress -- python3 ./main.py 'a b'"],
    [['my $cat.js'], "nabe stress -- node 'my $cat.js'"],
    [['main.cpp'], 'g++ -O2 main.cpp && nabe stress -- ./a.out'],
    [['main.rs'], 'rustc -O -o a.out main.rs && nabe stress -- ./a.out'],
    [['Main.java'], 'javac Main.java && nabe stress -- java -cp . Main'],
    [['plain'], 'chmod +x ./plain && nabe stress -- ./plain'],
  ])('%j gets the line to type', (command, line) => {
    path(command[0], 'text');
    expectFailure(stress(command), 2, `Type: ${line}\n`);
  });

  test.each([
    ['a.out', 'nabe stress -- ./a.out'],
    ['./bare.py', 'nabe stress -- python3 ./bare.py'],
  ])('%s, though executable, gets the line to type', (name, line) => {
    chmodSync(path(name, 'print(0)'), 0o755);
    expectFailure(stress([name]), 2, `Type: ${line}\n`);
  });

  test('in quotes gets the line without them, or with a shell', () => {
    expectFailure(stress(['python3 main.py']), 2, 'Type: nabe stress -- python3 main.py\n');
    expectFailure(stress(['make && ./a.out']), 2, "Type: nabe stress -- sh -c 'make && ./a.out'\n");
  });
});
