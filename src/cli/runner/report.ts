import { explanation, problemText } from '../../format/print.js';
import { counted } from '../../format/quote.js';
import { type Plan, solve } from '../../index.js';
import { excerpt } from './excerpt.js';
import { type Counterexample, LARGE_STACK } from './judge.js';
import type { Run, RunLimits } from './program.js';

const MOST_LINES = 80;
const CUT_SHORT = 'Shrinking was cut short for time, so a smaller input may fail too.\n';
const LINES_AT_EACH_END = { input: 5, output: 5, errors: 8 };

function cause({ stopped, abnormalEnd }: Run, { timeLimit, memoryLimit }: RunLimits): string {
  if (stopped === 'time') return ` (still running after ${timeLimit} s)`;
  if (stopped === 'memory') return ` (over ${memoryLimit} MiB)`;
  if (stopped === 'flood') return ' (stopped for flooding its output)';
  return abnormalEnd ? ` (${abnormalEnd})` : '';
}

function hint({ isUnsteady, needsLargerStack, run }: Counterexample): string {
  if (isUnsteady) {
    return 'The failure did not repeat on the same input. Look for an uninitialised value, an index out of range, or a dependence on time or chance.\n';
  }
  if (needsLargerStack) {
    return `Hint: the stack may be too small, as a larger one ends the crash. Run "${LARGE_STACK}" first, or make large arrays global.\n`;
  }
  if (run.hasReadInput || run.stopped === 'memory') return '';
  return 'Hint: the input was never read. It comes on standard input, so leave out freopen and the like.\n';
}

/** The fullest report that fits in MOST_LINES: the plan's tables go first, then the input's middle. */
export function report(
  found: Counterexample,
  tried: number,
  flags: RunLimits & { seed: number; save?: string },
): string {
  const { verdict, problem, run } = found;
  const plan = solve(problem) as Plan;
  const cats = problem.a.length + problem.b.length;
  const heading =
    `${verdict}${cause(run, flags)} on ${cats} cats. ` +
    `Seed ${flags.seed}, ${counted(tried, 'input')} tried.\n${hint(found)}${found.isCutShort ? CUT_SHORT : ''}`;
  const outputs = [
    `Expected output:\n${plan.uncute}\n`,
    `Actual output:\n${excerpt(run.output, LINES_AT_EACH_END.output)}`,
    ...(run.errors.toString().trim()
      ? [`Standard error:\n${excerpt(run.errors, LINES_AT_EACH_END.errors)}`]
      : []),
  ];
  const compose = (input: string, why: string): string =>
    [heading, `Input:\n${input}`, ...outputs, `An optimal plan:\n${why}`].join('\n');

  const input = problemText(problem);
  const why = explanation(problem, plan);
  const shortWhy = why.replace(/^( .*)?\n/gm, '');
  const whole = flags.save === undefined ? '--save FILE writes' : 'The file of --save has';
  const shortInput = `${excerpt(Buffer.from(input), LINES_AT_EACH_END.input)}(${whole} the whole input.)\n`;
  const fits = (text: string): boolean => text.split('\n').length <= MOST_LINES;
  return (
    [compose(input, why), compose(input, shortWhy), compose(shortInput, why)].find(fits) ??
    compose(shortInput, shortWhy)
  );
}
