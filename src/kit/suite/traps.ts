// Problems, mostly of full size, that a hopeful shortcut gets wrong, however generous its constants.
import { LIMITS } from '../../limits.js';
import type { Cat, Problem } from '../../problem.js';
import type { Random } from '../random.js';

const { cats: N, capacity: W, cute: C } = LIMITS.contest;

function pot(cat: (i: number) => Cat): Cat[] {
  return Array.from({ length: N }, (_, i) => cat(i));
}

/**
 * Males and females by turns, each with a Cute value of its own. Males number `first` and `last`
 * together balance the female halfway between them. Without all three, every gap is above every
 * spread, so no bound spares a window, and no window's score points towards them.
 */
export function needle(random: Random, first: number, last: number): Problem {
  const a = pot((i) => ({ weight: random.int(0.9 * W, W), cute: 1 + 2 * i }));
  const b = pot((i) => ({ weight: random.int(0.7 * W, 0.75 * W), cute: 2 + 2 * i }));
  a[first].weight = a[last].weight = 0.22 * W;
  b[(first + last) >> 1].weight = 0.44 * W;
  return { capacity: W, a, b };
}

/** The needle comes early, and then the score is flat: nearly all other cats have one Cute value. */
export function plateau(random: Random): Problem {
  const last = 20;
  const { a, b } = needle(random, 3, last);
  const flat = (cats: readonly Cat[]): Cat[] =>
    cats.map(({ weight, cute }) => ({ weight, cute: Math.min(cute, b[last].cute) }));
  return { capacity: W, a: flat(a), b: flat(b) };
}

/**
 * A crowd of light males makes each even sum in more ways than a float can count. It must leave
 * without a trace, or a female behind it finds a match that is not there.
 */
export function ghosts(random: Random): Problem {
  const behind = 0.9 * W;
  const a = pot((i) => ({
    weight: 2 * random.int(1, 40),
    cute: i < N - 1 ? 1 + (i >> 3) : behind,
  }));
  const b = pot((i) => ({ weight: 2 * random.int(W / 4, W / 2), cute: behind + (i >> 2) }));
  return { capacity: W, a, b };
}

/** The multiples of 70 and of 71 meet at 4,970 alone, far from both ends of each pot's sums. */
export function meetingHalfway(): Problem {
  const [a, b] = [70, 71].map((weight) => pot(() => ({ weight, cute: C })));
  return { capacity: 2 * 70 * 71 - 1, a, b };
}

/** Each pot makes thousands of sums, in three dense bands that just miss the other pot's. */
export function closeBands(random: Random): Problem {
  const a = pot(() => ({ weight: random.int(0.251 * W, 0.29 * W), cute: random.int(1, 9) }));
  const b = pot(() => ({ weight: random.int(0.293 * W, W / 3), cute: random.int(1, 9) }));
  return { capacity: W, a, b };
}

/**
 * The two cats of 90 win. From either end, a cat just outside their window and one just inside it make 90
 * anew, and so overwrite the sum's left edge with an older one, however the windows are swept.
 */
export const OVERWRITTEN = '3 3 90   20 1 90 2 70 3   40 4 90 5 50 6';
