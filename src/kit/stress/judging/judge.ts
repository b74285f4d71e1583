// Turns runs into verdicts that can be trusted. A wrong answer or a crash fails the program wherever it
// is seen, and a timeout if it repeats. The repeats seek a small input that fails every time.
//
//   first run       its repeat                     status
//   passes                                         passed
//   Timeout         passes                         passed, with a note: the machine may be at fault
//   other failure   passes, within the MARGIN      doubtful: reported unless a firm one soon follows
//   any failure     fails in the same way          final, once it is shrunk
//   any failure     fails in another way           final, and unsteady, if it does so with no MARGIN too
import { problemText } from '../../../format/print.js';
import { minUncute, type Problem } from '../../../index.js';
import { catCount } from '../../../problem.js';
import type { ProgramUnderTest, Run, RunLimits } from './program-under-test.js';
import { shrink } from './shrink.js';
import type { NumberedInput, Step } from './steps.js';
import { type Counterexample, verdictOn } from './verdict.js';

/** Shrinking ends after this long, and sooner once runs have timed out this often or this long. */
const SHRINK_BUDGET = { seconds: 60, timeouts: 10, timeoutSeconds: 15 };
/** A failure is steady if it comes back this often in a row, or for this long. */
const REPEATS = { most: 20, seconds: 3 };
/** After a doubtful failure, so many more inputs are tried for a firm one. */
const INPUTS_AFTER_DOUBT = 100;
/** Shrinking heads for the edge of a limit, where chance decides. So it raises each by this factor. */
const MARGIN = 9 / 8;
const LARGE_STACK_KIB = 2 ** 18;

type Status = { is: 'passed' } | { is: 'doubtful' | 'final'; found: Counterexample };

const PASSED: Status = { is: 'passed' };

function unsteady(found: Counterexample): Counterexample {
  return { ...found, isUnsteady: true };
}

/** Whether the command failed in a way that no input can be the cause of. */
function failedToStart({ verdict, run, tried }: Counterexample): boolean {
  const isStopped = verdict === 'Crash' || verdict === 'Timeout';
  return tried === 1 && run.hasReadInput === false && isStopped;
}

/** What the search tells on its way. */
export interface Observer {
  onTried?(count: number): void;
  onShrinking?(cats: number, fraction: number): void;
  onPass(problem: Problem, run: Run, wasAlone: boolean): void;
  onLoneTimeout(): void;
}

/** Judges inputs, with one run at a time. */
export class Judge {
  /** How many inputs have passed. */
  passed = 0;
  /** What to report if the search is interrupted. A lone timeout is never that. */
  failureSoFar: Counterexample | null = null;
  /** Where the input that is being judged came from. */
  private origin: Pick<Counterexample, 'tried' | 'name'> = { tried: 0 };

  constructor(
    private readonly program: ProgramUnderTest,
    private readonly limits: RunLimits,
    private readonly observer: Observer,
  ) {}

  /** Takes the steps in order until an input fails. */
  async firstFailure(steps: AsyncIterable<Step>): Promise<Counterexample | null> {
    let doubtful: Counterexample | null = null;
    for await (const step of steps) {
      const { number, problem } = step.input;
      if (step.kind === 'passed') this.observer.onPass(problem, step.run, false);
      const status = step.kind === 'passed' ? PASSED : await this.statusOf(step.input);
      if (status.is === 'final') return status.found;
      if (status.is === 'doubtful') doubtful ??= status.found;
      if (step.kind === 'failed') doubtful ??= step.found;
      this.failureSoFar = doubtful && unsteady(doubtful);
      if (step.kind === 'retime') continue;
      if (status.is === 'passed' && step.kind !== 'failed') this.passed++;
      if (doubtful !== null && number >= doubtful.tried + INPUTS_AFTER_DOUBT) break;
      this.observer.onTried?.(number);
    }
    if (doubtful === null) return null;
    this.origin = { tried: doubtful.tried, name: doubtful.name };
    if (doubtful.wasParallel) return unsteady(doubtful);
    return (await this.confirmed(doubtful, this.limits)) ?? unsteady(doubtful);
  }

  /** The verdict on this input alone, with no shrinking. A timeout is repeated, unless its CPU time is over the limit too. */
  async grade(input: NumberedInput): Promise<Counterexample | null> {
    const first = await this.firstRun(input);
    if (first?.verdict !== 'Timeout' || (first.run.cpuSeconds ?? 0) > this.limits.timeLimit)
      return first;
    const second = await this.tryOnce(input.problem);
    if (second === null) this.observer.onLoneTimeout();
    return second;
  }

  private firstRun({ problem, number, name }: NumberedInput): Promise<Counterexample | null> {
    this.origin = { tried: number, name };
    return this.tryOnce(problem);
  }

  private async statusOf(input: NumberedInput): Promise<Status> {
    const first = await this.firstRun(input);
    if (first === null) return PASSED;
    const isTimeout = first.verdict === 'Timeout';
    if (!isTimeout) this.failureSoFar = { ...first, isCutShort: true };
    const found = await (isTimeout ? this.confirmedTimeout(first) : this.confirmed(first));
    if (found !== null) return { is: 'final', found };
    if (!isTimeout) return { is: 'doubtful', found: first };
    this.observer.onLoneTimeout();
    return PASSED;
  }

  /** Only a crash can be the stack's fault, and setting that puts a shell before the program. */
  private withMargin({ verdict }: Counterexample): RunLimits {
    const stack = verdict === 'Crash' ? this.program.stack : null;
    return {
      timeLimit: this.limits.timeLimit * MARGIN,
      memoryLimit: (this.limits.memoryLimit ?? Infinity) * MARGIN,
      stack: stack ? Math.min(Math.floor(stack.usual * MARGIN), stack.most) : undefined,
    };
  }

  /** Repeats a failure, and gives the smallest steady form of it. Null if the repeat passes. */
  private async confirmed(
    first: Counterexample,
    limits = this.withMargin(first),
  ): Promise<Counterexample | null> {
    const second = await this.tryOnce(first.problem, limits);
    if (second === null) return null;
    if (second.verdict !== first.verdict) {
      // The margin may be what has changed the verdict.
      const again = limits === this.limits ? null : await this.confirmed(first, this.limits);
      return again ?? unsteady(first);
    }
    const steps = await this.shrunk(first, limits);
    // Back along the steps, ever further, to one that fails steadily.
    for (let back = 1; back < 2 * steps.length; back *= 2) {
      const step = steps[Math.max(steps.length - back, 0)];
      if (await this.isSteady(step)) return this.withStackTried(step);
    }
    return unsteady(steps[steps.length - 1]);
  }

  /** Like `confirmed`, but for a timeout, whose runs are long: the smallest form is repeated just once. */
  private async confirmedTimeout({ problem }: Counterexample): Promise<Counterexample | null> {
    const second = await this.tryOnce(problem);
    if (second?.verdict !== 'Timeout') return second && unsteady(second);
    const steps = await this.shrunk(second, this.withMargin(second));
    const smallest = steps[steps.length - 1];
    const last = await this.tryOnce(smallest.problem);
    if (last !== null) return last.verdict === 'Timeout' ? smallest : unsteady(last);
    // A smaller input has timed out just once, so the first one stands.
    return steps.length === 1 ? unsteady(second) : { ...second, isCutShort: true };
  }

  private async tryOnce(problem: Problem, limits = this.limits): Promise<Counterexample | null> {
    const run = await this.program.run(problemText(problem), limits);
    const verdict = verdictOn(run, minUncute(problem));
    if (verdict === null) this.observer.onPass(problem, run, true);
    return verdict && { verdict, problem, run, ...this.origin };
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
    this.failureSoFar = { ...first, isCutShort: true };
    if (failedToStart(first)) return steps;
    let timeouts = 0;
    let timeoutSeconds = 0;
    const budgetSpent = (): number =>
      Math.max(
        (Date.now() - start) / 1000 / SHRINK_BUDGET.seconds,
        timeouts / SHRINK_BUDGET.timeouts,
        timeoutSeconds / SHRINK_BUDGET.timeoutSeconds,
      );
    const stillFails = async (problem: Problem): Promise<boolean> => {
      this.observer.onShrinking?.(catCount(steps[steps.length - 1].problem), budgetSpent());
      const found = await this.tryOnce(problem, limits);
      if (found?.verdict === 'Timeout') {
        timeouts++;
        timeoutSeconds += found.run.seconds;
      }
      if (found?.verdict !== first.verdict) return false;
      steps.push(found);
      this.failureSoFar = { ...found, isCutShort: true };
      return true;
    };
    const isFinished = await shrink(first.problem, stillFails, () => budgetSpent() < 1);
    return steps.map((step) => ({ ...step, isCutShort: !isFinished }));
  }

  /** The stack is blamed for a crash only if a larger one cures it. */
  async withStackTried(found: Counterexample): Promise<Counterexample> {
    if (found.verdict !== 'Crash' || this.program.stack === null) return found;
    const stack = Math.min(LARGE_STACK_KIB, this.program.stack.most);
    const limits = { timeLimit: this.limits.timeLimit, stack };
    const { end } = await this.program.run(problemText(found.problem), limits);
    return end === 0 ? { ...found, sufficientStack: stack } : found;
  }
}
