// npm run pick: adds cases to the suite until enough reject each known wrong solution, and changes the list
// that Hydro judges until that rejects them all too. Cases that are in the suite already stay.
import { appendFileSync, writeFileSync } from 'node:fs';
import { problemText } from '../src/format/print.js';
import { minUncute, type Problem } from '../src/index.js';
import { stemOf } from '../src/kit/package/files.js';
import { drawnInputs } from '../src/kit/stress/inputs/default-sequence.js';
import { BATCHES } from '../src/kit/suite/cases.js';
import picks from '../src/kit/suite/picks.json' with { type: 'json' };
import { catCount } from '../src/problem.js';
import {
  builtInputs,
  digest,
  MISTAKES,
  type Mistake,
  RELEASED_CASES,
  SPARE_ON_HYDRO,
  SUITE,
  viewsOf,
} from './wrong-solutions.js';

interface Scored {
  name: string;
  problem: Problem;
  rejects: Set<Mistake>;
}

const HYDRO_CASES = 60;
/** Not the default seed of stress, which would then try these inputs twice. */
const SEED = 0;
const DRAWS = 5000;
/** So many candidates are sought for each mistake, so that the cover has a choice. */
const CHOICE = 3;
/**
 * For what no known solution stands for: the samples, other moduli and sweeps, the limits, slowness,
 * other ways to count the windows that need room, and other reasons to overrate a group.
 */
const ALWAYS_ON_HYDRO = [
  /^(sample|trap-count)-/,
  /^trap-(late-window|overwritten)$/,
  /^tangle-(7|8|10)$/,
  /^corner-(least-of-all|widest-spread|one-cat-fits|slow-every-window|longest-file)$/,
  /^groups-(4|6|11)$/,
];
const MOST_SWAPS = 2000;

/** How many cases of the suite must reject a mistake. */
const dueInSuite = ({ view }: Mistake): number => (view === 0 ? 2 : 1);

const log = (text: string): void => console.error(text);

function scored(name: string, problem: Problem, mistakes: Mistake[]): Scored {
  // A copy, so that what is remembered of its windows is freed.
  const [views, answer] = [viewsOf({ ...problem }), minUncute(problem)];
  const rejects = mistakes.filter(
    ({ solution, view, mostCats }) =>
      catCount(problem) <= mostCats && solution(views[view]) !== answer,
  );
  return { name, problem, rejects: new Set(rejects) };
}

const rejecting = (cases: Scored[], mistake: Mistake): Scored[] =>
  cases.filter(({ rejects }) => rejects.has(mistake));

const shortIn = (cases: Scored[]): Mistake[] =>
  MISTAKES.filter((mistake) => rejecting(cases, mistake).length < dueInSuite(mistake));

function greatest<T>(items: T[], worth: (item: T) => number): T {
  const values = items.map(worth);
  return items[values.indexOf(Math.max(...values))];
}

/** A greedy set cover: the candidates that the suite needs, each the one that gains most. */
function cover(suite: Scored[], candidates: Scored[]): Scored[] {
  const chosen: Scored[] = [];
  for (let short = shortIn(suite); short.length > 0; short = shortIn([...suite, ...chosen])) {
    const gain = ({ rejects }: Scored): number => short.filter((each) => rejects.has(each)).length;
    chosen.push(
      greatest(
        candidates.filter((each) => !chosen.includes(each)),
        gain,
      ),
    );
  }
  return chosen;
}

/**
 * Hydro's list without its spare case. A listed case may reject programs that nobody here knows, so this starts
 * from the list and only swaps. A mistake weighs more for each turn that it passes, which breaks circles.
 */
function hydroList(suite: Scored[]): Scored[] {
  const isFixed = ({ name }: Scored): boolean => ALWAYS_ON_HYDRO.some((names) => names.test(name));
  const usable = suite.filter(({ name }) => name !== SPARE_ON_HYDRO);
  const list = new Set(usable.filter((each) => isFixed(each) || picks.hydro.includes(each.name)));
  const weights = new Map(MISTAKES.map((mistake) => [mistake, 1]));
  const weightOf = (mistakes: Mistake[], { rejects }: Scored): number =>
    mistakes.reduce(
      (sum, each) => sum + (rejects.has(each) ? (weights.get(each) as number) : 0),
      0,
    );
  const rejectedBy = (count: number): Mistake[] =>
    MISTAKES.filter((mistake) => rejecting([...list], mistake).length === count);
  for (let turn = 0, latest: Scored | undefined; turn < MOST_SWAPS; turn++) {
    while (list.size >= HYDRO_CASES) {
      const barely = rejectedBy(1);
      const free = [...list].filter((each) => !isFixed(each) && each !== latest);
      list.delete(greatest(free, (each) => -weightOf(barely, each)));
    }
    const passing = rejectedBy(0);
    if (passing.length === 0) return [...list];
    for (const each of passing) weights.set(each, (weights.get(each) as number) + 1);
    latest = greatest(usable, (each) => weightOf(passing, each));
    list.add(latest);
  }
  throw new Error(
    "Hydro's list has no room. Build an input that does the work of two of its cases.",
  );
}

/** The built inputs, and then the drawn ones, that are among the first to reject one of these mistakes. */
function shortlist(weak: Mistake[]): Problem[] {
  const found: Scored[] = [];
  const [built, drawn] = [builtInputs(), drawnInputs(SEED)];
  let sought = weak;
  for (let i = 0; i < built.length + DRAWS && sought.length > 0; i++) {
    const candidate = scored('', built[i] ?? drawn.next().value, sought);
    if (candidate.rejects.size > 0) found.push(candidate, twinOf(candidate));
    sought = sought.filter((mistake) => rejecting(found, mistake).length < CHOICE);
    if (i % 500 === 0)
      log(`${i} inputs tried, ${found.length} kept, ${sought.length} mistakes sought`);
  }
  for (const { name, view } of sought) log(`Few inputs reject view ${view} of: ${name}`);
  return found.filter((_, i) => i % 2 === 0).map(({ problem }) => problem);
}

/** With the pots swapped and Cute mirrored, a case does to view 3 what it did to view 0, and so on. */
function twinOf({ name, problem, rejects }: Scored): Scored {
  const opposite = (mistake: Mistake): Mistake =>
    MISTAKES.find(
      ({ name, view }) => name === mistake.name && view === 3 - mistake.view,
    ) as Mistake;
  return { name, problem: viewsOf(problem)[3], rejects: new Set([...rejects].map(opposite)) };
}

function newCases(suite: Scored[]): Scored[] {
  const known = new Set(suite.map(({ problem }) => problemText(problem)));
  const short = shortIn(suite);
  // In every view, so that a candidate's twin is scored with it.
  const weak = MISTAKES.filter(({ name }) => short.some((each) => each.name === name));
  const candidates = shortlist(short)
    .map((problem) => scored('', problem, weak))
    .flatMap((each) => [each, twinOf(each)])
    .filter(({ problem }) => !known.has(problemText(problem)));
  const [hopeless] = shortIn([...suite, ...candidates]);
  if (hopeless) throw new Error(`Build an input that rejects: ${hopeless.name}`);
  return cover(suite, candidates).map(({ problem }, i) =>
    scored(`picked-${picks.cases.flat().length + i + 1}`, problem, MISTAKES),
  );
}

/** For each view of a solution, the cheapest cases that reject it, one of Hydro's first. */
function witnesses(suite: Scored[], hydro: Scored[]): Record<string, string[][]> {
  const cost = ({ problem }: Scored): number => catCount(problem) * problem.capacity;
  const byName: Record<string, string[][]> = {};
  for (const mistake of MISTAKES) {
    const cases = rejecting(suite, mistake).sort((x, y) => cost(x) - cost(y));
    const first = cases.find((each) => hydro.includes(each)) as Scored;
    const listed = [...new Set([first, ...cases])].slice(0, dueInSuite(mistake));
    if (mistake.mostCats === Infinity)
      byName[mistake.name] = [...(byName[mistake.name] ?? []), listed.map(({ name }) => name)];
  }
  return byName;
}

const old = SUITE.map(({ name, problem }) => scored(name, problem, MISTAKES));
log(`${old.length} cases scored`);
const added = newCases(old);
const suite = [...old, ...added];
const hydro = hydroList(suite);
const casesToTry = witnesses(suite, hydro);

const write = (path: string, data: object): void =>
  writeFileSync(path, `${JSON.stringify(data, null, 2)}\n`);
write('src/kit/suite/picks.json', {
  hydro: suite
    .filter((each) => hydro.includes(each) || each.name === SPARE_ON_HYDRO)
    .map(({ name }) => name),
  cases: BATCHES.map((_, i) => [
    ...(picks.cases[i] ?? []),
    ...(i === BATCHES.length - 1 ? added : []).map(({ problem }) =>
      problemText(problem).trim().replaceAll('\n', ' '),
    ),
  ]),
});
write('tests/data/witnesses.json', casesToTry);
// The rows of released cases are never written again, so that a test notices if one changes.
for (const [i, { name, problem }] of [...suite.entries()].slice(RELEASED_CASES.length)) {
  const files = `${problemText(problem)}${minUncute(problem)}\n`;
  appendFileSync('tests/data/cases.tsv', `${[name, stemOf(name, i), digest(files)].join('\t')}\n`);
}
log(`${added.length} cases added`);
