import { type Counterexample, Judge } from '../../kit/stress/judge.js';
import type { RunLimits, Subject } from '../../kit/stress/subject.js';
import type { Problem } from '../../problem.js';
import { ProgressBar } from '../io/progress-bar.js';
import { PassNotes } from './pass-notes.js';

/** Judges a program under a progress bar, and then closes it. */
export async function search(
  program: Subject & { close(): void },
  inputs: Iterable<Problem>,
  flags: RunLimits & { inputs: number },
): Promise<{ found: Counterexample | null; notes: PassNotes }> {
  const [bar, notes] = [new ProgressBar(), new PassNotes()];
  const judge = new Judge(program, flags, {
    onProgress: (label, fraction) => bar.show(label, fraction),
    onPass: (problem, run) => notes.add(problem, run),
    onLoneTimeout: () => notes.addLoneTimeout(),
  });
  try {
    return { found: await judge.firstFailure(inputs, flags.inputs), notes };
  } finally {
    program.close();
    bar.clear();
  }
}
