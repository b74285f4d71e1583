// `stress --from tests/*.txt -- ./a.out`: the shell makes many words of the pattern, and commander
// takes all but the first for the start of the command.
import { existsSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError, parse } from '../index.js';
import { contentOf, headOf } from './io/files.js';
import { findTests } from './io/test-files.js';
import { findProgram } from './runner/executable.js';

function holdsInput(path: string): boolean {
  try {
    parse(Buffer.from(contentOf(path) ?? '', 'latin1'));
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Every file of a disk may be executable, so it is the content that tells a test file from a program. */
function holdsTests(path: string): boolean {
  if (statSync(path).isDirectory()) return findTests([path], false, () => {}).tests.length > 0;
  const head = headOf(path);
  return /^\s*(\d|$)/.test(head) || (!head.startsWith('#!') && holdsInput(path));
}

/** Whether the first operand is a path. A command may also start with it, and have a -- inside. */
function isPath(first: string, afterDashes: string): boolean {
  if (findProgram(first) !== undefined) return existsSync(first) && holdsTests(first);
  if (findProgram(afterDashes) !== undefined) return true;
  // The program after -- is mistyped or not yet built, or else is an argument.
  return existsSync(first) && (holdsInput(first) || statSync(first).isDirectory());
}

/** Adds the operands before -- to the paths of --from, if that is what they are. Returns the command. */
export function takeMorePaths(operands: string[], args: string[], stress: Command): string[] {
  const from: string[] | undefined = stress.getOptionValue('from');
  const command = args.includes('--') ? args.slice(args.indexOf('--') + 1) : [];
  const count = operands.length - command.length;
  if (!from || command.length === 0 || count <= 0 || !isPath(operands[0], command[0])) {
    return operands;
  }
  stress.setOptionValueWithSource('from', [...from, ...operands.slice(0, count)], 'cli');
  return command;
}
