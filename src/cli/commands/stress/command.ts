import type { Command } from 'commander';
import { printable } from '../../../format/quote.js';
import { stressInputs } from '../../../kit/stress/inputs/default-sequence.js';
import type { TestInput } from '../../../kit/stress/judging/steps.js';
import type { Counterexample } from '../../../kit/stress/judging/verdict.js';
import { counted } from '../../../number-text.js';
import type { Problem } from '../../../problem.js';
import { readSamples } from '../../io/assets.js';
import { EXIT, Failure, raiseExitCode } from '../../io/failure.js';
import { print } from '../../io/output.js';
import { inputName } from '../../io/read.js';
import { printToStderr } from '../../io/stderr.js';
import { mebibytesOf } from '../../program/proc.js';
import { Program } from '../../program/program.js';
import { checkStartable } from '../../program/start.js';
import { report } from '../../report/report.js';
import { bySize, notesOn, readUserInputs } from './from-option.js';
import { grade } from './grade.js';
import { checkSave, saveInput } from './save.js';
import { type SearchFlags, search } from './search.js';
import { misplacedOptionsNote, unreadInputNote } from './usage-notes.js';

export interface StressFlags extends SearchFlags {
  seed: number;
  save?: string;
  keepGoing?: boolean;
}

/** A test that is ready to start. */
interface Test {
  program: Program;
  inputs: Iterable<TestInput>;
  /** Under --from, `flags.inputs` is the count of its inputs. */
  flags: StressFlags;
  /** Does nothing without --save. */
  save(problem: Problem): void;
}

/** The limits and --jobs, as far as the user gave them, as words. */
function replayedOptions(stress: Command): string[] {
  return stress.options.flatMap((option) => {
    const key = option.attributeName();
    const isReplayed = ['timeLimit', 'memoryLimit', 'jobs'].includes(key);
    if (!isReplayed || stress.getOptionValueSource(key) !== 'cli') return [];
    return [`--${option.name()}`, `${stress.getOptionValue(key)}`];
  });
}

/** Throws for whatever can be refused before the first run, and prints the notes on the rest. */
async function prepare(command: string[], flags: StressFlags, stress: Command): Promise<Test> {
  const { save, seed, from, memoryLimit, keepGoing, jobs } = flags;
  if (keepGoing && jobs > 1 && stress.getOptionValueSource('jobs') === 'cli') {
    throw new Failure('--keep-going runs one input at a time, so --jobs cannot be above 1');
  }
  checkStartable(command[0]);
  const userInputs = await readUserInputs(from ?? []);
  if (!keepGoing) userInputs.sort(bySize);
  if (save !== undefined) checkSave(save, userInputs);
  if (memoryLimit !== undefined && mebibytesOf('self') === 0) {
    throw new Failure('--memory-limit needs Linux, with memory sizes in /proc');
  }
  const ownOptions = stress.options.map((option) => `--${option.name()}`);
  printToStderr(misplacedOptionsNote(command, ownOptions));
  printToStderr(unreadInputNote(userInputs.map(({ file }) => file)));
  if (from) printToStderr(await notesOn(userInputs));
  return {
    program: new Program(command),
    inputs: from
      ? userInputs.map(({ file, problem }) => ({ name: inputName(file), problem }))
      : stressInputs(seed, readSamples(), flags.inputs),
    flags: from ? { ...flags, inputs: userInputs.length } : flags,
    save: (problem) =>
      save !== undefined && saveInput(save, problem, replayedOptions(stress), command),
  };
}

function originOf({ name }: Counterexample, { from, seed }: StressFlags): string {
  if (from) return `From ${printable(name as string)}`;
  return name === undefined ? `Seed ${seed}` : `Seed ${seed}, the suite's case ${name}`;
}

function showFailure(found: Counterexample, { flags, save }: Test): void {
  print(report(found, { ...flags, origin: originOf(found, flags) }));
  raiseExitCode(EXIT.no);
  save(found.problem);
}

async function findFailure(test: Test): Promise<void> {
  const { inputs, from, seed, timeLimit } = test.flags;
  const { found, notes, error } = await search(test.program, test.inputs, test.flags, (soFar) => {
    printToStderr(`Interrupted. ${soFar.passed} of ${counted(inputs, 'input')} passed.\n`);
    if (soFar.found) showFailure(soFar.found, test);
  });
  if (found !== null) showFailure(found, test);
  // A failure that was seen is the verdict, whatever has then ended the search.
  if (found && error instanceof Failure) printToStderr(`Note: ${printable(error.message)}.\n`);
  else if (error !== undefined) throw error;
  if (found !== null) return;
  const count = inputs === 1 ? '1 input' : `all ${inputs} inputs`;
  print(`Passed ${count}.${from ? '' : ` Seed ${seed}.`}\n`);
  printToStderr(notes.text(timeLimit));
  if (!from) {
    printToStderr(`To try more, use --inputs ${Math.max(5 * inputs, 5000)} or another --seed.\n`);
  }
}

export async function stressCommand(
  command: string[],
  flags: StressFlags,
  stress: Command,
): Promise<void> {
  const test = await prepare(command, flags, stress);
  if (!flags.keepGoing) return findFailure(test);
  return grade(test.program, test.inputs, test.flags, ({ problem }) => test.save(problem));
}
