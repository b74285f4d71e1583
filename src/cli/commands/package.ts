import { basename, dirname, resolve } from 'node:path';
import { zipSync } from 'fflate';
import { printable } from '../../format/quote.js';
import { packageFiles } from '../../kit/package/files.js';
import { readAsset, readSamples } from '../io/assets.js';
import { writeFolder } from '../io/folders.js';
import { printToStderr } from '../io/stderr.js';

const ZIP = /\.zip$/i;

function zipped(files: Map<string, string>): Uint8Array {
  const entries = [...files].map(([path, text]) => [path, Buffer.from(text)]);
  // A zip holds local times, so this gives the same bytes on every day and in every time zone.
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2010, 0, 1, 12) });
}

export async function packageCommand(
  path: string,
  { force = false }: { force?: boolean },
): Promise<void> {
  const files = packageFiles(readSamples(), readAsset);
  if (ZIP.test(path)) {
    await writeFolder(dirname(path), new Map([[basename(path), zipped(files)]]), force);
  } else {
    await writeFolder(path, files, force);
  }
  printToStderr(`The package is in ${printable(path)}\n`);
  if (!/^[a-z\d]+$/.test(basename(resolve(path)).replace(ZIP, ''))) {
    printToStderr(
      'Note: Kattis wants a name of lower-case letters and digits only, such as nekonabe.\n',
    );
  }
}
