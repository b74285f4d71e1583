// Lists the files under a folder of tests.
import { lstatSync, statSync } from 'node:fs';
import { printable } from '../../format/quote.js';
import { Failure, failureAt, withFileErrors } from './failure.js';
import { joinPath, namesIn, onDisk, shownPath } from './paths.js';
import { realPathOf } from './same-file.js';
import { printToStderr } from './stderr.js';
import { attempt } from './system-errors.js';

/** What a Mac adds to an archive, and the lock that an editor puts beside an open file. */
const LITTER = /^(\._|\.#|__MACOSX$)/;
export const INPUT_ENDING = /\.in$/i;

/** Is told of an entry that cannot be read. The search goes on, unless it throws. */
export type OnFault = (error: unknown) => void;

export function isFolder(path: string): boolean {
  return attempt(() => statSync(onDisk(path)).isDirectory()) ?? false;
}

/** Throws unless the path leads to a regular file. Reading a pipe that nobody has named would wait for ever. */
export function checkRegularFile(path: string): void {
  const name = shownPath(path);
  if (!withFileErrors(name, 'read', () => statSync(onDisk(path))).isFile()) {
    throw new Failure(`cannot read ${name}: it is not a regular file`);
  }
}

/**
 * The paths of the regular files under a folder, in order. Through links, a file may have several. A .in
 * entry that is no regular file is a fault.
 */
export function filesUnder(root: string, onFault: OnFault): string[] {
  const files: string[] = [];
  const entered = new Set<string>();
  const links: string[] = [];

  function enter(folder: string): void {
    const realPath = realPathOf(folder);
    // A folder that is met again only gives its own files more names, so a circle ends.
    const isNew = !entered.has(realPath);
    entered.add(realPath);
    for (const name of namesIn(folder)) {
      const path = joinPath(folder, name);
      if (LITTER.test(name) || (!isNew && isFolder(path))) continue;
      if (attempt(() => lstatSync(onDisk(path)).isSymbolicLink())) links.push(path);
      else visit(path);
    }
  }

  function visit(path: string): void {
    try {
      const stats = attempt(() => statSync(onDisk(path)));
      if (stats?.isDirectory()) {
        enter(path);
      } else if (stats?.isFile()) {
        files.push(path);
      } else if (INPUT_ENDING.test(path)) {
        checkRegularFile(path);
      } else if (stats === undefined) {
        printToStderr(
          `Note: ${printable(shownPath(path))} cannot be reached, and was passed over.\n`,
        );
      }
    } catch (error) {
      onFault(failureAt(shownPath(path), 'read', error));
    }
  }

  visit(root);
  // Links go last, so that a file that is there without one goes by that name.
  const direct = files.splice(0).sort();
  for (const link of links) visit(link);
  return [...direct, ...files.sort()];
}
