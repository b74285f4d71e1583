// The files that a command names, and whether they have changed since the first run.
import { statSync } from 'node:fs';
import { Failure } from '../io/failure.js';
import { SOURCE } from '../io/paths.js';
import { attempt } from '../io/system-errors.js';
import { findProgram } from './start.js';

/** Whether the file is code that another program runs or builds. */
function isCode(name: string): boolean {
  return SOURCE.test(name) || name.endsWith('.jar');
}

/** Undefined for what is no file. */
function versionOf(path: string): string | undefined {
  const stats = attempt(() => statSync(path));
  return stats?.isFile() ? `${stats.mode} ${stats.size} ${stats.mtimeMs}` : undefined;
}

/** The program's file, and the arguments that are code. Any other argument may be a file that it writes. */
export class ProgramFiles {
  private readonly versions: [path: string, version: string | undefined][];

  constructor([name, ...args]: string[]) {
    const paths = [findProgram(name) ?? [], args.filter(isCode)].flat();
    this.versions = paths.map((path) => [path, versionOf(path)]);
  }

  /** Throws in place of a run, whose verdict would be that of another program. */
  checkUnchanged(): void {
    for (const [path, version] of this.versions) {
      if (version === undefined || versionOf(path) === version) continue;
      throw new Failure(
        `the program changed during the test: ${path} is not what it was at the start`,
      );
    }
  }
}
