import type { PotCats } from '../input/lineup.js';
import { greater, type Ints, lesser, newInts, productOf, toInt } from '../platform/portable.js';
import type { PotSums } from '../sums/pot-sums.js';

const SLOT_BITS: i32 = 10;
const SLOTS: i32 = 1 << SLOT_BITS;
/** Multiplying by 2^32 over the golden ratio scatters round weights too. */
const SCATTER: i32 = 0x61c88647;

/**
 * Some weights of a pot, each as often as the fullest of some sampled windows holds it. It covers a window
 * that holds no weight more often, and then has all of that window's sums. A weight that only one of the
 * samples holds is left out, so an odd cat costs just the windows that it is in.
 */
export class Envelope {
  /** A hash table, never over half full. */
  private readonly weights: Ints = newInts(SLOTS).fill(0);
  private readonly copies: Ints = newInts(SLOTS).fill(0);
  private readonly samplesWith: Ints = newInts(SLOTS).fill(0);
  /** Those of the window in hand, and all 0 between windows. */
  private readonly counts: Ints = newInts(SLOTS).fill(0);
  private readonly usedSlots: i32[] = [];
  private readonly bundles: i32[] = [];

  constructor(
    private readonly pot: PotCats,
    private readonly capacity: i32,
  ) {}

  /** Takes in a window. False if there are too many weights. */
  sample(left: i32, right: i32): boolean {
    const from = this.pot.starts[left];
    const to = this.pot.starts[right + 1];
    for (let cat = from; cat < to; cat++) {
      const slot = this.slotOf(cat);
      if (this.weights[slot] === 0 && this.usedSlots.push(slot) > SLOTS >> 1) return false;
      this.weights[slot] = this.pot.weights[cat];
      if (this.counts[slot]++ === 0) this.samplesWith[slot]++;
      this.copies[slot] = greater(this.copies[slot], this.counts[slot]);
    }
    for (let cat = from; cat < to; cat++) this.counts[this.slotOf(cat)] = 0;
    return true;
  }

  /** Ends the sampling. Returns how many weights it has left out. */
  dropOddWeights(): i32 {
    let odd = 0;
    for (let i = 0; i < this.usedSlots.length; i++) {
      const slot = this.usedSlots[i];
      if (this.samplesWith[slot] === 1) {
        this.copies[slot] = 0;
        odd++;
      } else if ((this.copies[slot] + 1.0) * this.weights[slot] > this.capacity) {
        // No more of them fit the pot, so any number is covered.
        this.copies[slot] = this.pot.weights.length;
      }
    }
    return odd;
  }

  total(): number {
    let total: number = 0;
    for (let i = 0; i < this.usedSlots.length; i++) {
      total += (this.copies[this.usedSlots[i]] as number) * this.weights[this.usedSlots[i]];
    }
    return total;
  }

  /** Bundles of 1, 2, 4 and so on, and then the rest, make every number of copies. Returns how many there are. */
  bundle(top: i32): i32 {
    for (let i = 0; i < this.usedSlots.length; i++) {
      const weight = this.weights[this.usedSlots[i]];
      let rest = lesser(this.copies[this.usedSlots[i]], toInt((top as number) / weight));
      for (let size = 1; rest > 0; size *= 2) {
        this.bundles.push(weight * lesser(size, rest));
        rest -= size;
      }
    }
    return this.bundles.length;
  }

  /** Makes `sums` those of the bundles, up to `top`. */
  addUp(sums: PotSums, top: i32): void {
    const one = newInts(1);
    sums.clear(0);
    sums.cut(top);
    for (let i = 0; i < this.bundles.length; i++) {
      one[0] = this.bundles[i];
      sums.addAll(one, 0, 1);
    }
  }

  /** Fills in this pot's part of `MeetingLoads.coveredFrom`, with two pointers. */
  markCovered(coveredFrom: Ints, ranks: i32): void {
    const counts = this.counts;
    const copies = this.copies;
    let from = this.pot.starts[0];
    coveredFrom[from] = from;
    for (let cat = from, end = this.pot.starts[ranks]; cat < end; cat++) {
      const slot = this.slotOf(cat);
      counts[slot]++;
      while (counts[slot] > copies[slot]) {
        const leaving = this.slotOf(from++);
        counts[leaving]--;
      }
      coveredFrom[cat + 1] = from;
    }
  }

  /** The slot of a cat's weight, or else an empty one, which has no copies. */
  private slotOf(cat: i32): i32 {
    const weights = this.weights;
    const weight = this.pot.weights[cat];
    let slot = productOf(weight, SCATTER) >>> (32 - SLOT_BITS);
    while (weights[slot] !== weight && weights[slot] !== 0) slot = (slot + 1) & (SLOTS - 1);
    return slot;
  }
}
