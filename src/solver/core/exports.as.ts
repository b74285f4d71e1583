// The entry of the WebAssembly module. instance.ts calls it, and has the contracts.
import { PlainReader } from './input/plain-reader.js';
import { Job, runJob } from './job.js';
import { type Bytes, type Floats, freeAll, newFloats } from './platform/portable.js';

declare function onProgress(fraction: f64): void;
declare function onResult(value: f64): void;

export const PIECE_BYTES: i32 = 60_000;
export const PIECE: Bytes = changetype<Bytes>(memory.data(PIECE_BYTES));
let reader: PlainReader = changetype<PlainReader>(0);

export function reserve(length: i32): Floats {
  freeAll();
  const numbers = newFloats(length);
  reader = new PlainReader(numbers);
  return numbers;
}

export function read(offset: i32): i32 {
  return reader.read(PIECE, offset);
}

export function countRead(): i32 {
  return reader.count;
}

export function run(
  task: i32,
  numbers: Floats,
  males: i32,
  load: i32,
  maxSpread: f64,
  maxGap: i32,
): void {
  runJob(new Job(task, males, load, maxSpread, maxGap), numbers, onProgress, onResult);
}
