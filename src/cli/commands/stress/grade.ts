// `stress --keep-going`: every input is run alone, and none is shrunk.
import { Judge } from '../../../kit/stress/judging/judge.js';
import type { TestInput } from '../../../kit/stress/judging/steps.js';
import type { Counterexample } from '../../../kit/stress/judging/verdict.js';
import { counted } from '../../../number-text.js';
import { EXIT, raiseExitCode } from '../../io/failure.js';
import { print } from '../../io/output.js';
import { ProgressBar } from '../../io/progress-bar.js';
import { printToStderr } from '../../io/stderr.js';
import { hint } from '../../report/hint.js';
import { PassNotes } from '../../report/pass-notes.js';
import { failureLine } from '../../report/report.js';
import { type ClosableProgram, progressLabel, type SearchFlags } from './search.js';

/** Prints a line for each failure and the count of each verdict, and closes the program. */
export async function grade(
  program: ClosableProgram,
  inputs: Iterable<TestInput>,
  flags: SearchFlags,
  onFirstFailure: (found: Counterexample) => void,
): Promise<void> {
  const [bar, notes, start] = [new ProgressBar(), new PassNotes(), Date.now()];
  const judge = new Judge(program, flags, {
    onPass: (problem, run) => notes.add(problem, run, true),
    onLoneTimeout: () => notes.addLoneTimeout(),
  });
  let graded = 0;
  let failed = 0;
  const counts = new Map<Counterexample['verdict'], number>();
  const printCount = (): void => {
    const verdicts = [...counts].sort().map(([verdict, count]) => ` ${verdict}: ${count}.`);
    print(`Passed ${graded - failed} of ${counted(graded, 'input')}.${verdicts.join('')}\n`);
  };
  program.onInterrupt = () => {
    bar.clear();
    printToStderr(`Interrupted, with ${counted(flags.inputs - graded, 'input')} still to run.\n`);
    printCount();
  };
  try {
    for (const input of inputs) {
      const found = await judge.grade({ ...input, number: graded + 1 });
      graded++;
      if (found !== null) {
        bar.clear();
        print(failureLine(found, flags));
        raiseExitCode(EXIT.no);
        counts.set(found.verdict, (counts.get(found.verdict) ?? 0) + 1);
        if (++failed === 1) {
          onFirstFailure(found);
          // The line cannot show why a program fails before it reads.
          if (found.run.hasReadInput === false)
            printToStderr(hint(await judge.withStackTried(found)));
        }
      }
      bar.show(progressLabel(graded, flags, Date.now() - start), graded / flags.inputs);
    }
  } finally {
    program.close();
    bar.clear();
  }
  const heading = failed > 0 ? 'Counting only the runs that passed:\n' : '';
  if (failed < graded) printToStderr(heading + notes.text(flags.timeLimit));
  printCount();
}
