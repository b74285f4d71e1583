import { type Ints, newInts } from '../platform/portable.js';
import { firstAtMost } from './bisect.js';

/**
 * For each gap, the least load at which the pots can meet in the windows that an `Envelope` covers: the
 * least x such that both have a sum of at most x, within that gap of each other.
 */
export class MeetingLoads {
  /** The gaps fall, and the loads rise. The first gap stands for all greater ones too. */
  readonly gaps: i32[] = [];
  readonly loads: i32[] = [];
  /** For each cat, and one past a pot's last: the first cat from which on those before it are covered. */
  coveredFrom: Ints = newInts(0);

  /** Infinity if the pots never come so near. O(log gaps). */
  at(gap: i32): number {
    const index = firstAtMost(this.gaps, gap);
    return index < this.gaps.length ? this.loads[index] : Infinity;
  }
}
