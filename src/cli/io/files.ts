import { createHash, randomUUID } from 'node:crypto';
import {
  fstatSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { counted } from '../../format/quote.js';
import { Failure, failureAt } from './failure.js';
import { STANDARD_INPUT } from './input.js';

type Content = string | Uint8Array;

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

function replace(path: string, content: Content, mode?: number): void {
  const draft = join(dirname(path), `.nabe-${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, content, { flag: 'wx', mode });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Writes a file whole or not at all: a failure leaves whatever was there before. */
export function writeWhole(path: string, content: Content): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing === undefined) replace(path, content);
    else if (existing.isFile()) replace(realpathSync(path), content, existing.mode);
    // A device or a pipe is written to, never replaced.
    else writeFileSync(path, content);
  } catch (error) {
    throw failureAt(path, 'write', error);
  }
}

function holds(path: string, content: Content): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  const bytes = Buffer.from(content);
  return (
    stats?.isFile() === true && stats.size === bytes.length && bytes.equals(readFileSync(path))
  );
}

/** Writes files by their paths within `folder`. If one has other content, it takes `force` to write any. */
export function writeFolder(folder: string, files: Map<string, Content>, force: boolean): void {
  try {
    mkdirSync(folder, { recursive: true });
    const due = [...files]
      .map(([name, content]) => ({ path: join(folder, name), content }))
      .filter(({ path, content }) => !holds(path, content));
    const taken = due.filter(({ path }) => lstatSync(path, { throwIfNoEntry: false }));
    if (taken.length > 0 && !force) {
      const others = taken.length > 1 ? ` and ${counted(taken.length - 1, 'more file')}` : '';
      throw new Failure(
        `nothing was written, as other content is in ${taken[0].path}${others}: --force overwrites`,
      );
    }
    for (const { path, content } of due) {
      mkdirSync(dirname(path), { recursive: true });
      writeWhole(path, content);
    }
  } catch (error) {
    throw failureAt(folder, 'write', error);
  }
}

/** Removes a file only if it has this SHA-256, so that no work of the user's can be lost. */
export function removeIfUnchanged(path: string, digest: string): void {
  try {
    if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) return;
    if (createHash('sha256').update(readFileSync(path)).digest('hex') === digest) rmSync(path);
  } catch (error) {
    throw failureAt(path, 'remove', error);
  }
}
