// What the user is told of files in a folder that look like a part of a test, but were not used.
import { basename, dirname } from 'node:path';
import { printable } from '../../format/quote.js';
import { folderName } from './answer-finder.js';
import { hasAnswerEnding, hasAnswerWord } from './answer-names.js';
import { headOf } from './files.js';
import { shownPath } from './paths.js';

/** The first bytes, without a byte order mark or the zeros of UTF-16. */
function startOf(file: string): string {
  return headOf(file).replace(/[\0\x80-\xff]/g, '');
}

/** Source code is often named for output too, so a word in the path counts only if the file holds a number. */
function looksLikeAnswer(file: string): boolean {
  if (hasAnswerEnding(file)) return true;
  const isNamedSo = [basename(file), folderName(dirname(file))].some(hasAnswerWord);
  return isNamedSo && /^\s*(-?\d+\s*)?$/.test(startOf(file));
}

function looksLikeInput(file: string): boolean {
  return /^\s*\d+\s+\d+\s+\d+\s/.test(startOf(file));
}

/** A line for each such file. */
export function passedOverNotes(files: string[]): string {
  return files
    .flatMap((file) => {
      const name = printable(shownPath(file));
      if (looksLikeAnswer(file)) return `Note: no input was found for the answer file ${name}.\n`;
      if (!looksLikeInput(file)) return [];
      return `Note: ${name} looks like an input, but was passed over. To use it, name it.\n`;
    })
    .join('');
}
