import { copyInts, greater, type Ints, lesser, newInts } from '../platform/portable.js';
import { SCAN_COST } from '../work/meter.js';
import {
  bitWords,
  clearBit,
  fillBits,
  firstOf,
  HOLE,
  lastOf,
  MEMBER,
  START,
  shiftedWord,
} from './bits.js';
import { lastGain, shiftOr } from './kernel.js';
import type { Workspace } from './workspace.js';

const BLOCK_SHIFT: i32 = 10;
const BLOCK: i32 = 1 << BLOCK_SHIFT;
/** One shift in so many is followed by a survey of the blocks that it reached. */
const SURVEY_PERIOD: i32 = 16;
/** Finding a stretch of blocks takes about as long as shifting this many bits. */
const STRETCH_COST: i32 = 4000;

/**
 * The kernel's loops for a large bit set, run only on the blocks that a shift can change: not on a
 * full one, nor on one whose sources are empty. The maps have a bit for each block, so each operation
 * costs a thousandth of the set, and then the blocks that are due.
 */
export class BlockMap {
  /** These two are clear only where that is certain. */
  private readonly mayHaveMember: Ints;
  private readonly mayHaveHole: Ints;
  /** The blocks that the current shift can change. */
  private readonly due: Ints;
  private shiftsSinceSurvey: i32 = 0;

  constructor(
    private readonly space: Workspace,
    private readonly words: Ints,
  ) {
    const length = bitWords(space.capacity >> BLOCK_SHIFT);
    this.mayHaveMember = newInts(length);
    this.mayHaveHole = newInts(length);
    this.due = newInts(length);
  }

  clear(): void {
    this.mayHaveMember.fill(0);
    this.mayHaveHole.fill(-1);
  }

  copy(other: BlockMap): void {
    copyInts(this.mayHaveMember, 0, other.mayHaveMember, this.due.length);
    copyInts(this.mayHaveHole, 0, other.mayHaveHole, this.due.length);
    this.shiftsSinceSurvey = other.shiftsSinceSurvey;
  }

  /** Notes that some of the bits `first..last` have been set. */
  occupy(first: i32, last: i32): void {
    fillBits(this.mayHaveMember, first >> BLOCK_SHIFT, last >> BLOCK_SHIFT);
  }

  shiftOr(shift: i32, from: i32, to: i32, top: i32): void {
    this.findDue(shift, to);
    this.shiftsSinceSurvey = (this.shiftsSinceSurvey + 1) % SURVEY_PERIOD;
    // Downwards, so that no source has been written yet.
    for (let last = this.lastDue(from, to); last >= from; ) {
      const first = this.startOfStretch(from, last);
      shiftOr(this.words, shift, first, last);
      this.occupy(first, last);
      if (this.shiftsSinceSurvey === 0) this.survey(first, last, top);
      this.space.meter.spend(last - first + STRETCH_COST);
      last = this.lastDue(from, first - 1);
    }
  }

  wouldGain(shift: i32, from: i32, to: i32): boolean {
    this.findDue(shift, to);
    for (let last = this.lastDue(from, to); last >= from; ) {
      const first = this.startOfStretch(from, last);
      // A gain ends the look, and is charged with the shift that follows.
      if (lastGain(this.words, shift, first, last) >= 0) return true;
      this.space.meter.spend(last - first + STRETCH_COST);
      last = this.lastDue(from, first - 1);
    }
    return false;
  }

  /** Fills in `due` for the bits `shift..to`. */
  private findDue(shift: i32, to: i32): void {
    const blocks = shift >> BLOCK_SHIFT;
    const lastWord = START + ((to >> BLOCK_SHIFT) >> 5);
    this.space.meter.spend(4 * SCAN_COST * ((to - shift) >> BLOCK_SHIFT));
    // A block's bits land in two blocks. `carry` takes the second across the end of a word.
    for (let at = START + (blocks >> 5), carry = 0; at <= lastWord; at++) {
      const reached = shiftedWord(this.mayHaveMember, at, blocks);
      this.due[at] = this.mayHaveHole[at] & (reached | (reached << 1) | carry);
      carry = reached >>> 31;
    }
  }

  /** The last bit of `from..to` in a block that is due. Less than `from` if there is none. */
  private lastDue(from: i32, to: i32): i32 {
    const block = lastOf(MEMBER, this.due, from >> BLOCK_SHIFT, to >> BLOCK_SHIFT);
    return lesser(block * BLOCK + BLOCK - 1, to);
  }

  /** Where the stretch of due blocks that ends at bit `last` begins, and no lower than `from`. */
  private startOfStretch(from: i32, last: i32): i32 {
    const blockBefore = lastOf(HOLE, this.due, from >> BLOCK_SHIFT, last >> BLOCK_SHIFT);
    return greater(blockBefore * BLOCK + BLOCK, from);
  }

  /** Notes which blocks of the bits `first..last` are empty, or full, as far as `top`. */
  private survey(first: i32, last: i32, top: i32): void {
    for (let block = first >> BLOCK_SHIFT; block <= last >> BLOCK_SHIFT; block++) {
      const from = block * BLOCK;
      const to = lesser(from + BLOCK - 1, top);
      if (firstOf(MEMBER, this.words, from, to) > to) clearBit(this.mayHaveMember, block);
      else if (firstOf(HOLE, this.words, from, to) > to) clearBit(this.mayHaveHole, block);
    }
  }
}
