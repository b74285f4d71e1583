import { POTS, problemText, whyPotStaysEmpty } from '../../../format/print.js';
import { LIMITS } from '../../../limits.js';
import { type Cat, catCount, type Problem } from '../../../problem.js';

/** The largest number that is easy to work with on paper. */
export const SMALL = 99;
/** No one reads more cats than this, and a run for each takes too long. They get the coarse moves only. */
const MANY = 128;

/**
 * One kind of simplification. It yields candidates, boldest first, and is told whether each was
 * taken. It then goes on from where it is, on the problem that `now` gives.
 */
type Move = (now: () => Problem) => Generator<Problem, void, boolean>;

export function numbersOf({ capacity, a, b }: Problem): number[] {
  return [capacity, ...[...a, ...b].flatMap(({ weight, cute }) => [weight, cute])];
}

function total(problem: Problem): number {
  return numbersOf(problem).reduce((sum, number) => sum + number);
}

/** Fewer cats first, then smaller numbers. */
function sizeOrder(x: Problem, y: Problem): number {
  return catCount(x) - catCount(y) || total(x) - total(y);
}

/**
 * Whether a round of moves has paid for another: it has lost a cat, or 1% of its total for each cat.
 * A round costs runs for each cat, and numbers that hang on each other can creep down for ever.
 */
function hasPaid(before: Problem, after: Problem): boolean {
  const cats = catCount(after);
  return cats < catCount(before) || total(after) <= (1 - cats / 100) * total(before);
}

/** `most`, half of it, a quarter, and so on down to 1. */
function* halvings(most: number): Iterable<number> {
  for (let step = most; step >= 1; step = Math.floor(step / 2)) yield step;
}

function mapCats(problem: Problem, change: (cat: Cat) => Partial<Cat>): Problem {
  const changed = (cat: Cat): Cat => ({ ...cat, ...change(cat) });
  return { ...problem, a: problem.a.map(changed), b: problem.b.map(changed) };
}

function distinctAscending(values: number[]): number[] {
  return [...new Set(values)].sort((x, y) => x - y);
}

function distinctCutes({ a, b }: Problem): number[] {
  return distinctAscending([...a, ...b].map(({ cute }) => cute));
}

/** Bisects how far something can be lowered, up to `room`. `lowered` takes the next step. */
function* lowerBy(room: number, lowered: (step: number) => Problem): ReturnType<Move> {
  for (let step = room; step >= 1; step = Math.min(room, step > 1 ? Math.ceil(step / 2) : 0)) {
    if (yield lowered(step)) room -= step;
  }
}

/**
 * Puts `replace(cats)` in the place of each stretch of at least `fewest` neighbours, the longest first.
 * While there are many cats, it cuts them into no more than `mostPieces`.
 */
function replacing(fewest: number, mostPieces: number, replace: (cats: Cat[]) => Cat[]): Move {
  return function* (now) {
    for (const count of halvings(Math.max(now().a.length, now().b.length))) {
      if (count < fewest || catCount(now()) > Math.max(MANY, count * mostPieces)) return;
      for (const { key } of POTS) {
        for (let at = 0; at < now()[key].length; ) {
          const cats = now()[key];
          const others = cats.toSpliced(at, count, ...replace(cats.slice(at, at + count)));
          if (!(yield { ...now(), [key]: others })) at += count;
        }
      }
    }
  };
}

/** A failure that hangs on the size alone loses all other numbers at once. Equal cats then drop quickly. */
const flatten: Move = function* (now) {
  yield mapCats(now(), () => ({ cute: 1 }));
  yield mapCats(now(), () => ({ weight: 1 }));
};

const dropCats = replacing(1, MANY, () => []);

/** One cat of the neighbours' total weight keeps a sum that the failure needs. */
const mergeCats = replacing(2, 16, (cats) => [
  { weight: cats.reduce((sum, { weight }) => sum + weight, 0), cute: cats[0].cute },
]);

/**
 * Draws the problem again under each small capacity. A failure hangs on a few sums being equal or
 * in order, and some scale mostly rounds them all the right way.
 */
const rescale: Move = function* (now) {
  const problem = now();
  if (catCount(problem) > MANY) return;
  const cutes = distinctCutes(problem);
  for (let capacity = 1; capacity <= Math.min(problem.capacity / 2, SMALL - 1); capacity++) {
    const scaled = (value: number): number => Math.round((value * capacity) / problem.capacity);
    const lighter = mapCats({ ...problem, capacity }, ({ weight }) => ({
      weight: weight > problem.capacity ? capacity + 1 : Math.max(scaled(weight), 1),
    }));
    if (yield mapCats(lighter, ({ cute }) => ({ cute: 1 + scaled(cute - cutes[0]) }))) return;
    if (yield mapCats(lighter, ({ cute }) => ({ cute: 1 + cutes.indexOf(cute) }))) return;
  }
};

/** Lowers all values of one kind from each one up, which keeps their order and their differences. */
function closingGaps(
  valuesOf: (problem: Problem) => number[],
  mapValues: (problem: Problem, change: (value: number) => number) => Problem,
): Move {
  return function* (now) {
    if (valuesOf(now()).length > MANY) return;
    for (let rank = valuesOf(now()).length - 1; rank >= 0; rank--) {
      const values = valuesOf(now());
      yield* lowerBy(values[rank] - (values[rank - 1] ?? 1), (step) => {
        const from = valuesOf(now())[rank];
        return mapValues(now(), (value) => (value >= from ? value - step : value));
      });
    }
  };
}

const closeCuteGaps = closingGaps(distinctCutes, (problem, change) =>
  mapCats(problem, ({ cute }) => ({ cute: change(cute) })),
);

/** The capacity counts as a weight. */
const closeWeightGaps = closingGaps(
  ({ capacity, a, b }) =>
    distinctAscending([capacity, ...[...a, ...b].map(({ weight }) => weight)]),
  (problem, change) => ({
    ...mapCats(problem, ({ weight }) => ({ weight: change(weight) })),
    capacity: change(problem.capacity),
  }),
);

const lowerSingly: Move = function* (now) {
  if (catCount(now()) > MANY) return;
  for (const { key } of POTS) {
    for (const i of now()[key].keys()) {
      for (const field of ['weight', 'cute'] as const) {
        yield* lowerBy(now()[key][i][field] - 1, (step) => {
          const cat = now()[key][i];
          return { ...now(), [key]: now()[key].with(i, { ...cat, [field]: cat[field] - step }) };
        });
      }
    }
  }
};

const MOVES = [flatten, dropCats, rescale, mergeCats, closeCuteGaps, closeWeightGaps, lowerSingly];

/**
 * Simplifies a contest-legal problem in steps that keep it legal and that `stillFails` approves, until a
 * round of them gains little. The last one approved is the smallest. False if `mayGoOn` ended it early.
 */
export async function shrink(
  start: Problem,
  stillFails: (problem: Problem) => Promise<boolean>,
  mayGoOn: () => boolean,
): Promise<boolean> {
  const tried = new Set<string>();
  let smallest = start;

  function isWorthARun(problem: Problem): boolean {
    if (sizeOrder(problem, smallest) >= 0 || whyPotStaysEmpty(problem) !== null) return false;
    if ([...problem.a, ...problem.b].some(({ weight }) => weight > LIMITS.contest.weight))
      return false;
    const text = problemText(problem);
    if (tried.has(text)) return false;
    tried.add(text);
    return true;
  }

  for (;;) {
    const before = smallest;
    for (const move of MOVES) {
      const candidates = move(() => smallest);
      for (
        let next = candidates.next();
        !next.done;
        next = candidates.next(smallest === next.value)
      ) {
        if (!isWorthARun(next.value)) continue;
        if (!mayGoOn()) return false;
        if (await stillFails(next.value)) smallest = next.value;
      }
    }
    if (!hasPaid(before, smallest)) return true;
  }
}
