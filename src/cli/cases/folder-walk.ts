// Lists the files under a folder of tests.

import { Failure, failureAt } from '../io/failure.js';
import { shownPath } from '../io/paths.js';
import type { Entry, ListFolder } from './entries.js';

/** Hidden files, an editor's backups, and what a Mac adds to an archive. */
const LEFT_OUT = /^\.|~$|^__MACOSX$/i;

/** Is told of an entry that cannot be read. The search goes on, unless it throws. */
export type OnFault = (error: unknown) => void;

/** All entries under a folder but its folders. Through links a file may come twice, and those come last. */
export function filesUnder(root: Entry, list: ListFolder, onFault: OnFault): Entry[] {
  const files: Entry[] = [];
  const entered = new Set<string>();
  const links: Entry[] = [];

  function enter({ path, realPath }: Entry): void {
    // A folder that is met again only gives its own files more names, so a circle ends.
    const isNew = !entered.has(realPath);
    entered.add(realPath);
    for (const entry of entriesOf(path)) {
      if (LEFT_OUT.test(entry.name) || (!isNew && entry.type === 'folder')) continue;
      if (entry.isLink) links.push(entry);
      else visit(entry);
    }
  }

  function entriesOf(folder: string): Entry[] {
    try {
      return list(folder);
    } catch (error) {
      onFault(failureAt(shownPath(folder), 'read', error));
      return [];
    }
  }

  function visit(entry: Entry): void {
    if (entry.type === 'folder') enter(entry);
    else if (entry.type !== 'missing') files.push(entry);
    else onFault(new Failure(`cannot read ${shownPath(entry.path)}: the link leads nowhere`));
  }

  enter(root);
  for (const link of links) visit(link);
  return files;
}
