import { problemText } from '../../format/print.js';
import { minUncute, type Problem } from '../../index.js';
import { catCount, shrink } from '../../kit/stress/shrink.js';
import { ProgressBar } from '../io/progress-bar.js';
import { PassNotes } from './pass-notes.js';
import type { Program, Run } from './program.js';

/** Shrinking ends after this long, and sooner once runs have timed out this often or this long. */
const SHRINK_BUDGET = { seconds: 60, timeouts: 10, timeoutSeconds: 15 };
/** A shrunk failure is run again this often, or for this long. */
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
  /** Shrinking ended early. */
  isCutShort?: boolean;
  needsLargerStack?: boolean;
}

function unsteady(found: Counterexample): Counterexample {
  return { ...found, isUnsteady: true };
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
  tried = 0;
  private readonly bar = new ProgressBar();

  constructor(private readonly program: Program) {}

  /** Tries the inputs in order until one fails, and then closes the program. */
  async firstFailure(inputs: Problem[]): Promise<Counterexample | null> {
    try {
      for (const problem of inputs) {
        this.bar.show(`input ${this.tried + 1} of ${inputs.length}`, this.tried / inputs.length);
        this.tried++;
        const found = await this.test(problem);
        if (found !== null) return found;
      }
      return null;
    } finally {
      this.program.close();
      this.bar.clear();
    }
  }

  private async test(problem: Problem): Promise<Counterexample | null> {
    const first = await this.tryOnce(problem);
    if (first === null) return null;
    return first.verdict === 'Timeout' ? this.followTimeout(first) : this.followFailure(first);
  }

  /** Any failure but a timeout counts at once. Only one that repeats can be shrunk. */
  private async followFailure(first: Counterexample): Promise<Counterexample> {
    if (!(await this.repeats(first, 1))) return unsteady(first);
    const smallest = await this.shrunk(first);
    if (!(await this.repeats(smallest, REPEATS.most))) return unsteady(smallest);
    return this.diagnosed(smallest);
  }

  /** One timeout may be the machine's fault, and two on one input count. Any other failure is firmer. */
  private async followTimeout({ problem }: Counterexample): Promise<Counterexample | null> {
    const second = await this.tryOnce(problem);
    if (second === null) {
      this.notes.addLoneTimeout();
      return null;
    }
    if (second.verdict !== 'Timeout') return unsteady(second);
    const smallest = await this.shrunk(second);
    const last = await this.tryOnce(smallest.problem);
    if (last !== null) return last.verdict === 'Timeout' ? smallest : unsteady(last);
    // A smaller input has timed out just once, so the first one stands.
    return smallest.problem === problem ? unsteady(second) : { ...second, isCutShort: true };
  }

  private async tryOnce(problem: Problem): Promise<Counterexample | null> {
    const run = await this.program.run(problemText(problem));
    const verdict = verdictOn(run, minUncute(problem));
    if (verdict === null) this.notes.add(problem, run);
    return verdict && { verdict, problem, run };
  }

  private async repeats({ problem, verdict }: Counterexample, times: number): Promise<boolean> {
    const deadline = Date.now() + 1000 * REPEATS.seconds;
    for (let i = 0; i < times && Date.now() < deadline; i++) {
      if ((await this.tryOnce(problem))?.verdict !== verdict) return false;
    }
    return true;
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
      this.bar.show(`shrinking ${catCount(smallest.problem)} cats`, budgetSpent());
      const found = await this.tryOnce(problem);
      if (found?.verdict === 'Timeout') {
        timeouts++;
        timeoutSeconds += found.run.seconds;
      }
      if (found?.verdict !== first.verdict) return false;
      smallest = found;
      return true;
    };
    const isFinished = await shrink(first.problem, stillFails, () => budgetSpent() < 1);
    return { ...smallest, isCutShort: !isFinished };
  }

  /** The stack is blamed for a steady crash only if a larger one cures it. */
  private async diagnosed(found: Counterexample): Promise<Counterexample> {
    if (found.verdict !== 'Crash' || process.platform === 'win32') return found;
    const run = await this.program.run(problemText(found.problem), WITH_LARGE_STACK);
    return { ...found, needsLargerStack: run.abnormalEnd === undefined };
  }
}
