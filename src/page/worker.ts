import type { FlatProblem } from '../flat-problem.js';
import { parseFlat } from '../format/parse.js';
import { located } from '../format/quote.js';
import { type FrontierPoint, InputError, type Options, type Plan } from '../problem.js';
import { findFrontier, findPlan } from '../solver/solve.js';
import type { Source } from './data.js';

/** A worker gets one source, and then any number of points of its frontier. */
type Request = Source | FrontierPoint;

export type Reply =
  | { kind: 'error'; message: string }
  | { kind: 'progress'; task: 'answer' | 'frontier'; fraction: number }
  | { kind: 'answer'; problem: FlatProblem; plan: Plan | null }
  | { kind: 'frontier'; points: FrontierPoint[] }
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

function solveSource({ name, text }: Source): void {
  try {
    problem = parseFlat(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reply({ kind: 'error', message: located(name, error) });
    return;
  }
  const plan = findPlan(problem, reporting('answer'));
  reply({ kind: 'answer', problem, plan });
  if (plan) reply({ kind: 'frontier', points: findFrontier(problem, reporting('frontier')) });
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if ('text' in data) return solveSource(data);
  const plan = findPlan(problem, { maxGap: data.weightGap, maxSpread: data.cuteSpread }) as Plan;
  reply({ kind: 'point', plan });
});
