import { existsSync, mkdirSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { preloadsIn } from '../../support/preloads.js';
import { SAMPLES } from '../../support/problems.js';
import { NABE, scratchFolder, start } from '../../support/processes.js';
import { isThorough } from '../../support/seeds.js';

const path = scratchFolder();
const { preloading, nabeWith } = preloadsIn(path);

describe.each(['SIGINT', 'SIGTERM'])('%s in the middle of a file', (signal) => {
  /** Once so many files have been opened for writing. */
  const signalAt = (count) => `let count = 0;
    wrap(fs, 'openSync', (open, file, flags, ...rest) => {
      const descriptor = open(file, flags, ...rest);
      if (flags !== 'r' && ++count === ${count}) process.kill(process.pid, '${signal}');
      return descriptor;
    });`;
  const interrupted = (count, ...args) =>
    start(process.execPath, [...preloading(signalAt(count)), ...args]).ended;

  test.each([undefined, 'old'])('leaves a whole page, and no litter, over %s', async (old) => {
    const folder = `${signal} over ${old}`;
    mkdirSync(path(folder));
    const page = path(`${folder}/page.html`, old);
    expect(await interrupted(1, 'view', SAMPLES[0].file, '-o', page)).toMatchObject({ signal });
    expect(readFileSync(page, 'utf8')).toMatch(/<\/html>\n$/);
    expect(readdirSync(path(folder))).toEqual(['page.html']);
  });

  test.runIf(isThorough)('leaves a part of the suite, which the next run finishes', async () => {
    expect(await interrupted(5, 'suite', path(signal))).toMatchObject({ signal });
    expect(readdirSync(path(signal)).length).toBeLessThan(9);
    expect(nabeWith('', 'suite', path(signal)).status).toBe(0);
  });
});

test('after a fault that nothing has caught, stress starts no run and passes nothing', () => {
  const faultAtThirdRun = `let count = 0;
    wrap(children, 'spawn', (spawn, name, ...rest) => {
      if (name === 'sh' && ++count === 3) setImmediate(() => { throw new Error('a bug'); });
      return spawn(name, ...rest);
    });
    process.on('exit', () => console.error(count + ' runs'));`;
  const files = [1, 2, 3, 4, 5].map((i) => path(`${i}.in`, `1 1 ${i}\n1 1\n1 1\n`));
  const args = ['stress', '--from', ...files, '--', 'sh', '-c', 'sleep 0.05; echo 0'];
  const { status, stdout, stderr } = nabeWith(faultAtThirdRun, ...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/a bug.*\n3 runs\n$/s);
});

test.runIf(existsSync('/dev/full'))('Ctrl-C with a full disk gets no stack trace', async () => {
  const program = ['sh', '-c', `: > '${path('started')}'; sleep 999`];
  const args = [NABE, 'stress', '--keep-going', '--time-limit=3600', '--', ...program];
  const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
  const { child, ended } = start(process.execPath, args, { stdio });
  await expect.poll(() => existsSync(path('started'))).toBe(true);
  child.kill('SIGINT');
  expect(await ended).toMatchObject({
    signal: 'SIGINT',
    stderr: expect.stringMatching(/^Interrupted.*\nnabe: cannot write .*the disk is full\n$/),
  });
});
