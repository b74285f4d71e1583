import { POTS } from '../format/print.js';
import { counted, withCommas } from '../number-text.js';
import type { Plan, Problem } from '../problem.js';
import { element } from './dom.js';

/** Past this, the slices of a gauge are too thin to see. */
const MOST_SLICES = 100;
const MOST_SHOWN_UNASKED = 6;
const MARKS = { a: '▲', b: '●' };

function row(tag: 'th' | 'td', cells: string[]): HTMLElement {
  return element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
}

/** For each pot, at a glance: how many cats, and a slice of the capacity for each. */
export function potGauges(problem: Problem, plan: Plan): HTMLElement[] {
  return POTS.map(({ key }) => {
    const { indices, weight } = plan[key];
    const weights =
      indices.length > MOST_SLICES ? [weight] : indices.map((i) => problem[key][i].weight);
    const slices = weights.map((part) => {
      const slice = element('i', {});
      slice.style.width = `${(100 * part) / problem.capacity}%`;
      return slice;
    });
    const cats = counted(indices.length, 'cat', withCommas);
    return element(
      'div',
      {},
      element('h3', { className: key }, `${MARKS[key]} Pot ${key.toUpperCase()}: ${cats}`),
      element('div', { className: `gauge ${key}` }, ...slices),
      element(
        'p',
        { className: 'note' },
        `Weight ${withCommas(weight)} of ${withCommas(problem.capacity)}`,
      ),
    );
  });
}

/**
 * For each pot: its cats, numbered from 1. A long list is summed up, and made only on request.
 * Lists that replace others stay as open as those were.
 */
export function potLists(problem: Problem, plan: Plan, wereOpen: boolean[]): HTMLElement[] {
  return POTS.map(({ key, sex }, pot) => {
    const { indices } = plan[key];
    const weights = indices.map((i) => problem[key][i].weight).sort((x, y) => x - y);
    const range = [...new Set([weights[0], weights[weights.length - 1]])]
      .map(withCommas)
      .join(' to ');
    const count = counted(indices.length, sex, withCommas);
    const title = `${count},\nweighing ${range}${indices.length > 1 ? ' each' : ''}`;
    const list = element('details', {}, element('summary', { className: key }, title));
    const fill = (): void => {
      const table = element('table', { ariaLabel: title }, row('th', ['cat', 'weight', 'Cute']));
      for (const i of indices) {
        const { weight, cute } = problem[key][i];
        table.append(row('td', [i + 1, weight, cute].map(withCommas)));
      }
      list.append(table);
    };
    list.open = wereOpen[pot] ?? indices.length <= MOST_SHOWN_UNASKED;
    if (list.open) fill();
    else list.addEventListener('toggle', fill, { once: true });
    return list;
  });
}
