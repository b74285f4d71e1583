// Parts of a command line that were probably meant for stress, but that do not reach it.
import { fstatSync } from 'node:fs';
import { isSameFile } from '../../io/paths.js';
import { STANDARD_INPUT } from '../../io/read.js';
import { attempt } from '../../io/system-errors.js';

/** Names the words of the command that are among `ownOptions`, such as --from. A whole line, or nothing. */
export function misplacedOptionsNote(command: string[], ownOptions: string[]): string {
  const found = ownOptions.filter((option) =>
    command.some((word) => word.split('=')[0] === option),
  );
  if (found.length === 0) return '';
  return `Note: your program gets ${found.join(' and ')}, as it does all words after --. An option of stress goes before --.\n`;
}

/** Says so if standard input is a file that is not among `files`. A whole line, or nothing. */
export function unreadInputNote(files: string[]): string {
  const stats = attempt(() => fstatSync(0));
  if (!stats?.isFile() || stats.size === 0) return '';
  if (files.some((file) => file === STANDARD_INPUT || isSameFile(file, 0))) return '';
  return 'Note: standard input is a file that neither stress nor your program reads. To try it, put --from FILE before --.\n';
}
