import type { Meter } from '../work/meter.js';
import { Bundler } from './bundles.js';
import { IdleWeights } from './idle-weights.js';
import { RunSpace } from './run-set.js';

/** Fewer bits are shifted sooner than idle weights, or empty and full blocks, are found. */
const LARGE: i32 = 1 << 15;

/** What the sum sets of one job share. */
export class Workspace {
  /** Whether sets skip idle weights, and empty and full blocks, and look for a period. */
  readonly isLarge: boolean;
  readonly runSpace: RunSpace;
  readonly bundler: Bundler;
  readonly idle: IdleWeights;

  constructor(
    readonly capacity: i32,
    mostCats: i32,
    readonly meter: Meter,
  ) {
    const isLarge = capacity >= LARGE;
    this.isLarge = isLarge;
    this.runSpace = new RunSpace(16 + (capacity >> 9), meter);
    this.bundler = new Bundler(capacity, mostCats);
    this.idle = new IdleWeights(isLarge ? (mostCats >> 3) | 1 : 0);
  }
}
