import { Modulus } from '../residues/modulus.js';
import type { Workspace } from '../sums/workspace.js';
import type { Lineup } from './lineup.js';
import { StepFinder } from './step.js';

/** A trial may lose this share of the work so far. */
const STAKE: number = 0.02;
/** In units of work: about 30 microseconds, against 1 or 2 for the least search for a step. */
const FIRST_TRIAL: number = 1e7;
/** The tables' work counts so many times, so that the screen stays on only where it clearly pays. */
const CAUTION: number = 2;
/** With fewer than 2^6 steps in the capacity, even a table of few residues is seldom cheaper than bits. */
const FEWEST_STEPS_SHIFT: i32 = 6;

/**
 * Switches the residue screen on and off. Each time that the work has doubled, it gets a trial with a
 * new step, and stays on until it has lost its stake. A poor choice only costs time.
 */
export class ScreenPolicy {
  /** Null while the screen is off. */
  modulus: Modulus | null = null;
  private readonly finder: StepFinder;
  private nextTrial: number = FIRST_TRIAL;
  /** The work at the start of this trial, and that on tables in the trials before it. */
  private workAtStart: number = 0;
  private earlierTableWork: number = 0;
  /** What a cat has cost the exact sums, up to this trial. */
  private workPerCat: number = 0;

  constructor(
    private readonly space: Workspace,
    lineup: Lineup,
  ) {
    this.finder = new StepFinder(lineup, space.capacity >> FEWEST_STEPS_SHIFT);
  }

  isReviewDue(): boolean {
    const modulus = this.modulus;
    return modulus === null ? this.space.progress.bits >= this.nextTrial : this.hasLost(modulus);
  }

  /** Ends the trial, or starts one if the cats of this window have a step. */
  review(left: i32, right: i32): void {
    const work = this.space.progress.bits;
    const modulus = this.modulus;
    this.nextTrial = 2 * work;
    if (modulus !== null) {
      this.earlierTableWork += modulus.work;
      this.modulus = null;
      return;
    }
    const step = this.finder.find(left, right, (STAKE * work) / 2);
    if (step === 0) return;
    this.modulus = new Modulus(step, this.space);
    this.workAtStart = work;
    this.workPerCat = (work - this.earlierTableWork) / this.space.catsAdded;
  }

  /** Against a guess at the work that exact sums alone would have taken since the trial began. */
  private hasLost(modulus: Modulus): boolean {
    const exactWork = this.space.progress.bits - this.workAtStart - modulus.work;
    const loss = exactWork + CAUTION * modulus.work - modulus.catsSpared * this.workPerCat;
    return loss > CAUTION * STAKE * this.workAtStart;
  }
}
