const SMALLEST_STEP = 1 / 512;
/** Some tens of milliseconds. */
const BITS_BETWEEN_REPORTS = 2 ** 32;

/**
 * Tells the listener now and then how far the work has come. It goes by the finished share of the
 * search and, so that one long step also shows, by the bits shifted. Both only ever grow.
 */
export class Progress {
  private share = 0;
  private bits = 0;
  private reportedShare = 0;
  private reportedBits = 0;

  /** `passBits` is what adding every cat to a whole bit set once would shift. */
  constructor(
    private readonly listener: (fraction: number) => void,
    private readonly passBits: number,
  ) {}

  advance(share: number): void {
    this.share += share;
    if (this.share - this.reportedShare >= SMALLEST_STEP) this.report();
  }

  spend(bits: number): void {
    this.bits += bits;
    if (this.bits - this.reportedBits >= BITS_BETWEEN_REPORTS) this.report();
  }

  private report(): void {
    this.reportedShare = this.share;
    this.reportedBits = this.bits;
    const left = (1 - this.share) / (1 + this.bits / this.passBits);
    this.listener(1 - Math.max(left, SMALLEST_STEP));
  }
}
