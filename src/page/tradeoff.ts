import { withCommas } from '../number-text.js';
import type { FrontierPoint } from '../problem.js';
import { thinned } from './thinned.js';

const MOST_POINTS = 400;

/** The part of a frontier that the page offers. */
export interface Tradeoff {
  points: FrontierPoint[];
  optimum: FrontierPoint;
  total: number;
}

export function uncute({ cuteSpread, weightGap }: FrontierPoint): number {
  return Math.max(cuteSpread, weightGap);
}

/** `best` is a plan at one of the points. */
export function tradeoffOf(all: FrontierPoint[], best: FrontierPoint): Tradeoff {
  const optimum = all.find(({ cuteSpread }) => cuteSpread === best.cuteSpread) as FrontierPoint;
  const kept = new Set([...thinned(all, MOST_POINTS), optimum]);
  return { points: all.filter((point) => kept.has(point)), optimum, total: all.length };
}

export function pointName(point: FrontierPoint): string {
  const [spread, gap, score] = [point.cuteSpread, point.weightGap, uncute(point)].map(withCommas);
  return `spread ${spread}, gap ${gap}, UnCute ${score}`;
}
