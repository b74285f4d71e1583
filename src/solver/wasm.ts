import type { Job } from './core/job.js';
import type { Listener } from './core/platform/progress.js';
import { MODULE_BASE64 } from './module.generated.js';

/** Those of exports.as.ts. */
interface Exports {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  run(...job: number[]): void;
}

/** Null once WebAssembly has failed: a failed start costs garbage collections, so try only once. */
let compiled: WebAssembly.Module | null | undefined;

/** One instance of the compiled core, with its own memory. It runs one job at a time. */
class Instance {
  private readonly exports: Exports;
  private listeners: Listener[] = [];

  constructor(module: WebAssembly.Module) {
    const onProgress: Listener = (fraction) => this.listeners[0](fraction);
    const onResult: Listener = (value) => this.listeners[1](value);
    const instance = new WebAssembly.Instance(module, { 'exports.as': { onProgress, onResult } });
    this.exports = instance.exports as unknown as Exports;
  }

  run(job: Job, ...listeners: Listener[]): void {
    const { memory, reserve, run } = this.exports;
    const address = reserve(job.numbers.length);
    new Float64Array(memory.buffer, address, job.numbers.length).set(job.numbers);
    this.listeners = listeners;
    try {
      run(job.task, address, job.males, job.capacity, job.maxSpread, job.maxGap);
    } finally {
      this.listeners = [];
    }
  }
}

/** Starting an instance costs more than a small solve, so one is kept. No result is ever reused. */
let idle: Instance | null = null;

function compile(): WebAssembly.Module {
  const text = atob(MODULE_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new WebAssembly.Module(bytes);
}

function start(): Instance | null {
  if (compiled === null) return null;
  try {
    compiled ??= compile();
    return new Instance(compiled);
  } catch {
    compiled = null;
    return null;
  }
}

/** `runJob` in WebAssembly. False with no WebAssembly, no SIMD, or no address space for its memory. */
export function runInWasm(job: Job, onProgress: Listener, onResult: Listener): boolean {
  const instance = idle ?? start();
  if (instance === null) return false;
  // It is not idle meanwhile, as `onProgress` may call the solver again.
  idle = null;
  try {
    instance.run(job, onProgress, onResult);
  } finally {
    idle = instance;
  }
  return true;
}
