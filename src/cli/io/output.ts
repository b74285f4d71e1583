import { writeAll } from './descriptors.js';
import { failureAt } from './failure.js';

export const STANDARD_OUTPUT = '-';

/** Writes a result to standard output. A closed pipe is no error. */
export function print(text: string): void {
  try {
    writeAll(1, text);
  } catch (error) {
    throw failureAt('standard output', 'write', error);
  }
}
