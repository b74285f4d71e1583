// Runs several inputs at once, ahead of the judge. ParallelRunner must not change a verdict, so a run beside
// others can only clear its input. Any other input goes to the judge in its turn, while nothing runs.
import { problemText } from '../../format/print.js';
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
    batch.push({ number: ++number, problem });
    if (batch.length < Math.min(number - batch.length + FIRST_ALONE, LARGEST_BATCH)) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

/** What the runs of a company may take of the machine together. */
export interface Room {
  jobs: number;
  mebibytes: number;
}

export class ParallelRunner {
  /** The first input that was not cleared beside others. From then on, there is one job. */
  breakup: { number: number; wasGreedy: boolean } | null = null;
  /** The turns that have been started and not yet handed on, in order. */
  private readonly waiting: Turn[] = [];
  private readonly running = new Set<Promise<void>>();
  private slowest: Required<Turn> | null = null;

  constructor(
    private readonly program: Subject,
    private readonly limits: RunLimits,
    private readonly room: Room,
  ) {}

  /** Each input in order, and then once more the slowest that had company, to be timed alone. */
  async *turns(inputs: Iterable<Problem>): AsyncGenerator<Turn> {
    try {
      for (const batch of inBatches(inputs)) yield* this.turnsOf(batch);
      if (this.slowest) yield { number: this.slowest.number, problem: this.slowest.problem };
    } finally {
      // The judge may have stopped asking, and go on to runs of its own.
      await this.finish();
    }
  }

  private async *turnsOf(batch: Turn[]): AsyncGenerator<Turn> {
    const { jobs } = this.room;
    for (const turn of batch) {
      while (this.running.size >= jobs) await Promise.race(this.running);
      if (turn.number > FIRST_ALONE && jobs > 1 && this.breakup === null) {
        this.start(turn);
        while (this.waiting[0]?.parallelRun) yield this.waiting.shift() as Turn;
      } else {
        yield* await this.finish();
        yield turn;
      }
    }
    yield* await this.finish();
  }

  /** Lets the runs end by themselves, as one that is killed may leave its lock behind. */
  private async finish(): Promise<Turn[]> {
    await Promise.all(this.running);
    return this.waiting.splice(0);
  }

  private start(turn: Turn): void {
    const job = this.tryToClear(turn).finally(() => this.running.delete(job));
    this.running.add(job);
    this.waiting.push(turn);
  }

  private async tryToClear(turn: Turn): Promise<void> {
    const { timeLimit, memoryLimit = Infinity } = this.limits;
    const { jobs, mebibytes } = this.room;
    const longestWait = this.slowest ? (jobs - 1) * this.slowest.parallelRun.seconds : timeLimit;
    const limits = {
      // It may have to wait for each other run's lock, and must not be killed once it holds that.
      timeLimit: timeLimit + longestWait,
      memoryLimit: Math.min(memoryLimit, mebibytes / jobs),
    };
    // A start can fail for want of processes. If it fails alone too, the judge tells why.
    const run: Run | null = await this.program
      .run(problemText(turn.problem), limits)
      .catch(() => null);
    if (run === null || run.seconds > timeLimit || verdictOn(run, turn.problem) !== null) {
      this.breakup ??= { number: turn.number, wasGreedy: run?.stopped === 'memory' };
      return;
    }
    turn.parallelRun = run;
    if (run.seconds >= (this.slowest?.parallelRun.seconds ?? 0))
      this.slowest = { ...turn, parallelRun: run };
  }
}
