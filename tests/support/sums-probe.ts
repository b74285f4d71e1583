// Sum sets, residue tables, outlines, the oracle and the searches behind functions of plain numbers.
// It is compiled like the core, hence the annotations.

import { Outline } from '../../src/solver/core/filters/outline.js';
import { ResidueTable } from '../../src/solver/core/filters/residue-table.js';
import { Lineup } from '../../src/solver/core/input/lineup.js';
import { newFloats, newInts } from '../../src/solver/core/platform/portable.js';
import { FrontierSearch } from '../../src/solver/core/search/frontier.js';
import { GapOracle } from '../../src/solver/core/search/gap-oracle.js';
import { LeastSearch, UNCUTE } from '../../src/solver/core/search/least.js';
import { Staircase } from '../../src/solver/core/search/staircase.js';
import { PotSums } from '../../src/solver/core/sums/pot-sums.js';
import { RunSpace } from '../../src/solver/core/sums/run-set.js';
import { Workspace } from '../../src/solver/core/sums/workspace.js';
import { Meter } from '../../src/solver/core/work/meter.js';
import { Progress } from '../../src/solver/core/work/progress.js';

const MOST_WEIGHTS: i32 = 1000;
const weights = newInts(MOST_WEIGHTS);
let pending: i32 = 0;
let sets: PotSums[] = [];
let tables: ResidueTable[] = [];
let outlines: Outline[] = [];
let oracles: GapOracle[] = [];

function ignore(_fraction: number): void {}

function spaceFor(capacity: i32): Workspace {
  return new Workspace(capacity, MOST_WEIGHTS, new Meter(new Progress(ignore)));
}

export function start(capacity: i32): void {
  const first = new PotSums(spaceFor(capacity));
  sets = [first, first.another(), first.another()];
}

export function clear(set: i32, slack: i32): void {
  sets[set].clear(slack);
}

export function copy(set: i32, other: i32): void {
  sets[set].copy(sets[other]);
}

export function coarsen(set: i32, slack: i32, top: i32): void {
  sets[set].coarsen(slack, top);
}

export function queue(weight: i32): void {
  weights[pending++] = weight;
}

export function addQueued(set: i32): void {
  sets[set].addAll(weights, 0, pending);
  pending = 0;
}

export function tryPeriod(set: i32, length: i32): void {
  sets[set].tryPeriod(length);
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

export function startTables(capacity: i32, modulus: i32): void {
  const first = new ResidueTable(modulus, spaceFor(capacity), null);
  tables = [first, first.another(), first.another(), first.another()];
}

export function clearTable(table: i32): void {
  tables[table].clear(0);
}

export function copyTable(table: i32, other: i32): void {
  tables[table].copy(tables[other]);
}

export function cutTable(table: i32, top: i32): void {
  tables[table].coarsen(0, top);
}

export function addQueuedToTable(table: i32): void {
  tables[table].addAll(weights, 0, pending);
  pending = 0;
}

/** A table holds a sum if it meets the last table, which is made to hold that sum alone. */
export function tableHas(table: i32, sum: i32): i32 {
  clearTable(3);
  queue(sum);
  addQueuedToTable(3);
  return tables[table].gapTo(tables[3], 0, 0) === 0 ? 1 : 0;
}

export function tableGap(table: i32, other: i32, enough: i32, limit: i32): i32 {
  return tables[table].gapTo(tables[other], enough, limit);
}

export function startOutlines(capacity: i32, maxRuns: i32): void {
  const first = new Outline(capacity, new RunSpace(maxRuns, spaceFor(capacity).meter));
  outlines = [first, first.another()];
}

export function clearOutline(outline: i32, slack: i32): void {
  outlines[outline].clear(slack);
}

export function copyOutline(outline: i32, other: i32): void {
  outlines[outline].copy(outlines[other]);
}

export function coarsenOutline(outline: i32, slack: i32, top: i32): void {
  outlines[outline].coarsen(slack, top);
}

export function addQueuedToOutline(outline: i32): void {
  outlines[outline].addAll(weights, 0, pending);
  pending = 0;
}

export function outlineHas(outline: i32, position: i32): i32 {
  return outlines[outline].runs.has(position) ? 1 : 0;
}

export function outlineGap(outline: i32, other: i32, enough: i32, limit: i32): i32 {
  return outlines[outline].gapTo(outlines[other], enough, limit);
}

/**
 * The queue holds `weight, cute` of each cat. The job seems to have done so much work that every filter's
 * trial is due, and cannot be lost.
 */
export function startOracle(capacity: i32, males: i32): void {
  const numbers = newFloats(pending);
  for (let i = 0; i < pending; i++) numbers[i] = weights[i];
  pending = 0;
  const space = spaceFor(capacity);
  space.meter.work = 1e14;
  oracles = [new GapOracle(new Lineup(numbers, males, capacity), space)];
}

/** The gap of the ranks `left..right`, whose sums start as a copy of those of `middle..right`. */
export function windowGap(left: i32, middle: i32, right: i32, slack: i32, limit: i32): i32 {
  const core = oracles[0].start(0);
  core.widen(middle, right);
  const frame = core.fork();
  frame.blur(slack);
  return oracles[0].measure(frame, left, right, slack, limit);
}

const numbersOfCats: number[] = [];
let staircases: Staircase[] = [];

export function queueCat(weight: i32, cute: i32): void {
  numbersOfCats.push(weight);
  numbersOfCats.push(cute);
}

/** Lines up the queued cats, and takes both turns at meeting loads as a long job would. Returns how many it has. */
export function startWithLoads(males: i32, capacity: i32, spread: number, mostGap: i32): i32 {
  const numbers = newFloats(numbersOfCats.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = numbersOfCats[i];
  numbersOfCats.length = 0;
  const space = spaceFor(capacity);
  const oracle = new GapOracle(new Lineup(numbers, males, capacity), space);
  oracles = [oracle];
  space.meter.work = 1e12;
  for (let turn = 0; turn < 2; turn++) oracle.loads.find(spread / (turn + 1), 0, mostGap);
  return oracle.lineup.meetingLoads.length;
}

export function mayBalance(left: i32, right: i32, gap: i32): i32 {
  return oracles[0].lineup.mayBalance(left, right, gap) ? 1 : 0;
}

/** -1 if there is no plan. */
export function leastUncute(maxGap: i32): number {
  const search = new LeastSearch(oracles[0], new Progress(ignore), UNCUTE, Infinity, maxGap);
  const best = search.run(0, 1);
  return best === null ? -1 : best.score;
}

/** Returns the count of its points. */
export function findFrontier(maxGap: i32): i32 {
  const progress = new Progress(ignore);
  staircases = [new Staircase(Infinity, maxGap, new Meter(progress))];
  new FrontierSearch(oracles[0], progress, staircases[0]).run();
  return staircases[0].gaps.length;
}

export function spreadOfPoint(i: i32): number {
  return staircases[0].spreads[i];
}

export function gapOfPoint(i: i32): i32 {
  return staircases[0].gaps[i];
}
