// Compares an answer file with the true answer.
import { statSync } from 'node:fs';
import { decode } from '../../format/decode.js';
import { exactInteger, loneDigits } from '../../format/integer.js';
import { quote } from '../../format/quote.js';
import { Failure, withFileErrors } from '../io/failure.js';
import { onDisk, shownPath } from '../io/paths.js';
import { readInput } from '../io/read.js';

const BYTE_ORDER_MARK = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/;

export interface AnswerFault {
  /** A misspelt one has the right value, in a form that a judge would not match. */
  kind: 'wrong' | 'misspelt' | 'unreadable';
  /** It names the file and the right answer. */
  message: string;
}

function faultIn(bytes: Uint8Array, name: string, answer: number): AnswerFault | null {
  const raw = Buffer.from(bytes).toString('latin1');
  if (loneDigits(raw) === String(answer)) return null;
  const text = decode(bytes).trim();
  const holds = `${name} holds ${quote(text.replace(/\s+/g, ' '))}`;
  if (exactInteger(text) !== answer)
    return { kind: 'wrong', message: `${holds}, but the answer is ${answer}` };
  const mark = BYTE_ORDER_MARK.test(raw) ? ', with no byte order mark' : '';
  return {
    kind: 'misspelt',
    message: `${holds}, but a judge needs ${answer} in plain ASCII${mark}`,
  };
}

/** Null if the file holds the answer in plain digits, with nothing but white space around it. */
export async function answerFault(path: string, answer: number): Promise<AnswerFault | null> {
  const name = shownPath(path);
  try {
    // Reading a pipe that nobody has named would wait for ever.
    if (!withFileErrors(name, 'read', () => statSync(onDisk(path))).isFile()) {
      throw new Failure(`cannot read ${name}: it is not a regular file`);
    }
    return await readInput(path, (bytes) => faultIn(bytes, name, answer));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { kind: 'unreadable', message: `${error.message}; the answer is ${answer}` };
  }
}
