import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';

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

/** The page carries copies of its libraries, so it carries their licences too. */
function licences(inputs: string[]): string {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@.+?\/)?.+?\//.exec(path)?.[0] ?? []),
  );
  const texts = [...folders].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map(
        (name) =>
          `${folder.replace(/^.*node_modules\//, '')}${name}\n\n${readFileSync(folder + name, 'utf8')}`,
      ),
  );
  return `<!--\n${texts.join('\n').replaceAll('--', '- ')}-->`;
}

/** Writes the page with all but its data inlined. */
export async function buildPage(): Promise<void> {
  const worker = await bundle('worker.ts');
  const style = await bundle('style.css');
  const main = await bundle('main.ts', { define: { WORKER_SOURCE: JSON.stringify(worker.code) } });
  const page = readFileSync('src/page/index.html', 'utf8')
    .replace('<!-- style -->', () => `<style>${style.code}</style>`)
    .replace('<!-- script -->', () => `<script>${main.code}</script>\n${licences(main.inputs)}`);
  writeFileSync('dist/page.html', page);
}
