// One ordinary input at the limits, in the forms that programs write.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { problemText } from '../src/format/print.js';
import type * as Library from '../src/index.js';
import { LIMITS } from '../src/limits.js';
import { inputNamed } from './inputs.js';
import { FOLDER, leastMsInTurn, medianMs, runProcesses, spawned } from './measure.js';
import { printTable } from './table.js';

const TURNS = 9;
/** For the fastest of many calls, as the collection of a million cats can fall into any of them. */
export const PARSE_BUDGET_MS = 6000;

const eachNumber = (write: (value: number) => string) => (text: string) =>
  text.replace(/\d+/g, (word) => write(Number(word)));

/** Each keeps the answer. */
export const FORMS: Record<string, (plain: string) => string> = {
  plain: (text) => text,
  'negative Cute': (text) => text.replace(/(?<=\n\d+ )\d+/g, (cute) => `${Number(cute) - 5e8}`),
  commas: (text) => text.replaceAll(' ', ','),
  'quoted cells': (text) => eachNumber((value) => `"${value}"`)(text.replaceAll(' ', ',')),
  'a comment': (text) => `# cats\n${text}`,
  'UTF-16': (text) => `\ufeff${text}`,
  pandas: eachNumber((value) => `${value}.0`),
  savetxt: eachNumber((value) => value.toExponential(18).replace('+', '+0')),
};

export function textInForm(form: string): { text: string; bytes: Uint8Array } {
  const written = FORMS[form](problemText(inputNamed('uniform', LIMITS.solver.cats / 2)));
  const bytes = Buffer.from(written, form === 'UTF-16' ? 'utf16le' : 'utf8');
  // As a caller would have it: one flat string, with no byte order mark.
  return { text: new TextDecoder(form === 'UTF-16' ? 'utf-16le' : 'utf-8').decode(bytes), bytes };
}

/** Each way to read a form takes turns with the same way to read the plain one. */
export function printReadingTable(nabe: string, library: typeof Library): void {
  const files = [`${FOLDER}/plain.txt`, `${FOLDER}/form.txt`];
  const plain = textInForm('plain');
  writeFileSync(files[0], plain.bytes);
  printTable('uniform at 500,000 cats a pot, in each form', Object.keys(FORMS), (name) => {
    const form = textInForm(name);
    writeFileSync(files[1], form.bytes);
    const commands = files.map((file) => [nabe, file]);
    const [fromPlain, fromFile] = runProcesses(process.execPath, commands, TURNS);
    assert.equal(fromFile.output, fromPlain.output);
    const pipes = files.map(
      (file) => () => spawned('sh', ['-c', 'cat "$0" | "$@"', file, process.execPath, nabe]),
    );
    const [plainPipe, pipe] = medianMs(pipes, TURNS);
    const parses = [plain.bytes, form.bytes, form.text].map((input) => () => library.parse(input));
    const [plainBytes, bytes, text] = leastMsInTurn(parses, PARSE_BUDGET_MS);
    return {
      'file ms': fromFile.ms,
      'file ÷ plain': fromFile.ms / fromPlain.ms,
      'in memory': fromFile.mebibytes / fromPlain.mebibytes,
      'pipe ÷ plain': pipe / plainPipe,
      'parse of bytes ms': bytes,
      'bytes ÷ plain': bytes / plainBytes,
      'string ÷ plain bytes': text / plainBytes,
    };
  });
}
