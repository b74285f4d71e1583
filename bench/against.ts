// npm run bench -- --against CHECKOUT [INPUT...] [CALL...] [CATS] compares the built library of another
// checkout with this one's. The two take turns in one process, and their results must be equal.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Library from '../src/index.js';
import { withCommas } from '../src/number-text.js';
import { catalogue } from './catalogue.js';
import { goods } from './goods.js';
import { ALL_INPUTS, inputNamed } from './inputs.js';
import { leastMsInTurn } from './measure.js';
import { FORMS, PARSE_BUDGET_MS, textInForm } from './reading.js';
import { figure, geometricMean, printTable, type Row } from './table.js';
import { tightestGap } from './tightest-gap.js';

type Build = typeof Library;
type Call = (build: Build) => unknown;

const BUDGET_MS = 400;
const SEEDED = { goods, catalogue };
const SEEDED_NAME = /^(goods|catalogue)-(\d+)$/;
const DEFAULT_SEEDS = 16;
const SEEDED_CATS = 200_000;

/** Each call, and the cats of a pot at which it is timed on a family or a recipe. */
const CALLS: Record<string, { sizes: number[]; on(problem: Library.Problem, own: Build): Call }> = {
  minUncute: { sizes: [500, 5000, 50_000], on: (problem) => (build) => build.minUncute(problem) },
  // Of equally good plans, two builds may choose different ones.
  solve: { sizes: [5000], on: (problem) => (build) => build.solve(problem)?.uncute },
  maxGap: {
    sizes: [10_000],
    on(problem, own) {
      const maxGap = tightestGap(own, problem);
      return (build) => build.minUncute(problem, { maxGap });
    },
  },
  frontier: { sizes: [500, 2000], on: (problem) => (build) => build.frontier(problem) },
};

function problemNamed(name: string, cats: number): Library.Problem {
  const [, kind, seed] = SEEDED_NAME.exec(name) ?? [];
  return kind ? SEEDED[kind as keyof typeof SEEDED](Number(seed), cats) : inputNamed(name, cats);
}

/** The other build's time over this one's. */
function ratioOf(builds: Build[], call: Call, what: string, budgetMs = BUDGET_MS): number {
  const [own, other] = builds.map(call);
  assert.deepEqual(other, own, `the builds disagree on ${what}`);
  const [ownMs, otherMs] = leastMsInTurn(
    builds.map((build) => () => call(build)),
    budgetMs,
  );
  return otherMs / ownMs;
}

function printRatios(title: string, names: string[], measure: (name: string) => Row): void {
  const rows = printTable(`${title}: the other build's time over this one's`, names, measure);
  if (rows.length === 0) return;
  const meanOf = (column: string): string => figure(geometricMean(rows.map((row) => row[column])));
  console.log(
    `\nMeans: ${Object.keys(rows[0])
      .map((key) => `${key}: ${meanOf(key)}`)
      .join('; ')}.`,
  );
}

export async function compareBuilds([checkout, ...words]: string[]): Promise<void> {
  assert(
    checkout && resolve(checkout) !== resolve('.'),
    '--against needs the folder of another checkout',
  );
  const load = (folder: string): Promise<Build> =>
    import(pathToFileURL(resolve(folder, 'dist/index.js')).href);
  const builds = await Promise.all(['.', checkout].map(load));
  const cats = words.filter((word) => /^\d+$/.test(word)).map(Number);
  const calls = words.filter((word) => word in CALLS);
  const named = words.filter((word) => !/^\d+$/.test(word) && !(word in CALLS));
  const everything = [...ALL_INPUTS, ...Object.keys(SEEDED), 'reading'];
  const unknown = named.find((name) => !everything.includes(name) && !SEEDED_NAME.test(name));
  assert(unknown === undefined, `${unknown} is no input or call`);
  const chosen = named.length > 0 ? named : everything;

  const rowOf = (name: string): Row => {
    const columns = (calls.length > 0 ? calls : Object.keys(CALLS)).flatMap((call) => {
      const usual = SEEDED_NAME.test(name) ? [SEEDED_CATS] : CALLS[call].sizes;
      return (cats.length > 0 ? cats : usual).map((size) => {
        const timed = CALLS[call].on(problemNamed(name, size), builds[0]);
        return [`${call} ${withCommas(size)}`, ratioOf(builds, timed, `${call} of ${name}`)];
      });
    });
    return Object.fromEntries(columns);
  };
  printRatios(
    'Families and recipes',
    chosen.filter((name) => ALL_INPUTS.includes(name)),
    rowOf,
  );
  for (const kind of Object.keys(SEEDED)) {
    const seeds = Array.from(
      { length: chosen.includes(kind) ? DEFAULT_SEEDS : 0 },
      (_, i) => `${kind}-${i + 1}`,
    );
    printRatios(kind, [...seeds, ...chosen.filter((name) => name.startsWith(`${kind}-`))], rowOf);
  }
  printRatios('parse', chosen.includes('reading') ? Object.keys(FORMS) : [], (form) => {
    const columns = Object.entries(textInForm(form));
    return Object.fromEntries(
      columns.map(([kind, input]) => [
        kind,
        ratioOf(builds, (build) => build.parse(input), form, PARSE_BUDGET_MS),
      ]),
    );
  });
}
