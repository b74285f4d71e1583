import { located, printable } from '../../format/quote.js';
import { InputError } from '../../problem.js';
import { printToStderr } from './stderr.js';
import { errorCode } from './system-errors.js';

export const EXIT = { done: 0, no: 1, error: 2 } as const;

/** Ends the command with a message and no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.error,
    /** Lines that follow the message. */
    readonly moreLines: string[] = [],
  ) {
    super(message);
  }
}

const NO_MEMORY = 'there is not enough memory';

/** What the system can run short of, whichever file or program is asked for. */
const SHORTAGES: Record<string, string> = {
  EMFILE: 'too many files are open (see ulimit -n)',
  ENFILE: 'the system has too many files open',
  EAGAIN: 'the system refuses another process (see ulimit -u)',
  ENOMEM: NO_MEMORY,
};

const SYSTEM_ERRORS: Record<string, string> = {
  ...SHORTAGES,
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOEXEC: 'it is not a program for this system',
  ELOOP: 'its links lead in a circle',
  EBADF: 'it is not open for that',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would pass the limit on the size of a file',
};

export function isShortage(error: unknown): boolean {
  return (errorCode(error) ?? '') in SHORTAGES;
}

/** V8 and Node each have their own words for a failed allocation. */
function isOutOfMemory(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  if (error instanceof RangeError && /allocation failed/.test(error.message)) return true;
  return ['ERR_MEMORY_ALLOCATION_FAILED', 'ENOMEM'].includes(errorCode(error) ?? '');
}

/** Restates a fault of the input or of the system so that it names the file. Bugs pass unchanged. */
export function failureAt(name: string, action: string, error: unknown): unknown {
  if (error instanceof InputError) return new Failure(located(name, error));
  if (isOutOfMemory(error)) return new Failure(`${name}: ${NO_MEMORY}`);
  if (!(error instanceof Error && 'syscall' in error)) return error;
  // Node has put this sign for each byte of an argument that is not UTF-8.
  if (errorCode(error) === 'ENOENT' && name.includes('\ufffd')) {
    return new Failure(`cannot ${action} ${name}: a name that is not UTF-8 cannot be an argument`);
  }
  const reason = SYSTEM_ERRORS[errorCode(error) ?? ''] ?? error.message;
  return new Failure(`cannot ${action} ${name}: ${reason}`);
}

/** Runs `step`, and restates its fault as `failureAt` does. */
export function withFileErrors<T>(name: string, action: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw failureAt(name, action, error);
  }
}

export function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? EXIT.done), code);
}

function restated(error: unknown): unknown {
  if (isOutOfMemory(error)) return new Failure(NO_MEMORY);
  if (isShortage(error)) return new Failure(SHORTAGES[errorCode(error) as string]);
  return error instanceof InputError ? new Failure(error.message) : error;
}

export function fail(error: unknown): void {
  const failure = restated(error);
  const isExpected = failure instanceof Failure;
  const lines = isExpected
    ? [failure.message, ...failure.moreLines].map(printable)
    : [(error as Error).stack];
  printToStderr(`nabe: ${lines.join('\n')}\n`);
  raiseExitCode(isExpected ? failure.exitCode : EXIT.error);
}
