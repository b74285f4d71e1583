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
export class InputFile {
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

  /** A read of the descriptor moves its offset, and one of /dev/stdin sets the access time. */
  wasRead(): boolean {
    const wasAccessed = (): boolean => fstatSync(this.descriptor).atimeMs > 0;
    if (SYSTEM.hasProc && wasAccessed()) return true;
    const { length } = this.text;
    if (readSync(this.descriptor, Buffer.alloc(length), 0, length, null) < length) return true;
    // If even that read has left no trace, this disk keeps no access times, and there is no telling.
    return SYSTEM.hasProc && !wasAccessed();
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
