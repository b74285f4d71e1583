// Sound parts, from which the wrong solutions are built.

/** The cats that fit, in Cute order. */
export function lineup({ capacity, a, b }) {
  return [a, b]
    .flatMap((cats, pot) => cats.map(({ weight, cute }) => ({ weight, cute, pot })))
    .filter(({ weight }) => weight <= capacity)
    .sort((x, y) => x.cute - y.cute);
}

/** The least distance between a sum of each table. A table holds a sum if its entry is above `floor`. */
export function leastGap(a, b, floor = 0) {
  const end = Math.max(a.length, b.length);
  let gap = end;
  for (let sum = 1, male = -end, female = -end; sum < end; sum++) {
    if (sum < a.length && a[sum] > floor) male = sum;
    if (sum < b.length && b[sum] > floor) female = sum;
    if (male === sum || female === sum) gap = Math.min(gap, Math.abs(male - female));
  }
  return gap < end ? gap : Infinity;
}

/** latest[sum] is the last left edge from which the pot can still reach the sum. */
export function addLatest(latest, weight, edge) {
  for (let sum = latest.length - 1; sum > weight; sum--) {
    latest[sum] = Math.max(latest[sum], latest[sum - weight]);
  }
  latest[weight] = edge;
}

/** A 1 for each sum that some of the weights make. */
export function sumsOf(weights, capacity) {
  const fitting = (2n << BigInt(capacity)) - 1n;
  const bits = weights.reduce((sums, weight) => (sums | (sums << BigInt(weight))) & fitting, 1n);
  const table = new Int16Array(capacity + 1);
  table.set(Buffer.from(bits.toString(2)).reverse());
  for (let sum = 0; sum <= capacity; sum++) table[sum] &= 1;
  return table;
}

/** The two pointers. `join` and `leave` hear of each cat, and `gap` measures the window. */
export function slide(cats, { join = () => {}, leave = () => {}, gap }) {
  let best = Infinity;
  for (let left = 0, right = 0; right < cats.length; right++) {
    join(cats[right], right, left);
    for (; left <= right; left++) {
      const spread = cats[right].cute - cats[left].cute;
      const measured = gap(left, right);
      best = Math.min(best, Math.max(spread, measured));
      if (measured > spread) break;
      leave(cats[left], left, right);
    }
  }
  return best;
}

/** Each left edge's gap. A sum waits on its pot's stack until one of the other pot outlasts it. */
function gapsByLeft(tables, edges) {
  const gaps = new Float64Array(edges + 1).fill(Infinity);
  const waiting = [[], []];
  for (let sum = 1; sum < tables[0].length; sum++) {
    for (let pot = 0; pot < 2; pot++) {
      const edge = tables[pot][sum];
      if (edge < 0) continue;
      for (const others = waiting[1 - pot]; others.length > 0; others.pop()) {
        const other = others[others.length - 1];
        const both = Math.min(edge, tables[1 - pot][other]);
        gaps[both] = Math.min(gaps[both], sum - other);
        if (tables[1 - pot][other] > edge) break;
      }
      waiting[pot].push(sum);
    }
  }
  for (let left = edges - 1; left >= 0; left--) gaps[left] = Math.min(gaps[left], gaps[left + 1]);
  return gaps;
}

const measured = new WeakMap();

/** Every window of a problem, measured once, so that a search pays only for choosing among them. */
export function windowsOf(problem) {
  if (measured.has(problem)) return measured.get(problem);
  const cats = lineup(problem);
  const tables = [0, 1].map(() => new Int16Array(problem.capacity + 1).fill(-1));
  const gaps = cats.map(({ weight, pot }, right) => {
    addLatest(tables[pot], weight, right);
    return gapsByLeft(tables, right + 1);
  });
  const gap = (left, right) => gaps[right]?.[left] ?? Infinity;
  const spread = (left, right) => cats[right].cute - cats[left].cute;
  const score = (left, right) =>
    gap(left, right) < Infinity ? Math.max(spread(left, right), gap(left, right)) : Infinity;
  const windows = { cats, last: cats.length - 1, capacity: problem.capacity, gap, spread, score };
  measured.set(problem, windows);
  return windows;
}

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

export const least = (items, value) =>
  items.reduce((best, item) => Math.min(best, value(item)), Infinity);

/** The first of `low..high` that `holds`, by bisection, or else `high`. */
export function bisect(low, high, holds) {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
