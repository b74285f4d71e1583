import { type FlatProblem, loadOf } from '../flat-problem.js';
import { orderByCute } from './sort.js';

/** One pot's cats that fit, in Cute order. */
export interface Row {
  /** Has unused room at its end. */
  weights: Int32Array;
  /** For each rank, and one past the last: how many cats have a lower rank, and what they weigh. */
  countBefore: Int32Array;
  weightBefore: Float64Array;
}

/** A problem in Cute order. A rank is an index into `cutes`, and a window is a range of ranks. */
export interface Lineup {
  problem: FlatProblem;
  /** All cats of the problem, those that do not fit too, in the order of the rows. */
  order: Int32Array;
  /** The most that a pot can come to weigh: the problem's capacity, or less. */
  capacity: number;
  /** The distinct Cute values, ascending. */
  cutes: Float64Array;
  a: Row;
  b: Row;
}

/** One buffer for the three arrays, as allocating is much of the cost of a small solve. */
function emptyRow(cats: number, ranks: number): Row {
  const buffer = new ArrayBuffer(12 * (ranks + 1) + 4 * cats);
  return {
    weights: new Int32Array(buffer, 12 * (ranks + 1)),
    countBefore: new Int32Array(buffer, 8 * (ranks + 1), ranks + 1),
    weightBefore: new Float64Array(buffer, 0, ranks + 1),
  };
}

/** Fills in the rows and the Cute values, and returns the number of ranks. */
function deal({ problem, order, cutes, a, b }: Lineup): number {
  const { capacity, males, numbers } = problem;
  let ranks = 0;
  let countA = 0;
  let countB = 0;
  let totalA = 0;
  let totalB = 0;
  for (let i = 0; i < order.length; i++) {
    const weight = numbers[2 * order[i]];
    const cute = numbers[2 * order[i] + 1];
    if (weight > capacity) continue;
    if (ranks === 0 || cute !== cutes[ranks - 1]) cutes[ranks++] = cute;
    if (order[i] < males) {
      a.weights[countA++] = weight;
      totalA += weight;
    } else {
      b.weights[countB++] = weight;
      totalB += weight;
    }
    a.countBefore[ranks] = countA;
    b.countBefore[ranks] = countB;
    a.weightBefore[ranks] = totalA;
    b.weightBefore[ranks] = totalB;
  }
  return ranks;
}

/** Null if a pot has no cat that fits. */
export function lineUp(problem: FlatProblem): Lineup | null {
  const capacity = loadOf(problem) | 0;
  const order = orderByCute(problem.numbers);
  const cutes = new Float64Array(order.length);
  const a = emptyRow(problem.males, order.length);
  const b = emptyRow(order.length - problem.males, order.length);
  const lineup = { problem, order, capacity, cutes, a, b };
  const ranks = deal(lineup);
  lineup.cutes = cutes.subarray(0, ranks);
  return a.countBefore[ranks] > 0 && b.countBefore[ranks] > 0 ? lineup : null;
}
