import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { SAMPLES } from '../support/problems.js';
import { run, scratchFolder } from '../support/processes.js';
import { isThorough } from '../support/seeds.js';

const path = scratchFolder();
const [sample] = SAMPLES;
describe('a clone', () => {
  test.runIf(isThorough)('installed globally gives a command that works in any folder', () => {
    const flags = ['--prefix', path('global'), '--offline', '--no-audit', '--ignore-scripts'];
    expect(run('npm', ['install', '-g', '.', ...flags]).status).toBe(0);
    const options = { cwd: path(''), input: sample.text };
    expect(run(path('global/bin/nabe'), ['solve'], options).stdout).toBe('2\n');
  });

  test.runIf(isThorough)("wants the build's tools even under NODE_ENV=production", () => {
    const env = { PATH: process.env.PATH, NODE_ENV: 'production' };
    expect(run('npm', ['ls', '--depth=0'], { env }).stdout).toContain('assemblyscript@');
  });

  test('without those tools says what to type, as the reference does', () => {
    const line = 'npm ci && npm install -g .';
    const result = run(process.execPath, [resolve('scripts/check-tools.mjs')], { cwd: path('') });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(line) });
    expect(readFileSync('docs/commands.md', 'utf8')).toContain(line);
  });
});

describe('the packed package', () => {
  const app = path('app');
  const inApp = (command, ...args) => run(command, args, { cwd: app, input: sample.text });

  // Packed from a copy without `prepare`, which would rebuild dist under the other tests' feet.
  beforeAll(() => {
    const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
    for (const name of [...manifest.files, 'README.md', 'LICENSE'])
      cpSync(name, path(`copy/${name}`), { recursive: true });
    path('copy/package.json', JSON.stringify({ ...manifest, scripts: {} }));
    const tarball = run('npm', ['pack', '--silent'], { cwd: path('copy') }).stdout.trim();
    mkdirSync(app);
    path('app/package.json', '{ "type": "module" }');
    const dependencies = Object.keys(manifest.dependencies).map(
      (name) => pathToFileURL(`node_modules/${name}`).href,
    );
    const flags = ['--offline', '--no-audit', '--ignore-scripts'];
    const installed = inApp('npm', 'install', ...flags, ...dependencies, path(`copy/${tarball}`));
    expect(installed).toMatchObject({ status: 0 });
  });

  test.runIf(isThorough)('is clean under publint', () => {
    const result = run('node_modules/.bin/publint', ['--strict', path('copy')]);
    expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('All good') });
  });

  test('has every file and heading that its pages link to', () => {
    const root = path('app/node_modules/neko-nabe');
    const pages = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.md'));
    const anchorsOf = (file) =>
      readFileSync(file, 'utf8')
        .match(/(?<=^#+ ).*/gm)
        .map((heading) =>
          heading
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
    const links = pages.flatMap((page) =>
      [...readFileSync(`${root}/${page}`, 'utf8').matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].map(
        ([, file, anchor]) => ({
          page,
          anchor,
          file: resolve(root, file ? dirname(page) : '', file || page),
        }),
      ),
    );
    const isBroken = ({ file, anchor }) =>
      !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    expect(links.length).toBeGreaterThan(pages.length);
    expect(links.filter(isBroken)).toEqual([]);
  });

  test('solves as a command, a submission and a library', () => {
    expect(inApp('node_modules/.bin/nabe').stdout).toBe('2\n');
    const submission = path('app/main.cjs', inApp('node_modules/.bin/nabe', 'submission').stdout);
    expect(inApp(process.execPath, submission).stdout).toBe('2\n');
    const script = `import { minUncute, parse } from 'neko-nabe';
      console.log(String(minUncute(parse(${JSON.stringify(sample.text)}))));`;
    expect(inApp(process.execPath, path('app/use.js', script)).stdout).toBe('2\n');
  });

  test.runIf(isThorough)(
    "runs the manual's line for CommonJS, where require would fail, and TypeScript takes it",
    () => {
      const [, example] = /```js\n(\/\/ CommonJS.*?)```/s.exec(
        readFileSync('docs/library.md', 'utf8'),
      );
      const older = process.features.require_module ? ['--no-experimental-require-module'] : [];
      expect(inApp(process.execPath, ...older, path('app/old.cjs', example)).stdout).toBe('2\n');
      const flags = ['--strict', '--noEmit', '--module', 'node16', path('app/typed.cts', example)];
      expect(inApp(resolve('node_modules/.bin/tsc'), ...flags)).toMatchObject({
        status: 0,
        stdout: '',
      });
    },
  );

  test("runs the manual's call in a Worker", () => {
    const [example] = /\/\/ worker\.mjs.*?(?=```)/s.exec(readFileSync('docs/library.md', 'utf8'));
    expect(inApp(process.execPath, path('app/worker.mjs', example)).stdout).toBe('2\n');
  });

  test('has a main file, for resolvers that know no exports', () => {
    const { main, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect([main, existsSync(`${app}/node_modules/neko-nabe/${main}`)]).toEqual([
      exports['.'].default,
      true,
    ]);
  });

  test('ships only the public types', () => {
    const files = readdirSync(path('app/node_modules/neko-nabe'), { recursive: true });
    const types = files.filter((name) => name.endsWith('.d.ts')).sort();
    expect(types).toEqual(['dist/types/index.d.ts', 'dist/types/problem.d.ts']);
  });

  test('prints the short solutions, and writes the judge package', () => {
    const { stdout } = inApp('node_modules/.bin/nabe', 'submission', '--lang', 'python');
    expect(stdout).toBe(readFileSync('solutions/binary-search.py', 'utf8'));
    expect(inApp('node_modules/.bin/nabe', 'package', 'nekonabe.zip').status).toBe(0);
  });

  test("has types that pass the manual's examples, and from which a caller can emit declarations", () => {
    const use = `import { frontier, type FrontierPoint, parse, type Plan, solve } from 'neko-nabe';
      export const points = frontier(parse(''));
      export const first: FrontierPoint = points[0];
      export const plan: Plan | null = solve(parse(''), { maxGap: 1 });
      declare const config: { tolerance?: number; log?: (done: number) => void };
      solve(parse(''), { maxGap: config.tolerance, maxSpread: config.tolerance, onProgress: config.log });
      // @ts-expect-error
      solve('');`;
    const examples = ['README.md', 'docs/library.md'].map((page, i) =>
      path(`app/example${i}.ts`, /```js\n(.*?)```/s.exec(readFileSync(page, 'utf8'))[1]),
    );
    const flags = [
      '--strict',
      '--exactOptionalPropertyTypes',
      '--declaration',
      '--module',
      'nodenext',
      path('app/use.ts', use),
      ...examples,
    ];
    expect(inApp(resolve('node_modules/.bin/tsc'), ...flags)).toMatchObject({
      status: 0,
      stdout: '',
    });
  });
});
