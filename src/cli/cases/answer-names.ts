// Where the usual tools put an input's expected output. All names are matched in any letter case.
//
//   by its ending     1.out, 1.ans, 1.a, 1.expected or else 1.diff for 1.in, 1.txt or 1
//   by a word         out1.txt for in1.txt, and outputs/ans1.txt for inputs/in1.txt

export const ENDINGS = ['.out', '.ans', '.a', '.expected', '.diff'];
/** A word ends at any character that is not a letter. */
const WORD = /(?<!\p{L})(?:in|input|out|output|ans|answer|expected)s?(?!\p{L})/gu;
export const PACKED = /\.(gz|bz2|xz|zst|zip|7z)$/i;
export const unpacked = (name: string): string => name.replace(PACKED, '').toLowerCase();

const wordsOf = (name: string): string[] => name.toLowerCase().match(WORD) ?? [];
const isInputWord = (word: string): boolean => word.startsWith('in');
export const hasInputWord = (name: string): boolean => wordsOf(name).some(isInputWord);
export const hasAnswerWord = (name: string): boolean => !wordsOf(name).every(isInputWord);

/** Names that differ only in those words have one key. */
export const keyOf = (name: string): string => name.toLowerCase().replace(WORD, '/');

/** For two names of one key: whether the first becomes the second by turning input words into answer words. */
export function turnsInto(name: string, other: string): boolean {
  const others = wordsOf(other);
  const turns = wordsOf(name).flatMap((word, i) =>
    word === others[i] ? [] : isInputWord(word) && !isInputWord(others[i]),
  );
  return turns.length > 0 && !turns.includes(false);
}

export function stemOf(name: string): string {
  const point = name.lastIndexOf('.');
  return point > 0 ? name.slice(0, point) : name;
}

export const endingOf = (name: string): string => name.slice(stemOf(name).length).toLowerCase();
export const hasAnswerEnding = (name: string): boolean => ENDINGS.includes(endingOf(name));
/** Whether `.in` is among its endings, as in 1.in and 1.in.txt. */
export const hasInputEnding = (name: string): boolean => /\.in(\.|$)/i.test(name);
