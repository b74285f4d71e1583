/** The index of the first of some falling values that is at most `most`, or else their count. */
export function firstAtMost(values: i32[], most: i32): i32 {
  let low = 0;
  for (let high = values.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (values[middle] > most) low = middle + 1;
    else high = middle;
  }
  return low;
}
