// npm run hunt -- [goods|catalogue] minUncute|maxGap|solve|frontier CATS [CLIMBS] [SECONDS] [SEED]
// Hill climbing over recipes, for the input on which nabe is slowest against the C++ peer, or for the goods
// or the catalogue on which it is slowest. Prints each climb's result. maxGap is minUncute under the tightest maxGap that
// still has a plan.
import { problemText } from '../src/format/print.js';
import type * as Library from '../src/index.js';
import { Random } from '../src/kit/random.js';
import { cookCatalogue } from './catalogue.js';
import { cookGoods } from './goods.js';
import { leastMs } from './measure.js';
import { cook, randomRecipe } from './recipes.js';
import { compileRival } from './rivals.js';
import { figure } from './table.js';
import { tightestGap } from './tightest-gap.js';

/** The peer counts cats in 16 bits, so it stands in for itself at this size on larger input. */
const MOST_PEER_CATS = 5000;
const EXPLORING_SHARE = 0.25;

/** These kinds are timed by themselves, as the peer cannot take their capacities. */
const cookKind = new Map([
  ['goods', cookGoods],
  ['catalogue', cookCatalogue],
]).get(process.argv[2]);
const [name, ...numbers] = process.argv.slice(cookKind ? 3 : 2);
const [cats, climbs = 10, seconds = 20, seed = 1] = numbers.map(Number);
if (!['minUncute', 'maxGap', 'solve', 'frontier'].includes(name) || !(cats >= 1)) {
  console.error(
    'Usage: npm run hunt -- [goods|catalogue] minUncute|maxGap|solve|frontier CATS [CLIMBS] [SECONDS] [SEED]',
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

/** `cooked` is the recipe at the hunt's size. */
function peerMsOn(recipe: number[], cooked: Library.Problem): number {
  const peerCats = Math.min(cats, MOST_PEER_CATS);
  const problem = peerCats === cats ? cooked : cook(recipe, peerCats, 20 * peerCats);
  const solves = Math.ceil(MOST_PEER_CATS / peerCats);
  return peer(problemText(problem), library.minUncute(problem), solves);
}

/** nabe's time over the peer's, or else in milliseconds. A record is timed again, so that noise sets none. */
function slowness(recipe: number[], record: number): number {
  const problem = cookKind?.(recipe, cats) ?? cook(recipe, cats, 20 * cats);
  const call = callOn(problem);
  const unitMs = cookKind ? 1 : peerMsOn(recipe, problem);
  const first = leastMs(call, 0) / unitMs;
  return first > record ? leastMs(call, 20) / unitMs : first;
}

leastMs(() => callOn(cook(randomRecipe(random), 500, 10_000))(), 2000);
for (let climb = 0; climb < climbs; climb++) {
  let worst = { slowness: 0, recipe: randomRecipe(random) };
  for (
    let start = Date.now(), share = 0;
    share < 1;
    share = (Date.now() - start) / seconds / 1000
  ) {
    const recipe = share < EXPLORING_SHARE ? randomRecipe(random) : worst.recipe.map(varied);
    const found = slowness(recipe, worst.slowness);
    if (found > worst.slowness) worst = { slowness: found, recipe };
  }
  const result = cookKind ? `${figure(worst.slowness)} ms` : figure(1 / worst.slowness);
  console.log(result, JSON.stringify(worst.recipe));
}
