// What the user is told of parallel runs that failed, when no run alone has.
import { printable } from '../../format/quote.js';
import {
  isWrongRun,
  type ParallelFailure,
  type WrongParallelRun,
} from '../../kit/stress/parallel-runner.js';
import type { RunLimits } from '../../kit/stress/program-under-test.js';
import { cause, cutInput, outputSections } from './report.js';

const LINES_AT_EACH_END = 4;
const INPUT_LINES_AT_EACH_END = 12;
const BOTH_CAUSES =
  'Either the runs disturb each other, as through a shared file or a lock, or the program fails now and then, as with an uninitialised variable.';

export interface NoteContext extends RunLimits {
  save?: string;
  /** False if stress was interrupted, so that the runs alone may not have been made. */
  hasPassed: boolean;
}

function noteOn(failure: ParallelFailure, context: NoteContext, isSaved: boolean): string {
  const { number, name, problem, answer } = failure.input;
  const input = `input ${number}${name === undefined ? '' : ` (${printable(name)})`}`;
  if (isWrongRun(failure)) {
    const outcome = context.hasPassed
      ? ' but passed alone, so all inputs were run again, one at a time'
      : '';
    return [
      `Note: ${input} failed beside other runs${outcome}. ${BOTH_CAUSES}\n`,
      `${failure.cause}${cause(failure.run, context)}.\n`,
      cutInput(problem, INPUT_LINES_AT_EACH_END, isSaved ? context : null),
      `Expected output:\n${answer}\n`,
      ...outputSections(failure.run, LINES_AT_EACH_END, LINES_AT_EACH_END),
    ].join('');
  }
  const alone = 'so the rest ran one at a time';
  if (failure.cause === 'Refusal') {
    return `Note: the system refused to run ${input} beside others, ${alone} (${printable(failure.error.message)}).\n`;
  }
  return failure.cause === 'Timeout'
    ? `Note: ${input} timed out beside other runs, ${alone}.\n`
    : `Note: ${input} took too much memory to run beside others, ${alone}.\n`;
}

/** By their inputs' numbers, and not by when they ended. */
function inOrder(failures: ParallelFailure[]): ParallelFailure[] {
  return failures.toSorted((x, y) => x.input.number - y.input.number);
}

/** The run whose input --save writes. */
export function firstWrongRun(failures: ParallelFailure[]): WrongParallelRun | undefined {
  return inOrder(failures).find(isWrongRun);
}

/** A note on the first failure of each cause, in whole lines. */
export function parallelNotes(failures: ParallelFailure[], context: NoteContext): string {
  const saved = firstWrongRun(failures);
  return inOrder(failures)
    .filter((failure, i, all) => all.findIndex((each) => each.cause === failure.cause) === i)
    .map((failure) => noteOn(failure, context, failure === saved))
    .join('');
}
