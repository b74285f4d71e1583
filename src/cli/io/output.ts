import { SYSTEM } from '../system.js';
import { writeAll } from './descriptors.js';
import { withFileErrors } from './failure.js';

export const STANDARD_OUTPUT = '-';
const NOT_ASCII = /\P{ASCII}/u;

/** Writes a result to standard output. A closed pipe is no error. */
export function print(text: string): void {
  // Node's stream is slow to start, but only it hands a Windows console text in place of bytes.
  if (!SYSTEM.takesUtf8 && NOT_ASCII.test(text) && process.stdout.isTTY) process.stdout.write(text);
  else withFileErrors('standard output', 'write', () => writeAll(1, text));
}
