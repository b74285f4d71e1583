// The entry of the one-file judge submission. It must run on Node 12.
import { type Cat, InputError } from '../problem.js';
import { minUncute } from '../solver/solve.js';
import { readSome, writeAll } from './descriptors.js';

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
function nextInteger(): number {
  let byte = nextByte();
  while (byte >= 0 && byte <= SPACE) byte = nextByte();
  let word = '';
  for (; byte > SPACE; byte = nextByte()) word += String.fromCharCode(byte);
  if (!/^[+-]?\d+$/.test(word)) throw new InputError('expected another integer in the input');
  return Number(word);
}

function nextCats(count: number): Cat[] {
  const cats: Cat[] = [];
  while (cats.length < count) cats.push({ weight: nextInteger(), cute: nextInteger() });
  return cats;
}

try {
  const [males, females, capacity] = [nextInteger(), nextInteger(), nextInteger()];
  const answer = minUncute({ capacity, a: nextCats(males), b: nextCats(females) });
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
