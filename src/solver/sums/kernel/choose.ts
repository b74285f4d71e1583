import type { Kernel } from './kernel.js';
import { plainKernel } from './plain.js';
import { simdKernel } from './simd.js';

/** Starting a kernel costs more than a small solve, so one is kept. Its contents are never reused. */
let idle: Kernel | undefined;

/** Lends `work` a kernel of its own, even if `onProgress` calls the solver again. */
export function withKernel<T>(wordCount: number, work: (kernel: Kernel) => T): T {
  const kernel =
    idle !== undefined && idle.words.length >= wordCount
      ? idle
      : (simdKernel(wordCount) ?? plainKernel(wordCount));
  idle = undefined;
  try {
    return work(kernel);
  } finally {
    idle = kernel;
  }
}
