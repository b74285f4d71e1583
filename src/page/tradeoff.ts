import { withCommas } from '../number-text.js';
import type { FrontierPoint } from '../problem.js';

/** A frontier, and its point of least UnCute. */
export interface Tradeoff {
  points: FrontierPoint[];
  optimum: FrontierPoint;
}

export function uncute({ cuteSpread, weightGap }: FrontierPoint): number {
  return Math.max(cuteSpread, weightGap);
}

/** `best` is a plan at one of the points. */
export function tradeoffOf(points: FrontierPoint[], best: FrontierPoint): Tradeoff {
  const optimum = points.find(({ cuteSpread }) => cuteSpread === best.cuteSpread) as FrontierPoint;
  return { points, optimum };
}

export function pointName(point: FrontierPoint): string {
  const [spread, gap, score] = [point.cuteSpread, point.weightGap, uncute(point)].map(withCommas);
  return `spread ${spread}, gap ${gap}, UnCute ${score}`;
}
