// A weight is idle in a set if it adds nothing to it. Then it adds nothing to any set grown from it.
//
// Three places remember such weights, as each learns of them in its own way. This table has those that were
// tried on exact sums. `Period` knows all multiples of its length above a bound, with no try. An `Outline`
// finds whole ranges at once, and keeps them in its own `WeightRanges`.
import {
  type Floats,
  greater,
  highestBit,
  type Ints,
  lesser,
  newFloats,
  newInts,
} from '../platform/portable.js';

/** One generation of a set: from when it is cleared or becomes a copy, to the next such time. */
export class Generation {
  startedAt: number = 0;
  /** The generation of the set that was copied. That set may have begun another since. */
  source: Generation | null = null;
}

/**
 * The idle weights of all sets, in one hash table, as it is too large to copy with each. A slot holds
 * a range of weights, and who found them idle when. A later find in the slot replaces it.
 * `begin` is O(1), and `has` and `add` cost one step for each set that this one descends from.
 */
export class IdleWeights {
  private readonly lightest: Ints;
  private readonly heaviest: Ints;
  /** When the generation that found the range started. */
  private readonly finder: Floats;
  private readonly foundAt: Floats;
  /** Ticks as each generation starts. */
  private clock: number = 0;

  constructor(private readonly slots: i32) {
    this.lightest = newInts(slots).fill(0);
    this.heaviest = newInts(slots).fill(0);
    this.finder = newFloats(slots).fill(0);
    this.foundAt = newFloats(slots).fill(0);
  }

  /** A set has been cleared, or has become a copy of `source`. */
  begin(generation: Generation, source: Generation | null): void {
    generation.startedAt = ++this.clock;
    generation.source = source;
  }

  has(generation: Generation, weight: i32, slack: i32): boolean {
    const slot = this.slotOf(weight, slack);
    return this.distanceTo(slot, weight) <= 0 && this.isKnownTo(generation, slot);
  }

  /** Blurred sums leave no hole between two idle weights at most `slack + 1` apart, so those join. */
  add(generation: Generation, weight: i32, slack: i32): void {
    const slot = this.slotOf(weight, slack);
    const joins = this.distanceTo(slot, weight) <= slack + 1 && this.isKnownTo(generation, slot);
    this.lightest[slot] = joins ? lesser(this.lightest[slot], weight) : weight;
    this.heaviest[slot] = joins ? greater(this.heaviest[slot], weight) : weight;
    this.finder[slot] = generation.startedAt;
    this.foundAt[slot] = this.clock;
  }

  /** Weights that may join mostly share a slot. */
  private slotOf(weight: i32, slack: i32): i32 {
    return (weight >> highestBit(slack + 1)) % this.slots;
  }

  private distanceTo(slot: i32, weight: i32): i32 {
    return greater(this.lightest[slot] - weight, weight - this.heaviest[slot]);
  }

  /**
   * Whether the slot's range was found in this generation, or in its source before the copy. Here the
   * copy knows the finds x and z, but not y:
   *
   *     source   start ---- x ---+---- y ---->
   *     copy                   start ---- z ->
   */
  private isKnownTo(generation: Generation, slot: i32): boolean {
    if (this.foundAt[slot] >= generation.startedAt)
      return this.finder[slot] === generation.startedAt;
    const source = generation.source;
    return (
      source !== null && source.startedAt < generation.startedAt && this.isKnownTo(source, slot)
    );
  }
}
