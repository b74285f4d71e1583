import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { counted, printable } from '../../format/quote.js';
import { contestFaults } from '../../kit/validate.js';
import { EXIT, Failure, fail, failureAt, raiseExitCode } from '../io/failure.js';
import { inputName, readInput, STANDARD_INPUT } from '../io/input.js';
import { print } from '../io/output.js';

const MOST_FAULTS_SHOWN = 20;

async function validateFile(file: string): Promise<void> {
  const name = printable(inputName(file));
  const faults = await readInput(file, contestFaults);
  for (const { line, rule } of faults.slice(0, MOST_FAULTS_SHOWN)) {
    print(`${name}, line ${line}: ${rule}\n`);
  }
  const hidden = faults.length - MOST_FAULTS_SHOWN;
  if (hidden > 0) print(`${name}: and ${counted(hidden, 'more fault')}\n`);
  if (faults.length > 0) raiseExitCode(EXIT.no);
  else print(`${name}: valid\n`);
}

/** A link to a folder is not followed, as it may lead in a circle. */
function inputsUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return inputsUnder(path);
    return entry.name.endsWith('.in') ? [path] : [];
  });
}

/** A folder stands for every .in file under it. */
function filesAt(path: string): string[] {
  try {
    if (path === STANDARD_INPUT || !statSync(path).isDirectory()) return [path];
    const files = inputsUnder(path).sort();
    if (files.length === 0) throw new Failure(`there is no .in file under ${path}`);
    return files;
  } catch (error) {
    fail(failureAt(path, 'read', error));
    return [];
  }
}

export async function validateCommand(paths: string[]): Promise<void> {
  for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) {
    for (const file of filesAt(path)) await validateFile(file).catch(fail);
  }
}
