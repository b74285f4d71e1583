import type { FlatProblem } from '../flat-problem.js';
import { counted, type WriteNumber } from '../number-text.js';
import type { Plan, Pot, Problem } from '../problem.js';

export const POTS = [
  { key: 'a', name: 'pot A', sex: 'male' },
  { key: 'b', name: 'pot B', sex: 'female' },
] as const;

/** The problem in the contest's own format. */
export function problemText({ capacity, a, b }: Problem): string {
  const cats = [...a, ...b].map(({ weight, cute }) => `${weight} ${cute}\n`);
  return `${a.length} ${b.length} ${capacity}\n${cats.join('')}`;
}

/** One sentence on whether the gap or the spread sets the score. */
export function whatSetsScore(
  { weightGap, cuteSpread }: Plan,
  write: WriteNumber = String,
): string {
  if (weightGap === cuteSpread) {
    return `The weight gap and the Cute spread are both ${write(weightGap)}, so both set the score.`;
  }
  const gap = `weight gap, ${write(weightGap)}`;
  const spread = `Cute spread, ${write(cuteSpread)}`;
  const [larger, smaller] = weightGap > cuteSpread ? [gap, spread] : [spread, gap];
  return `The ${larger}, sets the score: it is larger than the ${smaller}.`;
}

/** Which pot no cat fits, or null if both can be filled. */
export function whyPotStaysEmpty(problem: Problem, write: WriteNumber = String): string | null {
  const reasons = POTS.filter(({ key }) =>
    problem[key].every(({ weight }) => weight > problem.capacity),
  ).map(({ name, sex }) => `no ${sex} cat fits ${name} (capacity ${write(problem.capacity)})`);
  return reasons.length > 0 ? reasons.join(', and ') : null;
}

/** The least and the greatest Cute among the plan's cats. */
export function cuteRange(problem: Problem, plan: Plan): [number, number] {
  const cutes = POTS.flatMap(({ key }) => plan[key].indices.map((i) => problem[key][i].cute));
  const least = cutes.reduce((x, y) => Math.min(x, y));
  return [least, least + plan.cuteSpread];
}

type Cell = number | string;

/** `numbers` is `weight, cute` for each cat of this pot's sex. */
function potTable(numbers: Float64Array, { indices, weight }: Pot): string {
  const widthOf = (least: string, cell: (i: number) => number): number =>
    2 + indices.reduce((most, i) => Math.max(most, String(cell(i)).length), least.length);
  const catWidth = widthOf('total', (i) => i + 1);
  const weightWidth = 2 + Math.max('weight'.length, String(weight).length);
  const cuteWidth = widthOf('Cute', (i) => numbers[2 * i + 1]);
  const row = (cat: Cell, catWeight: Cell, cute?: Cell): string =>
    [
      String(cat).padStart(catWidth),
      String(catWeight).padStart(weightWidth),
      cute === undefined ? '' : String(cute).padStart(cuteWidth),
    ].join('');
  const rows = indices.map((i) => row(i + 1, numbers[2 * i], numbers[2 * i + 1]));
  return `${row('cat', 'weight', 'Cute')}\n${rows.join('\n')}\n${row('total', weight)}`;
}

function planText(problem: FlatProblem, plan: Plan, { hasTables }: { hasTables: boolean }): string {
  const numbers = { a: problem.numbers, b: problem.numbers.subarray(2 * problem.males) };
  let least = Infinity;
  const pots = POTS.map(({ key, name, sex }) => {
    const { indices, weight } = plan[key];
    for (const i of indices) least = Math.min(least, numbers[key][2 * i + 1]);
    const cats = counted(indices.length, `${sex} cat`);
    const heading = `In ${name}: ${cats}, weight ${weight} of ${problem.capacity}\n`;
    return hasTables ? `${heading}${potTable(numbers[key], plan[key])}\n\n` : heading;
  });
  return (
    `UnCute ${plan.uncute}. ${whatSetsScore(plan)}\n${hasTables ? '\n' : ''}${pots.join('')}` +
    `Weight gap:  ${plan.weightGap} (${plan.a.weight} against ${plan.b.weight})\n` +
    `Cute spread: ${plan.cuteSpread} (from ${least} to ${least + plan.cuteSpread})\n`
  );
}

/** A plan for people. Cats are numbered from 1 within their pot, in the order of the input. */
export function explanation(problem: FlatProblem, plan: Plan): string {
  return planText(problem, plan, { hasTables: true });
}

/** The explanation without its tables and blank lines. */
export function summary(problem: FlatProblem, plan: Plan): string {
  return planText(problem, plan, { hasTables: false });
}
