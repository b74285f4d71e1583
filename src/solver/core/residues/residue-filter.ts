// The residue filter: a cheap lower bound on a window's gap. When it is on, and for which modulus,
// affects only the time.
import type { Lineup } from '../input/lineup.js';
import type { Workspace } from '../sums/workspace.js';
import type { WindowFrame } from '../windows/window-frame.js';
import { BATCH_GROWTH, FIRST_BATCH, WindowSums } from '../windows/window-sums.js';
import type { Meter } from '../work/meter.js';
import { findModulus } from './modulus.js';
import { ResidueTable } from './residue-table.js';

/** A trial may lose this share of the work before it. */
const LOSS_SHARE: number = 0.02;
/** The search for its modulus may take this share. */
const MODULUS_SHARE: number = 0.01;
/** In units of work: about 60 microseconds, against 1 or 2 for the least search for a modulus. */
const FIRST_TRIAL: number = 2e7;

/**
 * Each time that the work has doubled, residue tables get a trial with a new modulus. They stay for as
 * long as they cost less than the exact sums that they spare.
 */
export class ResidueFilter {
  private readonly meter: Meter;
  /** Null between trials. */
  private tables: WindowSums<ResidueTable> | null = null;
  /** The meter's readings at the start of the latest trial. */
  private workAtStart: number = 0;
  private catsAtStart: number = 0;
  /** How far they have risen in all the trials that have ended. */
  private workInTrials: number = 0;
  private catsInTrials: number = 0;
  private nextTrial: number = FIRST_TRIAL;
  /** What a cat has cost the exact sums, outside the trials. */
  private workPerCat: number = 0;
  /** The trial is lost once the work passes this. Each cat that it spares the exact sums raises it. */
  private allowance: number = 0;

  constructor(
    private readonly lineup: Lineup,
    private readonly space: Workspace,
  ) {
    this.meter = space.meter;
  }

  /** A lower bound on the frame's gap, clamped to `enough..limit+1`. Between trials it is `enough`. */
  lowerBound(frame: WindowFrame, enough: i32, limit: i32): i32 {
    if (this.tables === null && this.meter.work >= this.nextTrial) this.startTrial(frame);
    const tables = this.tables;
    return tables === null ? enough : this.ask(tables, frame, enough, limit);
  }

  isOn(): boolean {
    return this.tables !== null;
  }

  private ask(tables: WindowSums<ResidueTable>, frame: WindowFrame, enough: i32, limit: i32): i32 {
    const catsBefore = this.meter.cats;
    for (let batch = FIRST_BATCH; !this.hasLost(catsBefore); batch *= BATCH_GROWTH) {
      if (!tables.grow(frame, batch, enough)) continue;
      const bound = tables.gap(frame, enough, limit);
      // Tables that tell nothing have spared nothing.
      if (bound > enough) this.allowance += this.sparedSince(catsBefore);
      return bound;
    }
    this.endTrial();
    return enough;
  }

  private sparedSince(catsBefore: number): number {
    return (this.meter.cats - catsBefore) * this.workPerCat;
  }

  private hasLost(catsBefore: number): boolean {
    return this.meter.work > this.allowance + this.sparedSince(catsBefore);
  }

  private startTrial(frame: WindowFrame): void {
    const meter = this.meter;
    const modulus = findModulus(this.lineup, frame, this.space, MODULUS_SHARE * meter.work);
    this.nextTrial = 2 * meter.work;
    if (modulus === 0) return;
    const template = new ResidueTable(modulus, this.space, null);
    this.tables = new WindowSums<ResidueTable>(template, this.lineup, meter);
    this.workPerCat = (meter.work - this.workInTrials) / (meter.cats - this.catsInTrials + 1);
    this.workAtStart = meter.work;
    this.catsAtStart = meter.cats;
    this.allowance = (1 + LOSS_SHARE) * meter.work;
  }

  private endTrial(): void {
    this.tables = null;
    this.workInTrials += this.meter.work - this.workAtStart;
    this.catsInTrials += this.meter.cats - this.catsAtStart;
    this.nextTrial = 2 * this.meter.work;
  }
}
