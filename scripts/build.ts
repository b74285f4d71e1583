// npm run build bundles this script and runs it with plain Node: tsx takes seconds to load the compiler.
import { execFileSync } from 'node:child_process';
import { cp, rm } from 'node:fs/promises';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { compileCore } from './build-core.js';
import { buildPage } from './build-page.js';
import { licencesOf } from './licences.js';

const DECODER = '@exodus/bytes/encoding-lite.js';
const DECODER_LICENCE = { js: `/*\n${licencesOf([`node_modules/${DECODER}`])}*/` };

/** Neutral, as the decoder's form for browsers needs a `TextDecoder` that knows Latin-1 just to load. */
const COMMON: BuildOptions = {
  bundle: true,
  platform: 'neutral',
  target: 'node20',
  logLevel: 'warning',
};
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

const commandsOnDemand: Plugin = {
  name: 'commands-on-demand',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/command-table\.js$/ }, () => ({
      path: './commands.cjs',
      external: true,
    })),
};

/** Plain input is never decoded, so the commands load the decoder when they first call it. */
const decoderOnDemand: Plugin = {
  name: 'decoder-on-demand',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@exodus\// }, ({ path }) => ({ path, namespace: 'on-demand' }));
    onResolve({ filter: /\/decoder\.cjs$/ }, ({ path }) => ({ path, external: true }));
    onLoad({ filter: /./, namespace: 'on-demand' }, () => ({
      contents: `export const legacyHookDecode = (bytes) => require('./decoder.cjs').legacyHookDecode(bytes);`,
    }));
  },
};

const withoutWasm: Plugin = {
  name: 'without-wasm',
  setup: ({ onLoad }) =>
    onLoad({ filter: /[\\/]wasm\.ts$/ }, () => ({
      contents: 'export const runInWasm = () => null;',
    })),
};

// Not rmSync, which in some Nodes ends the process on Windows if the path is not ASCII.
await rm('dist/types', { recursive: true, force: true });
await compileCore();
// Not bin/tsc, which has no extension: Node before 20.10 cannot run that as an ES module.
const tsc = ['node_modules/typescript/lib/tsc.js', '--project', 'tsconfig.types.json'];
execFileSync(process.execPath, tsc, { stdio: 'inherit' });
// The compiler declares every module, but the public types need only these.
for (const name of ['index.d.ts', 'problem.d.ts'])
  await cp(`.cache/types/${name}`, `dist/types/${name}`);
await Promise.all([
  buildPage(),
  build({
    ...COMMON,
    entryPoints: ['src/index.ts'],
    format: 'esm',
    outfile: 'dist/index.js',
    footer: DECODER_LICENCE,
  }),
  build({
    ...COMMON,
    stdin: { contents: `export { legacyHookDecode } from '${DECODER}';`, resolveDir: '.' },
    format: 'cjs',
    outfile: 'dist/decoder.cjs',
    minify: true,
    footer: DECODER_LICENCE,
  }),
  build({
    ...COMMAND,
    entryPoints: ['src/cli/command-table.ts'],
    outfile: 'dist/commands.cjs',
    plugins: [decoderOnDemand],
  }),
  build({
    ...COMMAND,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/nabe.cjs',
    minify: true,
    plugins: [commandsOnDemand, decoderOnDemand],
  }),
]);
await build({
  ...COMMAND,
  entryPoints: ['src/submission.ts'],
  outfile: 'dist/submission.cjs',
  target: 'node12',
  packages: 'bundle',
  plugins: [withoutWasm],
  // It is for pasting: judges take 64 KiB, and their editors stall on long lines.
  minify: true,
  lineLimit: 100,
  banner: { js: SUBMISSION_BANNER },
});
