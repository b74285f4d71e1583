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

/** The low 32 bits of the whole part, which must be within ±2^51. */
export function toInt(value: number): i32 {
  return value | 0;
}

/** From 0 for the bit of 1, and -1 for no bit at all. */
export function highestBit(word: i32): i32 {
  return 31 - Math.clz32(word);
}
