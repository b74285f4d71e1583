import { basename, dirname, resolve } from 'node:path';
import { stemOf, withAnswerEndings, withAnswerWords } from './answer-names.js';
import { joinPath, namesIn, shownPath } from './paths.js';
import { realPathOf } from './same-file.js';
import { attempt } from './system-errors.js';

/** The folder's own name, even if its path is `.` */
export function folderName(folder: string): string {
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

/** Finds answer files on the disk. It lists each folder once. */
export class AnswerFinder {
  /** For each folder, its names by their lower case. */
  private readonly listings = new Map<string, Map<string, string[]>>();
  private readonly programFiles: Set<string>;

  /** A file of the program under test, such as a.out, is no answer. */
  constructor(programFiles: string[]) {
    this.programFiles = new Set(programFiles.map(realPathOf));
  }

  /** Through links, one file may come under several paths. */
  answersOf(path: string): string[] {
    const [folder, name] = [dirname(path), basename(path)];
    // Where a.in and A.in both exist, A.out is not the answer of a.in.
    const otherStems = this.spellingsOf(folder, name)
      .map(stemOf)
      .filter((each) => each !== stemOf(name));
    const present = (place: string, names: string[]): string[] =>
      names
        .flatMap((each) => this.spellingsOf(place, each))
        .filter((each) => !otherStems.includes(stemOf(each)))
        .map((each) => joinPath(place, each));
    // Where all-in.in and all-out.in both exist, neither that nor all-out.ans is the answer of the first.
    const turned = withAnswerWords(name).filter(
      (each) =>
        stemOf(each) === stemOf(name) || present(folder, [`${stemOf(each)}.in`]).length === 0,
    );
    const names = [...withAnswerEndings(name), ...turned];
    const otherFolders = withAnswerWords(folderName(folder))
      .flatMap((each) => this.spellingsOf(above(folder), each))
      .map((each) => joinPath(above(folder), each));
    const found = [
      ...present(folder, names),
      ...otherFolders.flatMap((other) => present(other, [name, ...names])),
    ];
    return found.filter((each) => realPathOf(each) !== realPathOf(path) && !this.isProgram(each));
  }

  isProgram(path: string): boolean {
    return this.programFiles.has(realPathOf(path));
  }

  private spellingsOf(folder: string, name: string): string[] {
    let listing = this.listings.get(folder);
    if (listing === undefined) {
      listing = new Map();
      for (const each of attempt(() => namesIn(folder)) ?? []) {
        listing.set(each.toLowerCase(), [...(listing.get(each.toLowerCase()) ?? []), each]);
      }
      this.listings.set(folder, listing);
    }
    return listing.get(name.toLowerCase()) ?? [];
  }
}
