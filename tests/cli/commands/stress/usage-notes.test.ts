import { expect, test } from 'vitest';
import { scratchFolder, shell } from '../../../support/processes.js';
import { rounds } from '../../../support/seeds.js';

const path = scratchFolder();
path('judge.in', '1 1 1\n1 1\n1 1\n');
path('other.in', '1 1 2\n1 1\n1 1\n');
path('empty', '');
path('zero.sh', 'echo 0');

function notesOf(words) {
  const { status, stderr } = shell(`cd "$1"; nabe stress --time-limit=3600 ${words}`, path(''));
  expect(status).toBe(0);
  return stderr.match(/^Note: .*/gm) ?? [];
}

test.each([
  ['--from other.in -- sh zero.sh --from judge.in', 'your program gets --from,'],
  ['--from other.in -- sh zero.sh --seed=3 --keep-going', 'gets --seed and --keep-going,'],
  ['--from other.in -- sh zero.sh < judge.in', 'standard input is a file'],
])('%s passes with a note', (words, note) => {
  expect(notesOf(words)).toEqual([expect.stringContaining(note)]);
});

test.each(
  rounds([
    '--from other.in -- sh zero.sh --fromage -v',
    '--from - -- sh zero.sh < judge.in',
    '--from judge.in -- sh zero.sh < judge.in',
    '--from other.in -- sh zero.sh < empty',
    '--from other.in -- sh zero.sh < /dev/null',
  ]),
)('%s passes with none', (words) => {
  expect(notesOf(words)).toEqual([]);
});
