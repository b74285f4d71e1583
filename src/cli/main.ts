#!/usr/bin/env node
import { solveCommand } from './commands/solve.js';
import { fail } from './io/failure.js';

/** Matches whatever could be an option or the name of a command. */
const NOT_SURELY_A_FILE = /^(-.+|[a-z-]{2,})$/is;

/** Plain solving is all in this bundle. The argument parser and the other commands load on demand. */
async function main(args: string[]): Promise<void> {
  const flag = args.find((arg) => arg === '--json' || arg === '--explain');
  const files = args.filter((arg) => arg !== flag);
  if (files.length <= 1 && !files.some((file) => NOT_SURELY_A_FILE.test(file))) {
    return solveCommand(files, { json: flag === '--json', explain: flag === '--explain' });
  }
  // That bundle has its own error classes, so it reports its own faults, and it alone handles signals.
  const { runCommand } = await import('./command-table.js');
  return runCommand(args);
}

main(process.argv.slice(2)).catch(fail);
