import { problemText } from '../../format/print.js';
import { minUncute, type Problem } from '../../index.js';
import { catCount, shrink } from '../../kit/stress/shrink.js';
import { ProgressBar } from '../io/progress-bar.js';
import { SYSTEM } from '../system.js';
import { PassNotes } from './pass-notes.js';
import type { Program, Run, RunLimits } from './program.js';

/** Shrinking ends after this long, and sooner once runs have timed out this often or this long. */
const SHRINK_BUDGET = { seconds: 60, timeouts: 10, timeoutSeconds: 15 };
/** A failure is steady if it comes back this often in a row, or for this long. */
const REPEATS = { most: 20, seconds: 3 };
/** After a doubtful failure, so many more inputs are tried for a firm one. */
const PATIENCE = 100;
/**
 * Shrinking heads for the very edge of a limit, where chance decides. So it keeps to the inputs that
 * fail even when each limit is raised by one part in so many.
 */
const MARGIN = 8;
/** In KiB. */
export const LARGE_STACK = '262144';

export interface Counterexample {
  verdict: 'Wrong answer' | 'Crash' | 'Timeout' | 'Memory limit exceeded';
  problem: Problem;
  run: Run;
  /** How many inputs it took to find. */
  tried: number;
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
  if (run.end !== 0) return 'Crash';
  return run.output.toString().trimEnd() === String(answer) ? null : 'Wrong answer';
}

function withMargin({ timeLimit, memoryLimit = Infinity }: RunLimits): RunLimits {
  const factor = 1 + 1 / MARGIN;
  const stack = `stack + stack / ${MARGIN}`;
  return { timeLimit: timeLimit * factor, memoryLimit: memoryLimit * factor, stack };
}

/** Turns runs into verdicts that can be trusted. */
export class Judge {
  readonly notes = new PassNotes();
  private tried = 0;
  private readonly bar = new ProgressBar();

  constructor(
    private readonly program: Program,
    private readonly limits: RunLimits,
  ) {}

  /** Tries the `count` inputs in order until one fails, and then closes the program. */
  async firstFailure(inputs: Iterable<Problem>, count: number): Promise<Counterexample | null> {
    let doubtful: Counterexample | null = null;
    try {
      for (const problem of inputs) {
        this.bar.show(`input ${this.tried + 1} of ${count}`, this.tried / count);
        this.tried++;
        const first = await this.tryOnce(problem);
        if (first?.verdict === 'Timeout') {
          const found = await this.followTimeout(first);
          if (found !== null) return found;
        } else if (first !== null) {
          const found = await this.followFailure(first, withMargin(this.limits));
          if (found !== null) return found;
          doubtful ??= first;
        }
        if (doubtful !== null && this.tried >= doubtful.tried + PATIENCE) break;
      }
      if (doubtful === null) return null;
      const found = (await this.followFailure(doubtful, this.limits)) ?? unsteady(doubtful);
      return { ...found, tried: doubtful.tried };
    } finally {
      this.program.close();
      this.bar.clear();
    }
  }

  /** Null if the input passes under these limits. Only a verdict that has repeated can be shrunk. */
  private async followFailure(
    first: Counterexample,
    limits: RunLimits,
  ): Promise<Counterexample | null> {
    const second = await this.tryOnce(first.problem, limits);
    if (second?.verdict !== first.verdict) return second && unsteady(first);
    const steps = await this.shrunk(first, limits);
    // Back along the steps, ever further, to one that fails steadily.
    for (let back = 1; back < 2 * steps.length; back *= 2) {
      const step = steps[Math.max(steps.length - back, 0)];
      if (await this.isSteady(step)) return this.diagnosed(step);
    }
    return unsteady(steps[steps.length - 1]);
  }

  /** One timeout may be the machine's fault, and two on one input count. Any other failure is firmer. */
  private async followTimeout({ problem }: Counterexample): Promise<Counterexample | null> {
    const second = await this.tryOnce(problem);
    if (second === null) {
      this.notes.addLoneTimeout();
      return null;
    }
    if (second.verdict !== 'Timeout') return unsteady(second);
    const steps = await this.shrunk(second, withMargin(this.limits));
    const smallest = steps[steps.length - 1];
    const last = await this.tryOnce(smallest.problem);
    if (last !== null) return last.verdict === 'Timeout' ? smallest : unsteady(last);
    // A smaller input has timed out just once, so the first one stands.
    return steps.length === 1 ? unsteady(second) : { ...second, isCutShort: true };
  }

  private async tryOnce(problem: Problem, limits = this.limits): Promise<Counterexample | null> {
    const run = await this.program.run(problemText(problem), limits);
    const verdict = verdictOn(run, minUncute(problem));
    if (verdict === null) this.notes.add(problem, run);
    return verdict && { verdict, problem, run, tried: this.tried };
  }

  private async isSteady({ problem, verdict }: Counterexample): Promise<boolean> {
    const deadline = Date.now() + 1000 * REPEATS.seconds;
    for (let i = 0; i < REPEATS.most && Date.now() < deadline; i++) {
      if ((await this.tryOnce(problem))?.verdict !== verdict) return false;
    }
    return true;
  }

  /** Ever smaller inputs with the same verdict, from `first` on. */
  private async shrunk(first: Counterexample, limits: RunLimits): Promise<Counterexample[]> {
    const start = Date.now();
    const steps = [first];
    let timeouts = 0;
    let timeoutSeconds = 0;
    const budgetSpent = (): number =>
      Math.max(
        (Date.now() - start) / 1000 / SHRINK_BUDGET.seconds,
        timeouts / SHRINK_BUDGET.timeouts,
        timeoutSeconds / SHRINK_BUDGET.timeoutSeconds,
      );
    const stillFails = async (problem: Problem): Promise<boolean> => {
      this.bar.show(`shrinking ${catCount(steps[steps.length - 1].problem)} cats`, budgetSpent());
      const found = await this.tryOnce(problem, limits);
      if (found?.verdict === 'Timeout') {
        timeouts++;
        timeoutSeconds += found.run.seconds;
      }
      if (found?.verdict !== first.verdict) return false;
      steps.push(found);
      return true;
    };
    const isFinished = await shrink(first.problem, stillFails, () => budgetSpent() < 1);
    return steps.map((step) => ({ ...step, isCutShort: !isFinished }));
  }

  /** The stack is blamed for a steady crash only if a larger one cures it. */
  private async diagnosed(found: Counterexample): Promise<Counterexample> {
    if (found.verdict !== 'Crash' || SYSTEM.withStack === null) return found;
    const limits = { timeLimit: this.limits.timeLimit, stack: LARGE_STACK };
    const { end } = await this.program.run(problemText(found.problem), limits);
    return { ...found, needsLargerStack: end === 0 };
  }
}
