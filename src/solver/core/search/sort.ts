import {
  type Floats,
  highestBit,
  type Ints,
  lesser,
  newInts,
  toInt,
} from '../platform/portable.js';

/** One stable pass of a radix sort, by the digit that `scale` brings down and `mask` cuts out. */
function sortByDigit(
  numbers: Floats,
  least: number,
  scale: number,
  order: Ints,
  sorted: Ints,
  digits: Ints,
  starts: Ints,
): void {
  const count = order.length;
  const mask = starts.length - 2;
  starts.fill(0);
  for (let cat = 0; cat < count; cat++) {
    // Cute values can pass 32 bits, so a digit is brought down by scaling: exact, for a power of two.
    const digit = toInt((numbers[2 * cat + 1] - least) * scale) & mask;
    digits[cat] = digit;
    starts[digit + 1]++;
  }
  for (let digit = 1, total = 0; digit <= mask; digit++) {
    total += starts[digit];
    starts[digit] = total;
  }
  for (let i = 0; i < count; i++) {
    const cat = order[i];
    const digit = digits[cat];
    const place = starts[digit];
    starts[digit] = place + 1;
    sorted[place] = cat;
  }
}

/** The cats of a flat problem by ascending Cute, ties in their given order. */
export function orderByCute(numbers: Floats): Ints {
  const count = numbers.length >> 1;
  let order = newInts(count);
  let least: number = Infinity;
  let most: number = -Infinity;
  for (let cat = 0; cat < count; cat++) {
    const cute = numbers[2 * cat + 1];
    if (cute < least) least = cute;
    if (cute > most) most = cute;
    order[cat] = cat;
  }
  let bits: number = 0;
  for (let rest = most - least; rest >= 1; rest /= 2) bits++;
  if (bits === 0) return order;

  // As few passes as digits of about log2(count) bits allow, and then the narrowest digits that do.
  const passes = Math.ceil(bits / lesser(highestBit(count) + 3, 16));
  const radix = 1 << toInt(Math.ceil(bits / passes));
  const starts = newInts(radix + 1);
  const digits = newInts(count);
  let spare = newInts(count);
  for (let scale: number = 1; (most - least) * scale >= 1; scale /= radix) {
    const sorted = spare;
    sortByDigit(numbers, least, scale, order, sorted, digits, starts);
    spare = order;
    order = sorted;
  }
  return order;
}
