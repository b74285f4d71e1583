// Named pipes for a program's two outputs. Node's own 'pipe' is a socket, which Linux cannot open again
// as /dev/stdout. A file can be opened again, but is emptied by that, and a flood could fill the disk.
import { closeSync, constants, openSync } from 'node:fs';
import { Socket } from 'node:net';

/** The command that makes pipes at these paths. Node has no call for it. */
export function makePipes(paths: string[]): string[] {
  return ['/bin/sh', '-c', 'PATH=$PATH:/usr/bin:/bin; exec mkfifo -- "$@"', 'sh', ...paths];
}

export interface Pipe {
  /** It ends once the caller has closed `writer`, and the program its copies. */
  reader: Socket;
  writer: number;
}

/** If it throws, it leaves nothing open. */
export function openPipe(path: string): Pipe {
  const opened: number[] = [];
  try {
    opened.push(openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
    opened.push(openSync(path, constants.O_WRONLY));
    return { reader: new Socket({ fd: opened[0], writable: false }), writer: opened[1] };
  } catch (error) {
    for (const descriptor of opened) closeSync(descriptor);
    throw error;
  }
}
