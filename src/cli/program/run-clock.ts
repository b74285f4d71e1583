// The time that counts against a run: its wall time less its wait for a processor, so that a busy machine
// fails no program. Many threads can wait for longer than the run has lasted, so it is at least the CPU time.
import { cpuSecondsOf, waitsOf } from './proc.js';

/** A reading this late means that nabe was suspended, or the machine asleep. */
const PAUSE_MS = 500;
/** Most runs are shorter, and so pay nothing for a look at their threads. */
const SAMPLE_SECONDS = 0.02;
/** Threads that keep waking gather much wait and little CPU time. So this share of wall time always counts. */
const LEAST_SHARE = 1 / 20;

function sum(values: Iterable<number>): number {
  return [...values].reduce((total, value) => total + value, 0);
}

export class RunClock {
  /** As of the latest sample. Undefined where the system does not tell. */
  cpuSeconds: number | undefined;
  private wallSeconds = 0;
  private readAt = performance.now();
  private sampledAt = 0;
  /** By thread, so that one that has ended keeps its wait. */
  private readonly waits = new Map<string, number>();

  /** `processes` lists the living processes of the run. */
  constructor(
    private readonly processes: () => string[],
    private readonly limit: number,
  ) {}

  /** Must be called every few milliseconds. */
  read(): number {
    const ms = performance.now() - this.readAt;
    this.readAt += ms;
    if (ms < PAUSE_MS) this.wallSeconds += ms / 1000;
    // A stale sample must not end a run.
    const isDue = this.wallSeconds > this.sampledAt + SAMPLE_SECONDS || this.seconds() > this.limit;
    if (isDue) this.sample();
    return this.seconds();
  }

  private seconds(): number {
    const { wallSeconds, waits, cpuSeconds = 0 } = this;
    return Math.max(wallSeconds - sum(waits.values()), cpuSeconds, LEAST_SHARE * wallSeconds);
  }

  private sample(): void {
    this.sampledAt = this.wallSeconds;
    const processes = this.processes();
    for (const [thread, seconds] of processes.flatMap(waitsOf)) this.waits.set(thread, seconds);
    const times = processes.flatMap(cpuSecondsOf);
    if (times.length > 0) this.cpuSeconds = sum(times);
  }
}
