// The loops over one group of a residue table, in JavaScript. groups.as.ts has them in SIMD.
import { greater, type Ints, lesser } from '../platform/portable.js';
import { GROUP, NO_SUM } from './layout.js';

/**
 * Writes the group that starts at residue `first`, with `weight` added to its bounds, to `moved[at]`
 * on: GROUP least sums, and then GROUP greatest. Returns a bit for each residue whose least sum fits.
 */
export function moveGroup(
  least: Ints,
  greatest: Ints,
  first: i32,
  weight: i32,
  top: i32,
  moved: Ints,
  at: i32,
): i32 {
  let fitting = 0;
  for (let i = 0; i < GROUP; i++) {
    const fits = least[first + i] + weight <= top;
    moved[at + i] = fits ? least[first + i] + weight : NO_SUM;
    moved[at + GROUP + i] = fits ? lesser(greatest[first + i] + weight, top) : 0;
    if (fits) fitting |= 1 << i;
  }
  return fitting;
}

/** Widens the bounds of GROUP residues from `first` on, to take in the group at `moved[at]`. */
export function mergeGroup(least: Ints, greatest: Ints, first: i32, moved: Ints, at: i32): void {
  for (let i = 0; i < GROUP; i++) {
    least[first + i] = lesser(least[first + i], moved[at + i]);
    greatest[first + i] = greater(greatest[first + i], moved[at + GROUP + i]);
  }
}
