// One rule: a file is written as the shell's `> FILE` would, and whole wherever a rename allows that.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, sep } from 'node:path';
import { SYSTEM } from '../system.js';
import { errorCode, writeAll } from './descriptors.js';
import { attempt, naming } from './failure.js';

export type Content = string | Uint8Array;

/** These would also stop a write in place, and halfway. */
const NO_ROOM = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EIO'];

/** Whether `path` is the regular file that `other` names, by any link, or has open. */
export function isSameFile(path: string, other: string | number): boolean {
  const exactly = { bigint: true } as const;
  const [mine, theirs] = [path, other].map((file) =>
    attempt(() =>
      typeof file === 'number' ? fs.fstatSync(file, exactly) : fs.statSync(file, exactly),
    ),
  );
  const { volumeKey } = SYSTEM;
  return (
    mine?.isFile() === true && mine.ino === theirs?.ino && mine[volumeKey] === theirs[volumeKey]
  );
}

/** One character a byte, or null for what is no file or cannot be read. */
export function contentOf(path: string): string | null {
  return (
    attempt(() => (fs.statSync(path).isFile() ? fs.readFileSync(path, 'latin1') : null)) ?? null
  );
}

/** Where the links from `path` end: at a file that may not be there yet, or at a descriptor of ours. */
function destination(path: string): string | number {
  // This throws on some RAM disks of Windows, which has no such folders.
  const folder = attempt(() => fs.realpathSync.native(dirname(path)));
  if (folder === '/dev/fd' || folder === `/proc/${process.pid}/fd`) return Number(basename(path));
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = fs.readlinkSync(path);
  // Not joined, which would cancel a ".." against a link before it.
  return destination(isAbsolute(target) ? target : dirname(path) + sep + target);
}

/** What is at `path`, if anything, and where to write it. Throws, with nothing changed, if `>` would. */
function inspect(path: string): { old?: fs.Stats; target: string | number } {
  // This throws for links that lead in a circle, before `destination` would follow them.
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const target = [1, 2].find((stream) => isSameFile(path, stream)) ?? destination(path);
  if (old === undefined) {
    const file = typeof target === 'string' ? target : path;
    fs.closeSync(fs.openSync(file, 'wx'));
    fs.unlinkSync(file);
  } else if (typeof target === 'number') {
    fs.writeSync(target, '');
  } else if (old.isFile() || old.isDirectory()) {
    fs.closeSync(fs.openSync(path, fs.constants.O_WRONLY));
  } else {
    // Opening a pipe would wait for its reader, and closing it would end the reader's input.
    fs.accessSync(path, fs.constants.W_OK);
  }
  return { old, target };
}

export function checkWritable(path: string): void {
  naming(path, 'write', () => inspect(path));
}

/** False if a rename is refused, or would lose the file's owner or its other names. */
function replace(path: string, content: Content, old?: fs.Stats): boolean {
  const draft = `${dirname(path)}${sep}.nabe-${randomUUID()}.tmp`;
  try {
    // Even if it cannot take the file's place, the draft shows that the content fits.
    fs.writeFileSync(draft, content, { flag: 'wx', mode: old?.mode });
    if (old && old.nlink > 1) return false;
    if (old) fs.chownSync(draft, old.uid, old.gid);
    if (old) fs.chmodSync(draft, old.mode);
    fs.renameSync(draft, path);
    return true;
  } catch (error) {
    if (NO_ROOM.includes(errorCode(error) ?? '')) throw error;
    return false;
  } finally {
    attempt(() => fs.unlinkSync(draft));
  }
}

/** An open stream, such as /dev/stdout or the file behind it, is written to where it stands. */
export function writeWhole(path: string, content: Content): void {
  naming(path, 'write', () => {
    const { old, target } = inspect(path);
    if (typeof target === 'number') writeAll(target, content);
    else if (old?.isFile() === false || !replace(target, content, old))
      fs.writeFileSync(path, content);
  });
}
