// Named pipes for a program's two outputs. Node's own 'pipe' is a socket, which Linux cannot open again
// as /dev/stdout. A file can be opened again, but is emptied by that, and a flood could fill the disk.
import { spawnSync } from 'node:child_process';
import { constants, openSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { SYSTEM } from '../system.js';

/** None where they cannot be made, or are not needed. On macOS, kqueue can miss a FIFO's end. */
export function makePipes(folder: string): string[] {
  if (!SYSTEM.hasProc) return [];
  const paths = ['output', 'errors'].map((name) => join(folder, name));
  const env = { PATH: `${process.env.PATH}:/usr/bin:/bin` };
  return spawnSync('mkfifo', ['--', ...paths], { env }).status === 0 ? paths : [];
}

/** The reader ends once the caller has closed `writer`, and the program its copies. */
export function openPipe(path: string): { reader: Socket; writer: number } {
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const writer = openSync(path, constants.O_WRONLY);
  return { reader: new Socket({ fd, writable: false }), writer };
}
