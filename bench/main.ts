// npm run bench [-- INPUT...] or [-- goods|catalogue|reading|stress] prints the figures of docs/performance.md.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { problemText } from '../src/format/print.js';
import type * as Library from '../src/index.js';
import { FAMILIES, generate } from '../src/kit/families.js';
import { LIMITS } from '../src/limits.js';
import { withCommas } from '../src/number-text.js';
import { compareBuilds } from './against.js';
import { ALL_INPUTS, inputNamed } from './inputs.js';
import { FOLDER, leastMs, type Run, runProcesses } from './measure.js';
import { printReadingTable } from './reading.js';
import { compileRival } from './rivals.js';
import { printSeededTable } from './seeded-table.js';
import { printStressTable } from './stress.js';
import { figure, geometricMean, printTable, type Row } from './table.js';
import { tightestGap } from './tightest-gap.js';

const NABE = 'dist/nabe.cjs';
const INPUT = `${FOLDER}/input.txt`;
const EMPTY = `${FOLDER}/empty.cjs`;
const BARE = `${FOLDER}/bare.cjs`;
const NODE_12 = '.cache/node12/bin/node';
const CONTEST_CATS = LIMITS.contest.cats;
const BUDGET_MS = 250;
const MOST_CHECKED_MS = 5000;
/** Each of these names a table, and not one input. */
const OWN_TABLES = ['goods', 'catalogue', 'reading', 'stress'];
const PLAIN_AT_THE_LIMITS = ['uniform', 'crowded'];
/** Their frontiers gain points with their size, and take minutes at 50,000 cats a pot. */
const MANY_TIES = ['ramp', 'ties'];
/** The least that any Node program must do: read the numbers of the file into an array. */
const BARE_LOOP = `const bytes = require('fs').readFileSync(process.argv[2]);
const numbers = new Float64Array(2 * ${LIMITS.solver.cats} + 3);
for (let at = 0, count = 0, value = 0; at < bytes.length; at++) {
  if (bytes[at] >= 48) value = 10 * value + bytes[at] - 48;
  else (numbers[count++] = value), (value = 0);
}`;
const NOT_MEASURED: Run = { output: '', ms: NaN, ownMs: NaN, mebibytes: NaN };
const NO_FRONTIER = { points: NaN, ms: NaN, oneSolve: NaN };

/** A copy of the built library. Its first solve settles which engine it runs on. */
async function loadLibrary(engine: 'simd' | 'plain'): Promise<typeof Library> {
  const library = await import(new URL(`../dist/index.js?${engine}`, import.meta.url).href);
  const { WebAssembly } = globalThis;
  if (engine === 'plain') Object.assign(globalThis, { WebAssembly: undefined });
  library.minUncute(generate('uniform', 1, 1, 1));
  Object.assign(globalThis, { WebAssembly });
  return library;
}

console.log(`Node ${process.version} on ${cpus()[0].model}, ${cpus().length} cores.`);
if (process.argv[2] === '--against') {
  await compareBuilds(process.argv.slice(3));
  process.exit();
}
const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...ALL_INPUTS, ...OWN_TABLES];
const inputs = chosen.filter((name) => !OWN_TABLES.includes(name));
if (!inputs.every((name) => ALL_INPUTS.includes(name))) {
  console.error(`The inputs are: ${[...ALL_INPUTS, ...OWN_TABLES].join(' ')}`);
  process.exit(2);
}
const simd = await loadLibrary('simd');
const plain = await loadLibrary('plain');
const peer = compileRival('peer');
const baseline = compileRival('baseline');

function kindOf(name: string): 'ordinary' | 'hard' | 'in no mean' {
  if (/^(frontier|worst|round)-/.test(name)) return 'in no mean';
  return name in FAMILIES && name !== 'comb' ? 'ordinary' : 'hard';
}

function writeInput(name: string, cats: number): { text: string; problem: Library.Problem } {
  const text = problemText(inputNamed(name, cats));
  writeFileSync(INPUT, text);
  return { text, problem: simd.parse(text) };
}

function warmRow(name: string, cats: number): Row {
  const { text, problem } = writeInput(name, cats);
  const answer = simd.minUncute(problem);
  assert.equal(plain.minUncute(problem), answer);
  const isContest = cats === CONTEST_CATS;
  const peerMs = peer(text, answer, isContest ? 500 : 8);
  const ms = leastMs(() => simd.minUncute(problem), BUDGET_MS);
  return {
    'baseline ms': baseline(text, answer, isContest ? 30 : 1),
    'peer ms': peerMs,
    'nabe ms': ms,
    'speed-up': peerMs / ms,
    'of solve': peerMs / leastMs(() => simd.solve(problem), BUDGET_MS),
    'of fallback': peerMs / leastMs(() => plain.minUncute(problem), BUDGET_MS),
    ...(isContest && {
      'frontier ÷ peer': leastMs(() => simd.frontier(problem), BUDGET_MS) / peerMs,
    }),
  };
}

function printWarmTable(title: string, cats: number): Row[] {
  const rows = printTable(title, inputs, (name) => warmRow(name, cats));
  if (rows.length === 0) return rows;
  const speedUps = rows.map((row) => row['speed-up']);
  const mean = (kind: string): string =>
    figure(geometricMean(speedUps.filter((_, i) => kindOf(inputs[i]) === kind)));
  const least = figure(Math.min(...speedUps));
  console.log(
    `\nSpeed-up: least ${least}, ordinary mean ${mean('ordinary')}, hard ${mean('hard')}.`,
  );
  return rows;
}

function timeFrontier(name: string, cats: number): typeof NO_FRONTIER {
  const { problem } = writeInput(name, cats);
  let points = 0;
  const ms = leastMs(() => (points = simd.frontier(problem).length), BUDGET_MS);
  return { points, ms, oneSolve: leastMs(() => simd.minUncute(problem), BUDGET_MS) };
}

function isQuickFrontier(name: string): boolean {
  return name === 'round-weights' || (kindOf(name) === 'ordinary' && !MANY_TIES.includes(name));
}

function frontierRow(name: string): Row {
  const columns = [5000, 50_000].flatMap((cats) => {
    const isLeftOut = cats > 5000 && !isQuickFrontier(name);
    const { points, ms, oneSolve } = isLeftOut ? NO_FRONTIER : timeFrontier(name, cats);
    return [
      [`${withCommas(cats)}: points`, points],
      [`${withCommas(cats)}: ms`, ms],
      [`${withCommas(cats)}: solves a point`, ms / oneSolve / (points + 2)],
    ];
  });
  return Object.fromEntries(columns);
}

function boundedRow(name: string): Row {
  const columns = [5000, 50_000].flatMap((cats) => {
    const problem = inputNamed(name, cats);
    const maxGap = tightestGap(simd, problem);
    return [
      [`${withCommas(cats)}: no bound ms`, leastMs(() => simd.minUncute(problem), BUDGET_MS)],
      [
        `${withCommas(cats)}: tightest maxGap ms`,
        leastMs(() => simd.minUncute(problem, { maxGap }), BUDGET_MS),
      ],
    ];
  });
  return Object.fromEntries(columns);
}

function limitsRow(name: string): Row {
  writeInput(name, LIMITS.solver.cats / 2);
  const commands = [[BARE], [NABE], [NABE, 'frontier']].map((words) => [...words, INPUT]);
  const [bare, nabe, frontier] = runProcesses(process.execPath, commands, 9);
  return {
    'bare loop ms': bare.ms,
    'nabe ms': nabe.ms,
    '÷ bare loop': nabe.ms / bare.ms,
    'frontier ms': frontier.ms,
    '÷ nabe': frontier.ms / nabe.ms,
    'frontier MiB': frontier.mebibytes,
  };
}

function explainRow(name: string): Row {
  writeInput(name, LIMITS.solver.cats / 2);
  const commands = [[], ['--json'], ['--explain']].map((flags) => [NABE, ...flags, INPUT]);
  const [plain, json, explain] = runProcesses(process.execPath, commands, 5);
  return {
    'nabe ms': plain.ms,
    'nabe MiB': plain.mebibytes,
    '--json ms': json.ms,
    '--explain ÷ --json': explain.ms / json.ms,
    'in memory': explain.mebibytes / json.mebibytes,
  };
}

function contestProcessRow(name: string): Row {
  const { text, problem } = writeInput(name, CONTEST_CATS);
  const [empty, nabe] = runProcesses(process.execPath, [[EMPTY], [NABE, INPUT]], 15);
  const [submission] = existsSync(NODE_12)
    ? runProcesses(NODE_12, [['dist/submission.cjs']], 0, text)
    : [NOT_MEASURED];
  for (const run of [nabe, submission]) {
    if (run !== NOT_MEASURED) assert.equal(Number(run.output), simd.minUncute(problem));
  }
  return {
    'nabe ms': nabe.ms,
    '÷ empty Node': nabe.ms / empty.ms,
    // conda-forge builds Node 12 without a snapshot, so it takes a second to start any program.
    'submission ms, once started': submission.ownMs,
    'submission MiB': submission.mebibytes,
  };
}

function planProcess(name: string, cats: number, turns: number): Run {
  const { problem } = writeInput(name, cats);
  const [run] = runProcesses(process.execPath, [[NABE, '--json', INPUT]], turns);
  const plan: Library.Plan = JSON.parse(run.output);
  const weigh = (pot: 'a' | 'b'): number =>
    plan[pot].indices.reduce((sum, i) => sum + problem[pot][i].weight, 0);
  assert.equal(Math.abs(weigh('a') - weigh('b')), plan.weightGap);
  // The slowest inputs take minutes, which is not worth spending twice.
  if (run.ms < MOST_CHECKED_MS) assert.equal(plan.uncute, simd.minUncute(problem));
  return run;
}

mkdirSync(FOLDER, { recursive: true });
writeFileSync(EMPTY, '');
writeFileSync(BARE, BARE_LOOP);
if (!existsSync(NODE_12)) {
  console.log('There is no Node 12 here (.ci/run installs it), so the submission is left out.');
}
printWarmTable('500 cats a pot, W = 10^4: warm', CONTEST_CATS);
const medium = printWarmTable('5,000 cats a pot, W = 10^5: warm', 5000);
printTable('The frontier: warm', inputs, frontierRow);
printTable('minUncute under the tightest maxGap that has a plan: warm', inputs, boundedRow);
printTable(
  '500,000 cats a pot, W = 10^7: nabe and nabe frontier',
  PLAIN_AT_THE_LIMITS.filter((name) => inputs.includes(name)),
  limitsRow,
);
printTable(
  '500,000 cats a pot, W = 10^7: nabe, --json and --explain',
  inputs.filter((name) => kindOf(name) === 'ordinary'),
  explainRow,
);
printTable('500 cats a pot, W = 10^4: whole process', inputs, contestProcessRow);
printTable('50,000 cats a pot, W = 10^6: nabe --json', inputs, (name) => {
  const { ms, mebibytes } = planProcess(name, 50_000, 3);
  const peerMs = medium[inputs.indexOf(name)]['peer ms'];
  return { 'process ms': ms, '÷ peer at 5,000': ms / peerMs, 'peak MiB': mebibytes };
});
printTable('500,000 cats a pot, W = 10^7: nabe --json', inputs, (name) => {
  const { ms, mebibytes } = planProcess(name, 500_000, 0);
  return { 'process s': ms / 1000, 'peak MiB': mebibytes };
});
if (chosen.includes('goods')) printSeededTable('goods', simd);
if (chosen.includes('catalogue')) printSeededTable('catalogue', simd);
if (chosen.includes('reading')) printReadingTable(NABE, simd);
if (chosen.includes('stress')) printStressTable(NABE);
