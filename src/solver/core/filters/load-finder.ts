import type { Lineup } from '../input/lineup.js';
import { MeetingLoads } from '../input/meeting-loads.js';
import { newInts, toInt } from '../platform/portable.js';
import { PotSums } from '../sums/pot-sums.js';
import type { Workspace } from '../sums/workspace.js';
import { STEP_COST } from '../work/meter.js';
import { Envelope } from './envelope.js';
import { GOLDEN } from './modulus.js';

/** The work on a cat, in a sample or in the pass that marks the covered windows. */
const CAT_COST: number = 3 * STEP_COST;
const FIRST_TRY: number = 1e9;
/** The shares of the job's work so far that a try may spend on its samples, and on their sums. */
const SAMPLES_SHARE: number = 1.0 / 48;
const SUMS_SHARE: number = 0.25;
/** Tries take turns. Few samples make a tight envelope, which rejects more windows of the fewer that it covers. */
const FEW_SAMPLES: i32 = 96;
const MANY_SAMPLES: i32 = 4096;

/** Tries to give the lineup meeting loads, each time that the job's work has doubled. That affects only the time. */
export class LoadFinder {
  private dueAt: number;
  private turn: i32 = 0;
  private readonly sums: PotSums[] = [];

  constructor(
    private readonly lineup: Lineup,
    private readonly space: Workspace,
  ) {
    this.dueAt = FIRST_TRY + CAT_COST * lineup.catsIn(0, lineup.ranks - 1);
  }

  isDue(): boolean {
    return this.space.meter.work >= this.dueAt;
  }

  /** The search wants windows of up to this spread. Those need a gap of `gap`, and narrower ones of `mostGap`. */
  find(spread: number, gap: i32, mostGap: i32): void {
    const lineup = this.lineup;
    const meter = this.space.meter;
    const work = meter.work;
    this.dueAt = 2 * work;
    const a = new Envelope(lineup.a, lineup.capacity);
    const b = new Envelope(lineup.b, lineup.capacity);
    const totals = this.sample(a, b, spread);
    // With a weight of its own in every other window, the envelopes would cover too few.
    if (2 * (a.dropOddWeights() + b.dropOddWeights()) >= totals.length) return;
    const top = toInt(Math.min(Math.min(a.total(), b.total()) + mostGap, lineup.capacity));
    if (((a.bundle(top) + b.bundle(top)) as number) * top > SUMS_SHARE * work) return;

    const sums = this.sums;
    while (sums.length < 2) sums.push(new PotSums(this.space));
    a.addUp(sums[0], top);
    b.addUp(sums[1], top);
    const loads = new MeetingLoads();
    sums[0].listMeetings(sums[1], mostGap, SUMS_SHARE * work, loads.gaps, loads.loads);
    // Half the total, as a search's windows are still to shrink.
    let light = 0;
    for (let i = 0; i < totals.length; i++) light += totals[i] / 2 + gap < loads.at(gap) ? 1 : 0;
    if (2 * light < totals.length) this.dueAt *= 2;
    else this.adopt(loads, a, b);
  }

  /** Hands the envelopes some windows of this spread. Returns the lighter total of each, or none on failure. */
  private sample(a: Envelope, b: Envelope, spread: number): number[] {
    const lineup = this.lineup;
    const meter = this.space.meter;
    const allCats = lineup.catsIn(0, lineup.ranks - 1);
    const end = meter.work + Math.min(SAMPLES_SHARE * meter.work, CAT_COST * allCats);
    const totals: number[] = [];
    while (totals.length < (this.turn === 0 ? MANY_SAMPLES : FEW_SAMPLES) && meter.work < end) {
      const left = toInt(((totals.length * GOLDEN) % 1) * lineup.ranks);
      const right = lineup.lastWithin(left, left, spread);
      if (!a.sample(left, right) || !b.sample(left, right)) return [];
      meter.spend(CAT_COST * lineup.catsIn(left, right));
      totals.push(lineup.lighterTotal(left, right));
    }
    return totals;
  }

  /** The loads take the place of those of the same turn. */
  private adopt(loads: MeetingLoads, a: Envelope, b: Envelope): void {
    const lineup = this.lineup;
    const known = lineup.meetingLoads;
    const isNew = known.length === this.turn;
    loads.coveredFrom = isNew ? newInts(lineup.a.weights.length) : known[this.turn].coveredFrom;
    a.markCovered(loads.coveredFrom, lineup.ranks);
    b.markCovered(loads.coveredFrom, lineup.ranks);
    this.space.meter.spend(CAT_COST * lineup.catsIn(0, lineup.ranks - 1));
    if (isNew) known.push(loads);
    else known[this.turn] = loads;
    this.turn = 1 - this.turn;
    // With both kinds in place, new ones can wait longer.
    if (this.turn === 0) this.dueAt *= 2;
  }
}
