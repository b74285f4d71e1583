// Each loop has a function of its own, which the engine optimises sooner and never has to redo.

/** Notes each cat's digit, and counts each digit in the place after its own. */
function countDigits(
  numbers: Float64Array,
  least: number,
  scale: number,
  digits: Uint16Array,
  starts: Int32Array,
): void {
  const mask = starts.length - 2;
  for (let cat = 0; cat < digits.length; cat++) {
    // Cute values can pass 32 bits, so a digit is brought down by scaling: exact, for a power of two.
    const digit = ((numbers[2 * cat + 1] - least) * scale) & mask;
    digits[cat] = digit;
    starts[digit + 1]++;
  }
}

function accumulate(starts: Int32Array): void {
  for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
}

function scatter(order: Int32Array, digits: Uint16Array, starts: Int32Array, to: Int32Array): void {
  for (let i = 0; i < order.length; i++) to[starts[digits[order[i]]]++] = order[i];
}

function survey(numbers: Float64Array, order: Int32Array, ends: number[]): void {
  for (let cat = 0; cat < order.length; cat++) {
    const cute = numbers[2 * cat + 1];
    if (cute < ends[0]) ends[0] = cute;
    if (cute > ends[1]) ends[1] = cute;
    order[cat] = cat;
  }
}

/** The cats of a flat problem by ascending Cute, ties in their given order. A radix sort. */
export function orderByCute(numbers: Float64Array): Int32Array {
  const count = numbers.length >> 1;
  let order = new Int32Array(count);
  const ends = [Infinity, -Infinity];
  survey(numbers, order, ends);
  const [least, most] = ends;
  if (least >= most) return order;

  // As few passes as digits of about log2(count) bits allow, and then the narrowest digits that do.
  const bits = Math.floor(Math.log2(most - least + 0.5)) + 1;
  const passes = Math.ceil(bits / Math.min(33 - Math.clz32(count), 16));
  const radix = 2 ** Math.ceil(bits / passes);
  const starts = new Int32Array(radix + 1);
  const digits = new Uint16Array(count);
  let next = new Int32Array(count);
  for (let scale = 1; (most - least) * scale >= 1; scale /= radix) {
    countDigits(numbers, least, scale, digits, starts.fill(0));
    accumulate(starts);
    scatter(order, digits, starts, next);
    [order, next] = [next, order];
  }
  return order;
}
