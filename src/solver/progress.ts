const SMALLEST_STEP = 1 / 512;

/** Adds up finished shares of the work, and tells the listener now and then. */
export class Progress {
  private done = 0;
  private reported = 0;

  constructor(private readonly listener: (fraction: number) => void) {}

  advance(share: number): void {
    this.done += share;
    if (this.done - this.reported >= SMALLEST_STEP) this.report();
  }

  /** Also called within one long step, so that the listener can redraw or cancel. */
  report(): void {
    this.reported = this.done;
    this.listener(Math.min(this.done, 1 - SMALLEST_STEP));
  }
}
