import { POTS, problemText, whyPotStaysEmpty } from '../format/print.js';
import type { Cat, Problem } from '../problem.js';

/** One kind of simplification: the candidates that it makes of a problem, boldest first. */
type Move = (problem: Problem) => Iterable<Problem>;

function total({ capacity, a, b }: Problem): number {
  return [...a, ...b].reduce((sum, { weight, cute }) => sum + weight + cute, capacity);
}

/** Fewer cats first, then smaller numbers. */
export function sizeOrder(x: Problem, y: Problem): number {
  return x.a.length + x.b.length - (y.a.length + y.b.length) || total(x) - total(y);
}

/** `most`, half of it, a quarter, and so on down to 1. */
function* halvings(most: number): Iterable<number> {
  for (let step = most; step >= 1; step = Math.floor(step / 2)) yield step;
}

function mapCats(problem: Problem, change: (cat: Cat) => Cat): Problem {
  return { ...problem, a: problem.a.map(change), b: problem.b.map(change) };
}

function* dropCats(problem: Problem): Iterable<Problem> {
  for (const count of halvings(Math.max(problem.a.length, problem.b.length) - 1)) {
    for (const { key } of POTS) {
      for (let at = 0; at < problem[key].length; at += count) {
        yield { ...problem, [key]: problem[key].toSpliced(at, count) };
      }
    }
  }
}

/** Neighbours become one cat of their total weight, which keeps a sum that the failure needs. */
function* mergeCats(problem: Problem): Iterable<Problem> {
  for (const { key } of POTS) {
    const cats = problem[key];
    for (const count of halvings(cats.length)) {
      for (let at = 0; at + count <= cats.length; at += count) {
        const weight = cats.slice(at, at + count).reduce((sum, cat) => sum + cat.weight, 0);
        if (weight > problem.capacity) continue;
        yield { ...problem, [key]: cats.toSpliced(at, count, { weight, cute: cats[at].cute }) };
      }
    }
  }
}

/** Lowers numbers together, as a failure often hangs on their differences or their ratios. */
function* lowerTogether(problem: Problem): Iterable<Problem> {
  const cats = [...problem.a, ...problem.b];
  const mapCutes = (change: (value: number) => number): Problem =>
    mapCats(problem, ({ weight, cute }) => ({ weight, cute: change(cute) }));
  const mapWeights = (change: (value: number) => number): Problem => ({
    ...mapCats(problem, ({ weight, cute }) => ({ weight: change(weight), cute })),
    capacity: change(problem.capacity),
  });
  const lower = (step: number) => (value: number) => (value > step ? value - step : value);
  const halve = (value: number): number => Math.ceil(value / 2);
  for (const step of halvings(Math.min(...cats.map(({ cute }) => cute)) - 1)) {
    yield mapCutes(lower(step));
  }
  yield mapCutes(halve);
  yield mapWeights(halve);
  for (const step of halvings(problem.capacity - 1)) yield mapWeights(lower(step));
}

function* lowerSingly(problem: Problem): Iterable<Problem> {
  for (const step of halvings(problem.capacity - 1)) {
    yield { ...problem, capacity: problem.capacity - step };
  }
  for (const { key } of POTS) {
    for (const [i, cat] of problem[key].entries()) {
      for (const field of ['weight', 'cute'] as const) {
        for (const step of halvings(cat[field] - 1)) {
          yield { ...problem, [key]: problem[key].with(i, { ...cat, [field]: cat[field] - step }) };
        }
      }
    }
  }
}

const MOVES: Move[] = [dropCats, mergeCats, lowerTogether, lowerSingly];

/**
 * Simplifies a contest-legal problem for as long as it stays legal and `stillFails`, until no move
 * helps or `mayGoOn` says no. The last problem that `stillFails` approved is the smallest.
 */
export async function shrink(
  start: Problem,
  stillFails: (problem: Problem) => Promise<boolean>,
  mayGoOn: () => boolean,
): Promise<void> {
  const tried = new Set<string>();
  let smallest = start;

  async function advance(move: Move): Promise<boolean> {
    for (const problem of move(smallest)) {
      if (!mayGoOn()) break;
      if (sizeOrder(problem, smallest) >= 0 || whyPotStaysEmpty(problem) !== null) continue;
      const text = problemText(problem);
      if (tried.has(text)) continue;
      tried.add(text);
      if (await stillFails(problem)) {
        smallest = problem;
        return true;
      }
    }
    return false;
  }

  for (let before: Problem | null = null; before !== smallest; ) {
    before = smallest;
    for (const move of MOVES) while (await advance(move));
  }
}
