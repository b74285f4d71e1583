// `stress --save`.
import { readFileSync, statSync } from 'node:fs';
import { textOf } from '../../../format/decode.js';
import { exactInteger } from '../../../format/integer.js';
import { problemText } from '../../../format/print.js';
import { printable } from '../../../format/quote.js';
import type { Problem } from '../../../problem.js';
import { contentKind } from '../../cases/content.js';
import { Failure } from '../../io/failure.js';
import { checkWritable, namesFile, writeWhole } from '../../io/files.js';
import { print, STANDARD_OUTPUT } from '../../io/output.js';
import { isSameFile } from '../../io/paths.js';
import { STANDARD_INPUT } from '../../io/read.js';
import { printToStderr } from '../../io/stderr.js';
import { SYSTEM } from '../../system.js';
import type { UserInput } from './from-option.js';

/** An input may also have titles and comments, and those may be a page of notes. */
function holdsBareInput(path: string): boolean {
  if (contentKind(path) !== 'input') return false;
  const words = textOf(readFileSync(path)).match(/[^\s,;]+/g) ?? [];
  return words.every((word) => !Number.isNaN(exactInteger(word)));
}

function checkReplaceable(save: string): void {
  if (namesFile(save) && statSync(save).size > 0 && !holdsBareInput(save)) {
    throw new Failure(
      `--save would overwrite ${save}, which holds something other than an input's numbers`,
    );
  }
}

/** Throws if the file cannot be written, or if what is in it would be missed. */
export function checkSave(save: string, userInputs: UserInput[]): void {
  if (save === STANDARD_OUTPUT) return;
  const read = userInputs.flatMap(({ file, answerFiles }) => [
    file === STANDARD_INPUT ? 0 : file,
    ...answerFiles,
  ]);
  if (read.some((file) => isSameFile(save, file))) {
    throw new Failure(`--save would overwrite ${save}, which --from reads`);
  }
  checkReplaceable(save);
  checkWritable(save);
}

/** The words as one line for a shell. Null if a word cannot be typed. */
function typed(words: string[]): string | null {
  const quoted = words.map(SYSTEM.quote);
  const line = quoted.join(' ');
  return quoted.includes(null) || printable(line) !== line ? null : line;
}

/** The line that runs stress on a command. Null if a word cannot be typed. */
export function stressLine(options: string[], command: string[]): string | null {
  const parts = [['nabe', 'stress', ...options], command].map(typed);
  return parts.includes(null) ? null : parts.join(` ${SYSTEM.dashes} `);
}

/** Writes the input, and tells how to run the command on it again, with these options. */
export function saveInput(
  save: string,
  problem: Problem,
  options: string[],
  command: string[],
): void {
  if (save === STANDARD_OUTPUT) {
    print(problemText(problem));
    return;
  }
  // The file may have changed since the first run.
  checkReplaceable(save);
  writeWhole(save, problemText(problem));
  printToStderr(`The input is saved in ${printable(save)}\n`);
  const line = namesFile(save) && stressLine([...options, '--from', save], command);
  if (line) printToStderr(`To replay it: ${line}\n`);
}
