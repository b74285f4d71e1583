// Plain JavaScript, as it must run without the build's tools. npm leaves those out of a global install
// from a git URL, and fetching them from here would end in a dead link and no error.
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/tsx')) {
  console.error('nabe cannot be built, as its tools are not installed.');
  console.error('Clone its repository, and type there: npm ci && npm install -g .');
  process.exitCode = 1;
}
