import { basename, dirname, resolve } from 'node:path';
import { joinPath, shownPath } from '../io/paths.js';
import { attempt } from '../io/system-errors.js';
import {
  hasAnswerEnding,
  hasInputEnding,
  stemOf,
  withAnswerEndings,
  withAnswerWords,
} from './answer-names.js';
import { type ContentKind, contentKind } from './content.js';
import type { Entry, ListFolder } from './entries.js';
import { groupBy } from './group-by.js';
import { memoised } from './memoised.js';

/** The folder's own name, even if its path is `.` */
function folderName(folder: string): string {
  return basename(resolve(folder));
}

function above(folder: string): string {
  return /^\.\.?$/.test(basename(folder)) ? joinPath(folder, '..') : dirname(folder);
}

/** The names that `AnswerFinder` seeks for an input, for a message. */
export function namesSought(path: string): string {
  const [folder, name] = [dirname(path), basename(path)];
  const names = new Set([...withAnswerEndings(name), ...withAnswerWords(name)]);
  const folders = withAnswerWords(folderName(folder)).map((each) => joinPath(above(folder), each));
  const elsewhere = folders.length > 0 ? `, and these or ${name} in ${folders.join(', ')}` : '';
  return shownPath(`${[...names].join(', ')} beside it${elsewhere}`);
}

/** Finds answer files on the disk. */
export class AnswerFinder {
  private readonly kindAt = memoised(contentKind);

  /** A folder's entries by their name, and by their stem, both in lower case. */
  private readonly byName = memoised((folder) => this.indexOf(folder, (name) => name));
  private readonly byStem = memoised((folder) => this.indexOf(folder, stemOf));

  /** The folders whose path is this one's with a word `in` or `input` turned into an answer's. */
  private readonly answerFoldersOf = memoised((folder): string[] => {
    if (resolve(above(folder)) === resolve(folder)) return [];
    const name = folderName(folder);
    const turned = withAnswerWords(name);
    return [
      ...this.named(above(folder), turned),
      ...this.answerFoldersOf(above(folder)).flatMap((each) => this.named(each, [name, ...turned])),
    ].map(({ path }) => path);
  });

  constructor(private readonly list: ListFolder) {}

  kindOf({ type, path }: Entry): ContentKind {
    return type === 'file' ? this.kindAt(path) : 'other';
  }

  /** The files that hold this input's answer. Through links, one may come under several paths. */
  answersOf(input: Entry): Entry[] {
    const { folder, name } = input;
    if (hasAnswerEnding(name)) return [];
    const [byEnding, byWord] = [withAnswerEndings(name), withAnswerWords(name)];
    // Where a.in and A.in both exist, A.out is not the answer of a.in.
    const otherStems = this.named(folder, [name])
      .map((each) => stemOf(each.name))
      .filter((stem) => stem !== stemOf(name));
    const beside = this.named(folder, byEnding);
    const byPath = [
      ...this.named(folder, byWord),
      ...this.answerFoldersOf(folder).flatMap((other) =>
        this.named(other, [name, ...byEnding, ...byWord]),
      ),
    ].filter((each) => !beside.includes(each) && !this.answersByEnding(each));
    return [...beside, ...byPath].filter(
      (each) =>
        each.realPath !== input.realPath &&
        !otherStems.includes(stemOf(each.name)) &&
        this.mayBeAnswer(each),
    );
  }

  /** A .in file is an answer only if it holds just one number. */
  private mayBeAnswer(file: Entry): boolean {
    const kind = this.kindOf(file);
    if (hasInputEnding(file.name) && !hasAnswerEnding(file.name)) return kind === 'one number';
    return kind !== 'input' && kind !== 'program';
  }

  /** Whether an input beside it has a better claim, as all-out.in has on all-out.ans over all-in.in. */
  private answersByEnding({ folder, name }: Entry): boolean {
    if (!hasAnswerEnding(name)) return false;
    const sameStem = this.byStem(folder).get(stemOf(name).toLowerCase()) ?? [];
    return [...this.named(folder, [stemOf(name)]), ...sameStem].some(
      (each) => !hasAnswerEnding(each.name) && !this.mayBeAnswer(each),
    );
  }

  private indexOf(folder: string, keyOf: (name: string) => string): Map<string, Entry[]> {
    const entries = attempt(() => this.list(folder)) ?? [];
    return groupBy(entries, ({ name }) => keyOf(name.toLowerCase()));
  }

  private named(folder: string, names: string[]): Entry[] {
    const index = this.byName(folder);
    const found: Entry[] = [];
    for (const name of names) found.push(...(index.get(name.toLowerCase()) ?? []));
    return found;
  }
}
