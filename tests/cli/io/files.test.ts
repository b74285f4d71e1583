// Writing a result loses nothing.
import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeSync,
} from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { stressCommand } from '../../../src/cli/commands/stress/command.js';
import { search } from '../../../src/cli/commands/stress/search.js';
import { checkWritable, writeWhole } from '../../../src/cli/io/files.js';
import { writeFolder } from '../../../src/cli/io/folders.js';
import { problemText } from '../../../src/format/print.js';
import { generate } from '../../../src/kit/families.js';
import { SAMPLES } from '../../support/problems.js';
import { expectFailure, nabe, scratchFolder, shell } from '../../support/processes.js';
import { rounds } from '../../support/seeds.js';

vi.mock('node:fs', { spy: true });
vi.mock('../../../src/cli/commands/stress/search.js');
vi.mock('../../../src/cli/program/program.js');
vi.mock('../../../src/cli/io/assets.js');
vi.mock('../../../src/cli/io/output.js');

const path = scratchFolder();
const read = (name) => readFileSync(path(name), 'utf8');
const WRONG = ['--', 'sh', '-c', 'cat > /dev/null; echo 77'];
const ENDS_WITH_INPUT = /Wrong answer.*\n1 1 1\n1 1\n1 1\n$/s;

test.each(['/dev/stdout >> "$2"', '/dev/stderr 2>> "$2"', '/dev/fd/3 3>> "$2"', '"$2" >> "$2"'])(
  'a log keeps its lines under view -o %s',
  (target) => {
    const log = path('log', 'earlier\n');
    expect(shell(`nabe view "$1" -o ${target}`, SAMPLES[0].file, log).status).toBe(0);
    expect(read('log')).toMatch(/^earlier\n<!doctype html>.*<\/html>/s);
  },
);

test('a log keeps its lines and the report under --save /dev/stdout', () => {
  shell(
    'log=$1; shift; nabe stress --save /dev/stdout "$@" >> "$log"',
    path('log', 'a\n'),
    ...WRONG,
  );
  expect(read('log')).toMatch(/^a\nWrong answer/);
  expect(read('log')).toMatch(ENDS_WITH_INPUT);
});

test('--save - prints the input after the report', () => {
  const { status, stdout } = nabe(['stress', '--save', '-', ...WRONG], '', { cwd: path('') });
  expect([status, existsSync(path('-'))]).toEqual([1, false]);
  expect(stdout).toMatch(ENDS_WITH_INPUT);
});

test.each([0o664, 0o600, 0o777])('a file that is replaced keeps its mode, %i', (mode) => {
  chmodSync(path('moded', 'old'), mode);
  writeWhole(path('moded'), 'new');
  expect([read('moded'), statSync(path('moded')).mode & 0o777]).toEqual(['new', mode]);
});

test('links stay, whether or not their file is there yet', () => {
  mkdirSync(path('deep/er'), { recursive: true });
  symlinkSync('deep/er', path('folder'));
  symlinkSync('../target', path('deep/er/inner'));
  symlinkSync('folder/inner', path('outer'));
  for (const content of ['first', 'second']) {
    writeWhole(path('outer'), content);
    expect(read('deep/target')).toBe(content);
    for (const link of ['outer', 'deep/er/inner']) {
      expect(lstatSync(path(link)).isSymbolicLink()).toBe(true);
    }
  }
});

test('links in a circle are an error', () => {
  symlinkSync('circle', path('circle'));
  expect(() => writeWhole(path('circle'), '')).toThrow('its links lead in a circle');
});

test('every hard link gets the new content', () => {
  linkSync(path('linked', 'the old and longer'), path('twin'));
  writeWhole(path('linked'), 'new');
  expect([read('linked'), read('twin')]).toEqual(['new', 'new']);
});

describe('with no room,', () => {
  const view = (name) => shell('ulimit -f 8; nabe view "$1" -o "$2"', SAMPLES[0].file, path(name));

  test.each([0, 3, 20_000, 2_000_000])('a file of %i bytes keeps them', (size) => {
    const old = 'o'.repeat(size);
    path('tight', old);
    expectFailure(view('tight'), 2, 'limit on the size of a file');
    expect(read('tight') === old).toBe(true);
  });

  // The first write is of the end. The second gets 5 bytes in, and the third is refused.
  test.each([
    ['shorter', 'old and sparse'],
    ['longer', 'o'.repeat(200)],
  ])('even for what is written over, a %s file gets its old bytes back', async (_, old) => {
    const { writeSync: write } = await vi.importActual('node:fs');
    path('sparse', old);
    writeSync
      .mockImplementationOnce(write)
      .mockImplementationOnce((file, bytes, from, _, at) => write(file, bytes, from, 5, at))
      .mockImplementationOnce(() => {
        throw Object.assign(new Error(), { code: 'ENOSPC', syscall: 'write' });
      });
    expect(() => writeWhole(path('sparse'), 'n'.repeat(99))).toThrow('the disk is full');
    expect(read('sparse') === old).toBe(true);
  });

  test('a new file is not left behind', () => {
    expectFailure(view('too large'), 2, 'cannot write');
    expect(existsSync(path('too large'))).toBe(false);
  });
});

test('a file is written in place, so it keeps its access list and other attributes', () => {
  const { ino } = statSync(path('listed', 'the old and longer'));
  writeWhole(path('listed'), 'new');
  expect([read('listed'), statSync(path('listed')).ino]).toEqual(['new', ino]);
});

test.runIf(process.platform === 'linux').each(rounds(Array.from({ length: 16 }, (_, i) => i + 3)))(
  'descriptor %i, which the shell has not opened, is neither written nor read',
  (descriptor) => {
    const name = `/dev/fd/${descriptor}`;
    expectFailure(nabe(['view', SAMPLES[0].file, '-o', name]), 2, name);
    expectFailure(nabe([name]), 2, name);
  },
);

test("a pipe of the shell's is written and read", () => {
  const script = 'nabe view <(cat "$1") -o >(tail -n 1)';
  expect(shell(script, SAMPLES[0].file)).toMatchObject({ status: 0, stdout: '</html>\n' });
});

describe('for an ordinary user', () => {
  const isRoot = process.geteuid() === 0;
  chmodSync(path(''), 0o777);

  /** Root may write anything, so it steps down. */
  function asUser(action) {
    if (isRoot) process.seteuid(65534);
    try {
      return action();
    } finally {
      if (isRoot) process.seteuid(0);
    }
  }

  test('a write-protected file is refused', () => {
    asUser(() => chmodSync(path('protected', 'old'), 0o444));
    expect(() => asUser(() => writeWhole(path('protected'), 'new'))).toThrow('permission denied');
    expect(read('protected')).toBe('old');
  });

  test('one write-protected file stops a whole folder, even with --force', async () => {
    asUser(() => chmodSync(path('last', 'old'), 0o444));
    const files = new Map([
      ['first', 'new'],
      ['last', 'new'],
    ]);
    await expect(asUser(() => writeFolder(path(''), files, true))).rejects.toThrow(
      'last: permission',
    );
    expect(existsSync(path('first'))).toBe(false);
  });

  test('a new file that is refused stops --force before it overwrites any', async () => {
    asUser(() => path('edited', 'old'));
    mkdirSync(path('shut'), 0o555);
    const files = new Map([
      ['edited', 'new'],
      ['shut/new', 'new'],
    ]);
    await expect(asUser(() => writeFolder(path(''), files, true))).rejects.toThrow(
      'new: permission',
    );
    expect(read('edited')).toBe('old');
  });

  test('in a locked folder, a writable file is written and a new one is refused', () => {
    mkdirSync(path('locked'));
    chmodSync(path('locked/open', 'the old and longer'), 0o666);
    chmodSync(path('locked'), 0o555);
    try {
      asUser(() => writeWhole(path('locked/open'), 'new'));
      expect(() => asUser(() => checkWritable(path('locked/more')))).toThrow('permission denied');
    } finally {
      chmodSync(path('locked'), 0o755);
    }
    expect([read('locked/open'), readdirSync(path('locked'))]).toEqual(['new', ['open']]);
  });

  test.runIf(isRoot)("another user's writable file keeps its owner", () => {
    chmodSync(path('shared', 'old'), 0o666);
    asUser(() => writeWhole(path('shared'), 'new'));
    expect([read('shared'), statSync(path('shared')).uid]).toEqual(['new', 0]);
  });
});

describe('--save', () => {
  const stress = (save, script) =>
    nabe(['stress', '--inputs=1', '--time-limit=3600', '--save', save, '--', 'sh', '-c', script]);

  test.each(['gone/found.in', '', 'new/', 'x'.repeat(300)])(
    'to a bad path is told before the first run: %s',
    (name) => {
      expectFailure(stress(path(name), `echo > '${path('has run')}'`), 2, 'cannot write');
      expect(existsSync(path('has run'))).toBe(false);
    },
  );

  const saving = async (save, found) => {
    search.mockResolvedValue({ found, notes: { text: () => '' } });
    const quiet = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    const flags = { save, seed: 1, inputs: 1 };
    await stressCommand(['true'], flags, { options: [] }).finally(() => quiet.mockRestore());
    process.exitCode = 0;
  };

  test('changes and makes no file if the program passes', async () => {
    const { mtimeMs } = statSync(path('kept', '1 1 1 1 1 1 1'));
    for (const name of ['kept', 'unmade']) await saving(path(name), null);
    expect([read('kept'), statSync(path('kept')).mtimeMs]).toEqual(['1 1 1 1 1 1 1', mtimeMs]);
    expect(existsSync(path('unmade'))).toBe(false);
  });

  test('has all of 1,000 cats', async () => {
    const problem = generate('uniform', 500, 10_000, 1);
    const run = { output: Buffer.alloc(0), errors: Buffer.alloc(0), end: 0, hasReadInput: true };
    await saving(path('big.in'), { verdict: 'Wrong answer', problem, run, tried: 1 });
    expect(read('big.in')).toBe(problemText(problem));
  });
});
