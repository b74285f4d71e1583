// What the core needs of its platform, in JavaScript. portable.as.ts is the WebAssembly side.

export type Bytes = Uint8Array;
export type Ints = Int32Array;
export type Floats = Float64Array;

/** All zero. */
export function newBytes(length: i32): Bytes {
  return new Uint8Array(length);
}

/** The contents are arbitrary. */
export function newInts(length: i32): Ints {
  return new Int32Array(length);
}

/** The contents are arbitrary. */
export function newFloats(length: i32): Floats {
  return new Float64Array(length);
}

export const lesser: (x: i32, y: i32) => i32 = Math.min;
export const greater: (x: i32, y: i32) => i32 = Math.max;

/** The low 32 bits of a product. */
export const productOf: (x: i32, y: i32) => i32 = Math.imul;

/** The low 32 bits of the whole part, which must be within ±2^51. */
export function toInt(value: number): i32 {
  return value | 0;
}

/** From 0 for the bit of 1, and -1 for no bit at all. */
export function highestBit(word: i32): i32 {
  return 31 - Math.clz32(word);
}

/** States a precondition. WebAssembly leaves it out. */
export function requires(condition: boolean): void {
  if (!condition) throw new Error("a precondition in nabe's solver does not hold");
}

/** Copies the first `count` of `source` to `target[at]` on. */
export function copyFloats(target: Floats, at: i32, source: Floats, count: i32): void {
  target.set(source.subarray(0, count), at);
}

export function copyInts(target: Ints, at: i32, source: Ints, count: i32): void {
  if (count > 64) target.set(source.subarray(0, count), at);
  else for (let i = 0; i < count; i++) target[at + i] = source[i];
}
