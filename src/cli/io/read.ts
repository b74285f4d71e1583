// Reads from a file, a pipe or a terminal.
import { fstatSync, openSync, readSync, statSync } from 'node:fs';
import type { FlatProblem } from '../../flat-problem.js';
import { UnfinishedInput } from '../../format/miscounted.js';
import { parseFlat, withParsed } from '../../format/parse.js';
import { withPlainProblem } from '../../format/plain.js';
import { checkByteCount, LIMITS } from '../../limits.js';
import { readSome, withDescriptor } from './descriptors.js';
import { failureAt, withFileErrors } from './failure.js';
import { refuseIfNodesOwn } from './own-descriptors.js';
import { onDisk, shownPath } from './paths.js';
import { printToStderr } from './stderr.js';
import { attempt } from './system-errors.js';

export const STANDARD_INPUT = '-';

const FIRST_BUFFER_BYTES = 2 ** 16;
/** A paste is taken whole before it is judged, or its last lines would reach the shell. */
const PASTE_PAUSE_MS = 50;

export function inputName(file: string): string {
  return file === STANDARD_INPUT ? 'standard input' : shownPath(file);
}

/** Whether standard input is a terminal. The cheap question goes first, as `process.stdin` is slow to start. */
export function isTerminal(): boolean {
  return fstatSync(0).isCharacterDevice() && process.stdin.isTTY === true;
}

/** The first `length` bytes of a regular file, or all that it has. */
export function readStart(path: string, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(
    0,
    withDescriptor(openSync(onDisk(path), 'r'), (file) => readSync(file, bytes)),
  );
}

function readToEnd(descriptor: number): Uint8Array {
  const { size } = fstatSync(descriptor);
  checkByteCount(size);
  let buffer = new Uint8Array(size > 0 ? size + 1 : FIRST_BUFFER_BYTES);
  for (let length = 0; ; ) {
    const count = readSome(descriptor, buffer, length);
    if (count === 0) return buffer.subarray(0, length);
    length += count;
    checkByteCount(length);
    if (length === buffer.length) {
      const larger = new Uint8Array(Math.min(4 * length, LIMITS.solver.bytes + 1));
      larger.set(buffer);
      buffer = larger;
    }
  }
}

function awaitsMore(bytes: Uint8Array): boolean {
  try {
    parseFlat(bytes);
    return false;
  } catch (error) {
    return error instanceof UnfinishedInput;
  }
}

/** Reads typed lines until the last cat is in, a mistake is made, or the input is ended. */
function readTyped(): Promise<Uint8Array> {
  printToStderr('nabe: waiting for input: NA NB W, then "weight cute" for each cat.\n');
  printToStderr('Ctrl-C quits, and nabe --help lists the commands.\n');
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let pause: NodeJS.Timeout | undefined;
    const finish = (): void => {
      clearTimeout(pause);
      process.stdin.destroy();
      resolve(Buffer.concat(chunks));
    };
    process.stdin.on('error', reject).on('end', finish);
    process.stdin.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      clearTimeout(pause);
      pause = setTimeout(() => awaitsMore(Buffer.concat(chunks)) || finish(), PASTE_PAUSE_MS);
    });
  });
}

async function readBytes(file: string): Promise<Uint8Array> {
  if (file === STANDARD_INPUT) return isTerminal() ? readTyped() : readToEnd(0);
  refuseIfNodesOwn(file, statSync(onDisk(file)));
  return withDescriptor(openSync(onDisk(file), 'r'), readToEnd);
}

/** Hands the bytes of a file, or of standard input, to `interpret`. Every fault names the file. */
export async function readInput<T>(file: string, interpret: (bytes: Uint8Array) => T): Promise<T> {
  try {
    return interpret(await readBytes(file));
  } catch (error) {
    throw failureAt(inputName(file), 'read', error);
  }
}

/** Whether it is a regular file within the size limit. A pipe can be read only once, and a larger file not at all. */
function canReadTwice(file: string): boolean {
  const stats = file === STANDARD_INPUT ? undefined : attempt(() => statSync(file));
  return stats?.isFile() === true && stats.size <= LIMITS.solver.bytes;
}

/** Reads a file of nothing but plain numbers in pieces, and hands `work` its problem. Null for any other file. */
function withPlainFile<T>(file: string, work: (problem: FlatProblem) => T): T | null {
  return withDescriptor(openSync(file, 'r'), (descriptor) => {
    let position = 0;
    return withPlainProblem((room) => {
      // By position, as opening /dev/stdin can share the offset of standard input.
      const count = readSync(descriptor, room, 0, room.length, position);
      position += count;
      return count;
    }, work);
  });
}

/** The text that `work` makes of the problem in a file, or on standard input. */
export async function withProblem(
  file: string,
  work: (problem: FlatProblem) => string,
): Promise<string> {
  if (!canReadTwice(file)) return readInput(file, (bytes) => withParsed(bytes, work));
  return (
    withFileErrors(file, 'read', () => withPlainFile(file, work)) ??
    readInput(file, (bytes) => work(parseFlat(bytes)))
  );
}
