import { POTS } from '../format/print.js';
import { counted, withCommas } from '../number-text.js';
import type { Cat, Plan, Problem } from '../problem.js';
import { element } from './dom.js';

/** Past this, the slices of a gauge are too thin to see. */
const MOST_SLICES = 100;
const MOST_SHOWN_UNASKED = 6;
const ROWS_A_PAGE = 200;
const MARKS = { a: '▲', b: '●' };

/** A number that is too long for its column goes on below, after a comma. */
function row(tag: 'th' | 'td', cells: string[]): HTMLElement {
  const parts = (cell: string): (Node | string)[] =>
    cell.split(/(?<=,)/).flatMap((part) => [part, element('wbr', {})]);
  return element('tr', {}, ...cells.map((cell) => element(tag, {}, ...parts(cell))));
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

/** A table of these cats that scrolls. Of many, it holds one page at a time, with a field that picks it. */
function pagedTable(cats: readonly Cat[], indices: number[], title: string): HTMLElement[] {
  const table = element('table', {});
  const showPage = (page: number): void => {
    const rows = indices
      .slice((page - 1) * ROWS_A_PAGE, page * ROWS_A_PAGE)
      .map((i) => row('td', [i + 1, cats[i].weight, cats[i].cute].map(withCommas)));
    table.replaceChildren(row('th', ['cat', 'weight', 'Cute']), ...rows);
    scroller.scrollTop = 0;
  };
  const scroller = element(
    'div',
    { className: 'rows', role: 'group', ariaLabel: title, tabIndex: 0 },
    table,
  );
  showPage(1);
  const pages = Math.ceil(indices.length / ROWS_A_PAGE);
  if (pages === 1) return [scroller];
  const field = element('input', { type: 'number', min: '1', max: `${pages}`, value: '1' });
  const nearestPage = (): number =>
    Math.min(Math.max(Math.round(field.valueAsNumber) || 1, 1), pages);
  field.oninput = () => showPage(nearestPage());
  field.onchange = () => {
    field.valueAsNumber = nearestPage();
  };
  return [scroller, element('label', {}, 'Page ', field, ` of ${withCommas(pages)}`)];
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
    const fill = (): void => list.append(...pagedTable(problem[key], indices, title));
    list.open = wereOpen[pot] ?? indices.length <= MOST_SHOWN_UNASKED;
    if (list.open) fill();
    else list.addEventListener('toggle', fill, { once: true });
    return list;
  });
}
