import { withFlattened } from '../../arguments.js';
import { explanation, problemText, summary } from '../../format/print.js';
import { minUncute } from '../../index.js';
import { type Counterexample, failedToStart } from '../../kit/stress/judge.js';
import type { Run, RunLimits } from '../../kit/stress/program-under-test.js';
import { counted } from '../../number-text.js';
import { catCount, type Plan, type Problem } from '../../problem.js';
import { findUndominatedPlan } from '../../solver/solve.js';
import { SYSTEM } from '../system.js';
import { excerpt } from './excerpt.js';
import { cpuTimeLine, hint } from './hint.js';

const MOST_LINES = 80;
/** Below a report come a prompt of up to two lines, and the two lines of --save. */
const ROWS_BELOW = { plain: 3, saved: 5 };
const CUT_SHORT = 'Shrinking was cut short, so a smaller input may fail too.\n';

export interface Screen {
  rows: number;
  columns: number;
}

function crashName(end: Run['end']): string {
  if (typeof end === 'string') return `signal ${end}`;
  // Windows has a crash for each code with the top bits set, and lists them in hexadecimal.
  const code = `exit code ${end >>> 28 === 0xc ? `0x${end.toString(16).toUpperCase()}` : end}`;
  return SYSTEM.crashes[end]?.name ?? code;
}

/** What follows the verdict, in brackets, if the output alone is not at fault. */
export function cause({ stopped, end }: Run, { timeLimit, memoryLimit }: RunLimits): string {
  if (stopped === 'time') return ` (still running after ${timeLimit} s)`;
  if (stopped === 'memory') return ` (over ${memoryLimit} MiB)`;
  if (stopped === 'flood') return ' (stopped for flooding its output)';
  return end === 0 ? '' : ` (${crashName(end)})`;
}

function hasText(bytes: Buffer): boolean {
  return bytes.toString().trim() !== '';
}

/** What the run wrote, each stream cut to so many lines at each end. */
export function outputSections(run: Run, outputLines: number, errorLines: number): string[] {
  return [
    `Actual output:\n${excerpt(run.output, outputLines)}`,
    ...(hasText(run.errors) ? [`Standard error:\n${excerpt(run.errors, errorLines)}`] : []),
  ];
}

/**
 * The input, cut to so many lines at each end. If that leaves any out, it says how --save has the rest.
 * `flags` is null for an input that --save would not write.
 */
export function cutInput(problem: Problem, lines: number, flags: { save?: string } | null): string {
  const text = problemText(problem);
  const shown = excerpt(Buffer.from(text), lines);
  if (flags === null || shown === text) return `Input:\n${shown}`;
  const whole = flags.save === undefined ? '--save FILE writes' : 'The file of --save has';
  return `Input:\n${shown}(${whole} the whole input.)\n`;
}

function fits(text: string, screen: Screen | null, rowsBelow: number): boolean {
  const lines = text.split('\n');
  if (lines.length > MOST_LINES) return false;
  if (screen === null) return true;
  const rowsOf = (line: string): number => Math.ceil(Math.max(line.length, 1) / screen.columns);
  return lines.slice(0, -1).reduce((rows, line) => rows + rowsOf(line), rowsBelow) <= screen.rows;
}

interface ReportFlags extends RunLimits {
  /** Where the input came from: its seed, its case in the suite, or its file. */
  origin: string;
  save?: string;
  command: string[];
}

/** The hint and the CPU time, as whole lines, or nothing. */
function clues(found: Counterexample, { command, timeLimit }: ReportFlags): string {
  return hint(found, command) + cpuTimeLine(found.run, timeLimit);
}

/** The reports of a failed start, longest first. The input had no part in that, so it is not shown. */
function startLayouts(found: Counterexample, flags: ReportFlags): string[] {
  const { verdict, run } = found;
  const heading = `${verdict}${cause(run, flags)}: the command failed before it read its first input.\n${clues(found, flags)}`;
  return [8, 3, 1].map((lines) => [heading, ...outputSections(run, lines, lines)].join('\n'));
}

function inputLayouts(found: Counterexample, flags: ReportFlags, isOnScreen: boolean): string[] {
  const { verdict, problem, run, tried } = found;
  const heading =
    `${verdict}${cause(run, flags)} on ${catCount(problem)} cats. ` +
    `${flags.origin}, ${counted(tried, 'input')} tried.\n${clues(found, flags)}${found.isCutShort ? CUT_SHORT : ''}`;
  const input = `Input:\n${problemText(problem)}`;
  const expected = `Expected output:\n${minUncute(problem)}\n`;
  const results = [expected, ...outputSections(run, 5, 8)];
  const cutResults = [expected, ...outputSections(run, 1, 1)];
  const plans = verdict === 'Wrong answer' ? planTexts(problem).map((plan) => [plan]) : [[]];
  const spaced = (...parts: string[]): string => [heading, ...parts].join('\n');
  const packed = (...parts: string[]): string => [heading, ...parts].join('');
  const withPlans = (shown: string): string[] =>
    plans.map((plan) => spaced(shown, ...results, ...plan));

  // On a screen, the plan is left out before any of the input is.
  const shorter = isOnScreen
    ? [
        spaced(input, ...results),
        packed(input, ...cutResults),
        packed(cutInput(problem, 2, flags), ...cutResults),
      ]
    : withPlans(cutInput(problem, 5, flags));
  return [...withPlans(input), ...shorter];
}

/** A best plan in two lengths: with its tables, and without. */
function planTexts(problem: Problem): string[] {
  return withFlattened(problem, (flat) => {
    const plan = findUndominatedPlan(flat, {}) as Plan;
    return [explanation, summary].map((write) => `An optimal plan:\n${write(flat, plan)}`);
  });
}

/** The fullest report that fits in MOST_LINES, and on the screen if there is one. */
export function report(found: Counterexample, flags: ReportFlags, screen: Screen | null): string {
  const layouts = failedToStart(found)
    ? startLayouts(found, flags)
    : inputLayouts(found, flags, screen !== null);
  const below = flags.save === undefined ? ROWS_BELOW.plain : ROWS_BELOW.saved;
  return layouts.find((layout) => fits(layout, screen, below)) ?? layouts[layouts.length - 1];
}
