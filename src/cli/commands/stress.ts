import { isatty } from 'node:tty';
import type { Command } from 'commander';
import { printable } from '../../format/quote.js';
import { stressInputs } from '../../kit/stress/default-sequence.js';
import { type Counterexample, failedToStart } from '../../kit/stress/judge.js';
import { isWrongRun } from '../../kit/stress/parallel-runner.js';
import type { TestInput } from '../../kit/stress/steps.js';
import { counted } from '../../number-text.js';
import type { Problem } from '../../problem.js';
import { readSamples } from '../io/assets.js';
import { EXIT, Failure, fail, raiseExitCode } from '../io/failure.js';
import { print } from '../io/output.js';
import { inputName } from '../io/read.js';
import { printToStderr } from '../io/stderr.js';
import { bySize, notesOn, readUserInputs } from '../runner/from-option.js';
import { grade } from '../runner/grade.js';
import { hint } from '../runner/hint.js';
import { firstWrongRun, parallelNotes } from '../runner/parallel-notes.js';
import { mebibytesOf } from '../runner/process-tree.js';
import { Program } from '../runner/program.js';
import { ProgramChanged } from '../runner/program-files.js';
import { report, type Screen } from '../runner/report.js';
import { checkSave, saveInput } from '../runner/save.js';
import { type Outcome, type SearchFlags, search } from '../runner/search.js';
import { checkStartable } from '../runner/start-advice.js';
import { misplacedOptionsNote, unreadInputNote } from '../runner/usage-notes.js';

export interface StressFlags extends SearchFlags {
  seed: number;
  save?: string;
  keepGoing?: boolean;
}

/** A test that is ready to start. */
interface Test {
  program: Program;
  command: string[];
  inputs: Iterable<TestInput>;
  /** Under --from, `flags.inputs` is the count of its inputs. */
  flags: StressFlags;
  /** Does nothing without --save. */
  save(problem: Problem): void;
}

/** The options that a replay of a saved input leaves out. */
const NOT_REPLAYED = ['seed', 'inputs', 'from', 'save', 'keepGoing'];

/** The terminal's size, or 80 by 24 if it does not tell. Null if the report goes elsewhere. */
function screen(): Screen | null {
  if (!isatty(1)) return null;
  return { rows: process.stdout.rows || 24, columns: process.stdout.columns || 80 };
}

/** The options that the user gave, as words. */
function givenOptions(stress: Command, leftOut: string[] = []): string[] {
  return stress.options.flatMap((option) => {
    const key = option.attributeName();
    if (stress.getOptionValueSource(key) !== 'cli' || leftOut.includes(key)) return [];
    if (option.isBoolean()) return `--${option.name()}`;
    return [stress.getOptionValue(key)]
      .flat()
      .flatMap((value) => [`--${option.name()}`, `${value}`]);
  });
}

/** Throws for whatever can be refused before the first run, and prints the notes on the rest. */
async function prepare(command: string[], flags: StressFlags, stress: Command): Promise<Test> {
  const { save, seed, from, memoryLimit, keepGoing, jobs } = flags;
  if (keepGoing && jobs > 1 && stress.getOptionValueSource('jobs') === 'cli') {
    throw new Failure('--keep-going runs one input at a time, so --jobs cannot be above 1');
  }
  const invocation = { options: givenOptions(stress), command };
  checkStartable(invocation);
  const userInputs = await readUserInputs(from ?? []);
  if (!keepGoing) userInputs.sort(bySize);
  if (save !== undefined) checkSave(save, command, userInputs);
  if (memoryLimit !== undefined && mebibytesOf('self') === 0) {
    throw new Failure('--memory-limit needs Linux, with memory sizes in /proc');
  }
  const ownOptions = stress.options.map((option) => `--${option.name()}`);
  printToStderr(misplacedOptionsNote(command, ownOptions));
  printToStderr(unreadInputNote(userInputs.map(({ file }) => file)));
  if (from) printToStderr(await notesOn(userInputs));
  const replay = { options: givenOptions(stress, NOT_REPLAYED), command };
  return {
    program: new Program(invocation),
    command,
    inputs: from
      ? userInputs.map(({ file, problem }) => ({ name: inputName(file), problem }))
      : stressInputs(seed, readSamples(), flags.inputs),
    flags: from ? { ...flags, inputs: userInputs.length } : flags,
    save: (problem) => save !== undefined && saveInput(save, problem, replay),
  };
}

function originOf({ name }: Counterexample, { from, seed }: StressFlags): string {
  if (from) return `From ${printable(name as string)}`;
  return name === undefined ? `Seed ${seed}` : `Seed ${seed}, the suite's case ${name}`;
}

/** Reports and saves the failure that was found alone, or else one that was seen beside other runs. */
function showFailures(test: Test, outcome: Outcome, hasPassed: boolean): void {
  const { flags, command } = test;
  const { found, parallelFailures, error } = outcome;
  if (found !== null) {
    print(report(found, { ...flags, command, origin: originOf(found, flags) }, screen()));
    raiseExitCode(EXIT.no);
    test.save(found.problem);
    return;
  }
  // What has ended the search has also kept parallel runs from starting, and is told once.
  const shown = error === undefined ? parallelFailures : parallelFailures.filter(isWrongRun);
  printToStderr(parallelNotes(shown, { ...flags, hasPassed }));
  const saved = firstWrongRun(shown);
  if (saved) test.save(saved.input.problem);
}

async function findFailure(test: Test): Promise<void> {
  const { inputs, from, seed, timeLimit } = test.flags;
  const outcome = await search(test.program, test.inputs, test.flags, (soFar) => {
    printToStderr(`Interrupted. ${soFar.passed} of ${counted(inputs, 'input')} passed.\n`);
    try {
      showFailures(test, soFar, false);
    } catch (error) {
      fail(error);
    }
  });
  const { found, error } = outcome;
  if (found !== null || error !== undefined) {
    showFailures(test, outcome, false);
    // A failure of the program as it was at the start is still the verdict.
    if (found && error instanceof ProgramChanged)
      printToStderr(`Note: ${printable(error.message)}.\n`);
    else if (error !== undefined) throw error;
    return;
  }
  print(
    `Passed ${inputs === 1 ? '1 input' : `all ${inputs} inputs`}.${from ? '' : ` Seed ${seed}.`}\n`,
  );
  printToStderr(outcome.notes.text(timeLimit));
  showFailures(test, outcome, true);
  if (!from)
    printToStderr(`To try more, use --inputs ${Math.max(5 * inputs, 5000)} or another --seed.\n`);
}

export async function stressCommand(
  command: string[],
  flags: StressFlags,
  stress: Command,
): Promise<void> {
  const test = await prepare(command, flags, stress);
  if (!flags.keepGoing) return findFailure(test);
  return grade(test.program, test.inputs, test.flags, (first) => {
    if (failedToStart(first)) printToStderr(hint(first, command));
    test.save(first.problem);
  });
}
