import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** The rows of the map of the source: the files and folders that each names. */
const layers = readFileSync('CONTRIBUTING.md', 'utf8')
  .split('## The source')[1]
  .match(/^\| `.*?\|/gm)
  .map((cell) => cell.match(/(?<=`)[\w./-]+(?=`)/g));
const layerOf = (file) =>
  layers.findIndex((names) => names.includes(file) || names.includes(`${posix.dirname(file)}/`));

test('every source file is on the map, and imports point only upward in it', () => {
  const files = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const imports = files.flatMap((file) =>
    [...readFileSync(`src/${file}`, 'utf8').matchAll(/'(\.[\w./-]+)\.js'/g)].map(([, target]) => [
      file,
      `${posix.join(posix.dirname(file), target)}.ts`,
    ]),
  );
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(([file, target]) => layerOf(target) > layerOf(file))).toEqual([]);
  const peerOf = (file) => /^cli\/(cases|program|report)\//.exec(file)?.[1];
  const arePeers = (files) => files.every(peerOf) && peerOf(files[0]) !== peerOf(files[1]);
  expect(imports.filter(arePeers)).toEqual([]);
});

test('each test file is named after a source file, but for those of the whole project', () => {
  const stemsIn = (folder, ending) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith(ending))
      .map((file) => file.split('.')[0]);
  const tested = stemsIn('tests', '.test.ts').filter((stem) => !stem.startsWith('project/'));
  expect(stemsIn('src', '')).toEqual(expect.arrayContaining(tested));
});

test("the algorithm's reading order names every file of the core, or its JavaScript twin", () => {
  const order = readFileSync('docs/algorithm.md', 'utf8')
    .match(/^\| \d+ \|.*/gm)
    .join('');
  const named = order.match(/(?<=`)[\w.-]+\.ts(?=`)/g);
  const files = readdirSync('src/solver/core', { recursive: true }).filter((file) =>
    /(?<!\.d)\.ts$/.test(file),
  );
  const stemOf = (file) => posix.basename(file).split('.')[0];
  expect(new Set(named.map(stemOf))).toEqual(new Set(files.map(stemOf)));
});
