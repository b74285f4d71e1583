// Takes the place of groups.ts in WebAssembly. The contracts are there.
import type { Ints } from '../platform/portable.js';
import { GROUP, NO_SUM } from './layout.js';

const LANES: i32 = 4;

function load(ints: Ints, at: i32): v128 {
  return v128.load(changetype<i32>(ints) + (at << 2));
}

function store(ints: Ints, at: i32, vector: v128): void {
  v128.store(changetype<i32>(ints) + (at << 2), vector);
}

function moveLanes(
  least: v128,
  greatest: v128,
  weight: v128,
  top: v128,
  moved: Ints,
  at: i32,
): i32 {
  const low = i32x4.add(least, weight);
  const high = i32x4.min_s(i32x4.add(greatest, weight), top);
  const fits = i32x4.le_s(low, top);
  store(moved, at, v128.bitselect(low, i32x4.splat(NO_SUM), fits));
  store(moved, at + GROUP, v128.and(high, fits));
  return i32x4.bitmask(fits);
}

export function moveGroup(
  least: Ints,
  greatest: Ints,
  first: i32,
  weight: i32,
  top: i32,
  moved: Ints,
  at: i32,
): i32 {
  const weights = i32x4.splat(weight);
  const tops = i32x4.splat(top);
  const second = first + LANES;
  const lower = moveLanes(load(least, first), load(greatest, first), weights, tops, moved, at);
  const upper = moveLanes(
    load(least, second),
    load(greatest, second),
    weights,
    tops,
    moved,
    at + LANES,
  );
  return lower | (upper << LANES);
}

function mergeLanes(least: Ints, greatest: Ints, first: i32, moved: Ints, at: i32): void {
  store(least, first, i32x4.min_s(load(least, first), load(moved, at)));
  store(greatest, first, i32x4.max_s(load(greatest, first), load(moved, at + GROUP)));
}

export function mergeGroup(least: Ints, greatest: Ints, first: i32, moved: Ints, at: i32): void {
  mergeLanes(least, greatest, first, moved, at);
  mergeLanes(least, greatest, first + LANES, moved, at + LANES);
}
