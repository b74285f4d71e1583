import type { Cat } from '../../../problem.js';
import type { Random } from '../../random.js';

export type CatGenerator = () => Cat;

/** A pot that is being filled. Its sets of sums are bitsets. */
class Pot {
  readonly cats: Cat[] = [];
  private sums = 0n;
  /** The numbers within `miss` of a sum. */
  private near = 0n;
  private readonly fitting: bigint;
  /** Weights that add no sum, or add one too near. Either stays so, as the sets only grow. */
  private readonly settled = new Map<number, boolean>();

  constructor(
    capacity: number,
    private readonly miss: bigint,
  ) {
    this.fitting = (2n << BigInt(capacity)) - 1n;
  }

  /** Takes the cat, unless that brings a sum near one of the other pot. The first that fits is always taken. */
  offer(cat: Cat, other: Pot): boolean {
    const isTaken = this.settled.get(cat.weight) ?? this.grow(cat.weight, other);
    if (isTaken) this.cats.push(cat);
    return isTaken;
  }

  private grow(weight: number, other: Pot): boolean {
    const shift = BigInt(weight);
    const sums = this.sums | (((this.sums | 1n) << shift) & this.fitting);
    const isIdle = sums === this.sums;
    if (isIdle || (this.sums > 0n && (sums & other.near) > 0n)) {
      this.settled.set(weight, isIdle);
      return isIdle;
    }
    const nearAlone = (((2n << (2n * this.miss)) - 1n) << shift) >> this.miss;
    this.near |= ((this.near << shift) | nearAlone) & this.fitting;
    this.sums = sums;
    return true;
  }
}

/**
 * Fills two pots by turns with up to `counts` cats, and turns away each that would bring their sums
 * within `miss`. So even crowded pots keep a gap, and nearly any other cat would close it.
 */
export function justMissing(
  random: Random,
  sources: CatGenerator[],
  counts: number[],
  capacity: number,
  miss: number,
): Cat[][] {
  const pots = sources.map(() => new Pot(capacity, BigInt(miss)));
  for (let turn = 0; turn < 3 * Math.max(...counts); turn++) {
    for (const [side, pot] of pots.entries()) {
      if (pot.cats.length === counts[side]) continue;
      const cat = sources[side]();
      if (pot.offer(cat, pots[1 - side]) || turn < counts[side]) continue;
      // A weight that the pot has is the likeliest to be taken again.
      pot.offer({ ...cat, weight: random.pick(pot.cats).weight }, pots[1 - side]);
    }
  }
  return pots.map(({ cats }) => cats);
}
