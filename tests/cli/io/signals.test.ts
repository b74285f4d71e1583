import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { preloadsIn } from '../../support/preloads.js';
import { SAMPLES } from '../../support/problems.js';
import { scratchFolder, start } from '../../support/processes.js';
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
