import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const SOLVER = 'src/solver';
const FLAGS = '-O3 --enable simd --runtime stub --uncheckedBehavior always --noAssert --use abort=';

/** A piece must stay a call (see sort.ts). The others are too rare to be worth their room, which each start pays for. */
const NEVER_INLINED = [
  '*Piece',
  '*Progress#report',
  '*LoadFinder#find',
  '*#reachesMeetingLoads',
  '*#hasLoads',
  '*#constructor',
];

/**
 * Node 20 inlines no call within WebAssembly, and the compiler only the smallest. Inlining more gains
 * about a sixth there on small input. The sizes are counts of expressions: of any function, of one
 * with no call, and of one with a single caller.
 */
const inlining = {
  afterCompile(module: binaryen.Module): void {
    binaryen.setOptimizeLevel(3);
    binaryen.setShrinkLevel(0);
    binaryen.setAlwaysInlineMaxSize(100);
    binaryen.setFlexibleInlineMaxSize(200);
    binaryen.setOneCallerInlineMaxSize(200);
    binaryen.setAllowInliningFunctionsWithLoops(true);
    for (const pattern of NEVER_INLINED) {
      binaryen.setPassArgument('no-inline', pattern);
      module.runPasses(['no-inline']);
    }
    module.runPasses(['precompute', 'vacuum', 'inlining-optimizing']);
  },
};

/** Serves the compiler NAME.as.ts in place of NAME.ts, with imports as it spells them. */
function readSource(path: string): string | null {
  const found = [path.replace(/\.ts$/, '.as.ts'), path].find(existsSync);
  if (found === undefined) return null;
  return readFileSync(found, 'utf8').replace(/^import [^;]*;/gm, (line) =>
    line.replaceAll(/\btype /g, '').replace(".js'", "'"),
  );
}

export async function compileWasm(entry: string): Promise<Uint8Array<ArrayBuffer>> {
  const args = [entry, '-o', 'out.wasm', ...FLAGS.split(' ')];
  // Keeps the names of the functions, for a profiler.
  if (process.env.PROFILE) args.push('--debug');
  let wasm = new Uint8Array();
  const { error } = await asc.main(args, {
    stderr: process.stderr,
    readFile: readSource,
    transforms: process.env.PROFILE ? [] : [inlining as asc.Transform],
    writeFile: (_name, bytes) => {
      wasm = Buffer.from(bytes);
    },
  });
  if (error) throw error;
  return wasm;
}

/** The module goes into the bundles as text, so that importing the library reads no file. */
export async function compileCore(): Promise<void> {
  const text = Buffer.from(await compileWasm(`${SOLVER}/core/exports.as.ts`)).toString('base64');
  writeFileSync(
    `${SOLVER}/module.generated.ts`,
    `export const MODULE_BASE64: string = '${text}';\n`,
  );
}
