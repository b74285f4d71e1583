import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { decode } from '../../format/decode.js';
import { withParsed } from '../../format/parse.js';
import { printable } from '../../format/quote.js';
import type { PageData, Source } from '../../page/data.js';
import { readAsset, readSamples } from '../io/assets.js';
import { Failure } from '../io/failure.js';
import { writeWhole } from '../io/files.js';
import { print, STANDARD_OUTPUT } from '../io/output.js';
import { isSameFile } from '../io/paths.js';
import { inputName, isTerminal, readInput, STANDARD_INPUT } from '../io/read.js';
import { printToStderr } from '../io/stderr.js';
import { attempt } from '../io/system-errors.js';

export const DEFAULT_PAGE = 'nabe.html';
const DATA_TAG = '<script type="application/json" id="data">';

function checkedText(bytes: Uint8Array): string {
  return withParsed(bytes, () => decode(bytes));
}

/** Whether nothing is there, or a page that nabe wrote. */
function isFreeForPage(path: string): boolean {
  if (attempt(() => lstatSync(path)) === undefined) return true;
  const text = attempt(() => statSync(path).isFile() && readFileSync(path, 'latin1')) || '';
  return text.includes('<title>nabe</title>') && text.includes(DATA_TAG);
}

async function sourceOf(file: string | undefined): Promise<Source | null> {
  if (file === undefined && isTerminal()) return null;
  const path = file ?? STANDARD_INPUT;
  return { name: basename(inputName(path)), text: await readInput(path, checkedText) };
}

export async function viewCommand(
  file: string | undefined,
  flags: { output?: string },
): Promise<void> {
  const { output = DEFAULT_PAGE } = flags;
  const input = file === undefined || file === STANDARD_INPUT ? 0 : file;
  if (output !== STANDARD_OUTPUT && isSameFile(output, input)) {
    throw new Failure(`the page would overwrite its input, ${output}`);
  }
  if (flags.output === undefined && !isFreeForPage(output)) {
    throw new Failure(`${output} is not a page of nabe, and was left alone: name the page with -o`);
  }
  const given = await sourceOf(file);
  const id = createHash('sha256').update(JSON.stringify(given)).digest('hex');
  const data: PageData = { id, given, samples: readSamples() };
  // Without a "<", nothing in the data can end the element or open a comment.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  const page = readAsset('dist/page.html').replace(
    '<!-- data -->',
    () => `${DATA_TAG}${json}</script>`,
  );
  if (output === STANDARD_OUTPUT) return print(page);
  writeWhole(output, page);
  printToStderr(`The page is in ${printable(output)}\n`);
}
