/** A 32-bit integer in WebAssembly. It never overflows here, so JavaScript computes the same. */
declare type i32 = number;
