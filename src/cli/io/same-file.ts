// Whether two paths are one file. The two questions differ on hard links: writing to one changes the
// other, but each is a test of its own, as after a tool has merged a folder's equal files.
import { fstatSync, realpathSync, statSync } from 'node:fs';
import { SYSTEM } from '../system.js';
import { fromDisk, onDisk } from './paths.js';
import { attempt } from './system-errors.js';

/** For writing: whether `path` is the regular file that `other` names, by any link, or has open. */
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

/** For counting: a key that every way to a file through symbolic links shares. Just the path if unknown. */
export function realPathOf(path: string): string {
  return attempt(() => fromDisk(realpathSync.native(onDisk(path), 'buffer'))) ?? path;
}
