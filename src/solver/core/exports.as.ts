// The entry of the WebAssembly module. wasm.ts calls it.
import { Job, runJob } from './job.js';
import { type Floats, newFloats } from './platform/portable.js';

declare function onProgress(fraction: f64): void;
declare function onResult(value: f64): void;

/** Forgets the last job, and returns the address at which to put the next one's numbers. */
export function reserve(length: i32): Floats {
  heap.reset();
  return newFloats(length);
}

export function run(
  task: i32,
  numbers: Floats,
  males: i32,
  capacity: i32,
  maxSpread: f64,
  maxGap: i32,
): void {
  runJob(new Job(task, numbers, males, capacity, maxSpread, maxGap), onProgress, onResult);
}
