import { problemText } from '../../format/print.js';
import { minUncute, type Problem } from '../../index.js';
import { shrink } from '../../kit/shrink.js';
import type { ProgressBar } from '../io/progress-bar.js';
import { PassNotes } from './pass-notes.js';
import type { Program, Run } from './program.js';

/** Shrinking ends after this long, and sooner once runs have timed out this often or this long. */
const SHRINK_BUDGET = { seconds: 60, timeouts: 10, timeoutSeconds: 15 };
/** A failure is run again this often, unless it is a timeout or the runs take this long. */
const REPEATS = { most: 10, seconds: 3 };
export const LARGE_STACK = 'ulimit -s 262144';
/** macOS allows less. */
const WITH_LARGE_STACK = [
  'sh',
  '-c',
  `${LARGE_STACK} || ulimit -s "$(ulimit -Hs)"; exec "$@"`,
  'sh',
];

export interface Counterexample {
  verdict: 'Wrong answer' | 'Crash' | 'Timeout' | 'Memory limit exceeded';
  problem: Problem;
  run: Run;
  /** It was run again, and ended otherwise. */
  isUnsteady?: boolean;
  needsLargerStack?: boolean;
}

function verdictOn(run: Run, answer: number | null): Counterexample['verdict'] | null {
  if (run.stopped === 'time') return 'Timeout';
  if (run.stopped === 'memory') return 'Memory limit exceeded';
  if (run.stopped === 'flood') return 'Wrong answer';
  if (run.abnormalEnd) return 'Crash';
  return run.output.toString().trimEnd() === String(answer) ? null : 'Wrong answer';
}

/** Turns runs into verdicts that can be trusted. */
export class Judge {
  readonly notes = new PassNotes();

  constructor(
    private readonly program: Program,
    private readonly bar: ProgressBar,
  ) {}

  /** Null if the program passes. A timeout counts only if it repeats, as the machine may be to blame. */
  async test(problem: Problem): Promise<Counterexample | null> {
    const first = await this.tryOnce(problem);
    if (first === null) return null;
    let again = await this.tryOnce(problem);
    if (again?.verdict === first.verdict) {
      const smallest = await this.checked(await this.shrunk(first));
      if (!smallest.isUnsteady || first.verdict !== 'Timeout') return this.diagnosed(smallest);
      again = await this.tryOnce(problem);
      if (again?.verdict === 'Timeout') return again;
    }
    const found = first.verdict === 'Timeout' ? again : first;
    if (found !== null) return { ...found, isUnsteady: true };
    this.notes.addLoneTimeout();
    return null;
  }

  private async tryOnce(problem: Problem): Promise<Counterexample | null> {
    const run = await this.program.run(problemText(problem));
    const verdict = verdictOn(run, minUncute(problem));
    if (verdict === null) this.notes.add(problem, run);
    return verdict && { verdict, problem, run };
  }

  /** Runs a failure again, and marks it if it ends otherwise. */
  private async checked(found: Counterexample): Promise<Counterexample> {
    const deadline = Date.now() + 1000 * REPEATS.seconds;
    let left = found.verdict === 'Timeout' ? 1 : REPEATS.most;
    do {
      if ((await this.tryOnce(found.problem))?.verdict !== found.verdict)
        return { ...found, isUnsteady: true };
    } while (--left > 0 && Date.now() < deadline);
    return found;
  }

  /** The smallest input that can be found with the same verdict. */
  private async shrunk(first: Counterexample): Promise<Counterexample> {
    const start = Date.now();
    let smallest = first;
    let timeouts = 0;
    let timeoutSeconds = 0;
    const budgetSpent = (): number =>
      Math.max(
        (Date.now() - start) / 1000 / SHRINK_BUDGET.seconds,
        timeouts / SHRINK_BUDGET.timeouts,
        timeoutSeconds / SHRINK_BUDGET.timeoutSeconds,
      );
    const stillFails = async (problem: Problem): Promise<boolean> => {
      const { a, b } = smallest.problem;
      this.bar.show(`shrinking ${a.length + b.length} cats`, budgetSpent());
      const found = await this.tryOnce(problem);
      if (found?.verdict === 'Timeout') {
        timeouts++;
        timeoutSeconds += found.run.seconds;
      }
      if (found?.verdict !== first.verdict) return false;
      smallest = found;
      return true;
    };
    await shrink(first.problem, stillFails, () => budgetSpent() < 1);
    return smallest;
  }

  /** The stack is blamed for a steady crash only if a larger one cures it. */
  private async diagnosed(found: Counterexample): Promise<Counterexample> {
    if (found.verdict !== 'Crash' || found.isUnsteady || process.platform === 'win32') return found;
    const run = await this.program.run(problemText(found.problem), WITH_LARGE_STACK);
    return { ...found, needsLargerStack: run.abnormalEnd === undefined };
  }
}
