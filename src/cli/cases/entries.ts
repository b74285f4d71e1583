// The entries of folders. Knowing a folder's real path spares asking for each file's.
import { type Dirent, readdirSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fromDisk, joinPath, onDisk, realPathOf } from '../io/paths.js';
import { attempt } from '../io/system-errors.js';

export interface Entry {
  folder: string;
  name: string;
  path: string;
  /** The same for every path that leads to this file through symbolic links. */
  realPath: string;
  isLink: boolean;
  /** What it is, with links followed. */
  type: 'file' | 'folder' | 'device' | 'missing';
}

function typeOf(stats: Pick<Dirent, 'isFile' | 'isDirectory'> | undefined): Entry['type'] {
  if (stats === undefined) return 'missing';
  if (stats.isFile()) return 'file';
  return stats.isDirectory() ? 'folder' : 'device';
}

/** The entry at a path that the user has named. */
export function entryAt(path: string): Entry {
  const type = typeOf(attempt(() => statSync(onDisk(path))));
  const [folder, name] = [dirname(path), basename(path)];
  return { folder, name, path, realPath: realPathOf(path), isLink: false, type };
}

/** Throws if the folder cannot be read. */
export function listFolder(folder: string): Entry[] {
  const realFolder = realPathOf(folder);
  const listed = readdirSync(onDisk(folder), { encoding: 'buffer', withFileTypes: true });
  return listed.map((each) => {
    const name = fromDisk(each.name);
    const path = joinPath(folder, name);
    if (each.isSymbolicLink()) return { ...entryAt(path), folder, isLink: true };
    const realPath = joinPath(realFolder, name);
    return { folder, name, path, realPath, isLink: false, type: typeOf(each) };
  });
}

export type ListFolder = typeof listFolder;
