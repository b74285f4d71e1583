import type { FlatProblem } from '../flat-problem.js';
import { parseFlat } from '../format/parse.js';
import { located } from '../format/quote.js';
import { type FrontierPoint, InputError, type Options, type Place, type Plan } from '../problem.js';
import { findFrontier, findPlan, findUndominatedPlan } from '../solver/solve.js';
import type { Source } from './data.js';
import { type Tradeoff, tradeoffOf } from './tradeoff.js';

/** A worker gets one source, and then any number of points of its frontier. */
type Request = Source | FrontierPoint;

export type Reply =
  | { kind: 'error'; message: string; place?: Place }
  | { kind: 'progress'; task: 'answer' | 'frontier'; fraction: number }
  | { kind: 'answer'; problem: FlatProblem; plan: Plan | null }
  | { kind: 'frontier'; tradeoff: Tradeoff }
  | { kind: 'point'; plan: Plan };

const REPORT_MS = 200;
const reply: (message: Reply) => void = (message) => postMessage(message);
let problem: FlatProblem;

function reporting(task: 'answer' | 'frontier'): Options {
  let due = Date.now() + REPORT_MS;
  return {
    onProgress(fraction) {
      if (Date.now() < due) return;
      due = Date.now() + REPORT_MS;
      reply({ kind: 'progress', task, fraction });
    },
  };
}

function planAt({ weightGap, cuteSpread }: FrontierPoint): Plan {
  return findPlan(problem, { maxGap: weightGap, maxSpread: cuteSpread }) as Plan;
}

function solveSource({ name, text }: Source): void {
  try {
    problem = parseFlat(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { line, column } = error;
    const place = line && column ? { line, column } : undefined;
    reply({ kind: 'error', message: located(name, error), place });
    return;
  }
  const plan = findUndominatedPlan(problem, reporting('answer'));
  reply({ kind: 'answer', problem, plan });
  if (plan === null) return;
  const tradeoff = tradeoffOf(findFrontier(problem, reporting('frontier')), plan);
  reply({ kind: 'frontier', tradeoff });
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if ('text' in data) solveSource(data);
  else reply({ kind: 'point', plan: planAt(data) });
});
