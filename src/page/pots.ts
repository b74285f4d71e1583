import { POTS } from '../format/print.js';
import { counted } from '../format/quote.js';
import { withCommas } from '../limits.js';
import type { Plan, Problem } from '../problem.js';
import { element } from './dom.js';

const MOST_LISTED = 500;
const MARKS = { a: '▲', b: '●' };

function row(tag: 'th' | 'td', cells: string[]): HTMLElement {
  return element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
}

/** For each pot: its weight against the capacity, and its cats, numbered from 1. */
export function potPanels(problem: Problem, plan: Plan): HTMLElement[] {
  return POTS.map(({ key, sex }) => {
    const { indices, weight } = plan[key];
    const title = `Pot ${key.toUpperCase()}: ${counted(indices.length, `${sex} cat`)}`;
    const gauge = element('div', { className: `gauge ${key}` });
    gauge.style.setProperty('--full', `${(100 * weight) / problem.capacity}%`);
    const rows = indices.slice(0, MOST_LISTED).map((i) => {
      const cat = problem[key][i];
      return row('td', [String(i + 1), withCommas(cat.weight), withCommas(cat.cute)]);
    });
    const table = element(
      'table',
      { ariaLabel: title },
      row('th', ['cat', 'weight', 'Cute']),
      ...rows,
    );
    const part = rows.length < indices.length ? `Only the first ${MOST_LISTED} are listed.` : '';
    return element(
      'div',
      {},
      element('h3', { className: key }, `${MARKS[key]} ${title}`),
      element('p', {}, `Weight ${withCommas(weight)} of ${withCommas(problem.capacity)}`),
      gauge,
      element('div', { className: 'rows', tabIndex: 0 }, table),
      element('p', { className: 'note' }, part),
    );
  });
}
