/** The indices of `keys[0..count)` in ascending order, ties in index order. A radix sort on integers. */
export function sortedOrder(keys: Float64Array, count: number): Int32Array {
  let least = Infinity;
  let most = -Infinity;
  let order = new Int32Array(count);
  let next = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    if (keys[i] < least) least = keys[i];
    if (keys[i] > most) most = keys[i];
    order[i] = i;
  }
  const radix = count < 256 ? 32 : 2048;
  const starts = new Int32Array(radix + 1);
  // Keys can pass 32 bits, so a digit is brought down by scaling: exact, for a power of two.
  for (let scale = 1; (most - least) * scale >= 1; scale /= radix) {
    starts.fill(0);
    for (let i = 0; i < count; i++) starts[(((keys[i] - least) * scale) & (radix - 1)) + 1]++;
    for (let digit = 1; digit < radix; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < count; i++) {
      const index = order[i];
      next[starts[((keys[index] - least) * scale) & (radix - 1)]++] = index;
    }
    [order, next] = [next, order];
  }
  return order;
}
