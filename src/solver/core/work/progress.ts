export type Listener = (value: number) => void;

/**
 * A report is due each time that 1 / PARTS more of the job is done. None passes 1 - 1 / PARTS: the caller
 * reports the end.
 */
const PARTS: number = 128;

/**
 * Tells the listener how far a job has come. A job is a row of phases, each with its share of the whole.
 * A phase counts its own units, such as the ranks that a search has passed.
 */
export class Progress {
  private sharesBefore: number = 0;
  private share: number = 0;
  private units: number = 1;
  private done: number = 0;
  private nextDone: number = 0;
  private usualWork: number = Infinity;
  private workBefore: number = 0;
  private work: number = 0;

  constructor(private readonly listener: Listener) {}

  /**
   * One unit may take most of a phase, so work also counts: `usualWork` halves what is left of the phase.
   * Where the units are a fair measure by themselves, it is Infinity.
   */
  beginPhase(share: number, units: number, usualWork: number): void {
    this.sharesBefore += this.share;
    this.share = share;
    this.units = units;
    this.usualWork = usualWork;
    this.workBefore = this.work;
    this.done = 0;
    this.nextDone = 0;
  }

  /** The phase has done so many of its units. */
  reach(done: number): void {
    this.done = done;
    if (done >= this.nextDone) this.report(this.work);
  }

  report(work: number): void {
    this.work = work;
    this.nextDone = this.done + this.units / this.share / PARTS;
    const left = (1 - this.done / this.units) / (1 + (work - this.workBefore) / this.usualWork);
    this.listener(Math.min(this.sharesBefore + this.share * (1 - left), 1 - 1 / PARTS));
  }
}
