import type { Kernel } from './kernel.js';
import { SIMD_MODULE } from './simd.generated.js';

const PAGE_WORDS = 2 ** 14;

/** Null once WebAssembly has failed: a failed start costs garbage collections, so try only once. */
let compiled: WebAssembly.Module | null | undefined;

/** The SIMD kernel, or null with no WebAssembly, no SIMD, or no address space for its memory. */
export function simdKernel(wordCount: number): Kernel | null {
  if (compiled === null) return null;
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(SIMD_MODULE));
    const memory = new WebAssembly.Memory({ initial: Math.ceil(wordCount / PAGE_WORDS) });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    const { shiftOr, firstCommon, distance } = exports as unknown as Kernel;
    return { words: new Int32Array(memory.buffer), shiftOr, firstCommon, distance };
  } catch {
    compiled = null;
    return null;
  }
}
