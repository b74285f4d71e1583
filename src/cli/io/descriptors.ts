import { closeSync, readSync, writeSync } from 'node:fs';
import { errorCode } from './system-errors.js';

const RETRY_MS = 2;

/** Hands `work` a descriptor, and then closes it. */
export function withDescriptor<T>(descriptor: number, work: (descriptor: number) => T): T {
  try {
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Runs one read or write as if the descriptor blocked. Returns 0 once its other end is closed. */
function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const code = errorCode(error);
      // Windows ends a pipe by throwing EOF.
      if (code === 'EOF' || code === 'EPIPE') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

/** Reads some bytes into `buffer` from `offset` on, and returns how many: 0 at the end. */
export function readSome(descriptor: number, buffer: Uint8Array, offset: number): number {
  return blocking(() => readSync(descriptor, buffer, offset, buffer.length - offset, null));
}

/** Writes all of `content`, or as much as the reader stays for. */
export function writeAll(descriptor: number, content: string | Uint8Array): void {
  let rest = Buffer.from(content);
  while (rest.length > 0) {
    const written = blocking(() => writeSync(descriptor, rest));
    if (written === 0) return;
    rest = rest.subarray(written);
  }
}
