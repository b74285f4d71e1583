import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { afterAll, expect } from 'vitest';

export const NABE = resolve('dist/nabe.cjs');

export function run(command, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (error && error.code !== 'EPIPE') throw error;
  return { status, stdout, stderr };
}

export function nabe(args, input = '', options = {}) {
  return run(process.execPath, [NABE, ...args], { input, ...options });
}

export function expectFailure(result, status, message) {
  expect(result).toMatchObject({ status, stdout: '' });
  expect(result.stderr).toContain(message);
  expect(result.stderr).not.toMatch(/^\s+at /m);
}

export function expectVerdict(result, verdict) {
  expect(result.status).toBe(1);
  expect(result.stdout.split('\n')[0]).toContain(verdict);
}

/** Runs a line of bash in which `nabe` is the built command. */
export function shell(script, ...args) {
  const prelude = `node=$1 bin=$2; shift 2; nabe() { "$node" "$bin" "$@"; }; `;
  return run('bash', ['-c', prelude + script, 'bash', process.execPath, NABE, ...args]);
}

/** Starts a process. `output` grows as it writes, and `ended` resolves with all of it. */
export function start(command, args, options = {}) {
  const child = spawn(command, args, options);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name]?.on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...output }));
  return { child, output, ended };
}

/** Starts the command on a pseudo-terminal of 24 rows, whose screen is `output.stdout`. */
export function startOnTerminal(args) {
  const line = [process.execPath, NABE, ...args].map((word) => `'${word}'`).join(' ');
  return start('script', [
    '--quiet',
    '--return',
    '--command',
    `stty rows 24 cols 80; exec ${line}`,
    '/dev/null',
  ]);
}

/** A folder that is removed after the test file. `path(name, content)` also writes the file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'nabe-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

/** The first candidate that exists, as a path or on PATH. Otherwise says which tests are left out. */
export function optionalTool(tests, ...candidates) {
  const folders = process.env.PATH.split(delimiter);
  const found = candidates
    .filter(Boolean)
    .flatMap((name) => (name.includes('/') ? [name] : folders.map((folder) => join(folder, name))))
    .find((path) => existsSync(path));
  if (found) return found;
  const message = `Left out: the tests ${tests}, as ${candidates.filter(Boolean)[0]} is missing.`;
  if (process.env.NABE_SKIP_NO_TESTS) throw new Error(message);
  process.stderr.write(`${message}\n`);
}

export const hasTerminal = () =>
  process.platform === 'linux' && optionalTool('on a terminal', 'script');

/** On Linux, the letter of a process's state. Undefined once it is gone. */
export const stateOf = (pid) => /State:\s(.)/.exec(run('cat', [`/proc/${pid}/status`]).stdout)?.[1];
