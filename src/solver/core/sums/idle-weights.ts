import { highestBit } from '../platform/portable.js';
import type { Workspace } from './workspace.js';

/**
 * Weights that add nothing to a set, and so nothing to any set grown from it. The table is too large
 * to copy, so all sets share it. A slot holds a range of weights, the birth of their finder, and a time.
 */
export class IdleWeights {
  private birth: number = 0;
  private source: IdleWeights | null = null;

  constructor(private readonly space: Workspace) {}

  /** The set is born again, empty or as a copy. */
  begin(source: IdleWeights | null): void {
    this.birth = ++this.space.clock;
    this.source = source;
  }

  /** Asking costs a sixth of what a skip saves. While it does not pay, one weight in 20 still asks. */
  isWorthAsking(): boolean {
    this.space.credit += this.space.credit > 0 ? -1 : 0.05;
    return this.space.credit > 0;
  }

  has(weight: i32, slack: i32): boolean {
    const isIdle = this.isNear(this.slotOf(weight, slack), weight, 0);
    if (isIdle) this.space.credit += 6;
    return isIdle;
  }

  /** Blurred sums leave no hole between two idle weights at most `slack + 1` apart, so those join. */
  add(weight: i32, slack: i32): void {
    const slots = this.space.idleSlots;
    const at = this.slotOf(weight, slack);
    const isJoined = this.isNear(at, weight, slack + 1);
    slots[at] = isJoined ? Math.min(slots[at], weight) : weight;
    slots[at + 1] = isJoined ? Math.max(slots[at + 1], weight) : weight;
    slots[at + 2] = this.birth;
    slots[at + 3] = this.space.clock;
  }

  private slotOf(weight: i32, slack: i32): i32 {
    return 4 * ((weight >> highestBit(slack + 1)) % (this.space.idleSlots.length >> 2));
  }

  /** Whether the slot's range is within `reach`, and was found by this set, or by its source before. */
  private isNear(at: i32, weight: i32, reach: i32): boolean {
    const slots = this.space.idleSlots;
    if (weight + reach < slots[at] || weight - reach > slots[at + 1]) return false;
    const source = this.source;
    if (source === null || slots[at + 3] >= this.birth) return slots[at + 2] === this.birth;
    return source.birth < this.birth && source.isNear(at, weight, reach);
  }
}
