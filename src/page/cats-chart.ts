import { dot, rectX, ruleY, text } from '@observablehq/plot';
import { cuteRange, POTS } from '../format/print.js';
import { withCommas } from '../number-text.js';
import type { Cat, Plan, Problem } from '../problem.js';
import { frame, image, integerAxis, roomDown } from './chart.js';
import { figure } from './dom.js';
import { thinned } from './thinned.js';

/** For each pot, of its chosen cats and of its others. */
const MOST_DRAWN = 600;
/** A window narrower than this share of all Cute values gets a close-up. */
const CLOSE_UP_BELOW = 0.15;
const SYMBOLS = { a: 'triangle', b: 'circle' } as const;

/** Some cats of one pot, by their indices. */
interface Group {
  pot: (typeof POTS)[number];
  cats: readonly Cat[];
  indices: number[];
  isChosen: boolean;
}

/** The indices below `count`, less some that ascend. */
function indicesBut(leftOut: number[], count: number): number[] {
  const indices: number[] = [];
  for (let i = 0, next = 0; i < count; i++) {
    if (leftOut[next] === i) next++;
    else indices.push(i);
  }
  return indices;
}

/** In drawing order: the chosen cats come on top. */
function groupsOf(problem: Problem, plan: Plan): Group[] {
  return [false, true].flatMap((isChosen) =>
    POTS.map((pot) => {
      const cats = problem[pot.key];
      const chosen = plan[pot.key].indices;
      return { pot, cats, indices: isChosen ? chosen : indicesBut(chosen, cats.length), isChosen };
    }),
  );
}

function extent(groups: Group[], field: keyof Cat): [number, number] {
  let least = Infinity;
  let most = -Infinity;
  for (const { cats, indices } of groups) {
    least = indices.reduce((value, i) => Math.min(value, cats[i][field]), least);
    most = indices.reduce((value, i) => Math.max(value, cats[i][field]), most);
  }
  return [least, most];
}

function dots({ pot, cats, indices, isChosen }: Group, isCrowded: boolean): ReturnType<typeof dot> {
  const { key, sex } = pot;
  return dot(indices, {
    x: (i: number) => cats[i].cute,
    y: (i: number) => cats[i].weight,
    symbol: SYMBOLS[key],
    r: (isChosen ? 5.5 : 4) - (isCrowded ? 1.5 : 0),
    fill: isChosen ? `var(--${key})` : 'none',
    stroke: isChosen ? 'var(--ink)' : `var(--${key})`,
    strokeWidth: isChosen && isCrowded ? 0.4 : 1.2,
    strokeOpacity: isCrowded && !isChosen ? 0.35 : 0.9,
    title: (i: number) =>
      `${sex} cat ${withCommas(i + 1)}: weight ${withCommas(cats[i].weight)}, Cute ${withCommas(cats[i].cute)}`,
  });
}

function panel(
  groups: Group[],
  [low, high]: number[],
  capacity: number,
  { x, width, height, caption }: { x: number[]; width: number; height: number; caption: string },
): HTMLElement {
  const heaviest = extent(groups, 'weight')[1];
  const y = [0, Math.min(Math.max(heaviest, Math.min(2 * heaviest, capacity)), 1.5 * capacity)];
  const drawn = groups.map((group) => ({ ...group, indices: thinned(group.indices, MOST_DRAWN) }));
  const [count, total] = [drawn, groups].map((all) =>
    all.reduce((n, g) => n + g.indices.length, 0),
  );
  const limit = capacity <= y[1] ? [capacity] : [];
  const [size, roomAcross] = frame(width, height, x, y);
  const chart = image(caption, {
    ...size,
    x: { ...integerAxis('Cute', x, roomAcross), inset: 12 },
    y: { ...integerAxis('weight', y, roomDown(height)), insetTop: 8, clamp: true },
    marks: [
      ruleY([0], { stroke: 'var(--line)' }),
      ruleY(limit, { stroke: 'var(--soft)', strokeDasharray: '4 3' }),
      ...drawn.slice(0, 2).map((group) => dots(group, count > 150)),
      // Wider than the window by a few pixels, so that it shows however narrow it is.
      rectX([0], {
        x1: low,
        x2: high,
        inset: -2,
        fill: 'var(--window)',
        fillOpacity: 0.18,
        stroke: 'var(--window)',
        pointerEvents: 'none',
      }),
      ...drawn.slice(2).map((group) => dots(group, group.indices.length > 30)),
      text(limit, {
        y: capacity,
        text: () => 'capacity',
        frameAnchor: 'right',
        dy: -9,
        fill: 'var(--soft)',
        stroke: 'var(--card)',
      }),
    ],
  });
  const notes = [
    caption,
    count < total ? `Only ${withCommas(count)} of these ${withCommas(total)} cats are drawn.` : '',
    heaviest > y[1] ? 'Cats far too heavy are drawn at the top edge.' : '',
  ];
  return figure(chart, notes.join(' '));
}

/** All cats by Cute and weight and, if the plan's window is narrow, a close-up of it. */
export function catsChart(problem: Problem, plan: Plan, width: number): HTMLElement[] {
  const groups = groupsOf(problem, plan);
  const window = cuteRange(problem, plan);
  const [low, high] = window;
  const [least, most] = extent(groups, 'cute');
  const margin = Math.max(Math.ceil(plan.cuteSpread / 2), 1);
  const isNarrow = Math.max(plan.cuteSpread, 1) < CLOSE_UP_BELOW * (most - least);
  const size = { width, height: isNarrow ? 200 : 300 };
  const span = `from Cute ${withCommas(low)} to ${withCommas(high)}`;
  const overview = panel(groups, window, problem.capacity, {
    ...size,
    x: least < most ? [least, most] : [least - 1, most + 1],
    caption: isNarrow ? 'All cats.' : `All cats. The window runs ${span}.`,
  });
  if (!isNarrow) return [overview];

  const x = [low - margin, high + margin];
  const near = groups.map((group) => ({
    ...group,
    indices: group.indices.filter((i) => group.cats[i].cute >= x[0] && group.cats[i].cute <= x[1]),
  }));
  const caption = `Close-up of the window, ${span}.`;
  return [overview, panel(near, window, problem.capacity, { ...size, x, caption })];
}
