import { unflatten } from '../flat-problem.js';
import { whatSetsScore, whyPotStaysEmpty } from '../format/print.js';
import { withCommas } from '../number-text.js';
import type { FrontierPoint, Place, Plan, Problem } from '../problem.js';
import { catsChart } from './cats-chart.js';
import { byId, element, keepingScroll } from './dom.js';
import type { Editor } from './editor.js';
import { frontierChart } from './frontier-chart.js';
import { potGauges, potLists } from './pots.js';
import { pointName, type Tradeoff } from './tradeoff.js';
import type { Reply } from './worker.js';

/** The parts whose text changes with every key. */
const MESSAGES = ['answer', 'status'];

interface Solved {
  problem: Problem;
  shown: Plan;
  tradeoff?: Tradeoff;
}

function percent(fraction: number): string {
  return `${Math.floor(100 * fraction)}%`;
}

/** The answer, the pots and the charts: all that the page shows of the worker's replies. */
export class Results {
  private solved: Solved | null = null;
  private chartWidth = 0;
  private readonly slider = byId<HTMLInputElement>('point');
  private readonly steps = byId<HTMLFieldSetElement>('steps');

  constructor(
    private readonly editor: Editor,
    private readonly askForPlan: (point: FrontierPoint) => void,
  ) {
    const step = (by: number) => () =>
      keepingScroll(() =>
        this.choose(this.solved?.tradeoff?.points[this.slider.valueAsNumber + by]),
      );
    this.slider.oninput = step(0);
    byId('previous').onclick = step(-1);
    byId('next').onclick = step(1);
    byId('back').onclick = () => {
      this.choose(this.solved?.tradeoff?.optimum);
      this.slider.focus({ preventScroll: true });
    };
    addEventListener('resize', () => {
      if (byId('cats').clientWidth === this.chartWidth) return;
      byId('answer').style.minHeight = '';
      this.drawCharts();
    });
  }

  /** What is shown belongs to an older input. It keeps its place and size, dimmed and inert. */
  markStale(): void {
    // No plan and no frontier is being worked out any more.
    if (byId('details').ariaBusy === 'true') this.drawPlan();
    document.querySelector('#frontier > p')?.remove();
    this.solved = null;
    for (const part of MESSAGES.map(byId))
      part.style.minHeight = `${part.getBoundingClientRect().height}px`;
    byId('details').inert = true;
    this.announce('Solving…', '');
  }

  receive(reply: Reply): void {
    if (reply.kind === 'error') {
      this.refuse('Cannot read the input', reply.message, reply.place);
    } else if (reply.kind === 'answer') {
      this.showAnswer(unflatten(reply.problem), reply.plan);
    } else if (reply.kind === 'progress') {
      if (reply.task === 'answer') this.announce(`Solving… ${percent(reply.fraction)}`, '');
      else this.awaitFrontier(percent(reply.fraction));
    } else if (reply.kind === 'frontier') {
      this.showFrontier(reply.tradeoff);
    } else if (this.solved !== null) {
      this.solved.shown = reply.plan;
      this.drawPlan();
      byId('glance').scrollIntoView({ block: 'nearest' });
    }
  }

  private announce(headline: string, reason: string): void {
    byId('headline').textContent = headline;
    byId('reason').textContent = reason;
    // Repeated at the input, where it can be seen while typing.
    this.editor.setStatus(headline, false);
  }

  private refuse(headline: string, message: string, place?: Place): void {
    this.markStale();
    const stale = byId('details').hidden ? '' : ' The plan and the charts are out of date.';
    this.announce(headline, `The reason is below the input box.${stale}`);
    this.editor.setStatus(message, true, place);
  }

  private showAnswer(problem: Problem, plan: Plan | null): void {
    if (plan === null) {
      this.refuse('No plan', `There is no plan, as ${whyPotStaysEmpty(problem, withCommas)}.`);
      return;
    }
    this.solved = { problem, shown: plan };
    this.announce(`Least UnCute: ${withCommas(plan.uncute)}`, whatSetsScore(plan, withCommas));
    // The answer keeps its height, or the buttons below it would move under the pointer.
    byId('status').style.minHeight = '';
    byId('details').hidden = byId('details').inert = false;
    byId('lists').replaceChildren();
    this.awaitFrontier('');
    this.drawPlan();
  }

  private awaitFrontier(progress: string): void {
    byId('frontier').replaceChildren(element('p', {}, `Working out the frontier… ${progress}`));
    this.steps.disabled = true;
  }

  private showFrontier(tradeoff: Tradeoff): void {
    if (this.solved === null) return;
    this.solved.tradeoff = tradeoff;
    this.slider.max = String(tradeoff.points.length - 1);
    this.slider.valueAsNumber = tradeoff.points.indexOf(tradeoff.optimum);
    this.steps.disabled = tradeoff.points.length === 1;
    this.drawFrontier();
  }

  private choose(point: FrontierPoint | undefined): void {
    if (!point || !this.solved?.tradeoff) return;
    this.slider.valueAsNumber = this.solved.tradeoff.points.indexOf(point);
    // The old plan stays, dimmed, until the new one is in.
    byId('details').ariaBusy = 'true';
    byId('plan-title').textContent = 'Working out the plan…';
    this.slider.ariaValueText = pointName(point);
    byId('shown').textContent = `Waiting for ${pointName(point)}`;
    this.askForPlan(point);
  }

  private drawPlan(): void {
    if (this.solved === null) return;
    const { problem, shown, tradeoff } = this.solved;
    const isBest = shown.cuteSpread === (tradeoff?.optimum ?? shown).cuteSpread;
    byId('details').ariaBusy = 'false';
    byId<HTMLButtonElement>('back').disabled = isBest;
    byId('plan-title').textContent = isBest ? 'The best plan' : 'The plan that you chose';
    byId('shown').textContent = this.slider.ariaValueText = pointName(shown);
    byId('pots').replaceChildren(...potGauges(problem, shown));
    this.drawLists(problem, shown);
    this.drawCharts();
  }

  /** Each list stays open or shut, and keeps the focus if it had it. */
  private drawLists(problem: Problem, shown: Plan): void {
    const lists = (): HTMLDetailsElement[] => [...byId('lists').querySelectorAll('details')];
    const wereOpen = lists().map(({ open }) => open);
    const focused = lists().findIndex((list) => list.contains(document.activeElement));
    byId('lists').replaceChildren(...potLists(problem, shown, wereOpen));
    lists()[focused]?.querySelector('summary')?.focus({ preventScroll: true });
  }

  private drawCharts(): void {
    if (this.solved === null) return;
    this.chartWidth = byId('cats').clientWidth;
    byId('cats').replaceChildren(
      ...catsChart(this.solved.problem, this.solved.shown, this.chartWidth),
    );
    this.drawFrontier();
  }

  private drawFrontier(): void {
    if (!this.solved?.tradeoff) return;
    const { tradeoff, shown } = this.solved;
    const holder = byId('frontier');
    const choose = (point: FrontierPoint): void => this.choose(point);
    holder.replaceChildren(frontierChart(tradeoff, shown, holder.clientWidth, choose));
  }
}
