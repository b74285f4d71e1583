import type { Cat, Plan, Pot, Problem } from '../problem.js';
import { counted, type WriteNumber } from './quote.js';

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

function potTable(cats: readonly Cat[], pot: Pot): string {
  const rows = [
    ['cat', 'weight', 'Cute'],
    ...pot.indices.map((i) => [i + 1, cats[i].weight, cats[i].cute].map(String)),
    ['total', String(pot.weight)],
  ];
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) => row.map((cell, i) => cell.padStart(widths[i] + 2)).join('')).join('\n');
}

function planText(problem: Problem, plan: Plan, { hasTables }: { hasTables: boolean }): string {
  const pots = POTS.map(({ key, name, sex }) => {
    const { indices, weight } = plan[key];
    const cats = counted(indices.length, `${sex} cat`);
    const heading = `In ${name}: ${cats}, weight ${weight} of ${problem.capacity}\n`;
    return hasTables ? `${heading}${potTable(problem[key], plan[key])}\n\n` : heading;
  });
  const [least, most] = cuteRange(problem, plan);
  return (
    `UnCute ${plan.uncute}. ${whatSetsScore(plan)}\n${hasTables ? '\n' : ''}${pots.join('')}` +
    `Weight gap:  ${plan.weightGap} (${plan.a.weight} against ${plan.b.weight})\n` +
    `Cute spread: ${plan.cuteSpread} (from ${least} to ${most})\n`
  );
}

/** A plan for people. Cats are numbered from 1 within their pot, in the order of the input. */
export function explanation(problem: Problem, plan: Plan): string {
  return planText(problem, plan, { hasTables: true });
}

/** The explanation without its tables and blank lines. */
export function summary(problem: Problem, plan: Plan): string {
  return planText(problem, plan, { hasTables: false });
}
