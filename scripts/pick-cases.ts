// npm run pick: adds cases to the suite until enough reject each known wrong solution, and chooses the
// cases that Hydro judges. Both are greedy set covers. Cases that are in the suite already stay.
import { appendFileSync, writeFileSync } from 'node:fs';
import { problemText } from '../src/format/print.js';
import { minUncute, type Problem } from '../src/index.js';
import { stemOf } from '../src/kit/package/files.js';
import { drawnInputs } from '../src/kit/stress/inputs/default-sequence.js';
import picks from '../src/kit/suite/picks.json' with { type: 'json' };
import { catCount } from '../src/problem.js';
import {
  builtInputs,
  digest,
  MISTAKES,
  type Mistake,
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
 * For what no known solution stands for: the samples, other moduli and blurs, the limits, slowness,
 * and other ways to count the windows that need room.
 */
const ALWAYS_ON_HYDRO =
  /^(sample|trap-count)-|^trap-late-window$|^end-(light|full)-[12]|^corner-(least-of-all|most-of-all|widest-spread|one-cat-fits|slow-every-window)$/;
/** A case that Hydro judges may have rejected programs that nobody here knows, so its gain counts more. */
const LISTED_BONUS = 3;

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

/** Adds to `start` the candidates that gain most, until `isDone`. `due` is how many cases must reject a mistake. */
function cover(
  start: Scored[],
  candidates: Scored[],
  due: (mistake: Mistake) => number,
  isDone: (cases: Scored[]) => boolean,
): Scored[] {
  const chosen: Scored[] = [];
  while (!isDone([...start, ...chosen])) {
    const worth = new Map(
      MISTAKES.map((mistake) => {
        const times = rejecting([...start, ...chosen], mistake).length;
        return [mistake, (times < due(mistake) ? 100 : 1) / (1 + times) ** 2];
      }),
    );
    const gain = ({ name, rejects }: Scored): number =>
      (picks.hydro.includes(name) ? LISTED_BONUS : 1) *
      [...rejects].reduce((sum, each) => sum + (worth.get(each) as number), 0);
    chosen.push(
      candidates
        .filter((each) => !chosen.includes(each))
        .reduce((x, y) => (gain(y) > gain(x) ? y : x)),
    );
  }
  return chosen;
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
  const shortIn = (cases: Scored[]): Mistake[] =>
    MISTAKES.filter((mistake) => rejecting(cases, mistake).length < dueInSuite(mistake));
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
  const chosen = cover(suite, candidates, dueInSuite, (cases) => shortIn(cases).length === 0);
  return chosen.map(({ problem }, i) =>
    scored(`picked-${picks.cases.length + i + 1}`, problem, MISTAKES),
  );
}

/** For each view of a solution, the cheapest cases that reject it, one of Hydro's first. */
function witnesses(suite: Scored[], hydro: Scored[]): Record<string, string[][]> {
  const cost = ({ problem }: Scored): number => catCount(problem) * problem.capacity;
  const byName: Record<string, string[][]> = {};
  for (const mistake of MISTAKES) {
    const cases = rejecting(suite, mistake).sort((x, y) => cost(x) - cost(y));
    const first = cases.find((each) => hydro.includes(each));
    if (!first) throw new Error(`None of Hydro's cases rejects: ${mistake.name}`);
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
const fixed = suite.filter(({ name }) => ALWAYS_ON_HYDRO.test(name));
const others = suite.filter((each) => !fixed.includes(each));
const spare = suite.filter(({ name }) => name === SPARE_ON_HYDRO);
const staying = fixed.filter((each) => !spare.includes(each));
const isFull = ({ length }: Scored[]): boolean => length + spare.length === HYDRO_CASES;
const chosen = [...staying, ...cover(staying, others, () => 1, isFull)];
const hydro = [...spare, ...chosen];
const casesToTry = witnesses(suite, chosen);

const write = (path: string, data: object): void =>
  writeFileSync(path, `${JSON.stringify(data, null, 2)}\n`);
write('src/kit/suite/picks.json', {
  hydro: suite.filter((each) => hydro.includes(each)).map(({ name }) => name),
  cases: [
    ...picks.cases,
    ...added.map(({ problem }) => problemText(problem).trim().replaceAll('\n', ' ')),
  ],
});
write('tests/data/witnesses.json', casesToTry);
for (const [i, { name, problem }] of added.entries()) {
  const files = `${problemText(problem)}${minUncute(problem)}\n`;
  const row = [name, stemOf(name, old.length + i), digest(files)];
  appendFileSync('tests/data/cases.tsv', `${row.join('\t')}\n`);
}
log(`${added.length} cases added`);
