import {
  closeSync,
  fstatSync,
  openSync,
  readSync,
  unlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { attempt } from '../io/system-errors.js';
import { SYSTEM } from '../system.js';

/** Standard input is a file, as at a judge: it can be left unread, or opened as /dev/stdin. */
export class StdinFile {
  readonly descriptor: number;

  constructor(
    path: string,
    private readonly text: string,
  ) {
    // Not written over, which some disks answer by flushing the file.
    if (SYSTEM.hasProc) attempt(() => unlinkSync(path));
    writeFileSync(path, text);
    // If this is refused, the file counts as read.
    attempt(() => utimesSync(path, 0, new Date()));
    this.descriptor = openSync(path, 'r');
  }

  /**
   * A read of the descriptor moves its offset. A mapping, or a read of /dev/stdin, sets only the access time,
   * which is to be trusted on Linux alone. Null if there is no telling.
   */
  wasRead(): boolean | null {
    const wasAccessed = (): boolean => fstatSync(this.descriptor).atimeMs > 0;
    if (SYSTEM.hasProc && wasAccessed()) return true;
    const { length } = this.text;
    if (readSync(this.descriptor, Buffer.alloc(length), 0, length, null) < length) return true;
    // If even that read has left no trace, this disk keeps no access times.
    return SYSTEM.hasProc && wasAccessed() ? false : null;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
