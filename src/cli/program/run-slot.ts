import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, readdirSync, rmdirSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import type { Run, RunLimits } from '../../kit/stress/judging/program-under-test.js';
import { isShortage, withFileErrors } from '../io/failure.js';
import { attempt } from '../io/system-errors.js';
import { SYSTEM } from '../system.js';
import { Capture } from './capture.js';
import { makePipes, openPipe, type Pipe } from './pipes.js';
import { mebibytesOf } from './proc.js';
import { ProcessTree } from './process-tree.js';
import { RunClock } from './run-clock.js';
import { withStack } from './stack.js';
import { startFailure } from './start.js';
import { StdinFile } from './stdin-file.js';

const MOST_OUTPUT = 2 ** 20;
const KEPT_ERRORS = 2 ** 17;
/** Node cannot ask for an ended child's peak memory, so it is looked up this often. */
const TICK_MS = 2;
/** How long the pipes may stay open after the program has ended. */
const DRAIN_MS = 1000;
/** CPU time is told late. So a run that has timed out may go on this long, until its CPU time has too. */
const GRACE_SECONDS = 0.1;
const HELPER_LIMITS: RunLimits = { timeLimit: 5 };
const PIPE_TEST = ['/bin/sh', '-c', 'echo 1; echo 2 >&2'];

function inTemporaryFolder<T>(write: () => T): T {
  return withFileErrors(`the temporary folder ${tmpdir()}`, 'write in', write);
}

/** The place of one run at a time: its input file, its pipes and its processes. */
export class RunSlot {
  private readonly tree = new ProcessTree();
  private readonly folder = inTemporaryFolder(() => mkdtempSync(join(tmpdir(), 'nabe-')));
  /** The paths of its named pipes. Without any, Node's own serve. */
  private pipes: string[] = [];
  /** The running program. Undefined between runs, and once it has been ended. */
  private child: ChildProcess | undefined;

  constructor(private readonly command: string[]) {}

  /**
   * Makes named pipes, and is false if they carry no bytes, as on some disks and runtimes. A shortage
   * throws, as it says nothing of the pipes.
   */
  async tryNamedPipes(): Promise<boolean> {
    const paths = ['output', 'errors'].map((name) => join(this.folder, name));
    try {
      await this.start(makePipes(paths), 'ignore', [], HELPER_LIMITS);
      // Twice, as each run opens them anew.
      for (let turn = 0; turn < 2; turn++) {
        const { output, errors } = await this.start(PIPE_TEST, 'ignore', paths, HELPER_LIMITS);
        if (`${output}${errors}` !== '1\n2\n') return false;
      }
    } catch (error) {
      if (isShortage(error)) throw startFailure(this.command[0], error);
      return false;
    }
    this.pipes = paths;
    return true;
  }

  async run(text: string, limits: RunLimits): Promise<Run> {
    const { command } = this;
    const input = inTemporaryFolder(() => new StdinFile(join(this.folder, 'input'), text));
    try {
      const words = limits.stack ? withStack(limits.stack, command) : command;
      const ended = await this.start(words, input.descriptor, this.pipes, limits);
      return { ...ended, hasReadInput: input.wasRead() };
    } catch (error) {
      throw startFailure(command[0], error);
    } finally {
      input.close();
    }
  }

  signal(signal: 'SIGKILL' | 'SIGSTOP' | 'SIGCONT'): void {
    if (this.child) this.tree.signal(signal, this.child);
  }

  close(): void {
    this.stop();
    // Windows keeps a file that a stray child has open. That must not cost the user the verdict.
    attempt(() => {
      for (const name of readdirSync(this.folder)) unlinkSync(join(this.folder, name));
      rmdirSync(this.folder);
    });
  }

  /** Every child of a slot starts here: in a session of its own, so that Ctrl-Z cannot stop it alone. */
  private async start(
    [name, ...args]: string[],
    input: number | 'ignore',
    paths: string[],
    limits: RunLimits,
  ): Promise<Omit<Run, 'hasReadInput'>> {
    const pipes: Pipe[] = [];
    let child: ChildProcess;
    try {
      for (const path of paths) pipes.push(openPipe(path));
      child = spawn(name, args, {
        stdio: [input, pipes[0]?.writer ?? 'pipe', pipes[1]?.writer ?? 'pipe'],
        detached: SYSTEM.killTree === null,
        env: this.tree.env,
      });
      // A child that has not started may have no streams, and tells why in an event.
      if (child.pid === undefined) await once(child, 'spawn');
    } catch (error) {
      for (const { reader } of pipes) reader.destroy();
      throw error;
    } finally {
      for (const { writer } of pipes) closeSync(writer);
    }
    const streams = [0, 1].map((i) => pipes[i]?.reader ?? (child.stdio[i + 1] as Readable));
    return this.watch(child, streams, limits);
  }

  private stop(): void {
    this.signal('SIGKILL');
    this.child = undefined;
  }

  private async watch(
    child: ChildProcess,
    streams: Readable[],
    { timeLimit, memoryLimit = Infinity }: RunLimits,
  ): Promise<Omit<Run, 'hasReadInput'>> {
    this.child = child;
    const processes = (): string[] => (this.child ? this.tree.processes(this.child) : []);
    const clock = new RunClock(processes, timeLimit);
    const run: Pick<Run, 'mebibytes' | 'stopped'> = { mebibytes: 0 };
    const [output, errors] = [new Capture(MOST_OUTPUT), new Capture(KEPT_ERRORS)];
    const stopFor = (reason: Run['stopped']): void => {
      run.stopped ??= reason;
      this.stop();
    };
    const tick = (): void => {
      run.mebibytes = Math.max(run.mebibytes, ...processes().map(mebibytesOf));
      if (run.mebibytes > memoryLimit) stopFor('memory');
      const overtime = clock.read() - timeLimit;
      if (overtime <= 0) return;
      run.stopped ??= 'time';
      if (overtime > GRACE_SECONDS || (clock.cpuSeconds ?? Infinity) > timeLimit) this.stop();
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
    this.stop();
    const times = { seconds: clock.read(), cpuSeconds: clock.cpuSeconds };
    const deadline = setTimeout(() => streams.map((stream) => stream.destroy()), DRAIN_MS);
    await drained.finally(() => clearTimeout(deadline));
    return {
      ...run,
      ...times,
      end: signal ?? code,
      output: output.bytes(),
      errors: errors.bytes(),
    };
  }
}
