// Runs several inputs at once, ahead of the judge, until one of them does not pass. That input and the rest
// then go alone. A timeout, a lack of memory or a refused process beside other runs is no verdict.
//
// Runs can disturb each other, as through a fixed scratch file. So no two that go at once have the same
// answer, and a run that reads its neighbour's input cannot pass.
import { problemText } from '../../../format/print.js';
import { minUncute } from '../../../index.js';
import type { ProgramUnderTest, RunLimits } from './program-under-test.js';
import type { NumberedInput, Step, TestInput } from './steps.js';
import { type Counterexample, verdictOn } from './verdict.js';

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

/** What the parallel runs may take of the machine together. */
export interface Resources {
  jobs: number;
  mebibytes: number;
}

export class ParallelRunner {
  /** What the parallel runs have shown, for the inputs that the judge has still to hear of. */
  private readonly steps = new Map<SolvedInput, Step>();
  private readonly failures: Counterexample[] = [];
  /** The runs under way, by their input's answer. */
  private readonly running = new Map<number | null, Promise<void>>();
  private isParallel: boolean;
  private slowest: { input: SolvedInput; seconds: number } | null = null;

  constructor(
    private readonly program: ProgramUnderTest,
    private readonly limits: RunLimits,
    private readonly resources: Resources,
  ) {
    this.isParallel = resources.jobs > 1;
  }

  /**
   * A step for each input in order, and then the slowest parallel one again, to be timed alone. Nothing
   * runs while the judge has a step other than a pass.
   */
  async *schedule(inputs: Iterable<TestInput>): AsyncGenerator<Step> {
    try {
      for (const batch of inBatches(inputs)) {
        const queue = new Set(batch);
        for (const input of batch) yield await this.stepFor(input, queue);
      }
      if (this.slowest) yield { kind: 'retime', input: this.slowest.input };
    } finally {
      // The judge may have stopped asking, and go on to runs of its own.
      await this.finishRuns();
    }
  }

  /** Of the wrong answers and crashes in parallel runs, that of the earliest input. */
  firstFailure(): Counterexample | null {
    return this.failures.toSorted((x, y) => x.tried - y.tried)[0] ?? null;
  }

  private async stepFor(input: SolvedInput, queue: Set<SolvedInput>): Promise<Step> {
    while (this.isParallel && input.number > FIRST_ALONE && !this.steps.has(input)) {
      this.startRuns(queue);
      await Promise.race(this.running.values());
    }
    if (this.steps.get(input)?.kind !== 'passed') await this.finishRuns();
    const step = this.steps.get(input) ?? { kind: 'run', input };
    this.steps.delete(input);
    return step;
  }

  /** Fills the free jobs from the queue. An input waits there while its answer is that of a run under way. */
  private startRuns(queue: Set<SolvedInput>): void {
    for (const input of queue) {
      if (this.running.size === this.resources.jobs) return;
      if (this.running.has(input.answer)) continue;
      queue.delete(input);
      const ended = this.run(input).finally(() => this.running.delete(input.answer));
      this.running.set(input.answer, ended);
    }
  }

  private async finishRuns(): Promise<void> {
    await Promise.all(this.running.values());
  }

  private async run(input: SolvedInput): Promise<void> {
    const { problem, number, name, answer } = input;
    const { timeLimit, memoryLimit = Infinity } = this.limits;
    const { jobs, mebibytes } = this.resources;
    const limits = { timeLimit, memoryLimit: Math.min(memoryLimit, mebibytes / jobs) };
    // The system may lack processes or descriptors for so many. If it does for one, the judge throws.
    const run = await this.program.run(problemText(problem), limits).catch(() => null);
    const verdict = run && verdictOn(run, answer);
    if (run && verdict === null) {
      this.steps.set(input, { kind: 'passed', input, run });
      if (run.seconds >= (this.slowest?.seconds ?? 0))
        this.slowest = { input, seconds: run.seconds };
      return;
    }
    this.isParallel = false;
    if (run && (verdict === 'Wrong answer' || verdict === 'Crash')) {
      const found = { verdict, problem, run, tried: number, name, wasParallel: true };
      this.failures.push(found);
      this.steps.set(input, { kind: 'failed', input, found });
    }
  }
}
