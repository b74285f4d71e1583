// What the runs have shown about a failure. Where a hint might be false, there is none.
import { loneDigits } from '../../format/integer.js';
import { minUncute } from '../../index.js';
import type { Counterexample } from '../../kit/stress/judging/verdict.js';
import { countHint } from './count-hint.js';

const SHARED_FILE = 'A program whose runs share a file needs --jobs 1.';
const UNSTEADY_CAUSES =
  'Look for an uninitialised value, an index out of range, or a dependence on time or chance.';

function didNotRepeat({ run, wasParallel }: Counterexample): string {
  if (wasParallel) {
    return `The failure came beside other runs, and did not repeat alone. ${SHARED_FILE}\n${UNSTEADY_CAUSES}\n`;
  }
  const isAtLimit = run.stopped === 'time' || run.stopped === 'memory';
  return `The failure did not repeat in every run of this input. ${isAtLimit ? 'It may be close to the limit.' : UNSTEADY_CAUSES}\n`;
}

/** Whole lines, or nothing. */
export function hint(found: Counterexample): string {
  const { verdict, isUnsteady, sufficientStack, run, problem } = found;
  if (sufficientStack) {
    return `Hint: the stack may be too small, as a larger one ends the crash. Run "ulimit -s ${sufficientStack}" first, or make large arrays global.\n`;
  }
  if (isUnsteady) return didNotRepeat(found);
  if (found.wasParallel) return `The failure came beside other runs. ${SHARED_FILE}\n`;
  const hasEndedWrong = verdict === 'Wrong answer' && !run.stopped;
  const answer = minUncute(problem) as number;
  const printed = loneDigits(run.output.toString('latin1'));
  if (hasEndedWrong && printed === String(answer)) {
    return 'Only white space differs: the number is right, but a space or a blank line comes before it. Judges vary on that.\n';
  }
  if (run.hasReadInput === false && run.stopped !== 'memory') {
    return 'Hint: the input was never read. It comes on standard input. If ONLINE_JUDGE turns off your input file, define it with -DONLINE_JUDGE.\n';
  }
  // A program that has lost a sum prints too large a number, or a sign of its own for none.
  const mayHaveLostSum = hasEndedWrong && Number(printed ?? Infinity) > answer;
  return mayHaveLostSum ? countHint(problem) : '';
}
