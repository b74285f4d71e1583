import { problemText } from '../../format/print.js';
import { printable } from '../../format/quote.js';
import { minUncute } from '../../index.js';
import { suiteCases } from '../../kit/suite/cases.js';
import { readSamples } from '../io/assets.js';
import { writeFolder } from '../io/folders.js';
import { printToStderr } from '../io/stderr.js';

export async function suiteCommand(
  folder: string,
  { force = false }: { force?: boolean },
): Promise<void> {
  const cases = suiteCases(readSamples());
  const files = new Map<string, string>();
  for (const { name, problem } of cases) {
    files.set(`${name}.in`, problemText(problem)).set(`${name}.out`, `${minUncute(problem)}\n`);
  }
  await writeFolder(folder, files, force);
  printToStderr(`${cases.length} cases are in ${printable(folder)}\n`);
}
