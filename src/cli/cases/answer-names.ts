// Where the usual tools put an input's expected output. All names are matched in any letter case.
//
//   by its ending     1.out, 1.ans, 1.a or else 1.diff for 1.in, 1.txt or 1
//   by a word         out1.txt for in1.txt, and output/ans1.txt for input/in1.txt

const ENDINGS = ['.out', '.ans', '.a', '.diff'];
const ANSWER_WORDS = ['out', 'output', 'ans'];
/** A word ends at any character that is not a letter. */
const INPUT_WORD = /(?<!\p{L})in(?:put)?(?!\p{L})/iu;
const ANSWER_WORD = /(?<!\p{L})(?:out|output|ans)(?!\p{L})/iu;
/** Each word multiplies the names by four. */
const MOST_WORDS = 4;

export function stemOf(name: string): string {
  const point = name.lastIndexOf('.');
  return point > 0 ? name.slice(0, point) : name;
}

/** The name with an answer's ending, in place of its own or after it. */
export function withAnswerEndings(name: string): string[] {
  const after = (start: string): string[] => ENDINGS.map((ending) => start + ending);
  return after(stemOf(name)).concat(after(name));
}

/** Every way to turn one or more of its words `in` and `input` into `out`, `output` or `ans`. */
export function withAnswerWords(name: string, mostWords = MOST_WORDS): string[] {
  const word = mostWords > 0 ? INPUT_WORD.exec(name) : null;
  if (word === null) return [];
  const [before, rest] = [name.slice(0, word.index), name.slice(word.index + word[0].length)];
  const turnedRests = withAnswerWords(rest, mostWords - 1);
  return [
    ...[rest, ...turnedRests].flatMap((each) =>
      ANSWER_WORDS.map((turned) => before + turned + each),
    ),
    ...turnedRests.map((each) => before + word[0] + each),
  ];
}

export function hasAnswerEnding(name: string): boolean {
  return ENDINGS.includes(name.slice(stemOf(name).length).toLowerCase());
}

/** Whether `.in` is among its endings, as in 1.in and 1.in.txt. */
export function hasInputEnding(name: string): boolean {
  return /\.in(\.|$)/i.test(name);
}

export function hasAnswerWord(name: string): boolean {
  return ANSWER_WORD.test(name);
}
