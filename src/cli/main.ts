#!/usr/bin/env node
import { solveCommand } from './commands/solve.js';
import { fail } from './io/failure.js';
import { STANDARD_INPUT } from './io/input.js';

/** Matches whatever could be an option or the name of a command. */
const NOT_SURELY_A_FILE = /^(-.+|[a-z]+)$/s;

/** Plain solving is all in this bundle. The argument parser and the other commands load on demand. */
async function main(args: string[]): Promise<void> {
  const files = args.filter((arg) => arg !== '--json');
  const [file = STANDARD_INPUT] = files;
  if (files.length <= 1 && !NOT_SURELY_A_FILE.test(file)) {
    await solveCommand(file, { json: files.length < args.length });
    // The result is written. Tearing the heap down in order would only keep the user waiting.
    process.exit();
  }
  const { runCommand } = await import('./commands.js');
  return runCommand(args);
}

main(process.argv.slice(2)).catch(fail);
