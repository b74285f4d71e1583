import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { problemText } from '../../src/format/print.js';
import { minUncute, parse } from '../../src/index.js';
import { generate } from '../../src/kit/families.js';
import { SAMPLES } from '../support/problems.js';
import {
  expectFailure,
  hasTerminal,
  NABE,
  nabe,
  run,
  scratchFolder,
  shell,
  start,
  startOnTerminal,
} from '../support/processes.js';
import { bruteForce, rescore, undominated } from '../support/references.js';
import { isThorough, rounds } from '../support/seeds.js';

const path = scratchFolder();
const [first, , third] = SAMPLES;
const printed = (answer) => ({ status: 0, stdout: `${answer}\n`, stderr: '' });
const preloading = (source) => ['--require', path('preload.cjs', source), NABE];

describe('solving', () => {
  test.each(SAMPLES)('$file, from a file and from standard input', ({ file, text, answer }) => {
    for (const args of [[file], ['solve', file], [], ['-']]) {
      expect(nabe(args, text)).toEqual(printed(answer));
    }
  });

  test('several files get a line each, past bad ones, and the highest exit code', () => {
    const [unfit, bad] = [path('unfit.in', '1 1 5\n6 1\n5 1'), path('broken.in', 'x')];
    const stdout = `${first.file}: 2\n${third.file}: 8\n`;
    expect(nabe([first.file, third.file])).toEqual({ status: 0, stdout, stderr: '' });
    expect(nabe([first.file, unfit, third.file])).toMatchObject({ status: 1, stdout });
    const result = nabe([bad, first.file, unfit, third.file]);
    expect(result).toMatchObject({ status: 2, stdout });
    expect(result.stderr).toMatch(/broken\.in, line 1.*\n.*unfit\.in: no plan/);
    expect(nabe(['--json', first.file, third.file]).stdout).toContain(
      `${third.file}: {"uncute":8,`,
    );
  });

  test('a missing file that is named like a command does not end the batch', () => {
    expect(nabe([first.file, 'generated', third.file])).toEqual({
      status: 2,
      stdout: `${first.file}: 2\n${third.file}: 8\n`,
      stderr: 'nabe: cannot read generated: no such file or folder\n',
    });
  });

  test('a sample in a Markdown code fence', () => {
    expect(nabe([], ['```text', first.text, '```'].join('\n'))).toEqual(printed(2));
  });

  test('--json prints one line that re-scores', () => {
    const { stdout } = nabe(['--json', third.file]);
    expect(stdout).toMatch(/^\{.*\}\n$/);
    expect(rescore(parse(third.text), JSON.parse(stdout))).toBe(8);
    expect(nabe(['solve', third.file, '--json']).stdout).toBe(stdout);
  });

  test('--explain numbers cats from 1 and says what sets the score', () => {
    const { stdout } = nabe(['--explain'], '2 1 10\n99 1\n3 5\n7 6\n');
    expect(stdout).toContain('UnCute 4. The weight gap, 4, sets the score');
    expect(stdout).toMatch(/pot A: 1 male cat, weight 3 of 10\n.*\n +2 +3 +5\n +total +3\n/);
    expect(stdout).toContain('Cute spread: 1 (from 5 to 6)');
  });

  test('--explain shows a plan that nothing beats', () => {
    const input = '2 1 9  1 2  1 2  2 4';
    expect(nabe(['--explain'], input).stdout).toMatch(/Weight gap: +0 .*\nCute spread: 2 /);
  });

  test.runIf(isThorough)('frontier prints the Pareto front, and bounds lead to each', () => {
    const points = undominated(bruteForce(parse(third.text)));
    const lines = points.map(({ cuteSpread, weightGap }) => `${cuteSpread} ${weightGap}`);
    expect(nabe(['frontier', third.file])).toEqual(printed(lines.join('\n')));
    expect(JSON.parse(nabe(['frontier', '--json'], third.text).stdout)).toEqual(points);
    for (const { cuteSpread, weightGap } of points) {
      const flags = ['--max-gap', weightGap, '--max-spread', cuteSpread].map(String);
      expect(nabe([...flags, third.file])).toEqual(printed(Math.max(cuteSpread, weightGap)));
    }
  });

  test.each(
    rounds([
      [[], '1 1 5\n6 1\n5 1', 'no male cat fits pot A'],
      [['frontier'], '1 1 5\n5 1\n6 1', 'no female cat fits pot B'],
      [
        ['--json', '--max-gap=0', '--max-spread=9'],
        '1 1 5\n1 1\n2 2',
        'has a weight gap of at most 0',
      ],
      [['--max-gap=9', '--max-spread=0'], '1 1 5\n1 1\n2 2', 'has a Cute spread of at most 0'],
      [['--max-gap=0', '--max-spread=0'], '1 2 5\n1 1\n2 1\n1 2', 'both a weight gap'],
    ]),
  )('no plan is exit 1 with the cause: %j', (args, input, message) => {
    expectFailure(nabe(args, input), 1, message);
  });

  test('plain solving loads neither the other commands nor their parser', () => {
    const lister = "process.on('exit', () => console.error(Object.keys(require.cache).join()))";
    const loaded = (...args) => run(process.execPath, [...preloading(lister), ...args]).stderr;
    expect(loaded(first.file)).not.toMatch(/commands\.cjs|commander/);
    expect(loaded('--help')).toMatch(/commands\.cjs/);
  });

  test.each([10_000, 1_000_000])(
    'a few hundred cats with W = %i print just the answer',
    (capacity) => {
      const problem = generate('comb', 300, capacity, 1);
      expect(nabe([], problemText(problem))).toEqual(printed(minUncute(problem)));
    },
  );
});

describe('input', () => {
  test('may be UTF-16, in a path with spaces and other scripts', () => {
    const bytes = Buffer.from(`\ufeff${first.text}`, 'utf16le');
    expect(nabe([path('入力 1.txt', bytes)])).toEqual(printed(2));
    expect(nabe([], bytes)).toEqual(printed(2));
  });

  test('may trickle through a non-blocking pipe, with numbers split across reads', async () => {
    // Touching process.stdin makes the descriptor non-blocking.
    const { child, ended } = start(process.execPath, preloading('process.stdin'));
    for (const piece of ['1 1 1', '00\n2', '5 7\n1', '0 7\n']) {
      await sleep(150);
      child.stdin.write(piece);
    }
    child.stdin.end();
    expect(await ended).toMatchObject(printed(15));
  });

  test('may end by throwing EOF, as a Windows pipe does', () => {
    const windows = `const fs = require('fs'), { readSync } = fs;
      fs.readSync = (...args) => {
        const count = readSync(...args);
        if (count === 0 && args[0] === 0) throw Object.assign(new Error('EOF'), { code: 'EOF' });
        return count;
      };`;
    expect(run(process.execPath, preloading(windows), { input: first.text })).toEqual(printed(2));
  });

  test('that is malformed names the file, the line, and both sides of the fault', () => {
    const file = path('bad.in', '1 1 9\n1 1\n4.5 1\n');
    const message = `${file}, line 3, column 1: expected the weight of female cat 1, found "4.5"`;
    expectFailure(nabe([file]), 2, message);
  });

  test('that cannot be read is exit 2', () => {
    expectFailure(nabe([]), 2, 'standard input, line 1');
    expectFailure(nabe(['examples']), 2, 'examples: it is a folder');
    expectFailure(nabe(['gone\x1b[2J.in']), 2, 'gone\ufffd[2J.in: no such file');
    expectFailure(shell('yes 1 | nabe'), 2, 'limit of 64 MiB');
  });
});

describe('usage', () => {
  test('--help has examples and --version the version', () => {
    expect(nabe(['--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Examples:/),
    });
    expect(nabe(['--version'])).toEqual(printed(JSON.parse(readFileSync('package.json')).version));
  });

  test.each(
    rounds([
      [['--jsno'], 'unknown option'],
      [['--json', '--explain'], 'cannot be used with'],
      [['--max-gap', '1.5'], 'must be an integer'],
      [['--max-spread', ''], 'must be an integer'],
      [['frontier', first.file, first.file], 'too many arguments'],
      [['fronteir', first.file], "Did you mean 'frontier'?"],
      [['veiw', first.file, '-o', 'x.html'], "Did you mean 'view'?"],
      [['generate', 'keys'], "Did you mean 'gen'?"],
      [['Validate'], "Did you mean 'validate'?"],
      [['explain', first.file], "Did you mean '--explain'?"],
      [[first.file, '-json'], "Did you mean '--json'?"],
      [['--frontier', first.file], "Did you mean 'frontier'?"],
      [[first.file, 'frontier'], 'the command must come first'],
      [['--max-gap', 'ten', first.file], 'must be an integer'],
      [['frontier', '--max-spread', 'gen'], 'must be an integer'],
      [['--save', 'x', first.file], "'--save' belongs to nabe stress"],
      [['frontier', '--seed=2'], "'--seed' belongs to nabe gen and nabe stress"],
      [['stress', '--save', '--keep-going', '--', 'true'], 'A path must follow'],
      [['stress', '--from', '--keep-going', '--', 'true'], 'A path must follow'],
      [['view', '-o', '--help'], 'A path must follow'],
      [['stress', '--keep-going=yes', '--', 'true'], "'--keep-going' takes no value"],
      [['--json=yes'], "'--json' takes no value"],
      [[first.file, 'explain'], "Did you mean '--explain'?"],
      [['stress', '--from', first.file, './a.out'], '--from PATH -- COMMAND'],
      [['stress', '--from', first.file, 'python3', '-u', 'a.py'], '--from PATH -- COMMAND'],
      [['nowhere'], 'cannot read nowhere: no such file'],
      [['stress', 'python3', '-V'], 'nabe stress -- python3'],
      [['stress', '--seed', '2', 'python3', '--help'], 'nabe stress -- python3'],
      [['stress', 'python3', '-u', 'main.py'], 'nabe stress -- python3'],
    ]),
  )('%j is exit 2', (args, message) => {
    expectFailure(nabe(args), 2, message);
  });

  test('a file that is named like a slip is still solved', () => {
    for (const name of ['fronteir', 'explain']) {
      path(name, first.text);
      expect(nabe([name], '', { cwd: path('') })).toEqual(printed(2));
    }
  });

  test('the submission that the help suggests runs beside "type": "module"', () => {
    const [, name] = /nabe submission > (\S+)/.exec(nabe(['--help']).stdout);
    path('package.json', '{ "type": "module" }');
    const file = path(name, nabe(['submission']).stdout);
    expect(run(process.execPath, [file], { input: first.text })).toEqual(printed(2));
  });

  test('a closed pipe is silent', async () => {
    const { child, ended } = start(process.execPath, [NABE, '--explain', first.file]);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });
});

describe.runIf(hasTerminal())('on a terminal', () => {
  test('a hint comes first, and the answer once the last cat is in', async () => {
    const { child, output, ended } = startOnTerminal([]);
    await expect.poll(() => output.stdout).toMatch(/waiting for input.*nabe --help/s);
    for (const line of ['Sample Input 1\n', '1 1 100\n', '25 7\n', '10 7\n']) {
      child.stdin.write(line);
      await sleep(100);
    }
    expect(await ended).toMatchObject({ status: 0, stdout: expect.stringMatching(/\n15\r\n$/) });
  });

  test.runIf(isThorough)(
    'long work shows a bar, and Ctrl-C ends it with nothing to restore',
    async () => {
      // This frontier takes many minutes.
      const file = path('long.in', problemText(generate('ramp', 100_000, 10_000_000, 1)));
      const { child, output, ended } = startOnTerminal(['frontier', file]);
      await expect.poll(() => output.stdout).toMatch(/solving \[[#.]+\] \d+%/);
      child.stdin.write('\x03');
      const { status, stdout } = await ended;
      expect(status).toBe(130);
      expect(stdout).not.toContain('\x1b');
    },
  );
});
