import { createHash, randomUUID } from 'node:crypto';
import {
  chmodSync,
  chownSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { counted } from '../../format/quote.js';
import { writeAll } from './descriptors.js';
import { Failure, failureAt } from './failure.js';

type Content = string | Uint8Array;

/** Whether `path` is the regular file that `other` names, by any link, or has open. */
export function isSameFile(path: string, other: string | number): boolean {
  try {
    const mine = statSync(path, { bigint: true });
    const theirs =
      typeof other === 'number'
        ? fstatSync(other, { bigint: true })
        : statSync(other, { bigint: true });
    return mine.isFile() && mine.dev === theirs.dev && mine.ino === theirs.ino;
  } catch {
    return false;
  }
}

/** Where the links from `path` end: at a file that may not be there yet, or at a descriptor of ours. */
function destination(path: string): string | number {
  const folder = realpathSync.native(dirname(path));
  if (folder === '/dev/fd' || folder === `/proc/${process.pid}/fd`) return Number(basename(path));
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = readlinkSync(path);
  // Not joined, which would cancel a ".." against a link before it.
  return destination(isAbsolute(target) ? target : folder + sep + target);
}

function inherit(path: string, { uid, gid, mode }: Stats): void {
  for (const keep of [() => chownSync(path, uid, gid), () => chmodSync(path, mode)]) {
    try {
      keep();
    } catch {
      // Only root can give a file away, and some disks keep no modes.
    }
  }
}

function replace(path: string, content: Content, old?: Stats): void {
  const draft = `${dirname(path)}${sep}.nabe-${randomUUID()}.tmp`;
  try {
    writeFileSync(draft, content, { flag: 'wx', mode: old?.mode });
    if (old) inherit(draft, old);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/**
 * Writes a file whole or not at all: a failure leaves whatever was there before. An open stream, such
 * as /dev/stdout or the file behind it, is written to where it stands, and so is a device or a pipe.
 */
export function writeWhole(path: string, content: Content): void {
  try {
    // This throws for links that lead in a circle, before `destination` would follow them.
    const old = statSync(path, { throwIfNoEntry: false });
    const target = [1, 2].find((stream) => isSameFile(path, stream)) ?? destination(path);
    if (old && typeof target === 'number') writeAll(target, content);
    else if (typeof target === 'number' || old?.isFile() === false) writeFileSync(path, content);
    else replace(target, content, old);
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
