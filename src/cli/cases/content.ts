// Tells by its content what part a file can have in a test.
import { statSync } from 'node:fs';
import { textOf } from '../../format/decode.js';
import { toAscii } from '../../format/integer.js';
import { parseFlat } from '../../format/parse.js';
import { LIMITS } from '../../limits.js';
import { InputError } from '../../problem.js';
import { onDisk, SOURCE } from '../io/paths.js';
import { readStart } from '../io/read.js';
import { attempt } from '../io/system-errors.js';

const HEAD_BYTES = 1024;
/** A script, an executable of Linux, Windows or macOS, or a static library. */
const PROGRAM = /^(#!|\x7fELF|MZ|[\xca\xce\xcf][\xfa\xfe]|!<arch>)/;
const ONE_NUMBER = /^\s*[+-]?\d[\d.e+]*\s*$/i;
const TWO_NUMBERS = /^\s*[+-]?\d[\d.]*[\s,;]+[+-]?\d[\d.]*(?![^\s,;])/;

export type ContentKind =
  | 'one number'
  /** nabe can read it as an input. */
  | 'input'
  /** It starts with two numbers, but is no input. */
  | 'numbers'
  /** Built, or as source. */
  | 'program'
  | 'other'
  | 'unreadable';

function readsAsInput(bytes: Uint8Array): boolean {
  try {
    parseFlat(bytes);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The path must lead to a regular file. */
export function contentKind(path: string): ContentKind {
  const bytes = attempt(() => {
    const start = readStart(path, HEAD_BYTES);
    if (start.length < HEAD_BYTES) return start;
    const { size } = statSync(onDisk(path));
    return size > LIMITS.solver.bytes ? start : readStart(path, size);
  });
  if (bytes === undefined) return 'unreadable';
  const head = toAscii(textOf(bytes.subarray(0, HEAD_BYTES)));
  if (bytes.length <= HEAD_BYTES && ONE_NUMBER.test(head)) return 'one number';
  if (readsAsInput(bytes)) return 'input';
  if (SOURCE.test(path) || PROGRAM.test(bytes.toString('latin1', 0, HEAD_BYTES))) return 'program';
  return TWO_NUMBERS.test(head) ? 'numbers' : 'other';
}
