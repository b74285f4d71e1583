// npm run pick: fills the suite's free places with drawn inputs, and chooses the cases that Hydro judges.
// Both are greedy set covers of the known wrong solutions. Cases that are picked already stay; to redo
// them, empty "cases" in picks.json first.
import { writeFileSync } from 'node:fs';
import { problemText } from '../../src/format/print.js';
import { minUncute, type Problem } from '../../src/index.js';
import { drawnInputs } from '../../src/kit/stress/inputs.js';
import { catCount } from '../../src/kit/stress/shrink.js';
import picks from '../../src/kit/suite/picks.json' with { type: 'json' };
import { vanishingCount } from '../../src/kit/suite/vanishing-count.js';
import { SUITE } from '../support/suite.js';
import { MISTAKES, viewsOf } from '../support/wrong/index.js';
import { COUNTING_MODULI } from '../support/wrong/taking-out.js';

type Mistake = (typeof MISTAKES)[number];
interface Scored {
  name: string;
  problem: Problem;
  rejects: Set<Mistake>;
}

const MOST_CASES = 150;
const HYDRO_CASES = 60;
/** Not the default seed of stress, which would then try these inputs twice. */
const SEED = 0;
const DRAWS = 5000;
/** A mistake that fewer cases reject is weak. As many candidates are sought for each. */
const ENOUGH = 3;
/** For what no known solution stands for: the samples, other moduli, crashes at the limits, and slowness. */
const ALWAYS_ON_HYDRO =
  /^(sample|trap-count)-|^corner-(least-of-all|most-of-all|one-cat-fits|slow-every-window)$/;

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

/** Adds to `start` the `count` candidates that gain most. `due` is how many cases must reject a mistake. */
function cover(
  start: Scored[],
  candidates: Scored[],
  count: number,
  due: (mistake: Mistake) => number,
): Scored[] {
  const chosen: Scored[] = [];
  while (chosen.length < count) {
    const worth = new Map(
      MISTAKES.map((mistake) => {
        const times = rejecting([...start, ...chosen], mistake).length;
        return [mistake, (times < due(mistake) ? 100 : 1) / (1 + times) ** 2];
      }),
    );
    const gain = ({ rejects }: Scored): number =>
      [...rejects].reduce((sum, each) => sum + worth.get(each), 0);
    chosen.push(
      candidates
        .filter((each) => !chosen.includes(each))
        .reduce((x, y) => (gain(y) > gain(x) ? y : x)),
    );
  }
  return chosen;
}

/** The drawn inputs that are among the first to reject a weak mistake. */
function shortlist(weak: Mistake[]): Problem[] {
  const found: Scored[] = [];
  let sought = weak.filter(({ view }) => view === 0);
  const inputs = drawnInputs(SEED);
  for (let i = 1; i <= DRAWS; i++) {
    const candidate = scored('', inputs.next().value, sought);
    if (candidate.rejects.size > 0) found.push(candidate);
    sought = sought.filter((mistake) => rejecting(found, mistake).length < ENOUGH);
    if (i % 500 === 0)
      log(`${i} inputs drawn, ${found.length} kept, ${sought.length} mistakes sought`);
  }
  return found.map(({ problem }) => problem);
}

/** With the pots swapped and Cute mirrored, a case does to view 3 what it did to view 0, and so on. */
function twinOf({ name, problem, rejects }: Scored): Scored {
  const opposite = (mistake: Mistake): Mistake =>
    MISTAKES.find(({ name, view }) => name === mistake.name && view === 3 - mistake.view);
  return { name, problem: viewsOf(problem)[3], rejects: new Set([...rejects].map(opposite)) };
}

function newCases(suite: Scored[]): Scored[] {
  if (suite.length === MOST_CASES) return [];
  const isWeak = (mistake: Mistake): boolean => rejecting(suite, mistake).length < ENOUGH;
  const names = new Set(MISTAKES.filter(isWeak).map(({ name }) => name));
  // No draw can guess a modulus, so that candidate is made, and the draws are spared its slow mistakes.
  const counted = scored('', vanishingCount(COUNTING_MODULI.reduce((x, y) => x * y)), MISTAKES);
  for (const { name } of counted.rejects) if (name.startsWith('counts ways')) names.delete(name);
  const weak = MISTAKES.filter(({ name }) => names.has(name));
  const drawn = shortlist(weak).map((problem) => scored('', problem, weak));
  const candidates = [counted, ...drawn].flatMap((each) => [each, twinOf(each)]);
  return cover(suite, candidates, MOST_CASES - suite.length, dueInSuite).map(({ problem }, i) =>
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
    const listed = [...new Set(first ? [first, ...cases] : cases)].slice(0, dueInSuite(mistake));
    if (!first || listed.length < dueInSuite(mistake))
      log(`Too few reject view ${mistake.view} of: ${mistake.name}`);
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
const hydro = [...fixed, ...cover(fixed, others, HYDRO_CASES - fixed.length, () => 1)];

const write = (path: string, data: object): void =>
  writeFileSync(path, `${JSON.stringify(data, null, 2)}\n`);
write('src/kit/suite/picks.json', {
  hydro: suite.filter((each) => hydro.includes(each)).map(({ name }) => name),
  cases: [
    ...picks.cases,
    ...added.map(({ problem }) => problemText(problem).trim().replaceAll('\n', ' ')),
  ],
});
write('tests/data/witnesses.json', witnesses(suite, hydro));
