// One rule: a file is written as the shell's `> FILE` would, and whole or not at all. It is written in
// place, so it keeps its owner, its access list and its other names.
import * as fs from 'node:fs';
import { basename, dirname, isAbsolute } from 'node:path';
import { withDescriptor, writeAll } from './descriptors.js';
import { deferSignals } from './ending.js';
import { withFileErrors } from './failure.js';
import { refuseIfNodesOwn } from './own-descriptors.js';
import { isSameFile, joinPath } from './paths.js';
import { readStart } from './read.js';
import { attempt } from './system-errors.js';

export type Content = string | Uint8Array;

/** The descriptor of standard output or standard error, if that goes to the file at `path`. */
function streamInto(path: string): number | undefined {
  return [1, 2].find((stream) => isSameFile(path, stream));
}

/** Where the links from `path` end: at a file that may not be there yet, or at a descriptor of ours. */
function destination(path: string): string | number {
  // This throws on some RAM disks of Windows, which has no such folders.
  const folder = attempt(() => fs.realpathSync.native(dirname(path)));
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  const listsOurs = folder === '/dev/fd' || folder === `/proc/${process.pid}/fd`;
  if (listsOurs && stats && !stats.isDirectory()) return Number(basename(path));
  if (!stats?.isSymbolicLink()) return path;
  const target = fs.readlinkSync(path);
  return destination(isAbsolute(target) ? target : joinPath(dirname(path), target));
}

/** What is at `path`, if anything, and where to write it. */
function locate(path: string): { old?: fs.Stats; target: string | number } {
  // This throws for links that lead in a circle, before `destination` would follow them.
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old) refuseIfNodesOwn(path, old);
  return { old, target: streamInto(path) ?? destination(path) };
}

/** Whether a regular file is at `path`, which a write would replace. A stream into a file is none. */
export function namesFile(path: string): boolean {
  const { old, target } = withFileErrors(path, 'write', () => locate(path));
  return typeof target === 'string' && old?.isFile() === true;
}

/** Makes a file that is not there, or throws and leaves none. */
function create(path: string, content: Content): void {
  deferSignals();
  const descriptor = fs.openSync(path, 'wx');
  try {
    withDescriptor(descriptor, () => fs.writeFileSync(descriptor, content));
  } catch (error) {
    fs.unlinkSync(path);
    throw error;
  }
}

function writeAt(descriptor: number, bytes: Uint8Array, from: number, to: number): void {
  while (from < to) from += fs.writeSync(descriptor, bytes, from, to - from, from);
}

/** Gives a regular file new content, or throws and leaves it the old. */
function overwrite(path: string, content: Content, oldSize: number): void {
  const bytes = Buffer.from(content);
  // The end goes first: if there is room for that, there mostly is for the rest.
  const split = Math.max(Math.min(oldSize, bytes.length - 1), 0);
  // A sparse file, or a disk that copies on write, can run out even so.
  const old = attempt(() => readStart(path, bytes.length)) ?? Buffer.alloc(0);
  deferSignals();
  withDescriptor(fs.openSync(path, fs.constants.O_WRONLY), (descriptor) => {
    try {
      writeAt(descriptor, bytes, split, bytes.length);
      writeAt(descriptor, bytes, 0, split);
      fs.ftruncateSync(descriptor, bytes.length);
    } catch (error) {
      attempt(() => fs.ftruncateSync(descriptor, oldSize));
      attempt(() => writeAt(descriptor, old, split, old.length));
      attempt(() => writeAt(descriptor, old, 0, Math.min(split, old.length)));
      throw error;
    }
  });
}

/** Throws, with nothing changed, if `>` would. */
export function checkWritable(path: string): void {
  withFileErrors(path, 'write', () => {
    const { old, target } = locate(path);
    if (typeof target === 'number') {
      fs.writeSync(target, '');
    } else if (old === undefined) {
      create(target, '');
      fs.unlinkSync(target);
    } else if (old.isFile() || old.isDirectory()) {
      fs.closeSync(fs.openSync(path, fs.constants.O_WRONLY));
    } else {
      // Opening a pipe would wait for its reader, and closing it would end the reader's input.
      fs.accessSync(path, fs.constants.W_OK);
    }
  });
}

/** An open stream, such as /dev/stdout or the file behind it, is written to where it stands. */
export function writeWhole(path: string, content: Content): void {
  withFileErrors(path, 'write', () => {
    const { old, target } = locate(path);
    if (typeof target === 'number') writeAll(target, content);
    else if (old === undefined) create(target, content);
    else if (old.isFile()) overwrite(path, content, old.size);
    else fs.writeFileSync(path, content);
  });
}
