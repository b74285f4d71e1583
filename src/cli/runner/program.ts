import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { failureAt } from '../io/failure.js';
import { SYSTEM } from '../system.js';
import { Capture } from './capture.js';
import { Family } from './family.js';
import { InputFile } from './input-file.js';
import { makePipes, openPipe } from './pipes.js';
import { type Invocation, startFailure } from './start-advice.js';

const MOST_OUTPUT = 2 ** 20;
const KEPT_ERRORS = 2 ** 17;
/** Node cannot ask for an ended child's peak memory, so it is looked up this often. */
const TICK_MS = 2;
/** A tick this late means that nabe was suspended, or the machine asleep. */
const PAUSE_MS = 500;
/** How long the pipes may stay open after the program has ended. */
const DRAIN_MS = 1000;

export interface RunLimits {
  /** In seconds. */
  timeLimit: number;
  /** In MiB. */
  memoryLimit?: number;
  /** A formula for `SYSTEM.withStack`. The user's own stack by default. */
  stack?: string;
}

export interface Run {
  output: Buffer;
  errors: Buffer;
  /** Why it was stopped, if it did not end by itself. */
  stopped?: 'time' | 'memory' | 'flood';
  /** The exit code, or the signal that ended it. */
  end: number | NodeJS.Signals;
  /** Without the time for which nabe was paused. */
  seconds: number;
  /** 0 where it cannot be measured. */
  mebibytes: number;
  /** False only where that is certain. */
  hasReadInput: boolean;
}

function inTemporaryFolder<T>(write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw failureAt(`the temporary folder ${tmpdir()}`, 'write in', error);
  }
}

/** The program under test. Nothing of it outlives a run, nor a signal that ends nabe. */
export class Program {
  private readonly family = new Family();
  private readonly folder = inTemporaryFolder(() => mkdtempSync(join(tmpdir(), 'nabe-')));
  private pipes: string[] | undefined;
  /** Undefined between runs, and once it has been ended. */
  private child: ChildProcess | undefined;

  constructor(private readonly invocation: Invocation) {
    for (const signal of SYSTEM.endingSignals) process.on(signal, this.onSignal);
    process.once('SIGTSTP', this.onSuspend);
  }

  async run(text: string, limits: RunLimits): Promise<Run> {
    const wrapper = (limits.stack && SYSTEM.withStack?.(limits.stack)) || [];
    const [name, ...args] = [...wrapper, ...this.invocation.command];
    this.pipes ??= SYSTEM.hasProc ? makePipes(this.folder) : [];
    const input = inTemporaryFolder(() => new InputFile(join(this.folder, 'input'), text));
    const pipes = this.pipes.map(openPipe);
    try {
      let child: ChildProcess;
      try {
        child = spawn(name, args, {
          stdio: [input.descriptor, pipes[0]?.writer ?? 'pipe', pipes[1]?.writer ?? 'pipe'],
          detached: SYSTEM.killTree === null,
          env: this.family.env,
        });
      } finally {
        for (const { writer } of pipes) closeSync(writer);
      }
      const streams = [0, 1].map((i) => pipes[i]?.reader ?? (child.stdio[i + 1] as Readable));
      return { ...(await this.watch(child, streams, limits)), hasReadInput: input.wasRead() };
    } catch (error) {
      throw startFailure(this.invocation, error);
    } finally {
      input.close();
      for (const { reader } of pipes) reader.destroy();
    }
  }

  close(): void {
    this.stop();
    for (const signal of SYSTEM.endingSignals) process.off(signal, this.onSignal);
    process.off('SIGTSTP', this.onSuspend);
    try {
      rmSync(this.folder, { recursive: true, force: true });
    } catch {
      // Windows keeps a file that a stray child has open. That must not cost the user the verdict.
    }
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.close();
    process.kill(process.pid, signal);
  };

  /** Ctrl-Z does not reach the program, which has a session of its own. */
  private readonly onSuspend = (): void => {
    if (this.child) this.family.signal('SIGSTOP', this.child);
    // With no listener left, this returns only once nabe is resumed.
    process.kill(process.pid, 'SIGTSTP');
    process.once('SIGTSTP', this.onSuspend);
    if (this.child) this.family.signal('SIGCONT', this.child);
  };

  private stop(): void {
    if (this.child) this.family.signal('SIGKILL', this.child);
    this.child = undefined;
  }

  private async watch(
    child: ChildProcess,
    streams: Readable[],
    { timeLimit, memoryLimit = Infinity }: RunLimits,
  ): Promise<Omit<Run, 'hasReadInput'>> {
    this.child = child.pid === undefined ? undefined : child;
    const run: Pick<Run, 'seconds' | 'mebibytes' | 'stopped'> = { seconds: 0, mebibytes: 0 };
    const [output, errors] = [new Capture(MOST_OUTPUT), new Capture(KEPT_ERRORS)];
    const stopFor = (reason: Run['stopped']): void => {
      run.stopped ??= reason;
      this.stop();
    };
    let lastTick = performance.now();
    const advanceClock = (): void => {
      const ms = performance.now() - lastTick;
      lastTick += ms;
      if (ms < PAUSE_MS) run.seconds += ms / 1000;
    };
    const tick = (): void => {
      advanceClock();
      if (this.child === undefined) return;
      run.mebibytes = Math.max(run.mebibytes, this.family.peakMebibytes(this.child));
      if (run.mebibytes > memoryLimit) stopFor('memory');
      if (run.seconds > timeLimit) stopFor('time');
    };
    streams[0].on('data', (chunk: Buffer) => {
      if (output.length <= MOST_OUTPUT) output.add(chunk);
      if (output.length > MOST_OUTPUT) stopFor('flood');
    });
    streams[1].on('data', (chunk: Buffer) => errors.add(chunk));
    const drained = Promise.all(streams.map((stream) => once(stream, 'close')));
    const ticker = setInterval(tick, TICK_MS);
    tick();
    const [code, signal] = await once(child, 'exit').finally(() => clearInterval(ticker));
    advanceClock();
    this.stop();
    const deadline = setTimeout(() => streams.map((stream) => stream.destroy()), DRAIN_MS);
    await drained.finally(() => clearTimeout(deadline));
    return { ...run, end: signal ?? code, output: output.bytes(), errors: errors.bytes() };
  }
}
