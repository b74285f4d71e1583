import { chmodSync, existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectFailure, nabe, scratchFolder } from '../../support/processes.js';
import { rounds } from '../../support/seeds.js';

const path = scratchFolder();
const stress = (...command) => nabe(['stress', '--', ...command], '', { cwd: path('') });
const EXAMPLES = 'such as ./a.out, python3 main.py or java Main.\n';

test.each(
  rounds([
    ['./gone', undefined, 0o644, 'no such file or folder'],
    ['python3 main.py', undefined, 0o644, 'no such file or folder'],
    ['./text', 'echo 0', 0o644, 'permission denied'],
    ['./lost.sh', '#!/no/such/shell\n', 0o755, 'no such file or folder'],
    ['main.cpp', 'int main() {}', 0o644, 'it is a source file'],
    ['./main.py', ': > ran', 0o755, 'it is a source file'],
  ]),
)('%s gets its reason, and three examples', (name, content, mode, reason) => {
  if (content) chmodSync(path(name, content), mode);
  const result = stress(name);
  expectFailure(result, 2, `cannot start ${name}: ${reason}\n`);
  expect(result.stderr.endsWith(EXAMPLES)).toBe(true);
  expect(existsSync(path('ran'))).toBe(false);
});

test.each(['#!/bin/sh\r\necho 0\r\n', '#!/usr/bin/env python3\r\n'])('%j is refused', (script) => {
  chmodSync(path('dos', script), 0o755);
  expectFailure(stress('./dos'), 2, 'ends in CRLF');
});

test('a source file with a #! line runs', () => {
  chmodSync(path('script.py', '#!/bin/sh\necho 777'), 0o755);
  expect(stress('./script.py').stdout).toContain('Actual output:\n777');
});

test('a command must be given', () => {
  expectFailure(stress(''), 2, 'cannot start');
  expectFailure(nabe(['stress']), 2, 'COMMAND');
});

test('a missing TMPDIR is named', () => {
  const env = { ...process.env, TMPDIR: path('no-such-folder') };
  const message = `temporary folder ${env.TMPDIR}: no such file`;
  expectFailure(nabe(['stress', '--', 'true'], '', { env }), 2, message);
});
