import { freemem } from 'node:os';
import { Judge } from '../../../kit/stress/judging/judge.js';
import { ParallelRunner } from '../../../kit/stress/judging/parallel-runner.js';
import type {
  ProgramUnderTest,
  RunLimits,
} from '../../../kit/stress/judging/program-under-test.js';
import type { TestInput } from '../../../kit/stress/judging/steps.js';
import type { Counterexample } from '../../../kit/stress/judging/verdict.js';
import type { Task } from '../../io/ending.js';
import { ProgressBar } from '../../io/progress-bar.js';
import { PassNotes } from '../../report/pass-notes.js';

export interface SearchFlags extends RunLimits {
  inputs: number;
  jobs: number;
  from?: string[];
}

/** A program that must be closed after its runs, and that hears of Ctrl-C. */
export type ClosableProgram = ProgramUnderTest & Task;

export interface Outcome {
  /** The smallest failure so far. */
  found: Counterexample | null;
  passed: number;
  notes: PassNotes;
  /** What has ended the search early, such as a program that can no longer start. */
  error?: unknown;
}

/**
 * Half of what the machine has free, or of a container's limit. Not `process.availableMemory()`, which
 * takes a container's page cache for used.
 */
function spareMebibytes(): number {
  return Math.min(freemem(), process.constrainedMemory?.() || Infinity) / 2 / 2 ** 20;
}

export function progressLabel(done: number, { inputs, from }: SearchFlags, ms: number): string {
  const seconds = Math.ceil((ms / 1000 / done) * (inputs - done));
  const left = seconds < 100 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
  return `${done} of ${inputs}${from ? '' : ' (--inputs)'}, about ${left} left`;
}

/** Seeks a failure under a progress bar, and then closes the program. A signal hands `onInterrupt` the outcome. */
export async function search(
  program: ClosableProgram,
  inputs: Iterable<TestInput>,
  flags: SearchFlags,
  onInterrupt: (outcome: Outcome) => void,
): Promise<Outcome> {
  const [bar, notes] = [new ProgressBar(), new PassNotes()];
  const runner = new ParallelRunner(program, flags, {
    jobs: flags.jobs,
    mebibytes: spareMebibytes(),
  });
  const start = Date.now();
  const judge = new Judge(program, flags, {
    onTried: (count) =>
      bar.show(progressLabel(count, flags, Date.now() - start), count / flags.inputs),
    onShrinking: (cats, fraction) => bar.show(`shrinking ${cats} cats`, fraction),
    onPass: (problem, run, wasAlone) => notes.add(problem, run, wasAlone),
    onLoneTimeout: () => notes.addLoneTimeout(),
  });
  const outcome = (found: Counterexample | null): Outcome => ({
    found,
    passed: judge.passed,
    notes,
  });
  // A parallel run may have failed on an input that the judge has not yet reached.
  const soFar = (): Outcome => outcome(judge.failureSoFar ?? runner.firstFailure());
  program.onInterrupt = () => {
    bar.clear();
    onInterrupt(soFar());
  };
  try {
    return outcome(await judge.firstFailure(runner.schedule(inputs)));
  } catch (error) {
    return { ...soFar(), error };
  } finally {
    program.close();
    bar.clear();
  }
}
