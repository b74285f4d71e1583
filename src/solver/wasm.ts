// Runs the core as WebAssembly. It declines only for what the platform lacks; a fault of ours throws.
import type { Job } from './core/job.js';
import type { Listener } from './core/platform/progress.js';
import { MODULE_BASE64 } from './module.generated.js';

/** Those of exports.as.ts. */
interface Exports {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  run(...job: number[]): void;
}

/** The least module with the core's needs: a memory, and a function type that returns a SIMD value. */
const PROBE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b, 5, 3, 1, 0, 1];
const PAGE_BYTES = 2 ** 16;

function ignore(): void {}

/** One instance of the compiled core, with its own memory. It runs one job at a time. */
class Instance {
  private readonly exports: Exports;
  private onProgress: Listener = ignore;
  private onResult: Listener = ignore;

  constructor(module: WebAssembly.Module) {
    const imports = {
      onProgress: (fraction: number) => this.onProgress(fraction),
      onResult: (value: number) => this.onResult(value),
    };
    const instance = new WebAssembly.Instance(module, { 'exports.as': imports });
    this.exports = instance.exports as unknown as Exports;
  }

  /** The job's results, or null if memory ran out. */
  run(job: Job, onProgress: Listener): number[] | null {
    const { memory, reserve, run } = this.exports;
    const results: number[] = [];
    this.onProgress = onProgress;
    this.onResult = (value) => void results.push(value);
    try {
      const address = reserve(job.numbers.length);
      new Float64Array(memory.buffer, address, job.numbers.length).set(job.numbers);
      run(job.task, address, job.males, job.capacity, job.maxSpread, job.maxGap);
      return results;
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError && !this.hadRoomFor(job)) return null;
      throw error;
    } finally {
      this.onProgress = this.onResult = ignore;
    }
  }

  /** A failed allocation traps like any fault. None asks for more than the job and twice the memory. */
  private hadRoomFor({ numbers, capacity }: Job): boolean {
    const { memory } = this.exports;
    const bytes = numbers.byteLength + capacity + 2 * memory.buffer.byteLength;
    try {
      memory.grow(Math.ceil(bytes / PAGE_BYTES));
      return true;
    } catch {
      return false;
    }
  }
}

/** Null once WebAssembly has failed: a failed start costs garbage collections, so try only once. */
let compiled: WebAssembly.Module | null | undefined;
/** Starting an instance costs more than a small solve, so one is kept. No result is ever reused. */
let idle: Instance | null = null;

function compile(): WebAssembly.Module {
  // Node's `atob` takes milliseconds, which a short command would notice.
  if (typeof Buffer === 'function')
    return new WebAssembly.Module(Buffer.from(MODULE_BASE64, 'base64'));
  const text = atob(MODULE_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new WebAssembly.Module(bytes);
}

/** False with no WebAssembly, no SIMD, no address space for a memory, or a policy against it. */
function isSupported(): boolean {
  try {
    new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(PROBE)));
    return true;
  } catch {
    return false;
  }
}

function start(): Instance | null {
  if (compiled === null) return null;
  try {
    compiled ??= compile();
    return new Instance(compiled);
  } catch (error) {
    // A RangeError is a limit of the platform: on memory, or on a module in a page's main thread.
    if (!(error instanceof RangeError) && isSupported()) throw error;
    compiled = null;
    return null;
  }
}

/** The results of `runJob`, or null if this platform cannot run it in WebAssembly. */
export function runInWasm(job: Job, onProgress: Listener): number[] | null {
  const instance = idle ?? start();
  if (instance === null) return null;
  // It is not idle meanwhile, as `onProgress` may call the solver again.
  idle = null;
  try {
    return instance.run(job, onProgress);
  } finally {
    idle = instance;
  }
}
