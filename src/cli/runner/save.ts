// `stress --save`.
import { statSync } from 'node:fs';
import { problemText } from '../../format/print.js';
import { printable } from '../../format/quote.js';
import type { Problem } from '../../problem.js';
import { Failure } from '../io/failure.js';
import { checkWritable, streamInto, writeWhole } from '../io/files.js';
import { print, STANDARD_OUTPUT } from '../io/output.js';
import { STANDARD_INPUT } from '../io/read.js';
import { isSameFile } from '../io/same-file.js';
import { printToStderr } from '../io/stderr.js';
import type { UserInput } from './from-option.js';
import { programsNamedBy } from './program-files.js';
import { type Invocation, stressLine } from './start-advice.js';

/** Throws if the file cannot be written, or if the run needs what is in it. */
export function checkSave(save: string, command: string[], userInputs: UserInput[]): void {
  if (save === STANDARD_OUTPUT) return;
  if ([...command, ...programsNamedBy(command)].some((file) => isSameFile(save, file))) {
    throw new Failure(`--save would overwrite ${save}, which the command uses`);
  }
  const read = userInputs.flatMap(({ file, answerFiles }) => [
    file === STANDARD_INPUT ? 0 : file,
    ...answerFiles,
  ]);
  if (read.some((file) => isSameFile(save, file))) {
    throw new Failure(`--save would overwrite ${save}, which --from reads`);
  }
  checkWritable(save);
}

/** Writes the input, and tells how to replay it: by `replay`, with the file as its --from. */
export function saveInput(save: string, problem: Problem, replay: Invocation): void {
  if (save === STANDARD_OUTPUT) {
    print(problemText(problem));
    return;
  }
  writeWhole(save, problemText(problem));
  printToStderr(`The input is saved in ${printable(save)}\n`);
  if (!statSync(save).isFile() || streamInto(save) !== undefined) return;
  const line = stressLine([...replay.options, '--from', save], replay.command);
  if (line !== null) printToStderr(`To replay it: ${line}\n`);
}
