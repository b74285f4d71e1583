// Paths as the system reads them. A name on disk need not be UTF-8, as after unpacking a Shift_JIS zip.
// In a path, each byte past ASCII of such a name stands as a lone surrogate, from U+DC80 to U+DCFF.
import { isUtf8 } from 'node:buffer';
import { fstatSync, realpathSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { SYSTEM } from '../system.js';
import { attempt } from './system-errors.js';

/** The endings of source files. */
export const SOURCE =
  /\.(c|cc|cpp|cxx|cs|d|go|hs|java|jl|[cm]?js|kt|lua|ml|nim|pas|php|pl|py|rb|rs|swift|ts)$/i;

const FIRST_SURROGATE = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/gu;

function byteOf(surrogate: string): number {
  return surrogate.charCodeAt(0) - FIRST_SURROGATE;
}

/** Takes a name, or a whole path. */
export function fromDisk(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/[^/]+/g, (name) => {
    const raw = Buffer.from(name, 'latin1');
    if (isUtf8(raw)) return raw.toString();
    return String.fromCharCode(
      ...[...raw].map((byte) => byte + (byte < 0x80 ? 0 : FIRST_SURROGATE)),
    );
  });
}

/** The path as `node:fs` takes it. */
export function onDisk(path: string): string | Buffer {
  const parts = path.split(RAW_BYTE);
  if (parts.length === 1) return path;
  return Buffer.concat(
    parts.map((part, i) => (i % 2 ? Buffer.of(byteOf(part)) : Buffer.from(part))),
  );
}

/** The path for a message, with those bytes as escapes such as \x83. */
export function shownPath(path: string): string {
  return path.replace(
    RAW_BYTE,
    (surrogate) => `\\x${byteOf(surrogate).toString(16).toUpperCase()}`,
  );
}

/** The path of a name within a folder. It is not `join`, which would cancel a ".." against a link before it. */
export function joinPath(folder: string, name: string): string {
  if (folder === '.') return name;
  return folder.endsWith('/') || folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** For writing, where hard links are one file: whether `path` is the regular file that `other` names, by any link, or has open. */
export function isSameFile(path: string, other: string | number): boolean {
  const exactly = { bigint: true } as const;
  const [mine, theirs] = [path, other].map((file) =>
    attempt(() =>
      typeof file === 'number' ? fstatSync(file, exactly) : statSync(onDisk(file), exactly),
    ),
  );
  const { volumeKey } = SYSTEM;
  return (
    mine?.isFile() === true && mine.ino === theirs?.ino && mine[volumeKey] === theirs[volumeKey]
  );
}

/**
 * For counting tests, where hard links are not: a key that every way to a file through symbolic links
 * shares. Just the path if that is unknown.
 */
export function realPathOf(path: string): string {
  return attempt(() => fromDisk(realpathSync.native(onDisk(path), 'buffer'))) ?? path;
}
