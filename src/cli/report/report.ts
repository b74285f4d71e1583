// The text on a failure: a whole report, or the one line of --keep-going.
import { withFlattened } from '../../arguments.js';
import { explanation, problemText, summary } from '../../format/print.js';
import { printable } from '../../format/quote.js';
import { minUncute } from '../../index.js';
import type { Run, RunLimits } from '../../kit/stress/judging/program-under-test.js';
import type { Counterexample } from '../../kit/stress/judging/verdict.js';
import { counted } from '../../number-text.js';
import { catCount, type Plan, type Problem } from '../../problem.js';
import { findUndominatedPlan } from '../../solver/solve.js';
import { SYSTEM } from '../system.js';
import { causeLine, excerpt, inOneLine } from './excerpt.js';
import { hint } from './hint.js';

/** How many lines are shown at each end. With the next cut, they keep a report within 80 lines. */
const LINES = { input: 12, output: 2, errors: 3 };
const MOST_CATS_FOR_TABLES = 12;

interface ReportFlags extends RunLimits {
  /** Where the input came from: its seed, its case in the suite, or its file. */
  origin: string;
  save?: string;
}

function crashName(end: Run['end']): string {
  if (typeof end === 'string') return `signal ${end}`;
  // Windows has a crash for each code with the top bits set, and lists them in hexadecimal.
  const code = `exit code ${end >>> 28 === 0xc ? `0x${end.toString(16).toUpperCase()}` : end}`;
  return SYSTEM.crashes[end] ?? code;
}

/** The verdict, and in brackets its cause if the output alone is not at fault. */
function verdictText({ verdict, run }: Counterexample, limits: RunLimits): string {
  const { stopped, end, cpuSeconds } = run;
  const cpu = cpuSeconds === undefined ? '' : `, with ${cpuSeconds.toFixed(2)} s of CPU time`;
  if (stopped === 'time') return `${verdict} (still running after ${limits.timeLimit} s${cpu})`;
  if (stopped === 'memory') return `${verdict} (over ${limits.memoryLimit} MiB)`;
  if (stopped === 'flood') return `${verdict} (stopped for flooding its output)`;
  return end === 0 ? verdict : `${verdict} (${crashName(end)})`;
}

function inputSection(problem: Problem, { save }: ReportFlags): string {
  const text = problemText(problem);
  const shown = excerpt(Buffer.from(text), LINES.input);
  const whole = save === undefined ? '--save FILE writes' : 'The file of --save has';
  return `Input:\n${shown}${shown === text ? '' : `(${whole} the whole input.)\n`}`;
}

function planSection(problem: Problem): string {
  const write = catCount(problem) <= MOST_CATS_FOR_TABLES ? explanation : summary;
  return withFlattened(
    problem,
    (flat) => `An optimal plan:\n${write(flat, findUndominatedPlan(flat, {}) as Plan)}`,
  );
}

export function report(found: Counterexample, flags: ReportFlags): string {
  const { verdict, problem, run, tried, isCutShort } = found;
  const heading = `${verdictText(found, flags)} on ${catCount(problem)} cats. ${flags.origin}, ${counted(tried, 'input')} tried.\n`;
  const cutShort = isCutShort ? 'Shrinking was cut short, so a smaller input may fail too.\n' : '';
  const sections = [
    heading + hint(found) + cutShort,
    inputSection(problem, flags),
    `Expected output:\n${minUncute(problem)}\n`,
    `Actual output:\n${excerpt(run.output, LINES.output)}`,
    run.errors.toString().trim() && `Standard error:\n${excerpt(run.errors, LINES.errors)}`,
    verdict === 'Wrong answer' && planSection(problem),
  ];
  return sections.filter(Boolean).join('\n');
}

export function failureLine(found: Counterexample, limits: RunLimits): string {
  const { name, tried, problem, run } = found;
  const printed = run.output.length === 0 ? 'nothing' : `"${inOneLine(run.output)}"`;
  const outputs = `expected ${minUncute(problem)}, printed ${printed}`;
  const cause = causeLine(run.errors);
  const errors = cause && `. Standard error: ${cause}`;
  return `${printable(name ?? `input ${tried}`)}: ${verdictText(found, limits)}: ${outputs}${errors}\n`;
}
