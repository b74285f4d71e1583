export type Listener = (value: number) => void;

const STEPS: number = 128;
/** Some tens of milliseconds. */
const BITS_BETWEEN_REPORTS: number = 4e9;

/**
 * Tells the listener now and then how far the work has come. It goes by the finished part of the
 * search and, so that one long step also shows, by the bits shifted. Both only ever grow.
 */
export class Progress {
  /** The work so far. Its unit is the time that it takes to shift one bit. */
  bits: number = 0;
  private done: number = 0;
  private nextDone: number = 0;
  private nextBits: number = BITS_BETWEEN_REPORTS;

  /** `passBits` is what adding every cat to a whole bit set once would shift. */
  constructor(
    private readonly listener: Listener,
    private readonly total: number,
    private readonly passBits: number,
  ) {}

  reach(done: number): void {
    this.done = done;
    if (done >= this.nextDone) this.report();
  }

  spend(bits: number): void {
    this.bits += bits;
    if (this.bits >= this.nextBits) this.report();
  }

  private report(): void {
    this.nextDone = this.done + this.total / STEPS;
    this.nextBits = this.bits + BITS_BETWEEN_REPORTS;
    const left = (1 - this.done / this.total) / (1 + this.bits / this.passBits);
    this.listener(1 - Math.max(left, 1 / STEPS));
  }
}
