// npm run hunt -- minUncute|maxGap|solve|frontier CATS [CLIMBS] [SECONDS] [SEED]
// Hill climbing over recipes, for the input on which nabe is slowest against the C++ peer. Prints each
// climb's result. maxGap is minUncute under the tightest maxGap that still has a plan.
import { problemText } from '../src/format/print.js';
import type * as Library from '../src/index.js';
import { Random } from '../src/kit/random.js';
import { leastMs } from './measure.js';
import { cook, randomRecipe } from './recipes.js';
import { compileRival } from './rivals.js';
import { figure } from './table.js';
import { tightestGap } from './tightest-gap.js';

/** The peer counts cats in 16 bits, so it stands in for itself at this size on larger input. */
const MOST_PEER_CATS = 5000;
const EXPLORING_SHARE = 0.25;

const [name, ...numbers] = process.argv.slice(2);
const [cats, climbs = 10, seconds = 20, seed = 1] = numbers.map(Number);
if (!['minUncute', 'maxGap', 'solve', 'frontier'].includes(name) || !(cats >= 1)) {
  console.error(
    'Usage: npm run hunt -- minUncute|maxGap|solve|frontier CATS [CLIMBS] [SECONDS] [SEED]',
  );
  process.exit(2);
}
const library: typeof Library = await import(new URL('../dist/index.js', import.meta.url).href);
const peer = compileRival('peer');
const random = new Random(seed);

/** The call to time. Finding its bound is no part of it. */
function callOn(problem: Library.Problem): () => unknown {
  if (name !== 'maxGap') return () => library[name as 'minUncute' | 'solve' | 'frontier'](problem);
  const maxGap = tightestGap(library, problem);
  return () => library.minUncute(problem, { maxGap });
}

function varied(value: number): number {
  if (random.int(0, 9) > 0) return value;
  const nudged = Math.round(100 * value) + random.int(-8, 8);
  return Math.min(Math.max(random.pick([nudged, random.int(0, 100)]), 0), 100) / 100;
}

/** The peer's time over nabe's. A record is timed again, so that noise sets none. */
function speedUp(recipe: number[], record: number): number {
  const problem = cook(recipe, cats, 20 * cats);
  const peerCats = Math.min(cats, MOST_PEER_CATS);
  const small = peerCats === cats ? problem : cook(recipe, peerCats, 20 * peerCats);
  const solves = Math.ceil(MOST_PEER_CATS / peerCats);
  const peerMs = peer(problemText(small), library.minUncute(small), solves);
  const call = callOn(problem);
  const first = peerMs / leastMs(call, 0);
  return first < record ? peerMs / leastMs(call, 20) : first;
}

leastMs(() => callOn(cook(randomRecipe(random), 500, 10_000))(), 2000);
for (let climb = 0; climb < climbs; climb++) {
  let worst = { speedUp: Infinity, recipe: randomRecipe(random) };
  for (
    let start = Date.now(), share = 0;
    share < 1;
    share = (Date.now() - start) / seconds / 1000
  ) {
    const recipe = share < EXPLORING_SHARE ? randomRecipe(random) : worst.recipe.map(varied);
    const found = speedUp(recipe, worst.speedUp);
    if (found < worst.speedUp) worst = { speedUp: found, recipe };
  }
  console.log(figure(worst.speedUp), JSON.stringify(worst.recipe));
}
