// Writing a result loses nothing.
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { expect, test } from 'vitest';
import { writeWhole } from '../src/cli/io/files.js';
import { SAMPLES } from './support/problems.js';
import { nabe, scratchFolder, shell } from './support/processes.js';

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
