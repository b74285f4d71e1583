// The files that a command names, and whether they have changed since the first run.
import { statSync } from 'node:fs';
import { Failure } from '../io/failure.js';
import { attempt } from '../io/system-errors.js';
import { findProgram, SOURCE } from './executable.js';

/** The program's file, and each word that may name a file: an argument, or a word of a shell line. */
export function filesNamedBy(command: string[]): string[] {
  const words = command.flatMap((word) => [word, ...word.split(/[\s;&|()'"]+/)]);
  return [...new Set([findProgram(command[0]) ?? command[0], ...words])];
}

/** Whether the file is code that another program runs or builds. */
function isCode(name: string): boolean {
  return SOURCE.test(name) || name.endsWith('.jar');
}

/** The programs and the code among `filesNamedBy`. A shell line may write its other files itself. */
export function programsNamedBy(command: string[]): string[] {
  return filesNamedBy(command).flatMap((word) => (isCode(word) ? word : (findProgram(word) ?? [])));
}

/** Undefined for what is no file. */
function versionOf(path: string): string | undefined {
  const stats = attempt(() => statSync(path));
  return stats?.isFile() ? `${stats.mode} ${stats.size} ${stats.mtimeMs}` : undefined;
}

/** Thrown in place of a run, whose verdict would be that of another program. */
export class ProgramChanged extends Failure {
  constructor(path: string) {
    super(`the program changed during the test: ${path} is not what it was at the start`);
  }
}

/** The program's file, and the arguments that are code. Any other argument may be a file that it writes. */
export class ProgramFiles {
  private readonly versions: [path: string, version: string | undefined][];

  constructor([name, ...args]: string[]) {
    const paths = [findProgram(name) ?? [], args.filter(isCode)].flat();
    this.versions = paths.map((path) => [path, versionOf(path)]);
  }

  checkUnchanged(): void {
    for (const [path, version] of this.versions) {
      if (version !== undefined && versionOf(path) !== version) throw new ProgramChanged(path);
    }
  }
}
