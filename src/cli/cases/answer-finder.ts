import { basename, dirname, resolve } from 'node:path';
import { joinPath, shownPath } from '../io/paths.js';
import { attempt } from '../io/system-errors.js';
import {
  ENDINGS,
  hasAnswerEnding,
  hasInputEnding,
  hasInputWord,
  keyOf,
  PACKED,
  stemOf,
  turnsInto,
  unpacked,
} from './answer-names.js';
import { type ContentKind, contentKind } from './content.js';
import type { Entry, ListFolder } from './entries.js';
import { groupBy } from './group-by.js';
import { memoised } from './memoised.js';

function above(folder: string): string {
  return /^\.\.?$/.test(basename(folder)) ? joinPath(folder, '..') : dirname(folder);
}

/** The names that `AnswerFinder` seeks for an input, for a message. */
export function namesSought(path: string): string {
  const starts = new Set([stemOf(basename(path)), basename(path)]);
  const names = [...starts].flatMap((start) => ENDINGS.map((ending) => start + ending)).join(', ');
  const byWord = ', and its path with out, output, ans, answer or expected for in or input';
  return `${shownPath(names)} beside it${hasInputWord(path) ? byWord : ''}`;
}

/** Finds answer files on the disk. */
export class AnswerFinder {
  private readonly kindAt = memoised(contentKind);

  /** A folder's entries by their stem, and by their key. */
  private readonly byStem = memoised((folder) =>
    this.indexOf(folder, (name) => stemOf(unpacked(name))),
  );
  private readonly byKey = memoised((folder) => this.indexOf(folder, keyOf));

  /** The folders whose path is this one's with a word `in` or `input` turned into an answer's. */
  private readonly answerFoldersOf = memoised((folder): string[] => {
    const [parent, whole] = [above(folder), resolve(folder)];
    if (!hasInputWord(whole) || resolve(parent) === whole) return [];
    const name = basename(whole);
    const inOthers = this.answerFoldersOf(parent).flatMap((other) => [
      ...this.named(other, name),
      ...this.turned(other, name),
    ]);
    return [...this.turned(parent, name), ...inOthers].map(({ path }) => path);
  });

  constructor(private readonly list: ListFolder) {}

  kindOf({ type, path }: Entry): ContentKind {
    return type === 'file' ? this.kindAt(path) : 'other';
  }

  /** The files that hold this input's answer. Through links, one may come under several paths. */
  answersOf(input: Entry): Entry[] {
    const { folder, name } = input;
    if (hasAnswerEnding(name)) return [];
    // Where a.in and A.in both exist, A.out is not the answer of a.in.
    const otherStems = this.named(folder, name)
      .map((each) => stemOf(each.name))
      .filter((stem) => stem !== stemOf(name));
    const beside = this.withAnswerEnding(folder, name);
    const elsewhere = this.answerFoldersOf(folder).flatMap((other) => [
      ...this.named(other, name),
      ...this.withAnswerEnding(other, name),
      ...this.turned(other, name),
    ]);
    const byPath = [...this.turned(folder, name), ...elsewhere].filter(
      (each) => !beside.includes(each) && !this.answersByEnding(each),
    );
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
    return [...this.named(folder, stemOf(name)), ...this.withStem(folder, stemOf(name))].some(
      (each) => !hasAnswerEnding(each.name) && !this.mayBeAnswer(each),
    );
  }

  private indexOf(folder: string, key: (name: string) => string): Map<string, Entry[]> {
    const entries = attempt(() => this.list(folder)) ?? [];
    return groupBy(entries, ({ name }) => key(name));
  }

  private withStem(folder: string, stem: string): Entry[] {
    return this.byStem(folder).get(stem.toLowerCase()) ?? [];
  }

  private named(folder: string, name: string): Entry[] {
    const alike = this.withStem(folder, stemOf(unpacked(name)));
    return alike.filter((each) => each.name.toLowerCase() === name.toLowerCase());
  }

  /** In place of the name's own ending, or after it. A packed input has a packed answer. */
  private withAnswerEnding(folder: string, name: string): Entry[] {
    const plain = unpacked(name);
    return [...this.withStem(folder, stemOf(plain)), ...this.withStem(folder, plain)].filter(
      (each) =>
        hasAnswerEnding(unpacked(each.name)) && PACKED.test(each.name) === PACKED.test(name),
    );
  }

  /** The entries whose name is this one with an input word turned into an answer's. */
  private turned(folder: string, name: string): Entry[] {
    const alike = hasInputWord(name) ? this.byKey(folder).get(keyOf(name)) : undefined;
    return alike?.filter((each) => each.name !== name && turnsInto(name, each.name)) ?? [];
  }
}
