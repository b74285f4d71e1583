import { lstatSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { problemText } from '../../format/print.js';
import { counted, printable } from '../../format/quote.js';
import { minUncute } from '../../index.js';
import { suiteCases } from '../../kit/suite.js';
import { readSamples } from '../io/assets.js';
import { Failure, failureAt, tell } from '../io/failure.js';
import { writeWhole } from '../io/files.js';

function holds(path: string, text: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return (
    stats?.isFile() === true && stats.size === text.length && readFileSync(path, 'utf8') === text
  );
}

export function suiteCommand(folder: string, { force }: { force?: boolean }): void {
  const cases = suiteCases(readSamples());
  const files = cases.flatMap(({ name, problem }) => [
    { path: join(folder, `${name}.in`), text: problemText(problem) },
    { path: join(folder, `${name}.out`), text: `${minUncute(problem)}\n` },
  ]);
  try {
    mkdirSync(folder, { recursive: true });
    const due = files.filter(({ path, text }) => !holds(path, text));
    const taken = due.filter(({ path }) => lstatSync(path, { throwIfNoEntry: false }));
    if (taken.length > 0 && !force) {
      const others = taken.length > 1 ? ` and ${counted(taken.length - 1, 'more file')}` : '';
      throw new Failure(
        `nothing was written, as other content is in ${taken[0].path}${others}: --force overwrites`,
      );
    }
    for (const { path, text } of due) writeWhole(path, text);
  } catch (error) {
    throw failureAt(folder, 'write', error);
  }
  tell(`${cases.length} cases are in ${printable(folder)}\n`);
}
