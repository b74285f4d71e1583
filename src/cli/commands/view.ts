import { basename } from 'node:path';
import { decode } from '../../format/decode.js';
import { parseFlat } from '../../format/parse.js';
import { printable } from '../../format/quote.js';
import type { PageData } from '../../page/data.js';
import { readAsset, readSamples } from '../io/assets.js';
import { Failure, tell } from '../io/failure.js';
import { isSameFile, writeWhole } from '../io/files.js';
import { inputName, readInput } from '../io/input.js';

function checkedText(bytes: Uint8Array): string {
  parseFlat(bytes);
  return decode(bytes);
}

export async function viewCommand(file: string, { output }: { output: string }): Promise<void> {
  if (isSameFile(output, file)) throw new Failure(`the page would overwrite its input, ${output}`);
  const given = { name: basename(inputName(file)), text: await readInput(file, checkedText) };
  const data: PageData = { given, samples: readSamples() };
  // Without a "<", nothing in the data can end the element or open a comment.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  const script = `<script type="application/json" id="data">${json}</script>`;
  writeWhole(
    output,
    readAsset('dist/page.html').replace('<!-- data -->', () => script),
  );
  tell(`The page is in ${printable(output)}\n`);
}
