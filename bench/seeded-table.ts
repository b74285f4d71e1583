import type * as Library from '../src/index.js';
import { LIMITS } from '../src/limits.js';
import { catalogue, sacks } from './catalogue.js';
import { goods, pallets } from './goods.js';
import { median, medianMs } from './measure.js';
import { printTable } from './table.js';

const CATS = LIMITS.solver.cats / 2;

/** Each table has so many seeds of a generator, and one named input of that kind. */
const SEEDED_TABLES = {
  goods: { draw: goods, seeds: 129, named: 'pallets', drawNamed: () => pallets(CATS) },
  catalogue: { draw: catalogue, seeds: 100, named: 'sacks', drawNamed: () => sacks(3, CATS) },
};

/** Times each call once on each input, at the solver's limits. */
export function printSeededTable(kind: keyof typeof SEEDED_TABLES, library: typeof Library): void {
  const { draw, seeds, named, drawNamed } = SEEDED_TABLES[kind];
  const calls: Record<string, (problem: Library.Problem) => unknown> = {
    solve: (problem) => library.solve(problem),
    'maxGap: 0': (problem) => library.minUncute(problem, { maxGap: 0 }),
    frontier: (problem) => library.frontier(problem),
  };
  const secondsOfEachCall = (problem: Library.Problem): number[] => {
    const tasks = Object.values(calls).map((call) => () => call(problem));
    return medianMs(tasks, 1).map((ms) => ms / 1000);
  };
  const bySeed = Array.from({ length: seeds }, (_, i) => secondsOfEachCall(draw(i + 1, CATS)));
  const onNamed = secondsOfEachCall(drawNamed());
  const names = Object.keys(calls);
  printTable(`${kind} 1 to ${seeds} and ${named}, 500,000 cats a pot: warm`, names, (name) => {
    const times = bySeed.map((row) => row[names.indexOf(name)]);
    const worst = Math.max(...times);
    return {
      'median s': median(times),
      'worst s': worst,
      'its seed': times.indexOf(worst) + 1,
      'total s': times.reduce((sum, time) => sum + time),
      [`${named} s`]: onNamed[names.indexOf(name)],
    };
  });
}
