import { dot, line, type ScaleOptions, text } from '@observablehq/plot';
import { withCommas } from '../number-text.js';
import type { FrontierPoint } from '../problem.js';
import { frame, image, integerAxis, roomDown } from './chart.js';
import { absorbSecondClick, figure } from './dom.js';
import { thinned } from './thinned.js';
import { pointName, type Tradeoff, uncute } from './tradeoff.js';

const HEIGHT = 250;
const MOST_DRAWN = 400;
/** An axis turns logarithmic once it reaches this many times further than the optimum. */
const LOG_BEYOND = 30;

function axis(label: string, [least, most]: number[], optimum: number, room: number): ScaleOptions {
  if (most <= LOG_BEYOND * Math.max(optimum, 1)) {
    return integerAxis(label, [Math.min(least, most - 1), most], room);
  }
  const decades = Math.floor(Math.log10(most));
  const step = Math.ceil(decades / Math.max(room - 1, 1));
  const ticks = [0];
  for (let decade = decades; decade >= step / 2; decade -= step) ticks.push(10 ** decade);
  const domain = [0, most];
  return { label: `${label} (log scale)`, type: 'symlog', domain, ticks, tickFormat: withCommas };
}

/** The frontier as a staircase. A click chooses the nearest point. */
export function frontierChart(
  { points, optimum }: Tradeoff,
  shown: FrontierPoint,
  width: number,
  choose: (point: FrontierPoint) => void,
): HTMLElement {
  const last = points[points.length - 1];
  const mostSpread = Math.max(last.cuteSpread, 1);
  const mostGap = Math.max(points[0].weightGap, 1);
  const best = uncute(optimum);
  const [size, xRoom] = frame(width, HEIGHT, [mostSpread], [mostGap]);
  const drawn = thinned(points, MOST_DRAWN);
  const at = { x: 'cuteSpread', y: 'weightGap' };
  const chart = image('The least weight gap for each Cute spread', {
    ...size,
    grid: true,
    x: { ...axis('Cute spread', [0, mostSpread], best, xRoom), inset: 14 },
    y: {
      ...axis('weight gap', [last.weightGap, mostGap], best, roomDown(HEIGHT)),
      insetBottom: 14,
      insetTop: 30,
    },
    marks: [
      line(drawn, { ...at, curve: 'step-after', stroke: 'var(--soft)' }),
      dot(drawn, { ...at, r: drawn.length > 40 ? 2 : 4, fill: 'var(--ink)', title: pointName }),
      dot([optimum], { ...at, symbol: 'star', r: 7, fill: 'var(--best)', title: pointName }),
      dot([shown], { ...at, r: 12, stroke: 'var(--ink)', pointerEvents: 'none' }),
      text([optimum], {
        ...at,
        text: () => 'optimum',
        dy: -22,
        fill: 'var(--best)',
        stroke: 'var(--card)',
        fontWeight: 'bold',
      }),
    ],
  });
  const [x, y] = [chart.scale('x'), chart.scale('y')];
  chart.addEventListener('click', (event) => {
    const { clientX, clientY, detail } = event as MouseEvent;
    if (detail > 1) return;
    // The page will scroll to the plan.
    absorbSecondClick(event as MouseEvent);
    // On a narrow screen the chart is drawn smaller than its own units.
    const toChart = (chart as SVGSVGElement).getScreenCTM()?.inverse();
    const click = new DOMPoint(clientX, clientY).matrixTransform(toChart);
    const distance = ({ cuteSpread, weightGap }: FrontierPoint): number =>
      Math.hypot(x?.apply(cuteSpread) - click.x, y?.apply(weightGap) - click.y);
    choose(points.reduce((near, point) => (distance(point) < distance(near) ? point : near)));
  });
  const notes = [
    points.length === 1
      ? 'One point beats all others: a wider spread buys no smaller gap.'
      : 'Each step to the right buys a smaller gap with a wider spread.',
    drawn.length < points.length
      ? `Only ${drawn.length} of ${withCommas(points.length)} points are drawn. The slider reaches them all.`
      : '',
  ];
  return figure(chart, notes.join(' '));
}
