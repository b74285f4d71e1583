// The inputs that paths stand for: a file for itself, and a folder for every .in file under it.
import { lstatSync, statSync } from 'node:fs';
import { printable } from '../../format/quote.js';
import { Failure, failureAt, withFileErrors } from './failure.js';
import { STANDARD_INPUT } from './input.js';
import { identityOf, namesIn, onDisk, shownPath, within } from './paths.js';
import { printToStderr } from './stderr.js';
import { attempt } from './system-errors.js';

/** What a Mac adds to an archive, and the lock that an editor puts beside an open file. */
const LITTER = /^(\._|\.#|__MACOSX$)/;
const INPUT_NAME = /\.in$/i;

/** Every path by which one file was found. The first is its name in messages. */
export type InputPaths = string[];

/** Is told of an entry that cannot be read. The search goes on, unless it throws. */
type OnFault = (error: unknown) => void;

function isFolder(path: string): boolean {
  return attempt(() => statSync(onDisk(path)).isDirectory()) ?? false;
}

/** Throws unless it is a regular file. Reading a pipe that nobody has named would wait for ever. */
export function checkRegularFile(path: string): void {
  const name = shownPath(path);
  if (!withFileErrors(name, 'read', () => statSync(onDisk(path))).isFile()) {
    throw new Failure(`cannot read ${name}: it is not a regular file`);
  }
}

/** The paths of the .in files under a folder, in order. Through links, a file may have several. */
function inputsUnder(root: string, onFault: OnFault): string[] {
  const inputs: string[] = [];
  const entered = new Set<string>();
  const links: string[] = [];

  function enter(folder: string): void {
    const identity = identityOf(folder);
    // A folder that is met again only gives its own files more names, so a circle ends.
    const isNew = !entered.has(identity);
    entered.add(identity);
    for (const name of namesIn(folder)) {
      const path = within(folder, name);
      if (LITTER.test(name) || (!isNew && (!INPUT_NAME.test(name) || isFolder(path)))) continue;
      if (attempt(() => lstatSync(onDisk(path)).isSymbolicLink())) links.push(path);
      else visit(path);
    }
  }

  function visit(path: string): void {
    try {
      if (isFolder(path)) {
        enter(path);
      } else if (INPUT_NAME.test(path)) {
        checkRegularFile(path);
        inputs.push(path);
      } else if (attempt(() => statSync(onDisk(path))) === undefined) {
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
  const direct = inputs.splice(0).sort();
  for (const link of links) visit(link);
  return [...direct, ...inputs.sort()];
}

/** Each file once, but for one that is named again, if `repeatsNamed`. */
export function inputFilesAt(
  paths: string[],
  { onFault, repeatsNamed }: { onFault: OnFault; repeatsNamed: boolean },
): InputPaths[] {
  const files: InputPaths[] = [];
  const byIdentity = new Map<string, InputPaths>();
  for (const path of paths) {
    const isNamed = path === STANDARD_INPUT || !isFolder(path);
    const found = isNamed ? [path] : inputsUnder(path, onFault);
    if (found.length === 0) {
      const advice = `Name other inputs by a pattern, such as ${within(path, '*.txt')}`;
      onFault(new Failure(`found no .in file to read under ${path}. ${advice}`));
    }
    for (const each of found) {
      const identity = identityOf(each);
      if (!byIdentity.has(identity) || (isNamed && repeatsNamed)) {
        const names: InputPaths = [];
        byIdentity.set(identity, names);
        files.push(names);
      }
      byIdentity.get(identity)?.push(each);
    }
  }
  return files;
}
