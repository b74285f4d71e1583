// Takes the place of portable.ts in WebAssembly.

export type Bytes = StaticArray<u8>;
export type Ints = StaticArray<i32>;
export type Floats = StaticArray<f64>;

/** Memory from this address on is as the platform gave it: all zero. */
let untouched: i32 = 0;

export function freeAll(): void {
  heap.reset();
  untouched = memory.size() << 16;
}

export function newBytes(length: i32): Bytes {
  const address = __new(length, idof<Bytes>()) as i32;
  memory.fill(address, 0, min(max(untouched - address, 0), length));
  return changetype<Bytes>(address);
}

// Not zeroed, so that the pages of a set that stays a few runs are never touched.
export function newInts(length: i32): Ints {
  return changetype<Ints>(__new(length << 2, idof<Ints>()));
}

export function newFloats(length: i32): Floats {
  return changetype<Floats>(__new(length << 3, idof<Floats>()));
}

export function lesser(x: i32, y: i32): i32 {
  return min(x, y);
}

export function greater(x: i32, y: i32): i32 {
  return max(x, y);
}

export function productOf(x: i32, y: i32): i32 {
  return x * y;
}

export function toInt(value: f64): i32 {
  // Adding 1.5·2^52 leaves the integer in the low bits, without the range checks of a conversion.
  return reinterpret<i64>(trunc(value) + 6755399441055744.0) as i32;
}

export function highestBit(word: i32): i32 {
  return 31 - clz(word);
}

export function requires(_condition: boolean): void {}

export function copyFloats(target: Floats, at: i32, source: Floats, count: i32): void {
  memory.copy(changetype<i32>(target) + (at << 3), changetype<i32>(source), count << 3);
}

export function copyInts(target: Ints, at: i32, source: Ints, count: i32): void {
  memory.copy(changetype<i32>(target) + (at << 2), changetype<i32>(source), count << 2);
}
