import type { Plan, Pot } from '../problem.js';
import type { Lineup, Row } from './lineup.js';
import type { Winner } from './search/goals.js';
import { unbundle } from './sums/bundles.js';
import { SumSet } from './sums/sum-set.js';
import type { Workspace } from './sums/workspace.js';

/** Finds out which weights make up a sum. It holds one set for each halving of the weights. */
class Tracer {
  private readonly sets: SumSet[] = [];

  constructor(
    private readonly space: Workspace,
    private readonly slack: number,
  ) {}

  sumsOf(weights: Int32Array, depth: number): SumSet {
    const sums = this.set(depth);
    sums.clear(this.slack);
    sums.addAll(weights, 0, weights.length);
    return sums;
  }

  /** Some of `weights`, at least one, whose sum is `target` or at most the slack below it. */
  choose(weights: Int32Array, target: number): number[] {
    const chosen: number[] = [];
    let rest = target;
    // On entry, set `base` holds the sums of the weights before `from`, and those before `to` reach
    // `rest`. On return, nothing is left to choose or the weights before `from` reach it.
    const trace = (from: number, to: number, base: number, depth: number): void => {
      if ((chosen.length > 0 && rest <= this.slack) || this.set(base).has(rest)) return;
      if (to - from === 1) {
        chosen.push(weights[from]);
        rest -= weights[from];
        return;
      }
      const middle = (from + to) >> 1;
      this.set(depth).copy(this.set(base));
      this.set(depth).addAll(weights, from, middle);
      trace(middle, to, depth, depth + 1);
      trace(from, middle, base, depth + 1);
    };
    this.set(0).clear(this.slack);
    trace(0, weights.length, 0, 1);
    return chosen;
  }

  private set(depth: number): SumSet {
    this.sets[depth] ??= new SumSet(this.space);
    return this.sets[depth];
  }
}

/** The plan that takes the cats at these ascending places of row `a` and of row `b`. */
function planOf({ problem, order }: Lineup, places: number[][]): Plan {
  const { capacity, males, numbers } = problem;
  const pots = places.map((): Pot => ({ indices: [], weight: 0 }));
  const passed = [0, 0];
  const cutes: number[] = [];
  for (let i = 0; cutes.length < places[0].length + places[1].length; i++) {
    const cat = order[i];
    const side = cat < males ? 0 : 1;
    const pot = pots[side];
    if (numbers[2 * cat] > capacity) continue;
    if (passed[side]++ !== places[side][pot.indices.length]) continue;
    pot.indices.push(cat - side * males);
    pot.weight += numbers[2 * cat];
    cutes.push(numbers[2 * cat + 1]);
  }
  for (const { indices } of pots) indices.sort((x, y) => x - y);
  const [a, b] = pots;
  const weightGap = Math.abs(a.weight - b.weight);
  const cuteSpread = Math.abs(cutes[cutes.length - 1] - cutes[0]);
  return { uncute: Math.max(weightGap, cuteSpread), weightGap, cuteSpread, a, b };
}

/** Picks the cats of the winning window. */
export function planFor(lineup: Lineup, space: Workspace, winner: Winner): Plan {
  const { bundler } = space;
  const span = (row: Row): [number, number] => [
    row.countBefore[winner.left],
    row.countBefore[winner.right + 1],
  ];
  const [bundlesA, bundlesB] = [lineup.a, lineup.b].map((row) =>
    bundler.bundles.slice(0, bundler.bundle(row.weights, ...span(row))),
  );
  const tracer = new Tracer(space, winner.gap);
  const target = tracer.sumsOf(bundlesA, 0).firstCommon(tracer.sumsOf(bundlesB, 1));
  return planOf(lineup, [
    unbundle(tracer.choose(bundlesA, target), lineup.a.weights, ...span(lineup.a)),
    unbundle(tracer.choose(bundlesB, target), lineup.b.weights, ...span(lineup.b)),
  ]);
}
