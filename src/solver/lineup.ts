import { checkedLoad, LIMITS } from '../limits.js';
import type { Cat, Problem } from '../problem.js';
import { badArgument, CUTE_RULE, checkProblem, WEIGHT_RULE } from './arguments.js';
import { sortedOrder } from './sort.js';

/** One pot's cats that fit, in Cute order. */
export interface Row {
  weights: Int32Array;
  /** Where each cat stands in the caller's array. */
  indices: Int32Array;
  /** For each rank, and one past the last: how many cats have a lower rank, and what they weigh. */
  countBefore: Int32Array;
  weightBefore: Float64Array;
  lightest: number;
}

/** A problem as flat arrays. A rank is an index into `cutes`, and a window is a range of ranks. */
export interface Lineup {
  /** The most that a pot can come to weigh: the problem's capacity, or less. */
  capacity: number;
  /** The distinct Cute values, ascending. */
  cutes: Float64Array;
  a: Row;
  b: Row;
}

/** The cats that fit, males first, in the caller's order. */
interface Pool {
  count: number;
  weights: Int32Array;
  cutes: Float64Array;
  indices: Int32Array;
}

/** Checks a pot's cats, appends those that fit to the pool, and returns their total weight. */
function admit(pool: Pool, cats: readonly Cat[], name: string, capacity: number): number {
  const { weights, cutes, indices } = pool;
  let count = pool.count;
  let total = 0;
  for (let i = 0; i < cats.length; i++) {
    const cat = cats[i];
    if (typeof cat !== 'object' || cat === null) throw badArgument(`${name}[${i}]`, 'a cat', cat);
    const { weight, cute } = cat;
    if (!Number.isSafeInteger(weight) || weight < 1) {
      throw badArgument(`${name}[${i}].weight`, WEIGHT_RULE, weight);
    }
    if (!Number.isInteger(cute) || Math.abs(cute) > LIMITS.solver.cute) {
      throw badArgument(`${name}[${i}].cute`, CUTE_RULE, cute);
    }
    if (weight > capacity) continue;
    // A weight too large for 32 bits fails the load limit before it is used.
    weights[count] = weight;
    cutes[count] = cute;
    indices[count++] = i;
    total += weight;
  }
  pool.count = count;
  return total;
}

function emptyRow(cats: number, ranks: number): Row {
  return {
    weights: new Int32Array(cats),
    indices: new Int32Array(cats),
    countBefore: new Int32Array(ranks + 1),
    weightBefore: new Float64Array(ranks + 1),
    lightest: LIMITS.solver.load,
  };
}

/** Checks the problem and sorts its cats. Null if a pot has no cat that fits. */
export function lineUp(problem: Problem): Lineup | null {
  checkProblem(problem);
  const size = problem.a.length + problem.b.length;
  const pool: Pool = {
    count: 0,
    weights: new Int32Array(size),
    cutes: new Float64Array(size),
    indices: new Int32Array(size),
  };
  const totalA = admit(pool, problem.a, 'a', problem.capacity);
  const males = pool.count;
  const totalB = admit(pool, problem.b, 'b', problem.capacity);
  const capacity = checkedLoad(problem.capacity, totalA, totalB);
  if (totalA === 0 || totalB === 0) return null;

  const { count } = pool;
  const order = sortedOrder(pool.cutes, count);
  const cutes = new Float64Array(count);
  const a = emptyRow(males, count);
  const b = emptyRow(count - males, count);
  let ranks = 0;
  for (let i = 0; i < count; i++) {
    const cat = order[i];
    if (ranks === 0 || pool.cutes[cat] !== cutes[ranks - 1]) {
      cutes[ranks++] = pool.cutes[cat];
      a.countBefore[ranks] = a.countBefore[ranks - 1];
      b.countBefore[ranks] = b.countBefore[ranks - 1];
      a.weightBefore[ranks] = a.weightBefore[ranks - 1];
      b.weightBefore[ranks] = b.weightBefore[ranks - 1];
    }
    const row = cat < males ? a : b;
    const place = row.countBefore[ranks]++;
    const weight = pool.weights[cat];
    row.weights[place] = weight;
    row.indices[place] = pool.indices[cat];
    row.weightBefore[ranks] += weight;
    if (weight < row.lightest) row.lightest = weight;
  }
  return { capacity, cutes: cutes.subarray(0, ranks), a, b };
}
