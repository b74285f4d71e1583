// Runs several inputs at once, ahead of the judge. A parallel run can pass its input, but never fail it:
// any other input goes to the judge, who runs it while nothing else does.
//
// Runs can disturb each other, as through a fixed scratch file. So no two that go at once have the same
// answer, and a run that reads its neighbour's input is wrong. If an input was wrong in parallel and then
// passes alone, no parallel run counts any more, and all inputs are run again.
import { problemText } from '../../format/print.js';
import { minUncute } from '../../index.js';
import type { Problem } from '../../problem.js';
import { type NumberedInput, verdictOn } from './judge.js';
import type { ProgramUnderTest, Run, RunLimits } from './program-under-test.js';

/** Most bugs show within so many inputs, and then need no second job. */
const FIRST_ALONE = 8;

const LARGEST_BATCH = 256;

/**
 * The inputs, numbered, in batches that double. A batch is made while nothing runs, so that no run's
 * clock counts it. It is also quicker than making each input after a fork, which write-protects the heap.
 */
function* inBatches(problems: Iterable<Problem>): Generator<NumberedInput[]> {
  let batch: NumberedInput[] = [];
  let number = 0;
  for (const problem of problems) {
    batch.push({ number: ++number, problem, answer: minUncute(problem) });
    if (batch.length < Math.min(number - batch.length + FIRST_ALONE, LARGEST_BATCH)) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

/** What the parallel runs may take of the machine together. */
export interface Resources {
  jobs: number;
  mebibytes: number;
}

/** A parallel run that did not pass, or that could not start. */
export type ParallelFailure =
  | { input: NumberedInput; cause: 'Wrong answer' | 'Crash'; run: Run }
  | { input: NumberedInput; cause: 'Timeout' | 'Memory limit exceeded' }
  | { input: NumberedInput; cause: 'Refusal'; error: Error };

export class ParallelRunner {
  /** Once there is one, no more parallel runs start. */
  readonly failures: ParallelFailure[] = [];
  /** The runs under way, by their input's answer. */
  private readonly running = new Map<NumberedInput['answer'], Promise<void>>();
  private slowest: { input: NumberedInput; seconds: number } | null = null;

  constructor(
    private readonly program: ProgramUnderTest,
    private readonly limits: RunLimits,
    private readonly resources: Resources,
  ) {}

  /**
   * Each input in order, and then the slowest parallel one again, to be timed alone. The judge asks for
   * no more after a steady failure. `problems` may be iterated twice.
   */
  async *schedule(problems: Iterable<Problem>): AsyncGenerator<NumberedInput> {
    try {
      for await (const input of this.firstPass(problems)) {
        yield input;
        if (this.failures.some((failure) => failure.input === input && 'run' in failure)) {
          for (const batch of inBatches(problems)) yield* batch;
          return;
        }
      }
      if (this.slowest) yield { ...this.slowest.input, parallelRun: undefined, isRetiming: true };
    } finally {
      // The judge may have stopped asking, and go on to runs of its own.
      await this.finishRuns();
    }
  }

  /** Each input has passed in parallel, or else comes while nothing runs. */
  private async *firstPass(problems: Iterable<Problem>): AsyncGenerator<NumberedInput> {
    for (const batch of inBatches(problems)) {
      const isParallel = this.resources.jobs > 1 && batch[0]?.number > FIRST_ALONE;
      const queue = new Set(batch);
      for (const input of batch) {
        while (isParallel && !input.parallelRun && this.failures.length === 0) {
          this.startRuns(queue);
          await Promise.race(this.running.values());
        }
        if (!input.parallelRun) await this.finishRuns();
        yield input;
      }
    }
  }

  /** Fills the free jobs from the queue. An input waits there while its answer is that of a run under way. */
  private startRuns(queue: Set<NumberedInput>): void {
    for (const input of queue) {
      if (this.running.size === this.resources.jobs) return;
      if (this.running.has(input.answer)) continue;
      queue.delete(input);
      const job = this.run(input).finally(() => this.running.delete(input.answer));
      this.running.set(input.answer, job);
    }
  }

  /** Lets the runs end by themselves, as one that is killed may leave its lock behind. */
  private async finishRuns(): Promise<void> {
    await Promise.all(this.running.values());
  }

  private async run(input: NumberedInput): Promise<void> {
    try {
      this.record(input, await this.program.run(problemText(input.problem), this.parallelLimits()));
    } catch (error) {
      // The system may lack processes or descriptors for so many. If it does for one, the judge throws.
      this.failures.push({ input, cause: 'Refusal', error: error as Error });
    }
  }

  private parallelLimits(): RunLimits {
    const { timeLimit, memoryLimit = Infinity } = this.limits;
    const { jobs, mebibytes } = this.resources;
    // It may have to wait for each other run's lock, and must not be killed once it holds that.
    const longestWait = this.slowest ? (jobs - 1) * this.slowest.seconds : timeLimit;
    return {
      timeLimit: timeLimit + longestWait,
      memoryLimit: Math.min(memoryLimit, mebibytes / jobs),
    };
  }

  private record(input: NumberedInput, run: Run): void {
    const { seconds } = run;
    const cause =
      verdictOn(run, input.answer) ?? (seconds > this.limits.timeLimit ? 'Timeout' : null);
    if (cause === 'Wrong answer' || cause === 'Crash') {
      this.failures.push({ input, cause, run });
    } else if (cause !== null) {
      this.failures.push({ input, cause });
    } else {
      input.parallelRun = run;
      if (seconds >= (this.slowest?.seconds ?? 0)) this.slowest = { input, seconds };
    }
  }
}
