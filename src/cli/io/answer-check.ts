// Compares an answer file with the true answer.
import { decode } from '../../format/decode.js';
import { exactInteger } from '../../format/integer.js';
import { quote } from '../../format/quote.js';
import { Failure } from './failure.js';
import { checkRegularFile } from './folder-walk.js';
import { shownPath } from './paths.js';
import { readInput } from './read.js';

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
