import { readFileSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';
import { licencesOf } from './licences.js';

async function bundle(
  file: string,
  options?: BuildOptions,
): Promise<{ code: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: [`src/page/${file}`],
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
    metafile: true,
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  return { code: outputFiles[0].text, inputs };
}

/** Writes the page with all but its data inlined. */
export async function buildPage(): Promise<void> {
  const worker = await bundle('worker.ts');
  const style = await bundle('style.css');
  const main = await bundle('main.ts', { define: { WORKER_SOURCE: JSON.stringify(worker.code) } });
  const licences = licencesOf([...main.inputs, ...worker.inputs]).replaceAll('--', '- ');
  const page = readFileSync('src/page/index.html', 'utf8')
    .replace('<!-- style -->', () => `<style>${style.code}</style>`)
    .replace('<!-- script -->', () => `<script>${main.code}</script>\n<!--\n${licences}-->`);
  writeFileSync('dist/page.html', page);
}
