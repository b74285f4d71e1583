// The fast path: input that is all plain words goes from its bytes to where WebAssembly solves it.
// It reports no fault. Any other input is left to the scanner.
import type { FlatProblem } from '../flat-problem.js';
import { LIMITS } from '../limits.js';
import { isBlank } from '../solver/core/input/plain-reader.js';
import { type Instance, ResidentProblem } from '../solver/instance.js';
import { withInstance } from '../solver/wasm.js';
import { HEADER } from './header.js';

/** Puts the next bytes of an input at the start of `room`, and returns how many: 0 at its end. */
export type ByteSource = (room: Uint8Array) => number;

const NEWLINE = 0x0a;

export function sourceOf(bytes: Uint8Array): ByteSource {
  let offset = 0;
  return (room) => {
    const next = bytes.subarray(offset, offset + room.length);
    room.set(next);
    offset += next.length;
    return next.length;
  };
}

/**
 * Feeds an instance's reader in pieces. Those stay in the cache, and let V8 switch to optimised code,
 * which it never does within a call. The bytes `offset..end` of the piece are still to be read.
 */
class PieceReader {
  private offset = 0;
  private end = 0;
  private hasEnded = false;

  constructor(
    private readonly instance: Instance,
    private readonly source: ByteSource,
  ) {
    instance.piece[0] = 0;
  }

  /** Whether so many plain words follow. They become the instance's numbers. */
  readNumbers(count: number): boolean {
    const { read, countRead } = this.instance.exports;
    if (!this.instance.reserve(count)) return false;
    do this.offset = read(this.offset);
    while (countRead() < count && this.refill());
    return countRead() === count;
  }

  isRestBlank(): boolean {
    while (this.instance.piece.subarray(this.offset, this.end).every(isBlank)) {
      this.offset = this.end;
      if (!this.refill()) return true;
    }
    return false;
  }

  /** False if no byte could be added: the input has ended, or the piece is full of unread ones. */
  private refill(): boolean {
    const { piece } = this.instance;
    piece.copyWithin(0, this.offset, this.end);
    this.end -= this.offset;
    this.offset = 0;
    const room = piece.subarray(this.end, -1);
    if (this.hasEnded || room.length === 0) return false;
    const count = this.source(room);
    // The last word needs a blank after it too.
    this.hasEnded = count === 0;
    if (this.hasEnded) room[0] = NEWLINE;
    this.end += Math.max(count, 1);
    piece[this.end] = 0;
    return true;
  }
}

/**
 * Lends `work` the problem, if the input holds its plain words and nothing else. Otherwise, or with no
 * WebAssembly, it is null. The caller checks the input's size.
 */
export function withPlainProblem<T>(
  source: ByteSource,
  work: (problem: FlatProblem) => T,
): T | null {
  return withInstance((instance) => {
    const reader = new PieceReader(instance, source);
    if (!reader.readNumbers(HEADER.length)) return null;
    const [males, females, capacity] = instance.numbers;
    // The second word was read as a Cute value would be.
    if (females < 0 || males + females > LIMITS.solver.cats || capacity > LIMITS.solver.load)
      return null;
    const isPlain = reader.readNumbers(2 * (males + females)) && reader.isRestBlank();
    return isPlain ? work(new ResidentProblem(capacity, males, instance)) : null;
  });
}
