import { unflatten } from '../flat-problem.js';
import { whatSetsScore, whyPotStaysEmpty } from '../format/print.js';
import type { FrontierPoint, Plan, Problem } from '../problem.js';
import { catsChart } from './cats-chart.js';
import { byId, element } from './dom.js';
import { frontierChart, pointName, type Tradeoff, tradeoffOf } from './frontier-chart.js';
import { potPanels } from './pots.js';
import type { Reply } from './worker.js';

interface Solved {
  problem: Problem;
  best: Plan;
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
  private readonly picker = byId<HTMLSelectElement>('point');

  constructor(private readonly askForPlan: (point: FrontierPoint) => void) {
    this.picker.onchange = () => this.choose(this.picker.selectedIndex);
    byId('back').onclick = () => {
      this.choose(0);
      this.picker.focus({ preventScroll: true });
    };
    addEventListener('resize', () => {
      if (byId('cats').clientWidth !== this.chartWidth) this.drawPlan();
    });
  }

  /** What is shown belongs to an older input: it stays in place, dimmed, and takes no choices. */
  markStale(): void {
    this.solved = null;
    this.announce('Solving…', '', false);
    byId('results').ariaBusy = 'true';
  }

  receive(reply: Reply): void {
    if (reply.kind === 'error') {
      this.showNoPlan('Cannot read the input', reply.message);
    } else if (reply.kind === 'answer') {
      this.showAnswer(unflatten(reply.problem), reply.plan);
    } else if (reply.kind === 'progress') {
      if (reply.task === 'answer') this.announce(`Solving… ${percent(reply.fraction)}`, '', false);
      else this.awaitFrontier(percent(reply.fraction));
    } else if (reply.kind === 'frontier') {
      this.showFrontier(tradeoffOf(reply.points));
    } else if (this.picker.selectedIndex > 0) {
      this.show(reply.plan);
    }
  }

  private announce(headline: string, reason: string, isError: boolean): void {
    byId('headline').textContent = headline;
    byId('reason').textContent = reason || '\u00a0';
    // Repeated under the input, where a phone's user can see it while typing.
    byId('status').textContent = isError ? reason : headline;
    for (const id of ['reason', 'status']) byId(id).classList.toggle('error', isError);
  }

  private showNoPlan(headline: string, reason: string): void {
    this.solved = null;
    this.announce(headline, reason, true);
    byId('pots').replaceChildren();
    byId('charts').hidden = byId('shown').hidden = true;
    byId('results').ariaBusy = 'false';
  }

  private showAnswer(problem: Problem, best: Plan | null): void {
    if (best === null) {
      this.showNoPlan('No plan', `There is no plan, as ${whyPotStaysEmpty(problem)}.`);
      return;
    }
    this.solved = { problem, best, shown: best };
    this.announce(`Least UnCute: ${best.uncute}`, whatSetsScore(best), false);
    byId('charts').hidden = byId('shown').hidden = false;
    byId('results').ariaBusy = 'false';
    this.awaitFrontier('');
    this.drawPlan();
  }

  private awaitFrontier(progress: string): void {
    byId('frontier').replaceChildren(element('p', {}, `Working out the frontier… ${progress}`));
    byId('point-label').hidden = true;
  }

  private showFrontier(tradeoff: Tradeoff): void {
    if (this.solved === null) return;
    this.solved.tradeoff = tradeoff;
    const names = [
      `The best plan: UnCute ${this.solved.best.uncute}`,
      ...tradeoff.points.map(pointName),
    ];
    this.picker.replaceChildren(...names.map((name) => new Option(name)));
    byId('point-label').hidden = false;
    this.drawFrontier();
  }

  /** Option 0 is the best plan, and the points follow. */
  private choose(option: number): void {
    if (!this.solved?.tradeoff) return;
    this.picker.selectedIndex = option;
    if (option === 0) this.show(this.solved.best);
    else this.askForPlan(this.solved.tradeoff.points[option - 1]);
  }

  private show(plan: Plan): void {
    if (this.solved !== null) this.solved.shown = plan;
    this.drawPlan();
  }

  private drawPlan(): void {
    if (this.solved === null) return;
    const { problem, best, shown } = this.solved;
    byId('back').hidden = shown === best;
    const which = shown === best ? 'The best plan' : 'The plan that you chose';
    byId('shown-text').textContent = `${which}, at ${pointName(shown)}.`;
    byId('pots').replaceChildren(...potPanels(problem, shown));
    this.chartWidth = byId('cats').clientWidth;
    byId('cats').replaceChildren(...catsChart(problem, shown, this.chartWidth));
    this.drawFrontier();
  }

  private drawFrontier(): void {
    if (!this.solved?.tradeoff) return;
    const { tradeoff, shown } = this.solved;
    const choose = (point: FrontierPoint): void => this.choose(1 + tradeoff.points.indexOf(point));
    const holder = byId('frontier');
    holder.replaceChildren(frontierChart(tradeoff, shown, holder.clientWidth, choose));
  }
}
