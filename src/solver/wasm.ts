// Runs the core as WebAssembly. It declines only for what the platform lacks; a fault of ours throws.
import type { FlatProblem } from '../flat-problem.js';
import type { Job } from './core/job.js';
import type { Listener } from './core/work/progress.js';
import { Instance, ResidentProblem } from './instance.js';
import { MODULE_BASE64 } from './module.generated.js';

/** The least module with the core's needs: a memory, and a function type that returns a SIMD value. */
const PROBE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b, 5, 3, 1, 0, 1];

/** Null once WebAssembly has failed: a failed start costs garbage collections, so try only once. */
let compiled: WebAssembly.Module | null | undefined;
/** Starting an instance costs more than a small solve, so one is kept. No result is ever reused. */
let cached: Instance | null = null;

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

/** Lends `work` an instance. Null if this platform has none to lend. */
export function withInstance<T>(work: (instance: Instance) => T): T | null {
  const instance = cached ?? start();
  if (instance === null) return null;
  // It is out of the cache meanwhile, as `onProgress` may call the solver again.
  cached = null;
  try {
    return work(instance);
  } finally {
    cached = instance;
  }
}

/** The results of `runJob`, or null if this platform cannot run it in WebAssembly. */
export function runInWasm(job: Job, problem: FlatProblem, onProgress: Listener): number[] | null {
  const run = (instance: Instance): number[] | null => instance.run(job, problem, onProgress);
  return problem instanceof ResidentProblem ? run(problem.home) : withInstance(run);
}
