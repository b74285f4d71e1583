import type * as Library from '../src/index.js';
import { LIMITS } from '../src/limits.js';
import { goods, pallets } from './goods.js';
import { median, medianMs } from './measure.js';
import { printTable } from './table.js';

const SEEDS = 129;
const CATS = LIMITS.solver.cats / 2;

/** Times each call once on each kind of goods, at the solver's limits. */
export function printGoodsTable(library: typeof Library): void {
  const calls: Record<string, (problem: Library.Problem) => unknown> = {
    solve: (problem) => library.solve(problem),
    'maxGap: 0': (problem) => library.minUncute(problem, { maxGap: 0 }),
    frontier: (problem) => library.frontier(problem),
  };
  const secondsOfEachCall = (problem: Library.Problem): number[] => {
    const tasks = Object.values(calls).map((call) => () => call(problem));
    return medianMs(tasks, 1).map((ms) => ms / 1000);
  };
  const bySeed = Array.from({ length: SEEDS }, (_, i) => secondsOfEachCall(goods(i + 1, CATS)));
  const onPallets = secondsOfEachCall(pallets(CATS));
  const names = Object.keys(calls);
  printTable(`Goods 1 to ${SEEDS} and pallets, 500,000 cats a pot: warm`, names, (name) => {
    const times = bySeed.map((row) => row[names.indexOf(name)]);
    const worst = Math.max(...times);
    return {
      'median s': median(times),
      'worst s': worst,
      'its seed': times.indexOf(worst) + 1,
      'total s': times.reduce((sum, time) => sum + time),
      'pallets s': onPallets[names.indexOf(name)],
    };
  });
}
