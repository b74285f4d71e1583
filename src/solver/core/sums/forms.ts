// The two forms of a sum set: what each costs, and how one becomes the other.

import { greater } from '../platform/portable.js';
import { STEP_COST } from '../work/meter.js';
import type { BitSet } from './bit-set.js';
import { lowestBit, START } from './bits.js';
import { FIRST_RUN, PAST, type RunSet } from './run-set.js';

/** So few runs are always the cheaper form. */
const FEW_RUNS: i32 = 4;
/**
 * Bits turn to runs only at up to one run in 2^12 of them. That is a quarter of what would break
 * even, so that the next weights do not turn them straight back.
 */
const BITS_PER_RUN_SHIFT: i32 = 12;

/** Whether `remaining` more weights like this one would repay drawing the bits up to `top`. */
export function areBitsCheaper(set: RunSet, weight: i32, remaining: i32, top: i32): boolean {
  if (set.count() <= FEW_RUNS) return false;
  const costAsBits = greater(set.span() - weight, 0);
  return set.isFull() || (set.count() * STEP_COST - costAsBits) * remaining > top;
}

/** Makes `bits` the set of these runs, in O(top). */
export function runsToBits(set: RunSet, bits: BitSet, top: i32): void {
  const runs = set.runs;
  bits.clear(top);
  for (let at = FIRST_RUN; runs[at] !== PAST; at += 2) bits.fill(runs[at], runs[at + 1]);
}

/** Makes `set` the runs of these bits, in O(top). False if they are too many to be the cheaper form. */
export function bitsToRuns(bits: BitSet, set: RunSet, top: i32): boolean {
  const lastEnd = FIRST_RUN + 2 * (FEW_RUNS + (top >> BITS_PER_RUN_SHIFT));
  let end = FIRST_RUN;
  for (let word = bits.low >> 5, carry = 0; word <= top >> 5; word++) {
    const members = bits.words[START + word];
    for (let edges = members ^ ((members << 1) | carry); edges !== 0; edges &= edges - 1) {
      if (end === lastEnd) return false;
      // Every second edge is the bit after a run.
      set.runs[end] = (word << 5) + lowestBit(edges) - (end & 1);
      end++;
    }
    carry = members >>> 31;
  }
  if ((end & 1) === 1) set.runs[end++] = top;
  set.close(end, top);
  return true;
}
