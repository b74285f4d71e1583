#!/usr/bin/env node
// Plain solving is in this bundle, and all else in a second, with copies of the modules that both need.
// So nothing is imported at the top: a run loads its modules, and their state, from one bundle alone.

/** Matches whatever could be an option or the name of a command. */
const NOT_SURELY_A_FILE = /^(-.+|[a-z-]{2,})$/is;

async function main(args: string[]): Promise<void> {
  const flag = args.find((arg) => arg === '--json' || arg === '--explain');
  const files = args.filter((arg) => arg !== flag);
  if (files.length <= 1 && !files.some((file) => NOT_SURELY_A_FILE.test(file))) {
    const { solveCommand } = await import('./commands/solve.js');
    return solveCommand(files, { json: flag === '--json', explain: flag === '--explain' });
  }
  // It reports its own faults.
  const { runCommand } = await import('./command-table.js');
  return runCommand(args);
}

main(process.argv.slice(2)).catch(async (error) => (await import('./io/failure.js')).fail(error));
