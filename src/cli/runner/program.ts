import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Capture } from './capture.js';
import { Family } from './family.js';
import { InputFile } from './input-file.js';
import { startFailure } from './start-advice.js';

const MOST_OUTPUT = 2 ** 20;
const KEPT_ERRORS = 2 ** 17;
/** Node cannot ask for an ended child's peak memory, so it is looked up this often. */
const TICK_MS = 2;
/** A tick this late means that nabe was suspended, or the machine asleep. */
const PAUSE_MS = 500;
/** How long the pipes may stay open after the program has ended. */
const DRAIN_MS = 1000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

export interface RunLimits {
  /** In seconds. */
  timeLimit: number;
  /** In MiB. */
  memoryLimit?: number;
}

export interface Run {
  output: Buffer;
  errors: Buffer;
  /** Why it was stopped, if it did not end by itself. */
  stopped?: 'time' | 'memory' | 'flood';
  /** How it ended, unless with exit code 0. */
  abnormalEnd?: string;
  /** Without the time for which nabe was paused. */
  seconds: number;
  /** 0 where it cannot be measured. */
  mebibytes: number;
  hasReadInput: boolean;
}

/** The program under test. Nothing of it outlives a run, nor a signal that ends nabe. */
export class Program {
  private readonly family = new Family();
  private readonly folder = mkdtempSync(join(tmpdir(), 'nabe-'));
  private pid: number | undefined;

  constructor(
    private readonly command: string[],
    private readonly limits: RunLimits,
  ) {
    for (const signal of SIGNALS) process.on(signal, this.onSignal);
    process.once('SIGTSTP', this.onSuspend);
  }

  /** `wrapper` goes before the command. */
  async run(text: string, wrapper: string[] = []): Promise<Run> {
    const [name, ...args] = [...wrapper, ...this.command];
    let input: InputFile | undefined;
    try {
      input = new InputFile(join(this.folder, 'input'), text);
      const child = spawn(name, args, {
        stdio: [input.descriptor, 'pipe', 'pipe'],
        detached: process.platform !== 'win32',
        env: this.family.env,
      });
      this.pid = child.pid;
      return { ...(await this.watch(child)), hasReadInput: input.wasRead() };
    } catch (error) {
      throw startFailure(this.command, error);
    } finally {
      input?.close();
    }
  }

  close(): void {
    this.stop();
    rmSync(this.folder, { recursive: true, force: true });
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
    process.off('SIGTSTP', this.onSuspend);
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.close();
    process.kill(process.pid, signal);
  };

  /** Ctrl-Z does not reach the program, which has a session of its own. */
  private readonly onSuspend = (): void => {
    if (this.pid !== undefined) this.family.signal('SIGSTOP', this.pid);
    // With no listener left, this returns only once nabe is resumed.
    process.kill(process.pid, 'SIGTSTP');
    process.once('SIGTSTP', this.onSuspend);
    if (this.pid !== undefined) this.family.signal('SIGCONT', this.pid);
  };

  private stop(): void {
    if (this.pid !== undefined) this.family.signal('SIGKILL', this.pid);
    this.pid = undefined;
  }

  private async watch(child: ChildProcess): Promise<Omit<Run, 'hasReadInput'>> {
    const { timeLimit, memoryLimit = Infinity } = this.limits;
    const run: Omit<Run, 'output' | 'errors' | 'hasReadInput'> = { seconds: 0, mebibytes: 0 };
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
      if (this.pid === undefined) return;
      run.mebibytes = Math.max(run.mebibytes, this.family.peakMebibytes(this.pid));
      if (run.mebibytes > memoryLimit) stopFor('memory');
      if (run.seconds > timeLimit) stopFor('time');
    };
    const ticker = setInterval(tick, TICK_MS);
    let drainDeadline: NodeJS.Timeout | undefined;
    tick();
    child.stdout?.on('data', (chunk: Buffer) => {
      if (output.length <= MOST_OUTPUT) output.add(chunk);
      if (output.length > MOST_OUTPUT) stopFor('flood');
    });
    child.stderr?.on('data', (chunk: Buffer) => errors.add(chunk));
    child.on('exit', (code, signal) => {
      advanceClock();
      if (code !== 0) run.abnormalEnd = signal ? `signal ${signal}` : `exit code ${code}`;
      this.stop();
      clearInterval(ticker);
      drainDeadline = setTimeout(() => {
        for (const stream of child.stdio) stream?.destroy();
      }, DRAIN_MS);
    });
    await new Promise((resolve, reject) => {
      child.on('error', reject).on('close', resolve);
    }).finally(() => {
      clearInterval(ticker);
      clearTimeout(drainDeadline);
    });
    return { ...run, output: output.bytes(), errors: errors.bytes() };
  }
}
