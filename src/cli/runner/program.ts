import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { failureAt } from '../io/failure.js';
import { Reaper } from './reaper.js';

const MOST_OUTPUT = 2 ** 20;
const KEPT_ERRORS = 2000;
/** How long the pipes may stay open after the program has ended. */
const DRAIN_MS = 1000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

export interface Run {
  output: string;
  /** The end of its standard error. */
  errors: string;
  /** Why it was stopped, if it did not end by itself. */
  stopped?: 'timeout' | 'flood';
  /** How it ended, unless with exit code 0. */
  abnormalEnd?: string;
}

/** The program under test. Nothing of it outlives a run, nor a signal that ends nabe. */
export class Program {
  private readonly reaper = new Reaper();
  private readonly folder = mkdtempSync(join(tmpdir(), 'nabe-'));
  private pid: number | undefined;

  constructor(
    private readonly command: string[],
    private readonly seconds: number,
  ) {
    for (const signal of SIGNALS) process.on(signal, this.onSignal);
  }

  async run(input: string): Promise<Run> {
    try {
      return await this.watch(this.start(input));
    } catch (error) {
      throw failureAt(this.command[0], 'start', error);
    }
  }

  close(): void {
    this.stop();
    rmSync(this.folder, { recursive: true, force: true });
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.close();
    process.kill(process.pid, signal);
  };

  private stop(): void {
    if (this.pid !== undefined) this.reaper.reap(this.pid);
    this.pid = undefined;
  }

  /** Standard input is a file, as at a judge: it can be left unread, or opened as /dev/stdin. */
  private start(input: string): ChildProcess {
    const file = join(this.folder, 'input');
    writeFileSync(file, input);
    const descriptor = openSync(file, 'r');
    try {
      const child = spawn(this.command[0], this.command.slice(1), {
        stdio: [descriptor, 'pipe', 'pipe'],
        detached: process.platform !== 'win32',
        env: this.reaper.env,
      });
      this.pid = child.pid;
      return child;
    } finally {
      closeSync(descriptor);
    }
  }

  private watch(child: ChildProcess): Promise<Run> {
    const run: Run = { output: '', errors: '' };
    const stopFor = (reason: Run['stopped']): void => {
      run.stopped ??= reason;
      this.stop();
    };
    let timer = setTimeout(() => stopFor('timeout'), 1000 * this.seconds);
    child.stdout?.setEncoding('utf8').on('data', (text: string) => {
      if (run.output.length > MOST_OUTPUT) stopFor('flood');
      else run.output += text;
    });
    child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      run.errors = (run.errors + text).slice(-KEPT_ERRORS);
    });
    child.on('exit', (code, signal) => {
      if (code !== 0) run.abnormalEnd = signal ? `signal ${signal}` : `exit code ${code}`;
      this.stop();
      clearTimeout(timer);
      timer = setTimeout(() => {
        for (const stream of child.stdio) stream?.destroy();
      }, DRAIN_MS);
    });
    return new Promise<Run>((resolve, reject) => {
      child.on('error', reject).on('close', () => resolve(run));
    }).finally(() => clearTimeout(timer));
  }
}
