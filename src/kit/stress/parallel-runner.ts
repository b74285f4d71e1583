// Runs several inputs at once, ahead of the judge. A parallel run can pass its input, but never fail it:
// any other input goes to the judge, who runs it while nothing else does.
//
// Runs can disturb each other, as through a fixed scratch file. So no two that go at once have the same
// answer, and a run that reads its neighbour's input is wrong. If an input was wrong in parallel and then
// passes alone, no parallel run counts any more, and all inputs are run again.
import { problemText } from '../../format/print.js';
import { minUncute } from '../../index.js';
import type { Problem } from '../../problem.js';
import { type Turn, verdictOn } from './judge.js';
import type { Run, RunLimits, Subject } from './subject.js';

/** Most bugs show within so many inputs, and then need no second job. */
const FIRST_ALONE = 8;

const LARGEST_BATCH = 256;

/**
 * The inputs, numbered, in batches that double. A batch is made while nothing runs, so that no run's
 * clock counts it. It is also quicker than making each input after a fork, which write-protects the heap.
 */
function* inBatches(inputs: Iterable<Problem>): Generator<Turn[]> {
  let batch: Turn[] = [];
  let number = 0;
  for (const problem of inputs) {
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
  | { turn: Turn; cause: 'Wrong answer' | 'Crash'; run: Run }
  | { turn: Turn; cause: 'Timeout' | 'Memory limit exceeded' }
  | { turn: Turn; cause: 'Refusal'; error: Error };

export class ParallelRunner {
  /** Once there is one, no more parallel runs start. */
  readonly failures: ParallelFailure[] = [];
  /** The runs under way, by their input's answer. */
  private readonly running = new Map<Turn['answer'], Promise<void>>();
  private slowest: { turn: Turn; seconds: number } | null = null;

  constructor(
    private readonly program: Subject,
    private readonly limits: RunLimits,
    private readonly resources: Resources,
  ) {}

  /**
   * Each input in order, and then the slowest parallel one again, to be timed alone. The judge asks for
   * no more turns after a steady failure. `inputs` may be iterated twice.
   */
  async *turns(inputs: Iterable<Problem>): AsyncGenerator<Turn> {
    try {
      for await (const turn of this.firstPass(inputs)) {
        yield turn;
        if (this.failures.some((failure) => failure.turn === turn && 'run' in failure)) {
          for (const batch of inBatches(inputs)) yield* batch;
          return;
        }
      }
      if (this.slowest) yield { ...this.slowest.turn, parallelRun: undefined, isRetiming: true };
    } finally {
      // The judge may have stopped asking, and go on to runs of its own.
      await this.finishRuns();
    }
  }

  /** Each turn has passed in parallel, or else comes while nothing runs. */
  private async *firstPass(inputs: Iterable<Problem>): AsyncGenerator<Turn> {
    for (const batch of inBatches(inputs)) {
      const isParallel = this.resources.jobs > 1 && batch[0]?.number > FIRST_ALONE;
      const queue = new Set(batch);
      for (const turn of batch) {
        while (isParallel && !turn.parallelRun && this.failures.length === 0) {
          this.startRuns(queue);
          await Promise.race(this.running.values());
        }
        if (!turn.parallelRun) await this.finishRuns();
        yield turn;
      }
    }
  }

  /** Fills the free jobs from the queue. A turn waits there while its answer is that of a run under way. */
  private startRuns(queue: Set<Turn>): void {
    for (const turn of queue) {
      if (this.running.size === this.resources.jobs) return;
      if (this.running.has(turn.answer)) continue;
      queue.delete(turn);
      const job = this.run(turn).finally(() => this.running.delete(turn.answer));
      this.running.set(turn.answer, job);
    }
  }

  /** Lets the runs end by themselves, as one that is killed may leave its lock behind. */
  private async finishRuns(): Promise<void> {
    await Promise.all(this.running.values());
  }

  private async run(turn: Turn): Promise<void> {
    try {
      this.record(turn, await this.program.run(problemText(turn.problem), this.parallelLimits()));
    } catch (error) {
      // The system may lack processes or descriptors for so many. If it does for one, the judge throws.
      this.failures.push({ turn, cause: 'Refusal', error: error as Error });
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

  private record(turn: Turn, run: Run): void {
    const { seconds } = run;
    const cause =
      verdictOn(run, turn.answer) ?? (seconds > this.limits.timeLimit ? 'Timeout' : null);
    if (cause === 'Wrong answer' || cause === 'Crash') {
      this.failures.push({ turn, cause, run });
    } else if (cause !== null) {
      this.failures.push({ turn, cause });
    } else {
      turn.parallelRun = run;
      if (seconds >= (this.slowest?.seconds ?? 0)) this.slowest = { turn, seconds };
    }
  }
}
