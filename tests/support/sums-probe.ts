// Sum sets and residue tables behind functions of plain numbers. It is compiled like the core, hence the annotations.
import { newInts } from '../../src/solver/core/platform/portable.js';
import { Progress } from '../../src/solver/core/platform/progress.js';
import { Modulus } from '../../src/solver/core/residues/modulus.js';
import { ResidueTable } from '../../src/solver/core/residues/residue-table.js';
import { SumSet } from '../../src/solver/core/sums/sum-set.js';
import { Workspace } from '../../src/solver/core/sums/workspace.js';

const MOST_WEIGHTS: i32 = 1000;
const weights = newInts(MOST_WEIGHTS);
let pending: i32 = 0;
let sets: SumSet[] = [];
let tables: ResidueTable[] = [];

function ignore(_fraction: number): void {}

export function start(capacity: i32): void {
  const space = new Workspace(capacity, MOST_WEIGHTS, new Progress(ignore, 1, 1));
  // Enough that every weight is looked up among the idle ones.
  space.idle.credit = 1e9;
  sets = [new SumSet(space), new SumSet(space), new SumSet(space)];
}

export function clear(set: i32, slack: i32): void {
  sets[set].clear(slack);
}

export function copy(set: i32, other: i32): void {
  sets[set].copy(sets[other]);
}

export function focus(set: i32, floor: number, top: i32): void {
  sets[set].focus(floor, top);
}

export function blur(set: i32, slack: i32): void {
  sets[set].blur(slack);
}

export function queue(weight: i32): void {
  weights[pending++] = weight;
}

export function addQueued(set: i32): void {
  sets[set].addAll(weights, 0, pending);
  pending = 0;
}

/** A set of many runs answers `has` slowly. It must not be empty. */
export function toBits(set: i32): void {
  sets[set].firstCommon(sets[set]);
}

export function has(set: i32, position: i32): i32 {
  return sets[set].has(position) ? 1 : 0;
}

export function gap(set: i32, other: i32, enough: i32, limit: i32): i32 {
  return sets[set].gapTo(sets[other], enough, limit);
}

export function startTables(capacity: i32, step: i32): void {
  const space = new Workspace(capacity, MOST_WEIGHTS, new Progress(ignore, 1, 1));
  const modulus = new Modulus(step, space);
  tables = [new ResidueTable(modulus), new ResidueTable(modulus), new ResidueTable(modulus)];
}

export function clearTable(table: i32): void {
  tables[table].clear(0);
}

export function copyTable(table: i32, other: i32): void {
  tables[table].copy(tables[other]);
}

export function cutTable(table: i32, top: i32): void {
  tables[table].focus(0, top);
}

export function addQueuedToTable(table: i32): void {
  tables[table].addAll(weights, 0, pending);
  pending = 0;
}

export function tableHas(table: i32, sum: i32): i32 {
  return tables[table].has(sum) ? 1 : 0;
}

export function tableGap(table: i32, other: i32, enough: i32, limit: i32): i32 {
  return tables[table].gapTo(tables[other], enough, limit);
}
