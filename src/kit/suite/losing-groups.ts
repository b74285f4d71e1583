// Inputs against answers that are too low. Groups of cats that lie further apart in Cute than the answer
// are separate problems, and the answer is the least of theirs. So one input can hold, beside its winner,
// over a hundred tiny groups that just lose. A program fails if it overrates any one of them, or carries
// something over from one to the next.
import { minUncute } from '../../index.js';
import { LIMITS } from '../../limits.js';
import type { Problem } from '../../problem.js';
import type { Random } from '../random.js';
import { catsFor, startingAt, withDecoy } from './fragile-plan.js';

const MOST_DECOYS = 15;
/** The filling ends after so many groups in a row that do not lose, or do not fit. */
const PATIENCE = 50;

/** A plan that would beat the answer, but for one thing: its gap or its spread is `floor`, or it does not fit. */
function nearMiss(random: Random, capacity: number, answer: number, floor: number): Problem {
  const within = (): number => random.pick([0, random.int(0, Math.max(answer - 1, 0))]);
  const fault = random.pick(['gap', 'gap', 'gap', 'spread', 'spread', 'load']);
  const gap = Math.min(fault === 'gap' ? floor : within(), capacity - 1);
  const fitting = random.pick([random.scaled, random.int]).call(random, gap + 1, capacity);
  const load = fault === 'load' ? Math.min(capacity + 1, LIMITS.contest.weight) : fitting;
  return catsFor(random, capacity, [load, load - gap], fault === 'spread' ? floor : within());
}

/** A tiny problem that scores at least `floor`. Null if the one drawn does not. */
function losingGroup(
  random: Random,
  capacity: number,
  answer: number,
  floor: number,
): Problem | null {
  const loses = (group: Problem): boolean => (minUncute(group) ?? Infinity) >= floor;
  let group = nearMiss(random, capacity, answer, floor);
  if (!loses(group)) return null;
  for (let decoys = random.scaled(1, MOST_DECOYS + 1) - 1; decoys > 0; decoys--) {
    const larger = withDecoy(random, group);
    if (loses(larger)) group = larger;
  }
  return group;
}

/** The Cute values that a group takes up, with the distance to the next one. */
function widthOf({ a, b }: Problem, answer: number): number {
  const cutes = [...a, ...b].map(({ cute }) => cute);
  return Math.max(...cutes) - Math.min(...cutes) + answer + 1;
}

/**
 * A legal problem, among as many groups as the contest has room for. Each loses by `margin` or more, so the
 * answer stays. A margin of 0 also shows a score that is just 1 too low, but hides a winner that is overlooked.
 */
export function amongLosingGroups(random: Random, winner: Problem, margin: number): Problem {
  const { capacity } = winner;
  const answer = minUncute(winner) as number;
  const groups: Problem[] = [];
  const { cats, cute } = LIMITS.contest;
  let room = [cats - winner.a.length, cats - winner.b.length, cute - widthOf(winner, answer)];
  for (let misses = 0; misses < PATIENCE; misses++) {
    const group = losingGroup(random, capacity, answer, answer + margin);
    if (group === null) continue;
    const left = [group.a.length, group.b.length, widthOf(group, answer)].map(
      (taken, i) => room[i] - taken,
    );
    if (Math.min(...left) < 0) continue;
    groups.push(group);
    room = left;
    misses = 0;
  }
  let least = 1;
  const placed = groups.toSpliced(random.int(0, groups.length), 0, winner).map((group) => {
    const { a, b } = startingAt(least, group);
    least += widthOf(group, answer);
    return { a, b };
  });
  return { capacity, a: placed.flatMap(({ a }) => a), b: placed.flatMap(({ b }) => b) };
}
