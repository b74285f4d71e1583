// The entry of the one-file judge submission. It must run on Node 12.

import { readSome, writeAll } from './cli/io/descriptors.js';
import { checkCatCount, LIMITS } from './limits.js';
import { InputError } from './problem.js';
import { findMinUncute } from './solver/solve.js';

const SPACE = 0x20;
const buffer = new Uint8Array(2 ** 16);
let length = 0;
let position = 0;

/** The next byte of standard input, or -1 at its end. */
function nextByte(): number {
  if (position === length) {
    position = 0;
    length = readSome(0, buffer, 0);
  }
  return position < length ? buffer[position++] : -1;
}

/** Like scanf, reads no further than it must. */
function nextInteger(least: number): number {
  let byte = nextByte();
  while (byte >= 0 && byte <= SPACE) byte = nextByte();
  let word = '';
  for (; byte > SPACE; byte = nextByte()) word += String.fromCharCode(byte);
  const value = /^[+-]?\d+$/.test(word) ? Number(word) : NaN;
  if (value >= least && value <= LIMITS.solver.cute) return value;
  throw new InputError('a number of the input is missing, malformed or out of range');
}

try {
  const [males, females, capacity] = [0, 0, 1].map(nextInteger);
  checkCatCount(males + females);
  const numbers = new Float64Array(2 * (males + females)).map((_, i) =>
    nextInteger(i % 2 === 0 ? 1 : -LIMITS.solver.cute),
  );
  const answer = findMinUncute({ capacity, males, numbers }, {});
  if (answer === null) {
    writeAll(2, 'no plan: a pot has no cat that fits\n');
    process.exitCode = 1;
  } else {
    writeAll(1, `${answer}\n`);
  }
} catch (error) {
  writeAll(2, `${(error as Error).message}\n`);
  process.exitCode = 2;
}
