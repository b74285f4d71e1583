// Runs several inputs at once, ahead of the judge. A parallel run can pass its input, but never fail it:
// any other input goes to the judge, who runs it while nothing else does.
//
// Runs can disturb each other, as through a fixed scratch file. So no two that go at once have the same
// answer, and a run that reads its neighbour's input is wrong. If an input was wrong in parallel and then
// passes alone, no parallel run counts any more, and all inputs are run again.
import { problemText } from '../../format/print.js';
import { minUncute } from '../../index.js';
import { verdictOn } from './judge.js';
import type { ProgramUnderTest, Run, RunLimits } from './program-under-test.js';
import type { NumberedInput, Step, TestInput } from './steps.js';

/** Most bugs show within so many inputs, and then need no second job. */
const FIRST_ALONE = 8;

const LARGEST_BATCH = 256;

interface SolvedInput extends NumberedInput {
  answer: number | null;
}

/**
 * The inputs, numbered, in batches that double. A batch is made while nothing runs, so that no run's
 * clock counts it. It is also quicker than making each input after a fork, which write-protects the heap.
 */
function* inBatches(inputs: Iterable<TestInput>): Generator<SolvedInput[]> {
  let batch: SolvedInput[] = [];
  let number = 0;
  for (const input of inputs) {
    batch.push({ ...input, number: ++number, answer: minUncute(input.problem) });
    if (batch.length < Math.min(number - batch.length + FIRST_ALONE, LARGEST_BATCH)) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

function nowInSeconds(): number {
  return performance.now() / 1000;
}

/** What the parallel runs may take of the machine together. */
export interface Resources {
  jobs: number;
  mebibytes: number;
}

/** A parallel run that gave a wrong answer or crashed. */
export interface WrongParallelRun {
  input: SolvedInput;
  cause: 'Wrong answer' | 'Crash';
  run: Run;
}

/** A parallel run that did not pass, or that could not start. */
export type ParallelFailure =
  | WrongParallelRun
  | { input: SolvedInput; cause: 'Timeout' | 'Memory limit exceeded' }
  | { input: SolvedInput; cause: 'Refusal'; error: Error };

export function isWrongRun(failure: ParallelFailure): failure is WrongParallelRun {
  return failure.cause === 'Wrong answer' || failure.cause === 'Crash';
}

export class ParallelRunner {
  /** Once there is one, no more parallel runs start. */
  readonly failures: ParallelFailure[] = [];
  private readonly passedRuns = new WeakMap<SolvedInput, Run>();
  /** The runs under way, oldest first, by their input's answer. */
  private readonly running = new Map<number | null, { startedAt: number; ended: Promise<void> }>();
  /** When a parallel run last ended by itself. */
  private latestEnd = 0;
  private slowestInParallel: { input: SolvedInput; seconds: number } | null = null;
  private slowestAloneSeconds = 0;

  constructor(
    private readonly program: ProgramUnderTest,
    private readonly limits: RunLimits,
    private readonly resources: Resources,
  ) {}

  /**
   * Each input in order, and then the slowest parallel one again, to be timed alone. The judge asks for
   * no more after a steady failure. `inputs` may be iterated twice.
   */
  async *schedule(inputs: Iterable<TestInput>): AsyncGenerator<Step> {
    try {
      for await (const input of this.firstPass(inputs)) {
        const run = this.passedRuns.get(input);
        yield run ? { kind: 'passed', input, run } : { kind: 'run', input };
        if (this.failures.some((failure) => failure.input === input && isWrongRun(failure))) {
          yield { kind: 'restart' };
          for (const batch of inBatches(inputs)) {
            for (const each of batch) yield { kind: 'run', input: each };
          }
          return;
        }
      }
      if (this.slowestInParallel) yield { kind: 'retime', input: this.slowestInParallel.input };
    } finally {
      // The judge may have stopped asking, and go on to runs of its own.
      await this.finishRuns();
    }
  }

  /** Takes a run that has passed alone. It shows how long a run may hold a lock. */
  noteRunAlone({ seconds }: Run): void {
    this.slowestAloneSeconds = Math.max(this.slowestAloneSeconds, seconds);
  }

  /** Each input has passed in parallel, or else comes while nothing runs. */
  private async *firstPass(inputs: Iterable<TestInput>): AsyncGenerator<SolvedInput> {
    for (const batch of inBatches(inputs)) {
      const isParallel = this.resources.jobs > 1 && batch[0]?.number > FIRST_ALONE;
      const queue = new Set(batch);
      for (const input of batch) {
        while (isParallel && !this.passedRuns.has(input) && this.failures.length === 0) {
          if (!this.hasOverdueRun()) this.startRuns(queue);
          await Promise.race(this.endsOfRuns());
        }
        if (!this.passedRuns.has(input)) await this.finishRuns();
        yield input;
      }
    }
  }

  /** A run past the time limit cannot pass any more, and new runs would only keep it waiting. */
  private hasOverdueRun(): boolean {
    const [oldest] = this.running.values();
    return oldest !== undefined && nowInSeconds() - oldest.startedAt > this.limits.timeLimit;
  }

  /** Fills the free jobs from the queue. An input waits there while its answer is that of a run under way. */
  private startRuns(queue: Set<SolvedInput>): void {
    for (const input of queue) {
      if (this.running.size === this.resources.jobs) return;
      if (this.running.has(input.answer)) continue;
      queue.delete(input);
      const startedAt = nowInSeconds();
      const ended = this.run(input, startedAt).finally(() => this.running.delete(input.answer));
      this.running.set(input.answer, { startedAt, ended });
    }
  }

  private endsOfRuns(): Promise<void>[] {
    return [...this.running.values()].map(({ ended }) => ended);
  }

  /** Lets the runs end by themselves, as one that is killed may leave its lock behind. */
  private async finishRuns(): Promise<void> {
    await Promise.all(this.endsOfRuns());
  }

  private async run(input: SolvedInput, startedAt: number): Promise<void> {
    // The run may have got a lock only when its latest neighbour ended, and must not be killed holding that.
    const waited = (): number => Math.max(this.latestEnd - startedAt, 0);
    try {
      const run = await this.program.run(problemText(input.problem), this.parallelLimits(), waited);
      if (!run.stopped) this.latestEnd = nowInSeconds();
      this.record(input, run);
    } catch (error) {
      // The system may lack processes or descriptors for so many. If it does for one, the judge throws.
      this.failures.push({ input, cause: 'Refusal', error: error as Error });
    }
  }

  /** A run shares the processors and the memory with all the others. */
  private parallelLimits(): RunLimits {
    const { timeLimit, memoryLimit = Infinity } = this.limits;
    const { jobs, mebibytes } = this.resources;
    const slowest = Math.max(this.slowestAloneSeconds, this.slowestInParallel?.seconds ?? 0);
    return {
      timeLimit: timeLimit + (jobs - 1) * slowest,
      memoryLimit: Math.min(memoryLimit, mebibytes / jobs),
    };
  }

  private record(input: SolvedInput, run: Run): void {
    const { seconds } = run;
    const cause =
      verdictOn(run, input.answer) ?? (seconds > this.limits.timeLimit ? 'Timeout' : null);
    if (cause === 'Wrong answer' || cause === 'Crash') {
      this.failures.push({ input, cause, run });
    } else if (cause !== null) {
      this.failures.push({ input, cause });
    } else {
      this.passedRuns.set(input, run);
      if (seconds >= (this.slowestInParallel?.seconds ?? 0))
        this.slowestInParallel = { input, seconds };
    }
  }
}
