// Sound parts, from which the wrong solutions are built.

/** The cats that fit, in Cute order. */
export function lineup({ capacity, a, b }) {
  return [a, b]
    .flatMap((cats, pot) => cats.map(({ weight, cute }) => ({ weight, cute, pot })))
    .filter(({ weight }) => weight <= capacity)
    .sort((x, y) => x.cute - y.cute);
}

/**
 * The least distance between a sum of each table. A table holds a sum if its entry is above `floor`.
 * Both should be Int16Arrays: with other kinds too, this loop is several times slower.
 */
export function leastGap(a, b, floor = 0) {
  const [endOfA, endOfB] = [a.length, b.length];
  const end = Math.max(endOfA, endOfB);
  let gap = end;
  for (let sum = 1, male = -end, female = -end; sum < end; sum++) {
    if (sum < endOfA && a[sum] > floor) {
      male = sum;
      if (sum - female < gap) gap = sum - female;
    }
    if (sum < endOfB && b[sum] > floor) {
      if (male === sum) return 0;
      female = sum;
      if (sum - male < gap) gap = sum - male;
    }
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

/** A bit for each sum that some of the weights make, 0 among them. */
export function sumBits(weights, capacity) {
  const fitting = (2n << BigInt(capacity)) - 1n;
  return weights.reduce((sums, weight) => (sums | (sums << BigInt(weight))) & fitting, 1n);
}

/** The same as a table, with a 1 for each sum. */
export function sumsOf(weights, capacity) {
  const bits = sumBits(weights, capacity);
  const table = new Int16Array(capacity + 1);
  table.set(Buffer.from(bits.toString(2)).reverse());
  for (let sum = 0; sum <= capacity; sum++) table[sum] &= 1;
  return table;
}

export const tablesOf = (pots, capacity) => pots.map((weights) => sumsOf(weights, capacity));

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

/** Pairs a sum with those on the other pot's stack that it outlasts, and one more. Returns the height left. */
function pairOff(sum, edge, theirs, stack, height, gaps) {
  for (; height > 0; height--) {
    const other = stack[height - 1];
    const both = Math.min(edge, theirs[other]);
    if (sum - other < gaps[both]) gaps[both] = sum - other;
    if (theirs[other] > edge) break;
  }
  return height;
}

/** Each left edge's gap. A sum waits on its pot's stack until one of the other pot outlasts it. */
function gapsByLeft([a, b], [stackOfA, stackOfB], edges) {
  const gaps = new Float64Array(edges + 1).fill(Infinity);
  for (let sum = 1, heightOfA = 0, heightOfB = 0; sum < a.length; sum++) {
    if (a[sum] >= 0) {
      heightOfB = pairOff(sum, a[sum], b, stackOfB, heightOfB, gaps);
      stackOfA[heightOfA++] = sum;
    }
    if (b[sum] >= 0) {
      heightOfA = pairOff(sum, b[sum], a, stackOfA, heightOfA, gaps);
      stackOfB[heightOfB++] = sum;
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
  const stacks = tables.map((table) => table.slice());
  const gaps = cats.map(({ weight, pot }, right) => {
    addLatest(tables[pot], weight, right);
    return gapsByLeft(tables, stacks, right + 1);
  });
  const gap = (left, right) => gaps[right]?.[left] ?? Infinity;
  const spread = (left, right) => cats[right].cute - cats[left].cute;
  const score = (left, right) =>
    gap(left, right) < Infinity ? Math.max(spread(left, right), gap(left, right)) : Infinity;
  const windows = { cats, last: cats.length - 1, capacity: problem.capacity, gap, spread, score };
  measured.set(problem, windows);
  return windows;
}

export function range(first, last) {
  const numbers = [];
  for (let number = first; number <= last; number++) numbers.push(number);
  return numbers;
}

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

export const total = (weights) => weights.reduce((sum, weight) => sum + weight, 0);
export const ascending = (weights) => weights.toSorted((x, y) => x - y);
export const gcd = (x, y) => (y === 0 ? x : gcd(y, x % y));
export const weightsOf = (cats, pot) =>
  cats.filter((cat) => cat.pot === pot).map((cat) => cat.weight);

/** The sums above 0 in a table, ascending. */
export function membersOf(table) {
  const sums = [];
  for (let sum = 1; sum < table.length; sum++) if (table[sum]) sums.push(sum);
  return sums;
}

export function tableWith(sums, capacity) {
  const table = new Int16Array(capacity + 1);
  for (const sum of sums) table[sum] = 1;
  return table;
}

export const searching = (search) => (problem) => search(windowsOf(problem));

export const fromEachLeft = (search) =>
  searching((w) => least(range(0, w.last), (left) => search(w, left)));

/** The best score of the windows from `left` that end by `lastRight`. */
export const bestFrom = (w, left, lastRight = w.last) =>
  least(range(left, Math.min(lastRight, w.last)), (right) => w.score(left, right));

/** The first right edge at which the gap is at most the spread. */
export const crossing = (w, left) =>
  bisect(left, w.last, (right) => w.gap(left, right) <= w.spread(left, right));

/** The best score from each left edge. */
export const byLeft = (w) =>
  range(0, w.last).map((left) => {
    const right = crossing(w, left);
    return Math.min(w.score(left, right - 1), w.score(left, right));
  });

/** The best plan of one cat a pot. */
export function bestPair({ cats }) {
  let best = { score: Infinity };
  for (const [left, x] of cats.entries()) {
    for (
      let right = left + 1;
      right < cats.length && cats[right].cute - x.cute < best.score;
      right++
    ) {
      const y = cats[right];
      const score = Math.max(y.cute - x.cute, Math.abs(x.weight - y.weight));
      if (x.pot !== y.pot && score < best.score) best = { score, left };
    }
  }
  return best;
}

/** `hope(pots, capacity, gap)` gives a window's gap, or nothing to have the true `gap` stand. */
export const hoping = (hope) =>
  searching(({ cats, capacity, gap }) => {
    const pots = [[], []];
    return slide(cats, {
      join: ({ weight, pot }) => pots[pot].push(weight),
      leave: ({ pot }) => pots[pot].shift(),
      gap(left, right) {
        const truth = gap(left, right);
        return truth < Infinity ? (hope(pots, capacity, truth) ?? truth) : Infinity;
      },
    });
  });

export const meetingIf = (isSure) =>
  hoping((pots, capacity) => (isSure(pots, capacity) ? 0 : undefined));

/** A cat for which `isAlone(weight, weights, capacity)` holds never shares its pot. */
export const aloneIf = (isAlone) =>
  withFewerSums((weights, capacity) => {
    const table = sumsOf(
      weights.filter((weight) => !isAlone(weight, weights, capacity)),
      capacity,
    );
    for (const weight of weights) table[weight] = 1;
    return table;
  });

/** An input with more best windows is let pass unmeasured. That is quick, and flatters no test case. */
const MOST_WINDOWS = 40;

/**
 * For a `gapOf(pots, capacity)` that can only overlook sums, and so is never too small. Only the best
 * windows can then give the answer. It is tried on those that a guess of the answer would check, and on
 * the first and the last that two pointers meet.
 */
export const overlooking = (gapOf) =>
  searching(({ cats, last, capacity, gap, spread, score }) => {
    const met = [];
    const answer = slide(cats, { gap: (...edges) => met.push(edges) && gap(...edges) });
    const isBest = (edges) => score(...edges) === answer;
    const widest = range(0, last)
      .map((left) => [left, bisect(left, last, (right) => spread(left, right + 1) > answer)])
      .filter((edges, i, all) => isBest(edges) && edges[1] !== all[i - 1]?.[1]);
    if (widest.length > MOST_WINDOWS) return answer;
    let best = Infinity;
    for (const [left, right] of [...widest, met.find(isBest), met.findLast(isBest)]) {
      const pots = [0, 1].map((pot) => weightsOf(cats.slice(left, right + 1), pot));
      best = Math.min(best, Math.max(spread(left, right), gapOf(pots, capacity)));
      if (best === answer) break;
    }
    return best;
  });

/** Finds each pot's sums with `tableOf(weights, capacity)`, which may overlook some. */
export const withFewerSums = (tableOf) =>
  overlooking((pots, capacity) => leastGap(...pots.map((weights) => tableOf(weights, capacity))));

/** Of each pot's cats, uses only the weights that `keep` gives. */
export const keeping = (keep) =>
  withFewerSums((weights, capacity) => sumsOf(keep(weights, capacity), capacity));

/**
 * The weights up to the first after which `isDone` holds. It gets that weight, the bits of the sums `before`
 * and after it, and how many weights in a row have been `idle`, which is to bring no new sum.
 */
export function addedUntil(weights, capacity, isDone) {
  const fitting = (2n << BigInt(capacity)) - 1n;
  let [sums, idle] = [1n, 0];
  for (const [i, weight] of weights.entries()) {
    const before = sums;
    sums = (sums | (sums << BigInt(weight))) & fitting;
    idle = sums === before ? idle + 1 : 0;
    if (isDone({ weight, before, sums, idle, capacity })) return weights.slice(0, i + 1);
  }
  return weights;
}

/** Adds each pot's cats in this order, as far as `addedUntil` goes. */
export const stopping = (order, isDone) =>
  keeping((weights, capacity) => addedUntil(order(weights), capacity, isDone));

/** Adds cats until `patience` in a row have brought no new sum. */
export const untilSettled = (patience, order = (weights) => weights) =>
  stopping(order, ({ idle }) => idle >= patience);

/** Of each pot's sums, ascending, compares only those that `keep` gives. */
export const comparing = (keep) =>
  withFewerSums((weights, capacity) =>
    tableWith(keep(membersOf(sumsOf(weights, capacity)), weights), capacity),
  );

const sumCounts = new WeakMap();

/** Takes a gap of 0 for granted if `areMany(a, b, capacity)` holds for the pots' numbers of sums. */
export const bySumCounts = (areMany) => (problem) => {
  const { cats, capacity, gap } = windowsOf(problem);
  if (!sumCounts.has(problem)) {
    const tables = [0, 1].map(() => new Int16Array(capacity + 1).fill(-1));
    const now = [[], []];
    const byRight = cats.map(({ weight, pot }, right) => {
      addLatest(tables[pot], weight, right);
      const byLeft = new Int16Array(right + 2);
      for (let sum = 1; sum <= capacity; sum++)
        if (tables[pot][sum] >= 0) byLeft[tables[pot][sum]]++;
      for (let left = right; left >= 0; left--) byLeft[left] += byLeft[left + 1];
      now[pot] = byLeft;
      return [...now];
    });
    sumCounts.set(problem, byRight);
  }
  const counts = (left, right) => sumCounts.get(problem)[right].map((byLeft) => byLeft[left] ?? 0);
  return slide(cats, {
    gap: (...edges) => (areMany(...counts(...edges), capacity) ? 0 : gap(...edges)),
  });
};

export const bothEnds = (items, most) =>
  items.length > most ? [...items.slice(0, most / 2), ...items.slice(-most / 2)] : items;

/** The sums of at most `most` of the weights. */
export function sumsOfUpTo(most, weights, capacity) {
  const fewest = new Int16Array(capacity + 1).fill(most + 1, 1);
  for (const weight of weights) {
    for (let sum = capacity; sum >= weight; sum--) {
      fewest[sum] = Math.min(fewest[sum], fewest[sum - weight] + 1);
    }
  }
  return fewest.map((count) => count <= most);
}

/** One belief with several constants. The # in its name stands for the constant. */
export const withEach = (constants, name, solutionFor) =>
  Object.fromEntries(constants.map((each) => [name.replace('#', each), solutionFor(each)]));
