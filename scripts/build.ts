import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { compileCore } from './build-core.js';
import { buildPage } from './build-page.js';

const COMMON: BuildOptions = { bundle: true, target: 'node20', logLevel: 'warning' };
/** CommonJS, because Node starts it sooner than an ES module. */
const COMMAND: BuildOptions = {
  ...COMMON,
  platform: 'node',
  format: 'cjs',
  supported: { 'dynamic-import': false },
  packages: 'external',
};

const SUBMISSION_BANNER = `// Remodeling Plan for Neko-Nabe (JAG Summer Camp 2010, day 2, problem H), for Node 12 and up.
// Bundled from the source of the npm package neko-nabe (MIT), whose docs/algorithm.md explains it.`;

function runTool(script: string, ...args: string[]): void {
  execFileSync(process.execPath, [`node_modules/${script}`, ...args], { stdio: 'inherit' });
}

const commandsOnDemand: Plugin = {
  name: 'commands-on-demand',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/commands\.js$/ }, () => ({ path: './commands.cjs', external: true })),
};

const withoutWasm: Plugin = {
  name: 'without-wasm',
  setup: ({ onLoad }) =>
    onLoad({ filter: /[\\/]wasm\.ts$/ }, () => ({
      contents: 'export const runInWasm = () => false;',
    })),
};

rmSync('dist/types', { recursive: true, force: true });
await compileCore();
runTool('typescript/lib/tsc.js', '--project', 'tsconfig.types.json');
await Promise.all([
  buildPage(),
  build({ ...COMMON, entryPoints: ['src/index.ts'], format: 'esm', outfile: 'dist/index.js' }),
  build({ ...COMMAND, entryPoints: ['src/cli/commands.ts'], outfile: 'dist/commands.cjs' }),
  build({
    ...COMMAND,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/nabe.cjs',
    minify: true,
    plugins: [commandsOnDemand],
  }),
  build({
    ...COMMAND,
    entryPoints: ['src/cli/submission.ts'],
    outfile: 'dist/submission.cjs',
    target: 'node12',
    packages: 'bundle',
    banner: { js: SUBMISSION_BANNER },
    plugins: [withoutWasm],
  }),
]);
// Tabs indent as well as spaces do, and judges limit the size of a submission.
const submission = readFileSync('dist/submission.cjs', 'utf8');
writeFileSync('dist/submission.cjs', submission.replace(/(?<=^ *) {2}/gm, '\t'));
