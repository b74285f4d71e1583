import { randomUUID } from 'node:crypto';
import { fstatSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { failureAt } from './failure.js';
import { STANDARD_INPUT } from './input.js';

/** Whether `path` is the regular file that `source` names, by any link, or as standard input. */
export function isSameFile(path: string, source: string): boolean {
  try {
    const mine = statSync(path, { bigint: true });
    const theirs =
      source === STANDARD_INPUT
        ? fstatSync(0, { bigint: true })
        : statSync(source, { bigint: true });
    return mine.isFile() && mine.dev === theirs.dev && mine.ino === theirs.ino;
  } catch {
    return false;
  }
}

function replace(path: string, text: string, mode?: number): void {
  const draft = join(dirname(path), `.nabe-${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, text, { flag: 'wx', mode });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Writes a file whole or not at all: a failure leaves whatever was there before. */
export function writeWhole(path: string, text: string): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing === undefined) replace(path, text);
    else if (existing.isFile()) replace(realpathSync(path), text, existing.mode);
    // A device or a pipe is written to, never replaced.
    else writeFileSync(path, text);
  } catch (error) {
    throw failureAt(path, 'write', error);
  }
}
