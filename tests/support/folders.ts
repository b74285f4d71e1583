import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { nabe, scratchFolder } from './processes.js';

/**
 * Gives a function that lays out a new folder, and returns the command as run in it. Each entry is a
 * file's content or `{ link }`. In a name, each character is one byte.
 */
export function layouts() {
  const path = scratchFolder();
  let count = 0;
  return (entries) => {
    const cwd = path(`${++count}`);
    const raw = (name) => Buffer.concat([Buffer.from(`${cwd}/`), Buffer.from(name, 'latin1')]);
    for (const [name, entry] of Object.entries(entries)) {
      mkdirSync(raw(dirname(name)), { recursive: true });
      if (typeof entry === 'object') symlinkSync(entry.link, raw(name));
      else writeFileSync(raw(name), entry);
    }
    return Object.assign((...args) => nabe(args, '', { cwd }), { cwd });
  };
}
