// /dev/fd also leads to the descriptors of Node's event loop. Using one would hang or crash it.
import { fstatSync, readdirSync, type Stats, writeSync } from 'node:fs';
import { Failure } from './failure.js';
import { attempt } from './system-errors.js';

const TYPE_BITS = 0o170000;

/** The pipes that Node makes for itself are the only ones of which it holds both ends. */
function holdsBothEnds(pipe: Stats): boolean {
  const ends = (attempt(() => readdirSync('/dev/fd')) ?? []).map(Number).filter((descriptor) => {
    const stats = attempt(() => fstatSync(descriptor));
    return descriptor > 2 && stats?.ino === pipe.ino && stats.dev === pipe.dev;
  });
  const isWritable = ends.map(
    (descriptor) => attempt(() => writeSync(descriptor, '')) !== undefined,
  );
  return isWritable.includes(true) && isWritable.includes(false);
}

/** Throws if the file at `path` is one of those. All but the pipes have no file type. */
export function refuseIfNodesOwn(path: string, stats: Stats): void {
  if ((stats.mode & TYPE_BITS) === 0 || (stats.isFIFO() && holdsBothEnds(stats))) {
    throw new Failure(
      `cannot use ${path}: it is Node's own, as the shell has opened nothing there`,
    );
  }
}
