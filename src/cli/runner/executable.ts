// Finds the file that a command names, and tells from its first bytes why this system cannot run it.
import { accessSync, constants, statSync } from 'node:fs';
import { headOf } from '../io/files.js';
import { attempt } from '../io/system-errors.js';
import { SYSTEM } from '../system.js';

/** The endings of source files. */
export const SOURCE =
  /\.(c|cc|cpp|cxx|cs|d|go|hs|java|jl|[cm]?js|kt|lua|ml|nim|pas|php|pl|py|rb|rs|swift|ts)$/i;

const FORMATS: [start: RegExp, system: string][] = [
  [/^MZ/, 'Windows'],
  [/^.ELF/, 'Linux'],
  // A Java class starts as a fat Mach-O file does, but its version is a far greater count.
  [/^([\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe\0\0\0[^ -\xff])/, 'macOS'],
];

/** The file that the system would try to run, if there is one that it may. */
export function findProgram(command: string): string | undefined {
  return SYSTEM.filesOf(command).find((path) =>
    attempt(() => {
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    }),
  );
}

function processorOf(elf: string): string {
  return elf.slice(18, 20);
}

/**
 * Null for a program of this system, or a script. An emulator may run even a foreign program, so ask
 * only once a start has failed.
 */
export function whyForeign(path: string): string | null {
  const head = headOf(path);
  if (head.startsWith('#!') || !head.includes('\0')) return null;
  const system = FORMATS.find(([start]) => start.test(head))?.[1];
  if (system === undefined) return 'it is not a program for this system';
  if (system !== SYSTEM.name) return `it is built for ${system}`;
  const isOtherProcessor =
    system === 'Linux' && processorOf(head) !== processorOf(headOf(process.execPath));
  return isOtherProcessor ? 'it is built for another processor' : null;
}
