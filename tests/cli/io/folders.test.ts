import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { writeFolder } from '../../../src/cli/io/folders.js';
import { SAMPLES } from '../../support/problems.js';
import { nabe, scratchFolder } from '../../support/processes.js';

const path = scratchFolder();
const read = (name) => readFileSync(path(name), 'utf8');

describe('a folder', () => {
  const files = (count, text) =>
    new Map(Array.from({ length: count }, (_, i) => [`${i}.in`, text]));

  test('names the files that have other content, and then those that it overwrites', async () => {
    await writeFolder(path('named'), files(25, 'old'), false);
    const failure = await writeFolder(path('named'), files(23, 'new'), false).catch(
      (error) => error,
    );
    expect(failure.message).toContain('other content is in 23 files');
    expect(failure.moreLines.slice(19)).toEqual([`  ${path('named/19.in')}`, '  and 3 more']);
    const told = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    await writeFolder(path('named'), files(2, 'new'), true);
    expect(told.mock.calls.flat()).toEqual(
      [0, 1].map((i) => `Overwrote ${path(`named/${i}.in`)}\n`),
    );
    told.mockRestore();
  });

  test('is found as the shell would, through ".." after a link', async () => {
    mkdirSync(path('far/away'), { recursive: true });
    symlinkSync('far/away', path('near'));
    await writeFolder(`${path('near')}/../cases`, files(1, SAMPLES[0].text), false);
    expect(read('far/cases/0.in')).toBe(SAMPLES[0].text);
    expect(nabe(['validate', `${path('near')}/../cases`]).status).toBe(0);
  });
});
