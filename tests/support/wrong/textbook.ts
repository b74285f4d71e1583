// The textbook solution in replaceable steps, and wrong solutions that each replace one.
import { addLatest, gcd, leastGap, lineup, withEach } from './parts.js';

const TEXTBOOK = {
  read: (problem) => problem,
  order: (x, y) => x.cute - y.cute,
  lineup: (cats) => cats,
  limit: (capacity) => capacity,
  add: addLatest,
  gap: (a, b, left) => leastGap(a, b, left - 1),
  score: (spread, gap) => Math.max(spread, gap),
  start: Infinity,
  longestWindow: Infinity,
};

/** The steps with a mistake among them, and what they make of the input before any window. */
export function prepared(input, mistake) {
  const steps = { ...TEXTBOOK, ...mistake };
  const { capacity, a, b } = steps.read(input);
  const tagged = [a, b].flatMap((cats, pot) => cats.map((cat) => ({ ...cat, pot })));
  const cats = steps.lineup(tagged.sort(steps.order));
  const emptyTables = () =>
    [0, 1].map((pot) => new Int16Array(steps.limit(capacity, pot) + 1).fill(-1));
  return { steps, cats, capacity, emptyTables };
}

export function textbook(input, mistake = {}) {
  const { steps, cats, emptyTables } = prepared(input, mistake);
  const tables = emptyTables();
  let best = steps.start;
  for (let left = 0, right = 0; right < cats.length; right++) {
    steps.add(tables[cats[right].pot], cats[right].weight, right);
    for (left = Math.max(left, right + 1 - steps.longestWindow); left <= right; left++) {
      const spread = cats[right].cute - cats[left].cute;
      if (spread >= best) continue;
      const gap = steps.gap(...tables, left);
      best = Math.min(best, steps.score(spread, gap));
      if (gap > spread) break;
    }
  }
  return best;
}

const eachPot = (change) => ({
  read: (problem) => ({ ...problem, a: change(problem.a, problem), b: change(problem.b, problem) }),
});
const eachCat = (change) =>
  eachPot((cats, problem) => cats.map((cat) => ({ ...cat, ...change(cat, problem) })));
const uniqueBy = (key) =>
  eachPot((cats) => [...new Map(cats.map((cat) => [key(cat), cat])).values()]);
const factorOf = (cats) => cats.map(({ weight }) => weight).reduce(gcd);
const sumsFrom = (table, left) => [...table.keys()].filter((sum) => table[sum] >= left);
const leastOverPairs = (distance) => ({
  gap: (a, b, left) => {
    const females = sumsFrom(b, left);
    return Math.min(...sumsFrom(a, left).flatMap((x) => females.map((y) => distance(x, y, a))));
  },
});

export const ONE_STEP_CHANGES = {
  // Misreadings of the statement
  'adds gap and spread': { score: (spread, gap) => spread + gap },
  'lets a pot stay empty': {
    gap: (a, b, left) => Math.min(TEXTBOOK.gap(a, b, left), ...sumsFrom(a, left).slice(0, 1)),
  },
  'shares the capacity between the pots': leastOverPairs((x, y, a) =>
    x + y < a.length ? Math.abs(x - y) : Infinity,
  ),
  'keeps pot A the heavier': leastOverPairs((x, y) => (x >= y ? x - y : Infinity)),
  'uses a cat again and again': {
    add(latest, weight, edge) {
      latest[weight] = edge;
      for (let sum = weight + 1; sum < latest.length; sum++) {
        latest[sum] = Math.max(latest[sum], latest[sum - weight]);
      }
    },
  },
  'takes the counts the other way round': {
    read: ({ capacity, a, b }) => {
      const cats = [...a, ...b];
      return { capacity, a: cats.slice(0, b.length), b: cats.slice(b.length) };
    },
  },
  'squeezes a heavy cat in': eachCat(({ weight }, { capacity }) => ({
    weight: Math.min(weight, capacity),
  })),

  // Off by one
  'never fills pot A': { limit: (capacity, pot) => capacity - 1 + pot },
  'overfills pot B by one': { limit: (capacity, pot) => capacity + pot },
  'skips the cutest cat': { lineup: (cats) => (cats.length > 2 ? cats.slice(0, -1) : cats) },
  'searches from 1 up': { score: (spread, gap) => Math.max(spread, gap, 1) },

  // Order, ties and duplicates
  'sorts Cute as text': { order: (x, y) => (String(x.cute) < String(y.cute) ? -1 : 1) },
  'keeps one cat for each Cute value': uniqueBy((cat) => cat.cute),
  'keeps one cat for each weight': uniqueBy((cat) => cat.weight),
  'keeps equal cats in a set': uniqueBy((cat) => `${cat.weight} ${cat.cute}`),

  // False shortcuts
  'tries single cats only': {
    add: (latest, weight, edge) => latest.fill(edge, weight, weight + 1),
  },
  'compares the fullest pots only': {
    gap(a, b, left) {
      const [x, y] = [a, b].map((table) => sumsFrom(table, left).at(-1));
      return x && y ? Math.abs(x - y) : Infinity;
    },
  },
  'trusts the input to be sorted': { order: () => 0 },
};

const LARGE_NUMBERS = {
  'holds Cute in a float': eachCat(({ cute }) => ({ cute: Math.fround(cute) })),
  'holds Cute in 16 bits': eachCat(({ cute }) => ({ cute: cute & 0xffff })),
  'takes 2^29 for infinity': { start: 2 ** 29 },
  'has a table of 10,000 sums': { limit: (capacity) => Math.min(capacity, 9999) },
  'drops a shift by whole words': eachPot((cats) => cats.filter((cat) => cat.weight % 64 !== 0)),
  'forgets to mask the last word': {
    limit: (capacity) => (capacity < 64 ? capacity : capacity | 63),
  },
  'drops the last word unless it is whole': {
    limit: (capacity) => (capacity < 1000 ? capacity : (capacity & ~63) - 1),
  },
  ...withEach([8, 32, 64, 128, 256], 'has a bitset that is one word of # bits short', (bits) => ({
    limit: (capacity) => (capacity % bits === 0 ? capacity - 1 : capacity),
  })),
  'has a bitset of 8,192 sums': { limit: (capacity) => Math.min(capacity, 8191) },
  'sorts by Cute times 4 in an int': { order: (x, y) => (x.cute << 2) - (y.cute << 2) },
  'holds the spread in 16 bits': { score: (spread, gap) => Math.max(spread & 0xffff, gap) },
  'divides by the common factor, and rounds W up': {
    read(problem) {
      const factor = factorOf([...problem.a, ...problem.b]);
      return { ...problem, capacity: Math.ceil(problem.capacity / factor) * factor };
    },
  },
  'divides by the factor of the cats that fit, and rounds W': {
    read(problem) {
      const factor = factorOf(lineup(problem));
      const capacity = Math.round(problem.capacity / factor) * factor;
      const fitting = (cats) => cats.filter(({ weight }) => weight <= problem.capacity);
      return { capacity, a: fitting(problem.a), b: fitting(problem.b) };
    },
  },
  'divides by a common factor of 10 or more, and rounds W up': {
    read(problem) {
      const factor = factorOf(lineup(problem));
      return factor < 10
        ? problem
        : { ...problem, capacity: Math.ceil(problem.capacity / factor) * factor };
    },
  },
  'looks 5,000 sums far for the other pot': {
    score: (spread, gap) => (gap > 5000 ? Infinity : Math.max(spread, gap)),
  },
};

const MANY_CATS = {
  'has room for 499 cats a pot': eachPot((cats) => cats.slice(0, 499)),
  'has room for 999 cats in all': { lineup: (cats) => cats.slice(0, 999) },
  'tries windows of up to 900 cats': { longestWindow: 900 },
  'holds an edge in a byte': {
    add: (latest, weight, edge) => TEXTBOOK.add(latest, weight, edge & 255),
  },
  'keeps 300 copies of a cat': eachPot((cats) => {
    const copies = {};
    return cats.filter(({ weight, cute }) => {
      const key = `${weight} ${cute}`;
      copies[key] = (copies[key] ?? 0) + 1;
      return copies[key] <= 300;
    });
  }),
};

const solutions = (mistakes) =>
  Object.fromEntries(
    Object.entries(mistakes).map(([name, steps]) => [name, (problem) => textbook(problem, steps)]),
  );

export const ONE_STEP = {
  fewCats: solutions(ONE_STEP_CHANGES),
  largeNumbers: solutions(LARGE_NUMBERS),
  manyCats: solutions(MANY_CATS),
};
