// The least distance between two blurred sets in each pair of forms, or `limit + 1` if that is less.

import { greater, lesser } from '../platform/portable.js';
import { type Meter, SCAN_COST, STEP_COST } from '../work/meter.js';
import type { BitSet } from './bit-set.js';
import { firstOf, lastOf, MEMBER } from './bits.js';
import { firstCommon } from './kernel.js';
import { FIRST_RUN, PAST, type RunSet } from './run-set.js';

export function distanceOfRuns(setA: RunSet, setB: RunSet, limit: i32, meter: Meter): i32 {
  meter.spend((setA.count() + setB.count()) * STEP_COST);
  const a = setA.runs;
  const b = setB.runs;
  let least = limit + 1;
  for (let i = FIRST_RUN, j = FIRST_RUN; a[i] !== PAST && b[j] !== PAST; ) {
    if (a[i + 1] < b[j]) {
      least = lesser(least, b[j] - a[i + 1]);
      i += 2;
    } else if (b[j + 1] < a[i]) {
      least = lesser(least, a[i] - b[j + 1]);
      j += 2;
    } else {
      return 0;
    }
  }
  return least;
}

export function distanceOfRunsAndBits(set: RunSet, bits: BitSet, limit: i32, meter: Meter): i32 {
  const runs = set.runs;
  const words = bits.words;
  meter.spend(set.count() * STEP_COST);
  let least = limit + 1;
  // Each run's scan starts here at the earliest: a member below is nearer to an earlier run than to any later one.
  let member = bits.low;
  for (let at = FIRST_RUN; runs[at] - least < bits.high; at += 2) {
    const first = runs[at];
    const last = runs[at + 1];
    const to = lesser(last + least - 1, bits.high);
    const from = greater(first - least + 1, member);
    if (from > to) continue;
    member = firstOf(MEMBER, words, from, to);
    if (member < first && member <= to) {
      least = first - lastOf(MEMBER, words, member, lesser(first - 1, to));
      member = firstOf(MEMBER, words, first, to);
    }
    meter.spend(SCAN_COST * greater(member - from, 0));
    if (member > to) continue;
    if (member <= last) return 0;
    least = lesser(least, member - last);
  }
  return least;
}

/** Any distance up to `enough` may pass for the least. */
export function distanceOfBits(
  a: BitSet,
  b: BitSet,
  top: i32,
  enough: i32,
  limit: i32,
  meter: Meter,
): i32 {
  const low = greater(a.low, b.low);
  const to = lesser(lesser(a.high, b.high) + limit, top);
  if (low > to) return limit + 1;
  meter.spend(to - low);
  if (firstCommon(a.words, b.words, low, to) <= to) return 0;

  // The sets leapfrog: the nearest pair lies where one takes over from the other.
  const firstA = firstOf(MEMBER, a.words, greater(low - limit, 0), to);
  const firstB = firstOf(MEMBER, b.words, greater(low - limit, 0), to);
  let isABehind = firstA < firstB;
  let least = limit + 1;
  for (let position = greater(firstA, firstB); position <= to && least > greater(enough, 1); ) {
    const behind = isABehind ? a.words : b.words;
    const from = greater(position - least + 1, 0);
    const before = lastOf(MEMBER, behind, from, position - 1);
    if (before >= from) least = position - before;
    const next = firstOf(MEMBER, behind, position, to);
    meter.spend(2 * STEP_COST + SCAN_COST * (next - before));
    position = next;
    isABehind = !isABehind;
  }
  return least;
}

/**
 * Walks up both sets. Each time that they come nearer than before, it notes that gap and the greater of the
 * two members. The lists start with `limit + 1` and 0. After `budget` work, it takes the sets to meet where it is.
 */
export function listMeetings(
  a: BitSet,
  b: BitSet,
  top: i32,
  limit: i32,
  budget: number,
  gaps: i32[],
  loads: i32[],
  meter: Meter,
): void {
  const end = meter.work + budget;
  let least = limit + 1;
  gaps.push(least);
  loads.push(0);
  for (let position = 0, isABehind = true; position <= top && least > 0; isABehind = !isABehind) {
    const behind = isABehind ? a.words : b.words;
    const from = greater(position - least + 1, 1);
    const before = meter.work > end ? position : lastOf(MEMBER, behind, from, position);
    if (before >= from) {
      least = position - before;
      gaps.push(least);
      loads.push(position);
    }
    const next = firstOf(MEMBER, behind, position + 1, top);
    meter.spend(2 * STEP_COST + SCAN_COST * (next - before));
    position = next;
  }
}
