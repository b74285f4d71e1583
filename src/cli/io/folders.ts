import { lstatSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { printable } from '../../format/quote.js';
import { counted } from '../../number-text.js';
import { haltIfEnded } from './ending.js';
import { EXIT, Failure, withFileErrors } from './failure.js';
import { type Content, checkWritable, writeWhole } from './files.js';
import { joinPath } from './paths.js';
import { printToStderr } from './stderr.js';

const MOST_NAMED = 20;

function makeFolder(folder: string): void {
  withFileErrors(folder, 'write', () => mkdirSync(folder, { recursive: true }));
}

function holds(path: string, content: Content): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  const bytes = Buffer.from(content);
  return (
    stats?.isFile() === true && stats.size === bytes.length && bytes.equals(readFileSync(path))
  );
}

function refusal(paths: string[]): Failure {
  const hidden = paths.length - MOST_NAMED;
  const names = [...paths.slice(0, MOST_NAMED), ...(hidden > 0 ? [`and ${hidden} more`] : [])];
  return new Failure(
    `nothing was written, as other content is in ${counted(paths.length, 'file')}, which --force overwrites:`,
    EXIT.error,
    names.map((name) => `  ${name}`),
  );
}

/** Writes files by their paths within `folder`. If one has other content, it takes `force` to write any. */
export async function writeFolder(
  folder: string,
  files: Map<string, Content>,
  force: boolean,
): Promise<void> {
  makeFolder(folder);
  const due = [...files]
    .map(([name, content]) => ({ path: joinPath(folder, name), content }))
    .filter(({ path, content }) => !withFileErrors(path, 'write', () => holds(path, content)));
  const taken = due.filter(({ path }) => lstatSync(path, { throwIfNoEntry: false }));
  if (taken.length > 0 && !force) throw refusal(taken.map(({ path }) => path));
  for (const { path } of taken) checkWritable(path);
  // New files go first, and then the largest, so that a refusal comes before anything is overwritten.
  for (const { path, content } of due.filter((file) => !taken.includes(file))) {
    makeFolder(dirname(path));
    writeWhole(path, content);
    // Ctrl-C takes effect here.
    await setImmediate();
    await haltIfEnded();
  }
  for (const { path, content } of taken.sort((x, y) => y.content.length - x.content.length)) {
    writeWhole(path, content);
    printToStderr(`Overwrote ${printable(path)}\n`);
  }
}
