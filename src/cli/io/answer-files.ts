// The files that hold an input's expected output, as the usual tools lay them out, in any letter case:
//
//   NAME.out, NAME.ans or NAME.a beside NAME.in       Kattis, Hydro, online-judge-tools
//   02.a beside 02                                    Polygon
//   out/NAME.txt or out/NAME.out for in/NAME.txt      AtCoder
import { basename, dirname, parse, resolve } from 'node:path';
import { decode } from '../../format/decode.js';
import { exactInteger } from '../../format/integer.js';
import { quote } from '../../format/quote.js';
import { Failure } from './failure.js';
import { readInput, STANDARD_INPUT } from './input.js';
import { checkRegularFile, type InputPaths } from './input-files.js';
import { identityOf, namesIn, shownPath, within } from './paths.js';
import { attempt } from './system-errors.js';

function stemOf(name: string): string {
  return parse(name).name;
}

/** The folder above, if this one is called `in`. */
function aboveIn(folder: string): string | undefined {
  if (basename(resolve(folder)).toLowerCase() !== 'in') return undefined;
  return /^\.\.?$/.test(basename(folder)) ? within(folder, '..') : dirname(folder);
}

/** Finds answer files. It lists each folder once. */
class AnswerFinder {
  /** For each folder, its names by their lower case. */
  private readonly listings = new Map<string, Map<string, string[]>>();

  /** Those of a program, such as a.out, are no answers. */
  constructor(private readonly programFiles: string[]) {}

  /** The answers of an input under any of its names, each once. */
  answersOf(paths: InputPaths): string[] {
    const found = paths.flatMap((path) => (path === STANDARD_INPUT ? [] : this.answersAt(path)));
    const identities = [paths[0], ...found].map(identityOf);
    return found.filter(
      (_, i) =>
        identities.indexOf(identities[i + 1]) === i + 1 &&
        !this.programFiles.includes(identities[i + 1]),
    );
  }

  private answersAt(path: string): string[] {
    const [folder, name] = [dirname(path), basename(path)];
    const stem = stemOf(name);
    // Where a.in and A.in both exist, A.out is not the answer of a.in.
    const otherStems = this.spellingsOf(folder, name)
      .map(stemOf)
      .filter((each) => each !== stem);
    const present = (place: string, names: string[]): string[] =>
      names
        .flatMap((each) => this.spellingsOf(place, each))
        .filter((each) => !otherStems.includes(stemOf(each)))
        .map((each) => within(place, each));
    const beside = [`${stem}.out`, `${stem}.ans`, `${stem}.a`, `${name}.a`];
    const above = aboveIn(folder);
    const outs = above ? this.spellingsOf(above, 'out').map((out) => within(above, out)) : [];
    return [...present(folder, beside), ...outs.flatMap((out) => present(out, [name, ...beside]))];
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

export interface PairedInput {
  file: string;
  answerFiles: string[];
}

/** Pairs each input with its answers. A file that is another's answer, as a pattern may match, is no input. */
export function pairWithAnswers(inputs: InputPaths[], programFiles: string[] = []): PairedInput[] {
  const finder = new AnswerFinder(programFiles.map(identityOf));
  const all = inputs.map((paths) => ({ file: paths[0], answerFiles: finder.answersOf(paths) }));
  const withoutAnswersOf = (owners: PairedInput[]): PairedInput[] => {
    const answers = new Set(owners.flatMap(({ answerFiles }) => answerFiles.map(identityOf)));
    return all.filter(({ file }) => !answers.has(identityOf(file)));
  };
  // Twice, so that x.out and x.ans, with no input beside them, do not strike each other out.
  return withoutAnswersOf(withoutAnswersOf(all));
}

export interface AnswerFault {
  /** A misspelt one has the right value, in a form that a judge would not match. */
  kind: 'wrong' | 'misspelt' | 'unreadable';
  /** It names the file and the right answer. */
  message: string;
}

/** Null if the file holds the answer in plain digits, with nothing but white space around it. */
export async function answerFault(path: string, answer: number): Promise<AnswerFault | null> {
  try {
    checkRegularFile(path);
    return await readInput(path, (bytes) => {
      const plain = new RegExp(`^[ \\t-\\r]*${answer}[ \\t-\\r]*$`);
      if (plain.test(Buffer.from(bytes).toString('latin1'))) return null;
      const text = decode(bytes).trim();
      const holds = `${shownPath(path)} holds ${quote(text.replace(/\s+/g, ' '))}`;
      return exactInteger(text) === answer
        ? {
            kind: 'misspelt',
            message: `${holds}, but a judge needs ${answer} in plain ASCII, with no byte order mark`,
          }
        : { kind: 'wrong', message: `${holds}, but the answer is ${answer}` };
    });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { kind: 'unreadable', message: `${error.message}; the answer is ${answer}` };
  }
}
