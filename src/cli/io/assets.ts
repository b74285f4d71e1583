import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A file of the installed package, by its path from the package's root. The bundles are in `dist`. */
export function readAsset(path: string): string {
  return readFileSync(join(__dirname, '..', path), 'utf8');
}

export function readSamples(): string[] {
  return [1, 2, 3].map((number) => readAsset(`examples/sample-${number}.in`));
}
