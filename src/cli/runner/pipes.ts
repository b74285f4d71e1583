import { spawnSync } from 'node:child_process';
import { constants, openSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { Failure } from '../io/failure.js';

/**
 * Named pipes for a program's two outputs. Node's own 'pipe' is a socket, which Linux cannot open again
 * as /dev/stdout. A file can be opened again, but is emptied by that, and a flood could fill the disk.
 */
export function makePipes(folder: string): string[] {
  const paths = ['output', 'errors'].map((name) => join(folder, name));
  const env = { PATH: `${process.env.PATH}:/usr/bin:/bin` };
  const { status, error, stderr } = spawnSync('mkfifo', ['--', ...paths], { env });
  if (status !== 0) throw new Failure(`cannot make a pipe: ${error ?? String(stderr).trim()}`);
  return paths;
}

/** The reader ends once the caller has closed `writer`, and the program its copies. */
export function openPipe(path: string): { reader: Socket; writer: number } {
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const writer = openSync(path, constants.O_WRONLY);
  return { reader: new Socket({ fd, writable: false }), writer };
}
