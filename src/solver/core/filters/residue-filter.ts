import type { Lineup } from '../input/lineup.js';
import { greater } from '../platform/portable.js';
import type { Workspace } from '../sums/workspace.js';
import type { WindowFrame } from '../windows/window-frame.js';
import { WindowSums } from '../windows/window-sums.js';
import type { StageCost } from '../work/stage-cost.js';
import { Filter } from './filter.js';
import { findModulus } from './modulus.js';
import { ResidueTable } from './residue-table.js';

/** The shares of the job's work that a trial may lose, and that the search for its modulus may take. */
const LOSS_SHARE: number = 0.01;
const MODULUS_SHARE: number = 0.01;
/** The work before the first trial: about 60 microseconds, against 1 or 2 for the least search for a modulus. */
const FIRST_TRIAL: number = 2e7;

/** Residue tables, with a new modulus for each trial. */
export class ResidueFilter extends Filter<ResidueTable> {
  constructor(
    private readonly lineup: Lineup,
    private readonly space: Workspace,
    laterCost: StageCost,
  ) {
    super(space.meter, laterCost, LOSS_SHARE, FIRST_TRIAL);
  }

  /** A lower bound on the frame's gap, clamped to `enough..limit+1`. */
  lowerBound(frame: WindowFrame, enough: i32, limit: i32): i32 {
    return greater(this.gapOfSums(frame, enough, limit), enough);
  }

  protected sumsForTrial(frame: WindowFrame): WindowSums<ResidueTable> | null {
    const modulus = findModulus(this.lineup, frame, this.space, MODULUS_SHARE * this.meter.work);
    if (modulus === 0) return null;
    const template = new ResidueTable(modulus, this.space, null);
    return new WindowSums<ResidueTable>(template, this.lineup, this.meter);
  }
}
