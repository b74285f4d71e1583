// Pigeonhole arguments that are off by one, and reasons to stop adding a pot's cats too early.
import {
  addedUntil,
  ascending,
  hoping,
  least,
  leastGap,
  lineup,
  membersOf,
  slide,
  stopping,
  sumsOf,
  untilSettled,
  weightsOf,
  windowsOf,
  withEach,
} from './parts.js';

/** Takes a gap of 0 for granted if `mustMeet(a, b, capacity)` holds for the pots' lists of sums. */
const pigeonhole = (mustMeet) =>
  hoping((pots, capacity, gap) => {
    // None of these arguments holds for pots that are further apart, so their sums need not be listed.
    if (gap === 0 || gap > 3) return undefined;
    const [a, b] = pots.map((weights) => membersOf(sumsOf(weights, capacity)));
    return mustMeet(a, b, capacity) ? 0 : undefined;
  });

const ORDERS = {
  'in Cute order': (weights) => weights,
  'from the right edge': (weights) => weights.toReversed(),
  'lightest first': ascending,
  'heaviest first': (weights) => ascending(weights).reverse(),
};

const countOf = (bits) => bits.toString(2).replaceAll('0', '').length;

const isIdle = ({ idle }) => idle > 0;

const inEachOrder = (name, isDone, orders = Object.keys(ORDERS)) =>
  withEach(orders, `adds cats #, and stops ${name}`, (order) => stopping(ORDERS[order], isDone));

/** In each range of Cute values that could be best, adds cats by weight until one makes no new sum. */
const stoppingInEachRange = (problem) => {
  const { capacity } = problem;
  const cats = lineup(problem);
  const cutes = [...new Set(cats.map(({ cute }) => cute))];
  const tableOf = (weights) => sumsOf(addedUntil(weights, capacity, isIdle), capacity);
  const { gap } = windowsOf(problem);
  const answer = slide(cats, { gap });
  return least(cutes, (low) =>
    least(
      cutes.filter((high) => high >= low && high <= low + answer),
      (high) => {
        const inside = cats.filter(({ cute }) => cute >= low && cute <= high);
        const tables = [0, 1].map((pot) => tableOf(ascending(weightsOf(inside, pot))));
        return Math.max(high - low, leastGap(...tables));
      },
    ),
  );
};

export const COUNTING = {
  fewCats: {
    ...withEach([0, 1, 2], 'takes W - # sums in both pots together to hold a match', (short) =>
      pigeonhole((a, b, capacity) => a.length + b.length >= capacity - short),
    ),
    'takes W/2 sums in each pot to hold a match': pigeonhole(
      (a, b, capacity) => 2 * Math.min(a.length, b.length) >= capacity,
    ),
    'takes as many sums as their range has numbers to hold a match': pigeonhole(
      (a, b) => a.length + b.length > Math.max(a.at(-1), b.at(-1)) - Math.min(a[0], b[0]),
    ),
    'takes a pot of W - 1 sums to make every total': pigeonhole(
      (a, b, capacity) => Math.max(a.length, b.length) >= capacity - 1,
    ),
    'sorts each range of Cute by weight, and stops at the first cat that makes no new sum':
      stoppingInEachRange,
    ...inEachOrder('at the first that makes no new sum', isIdle),
    ...inEachOrder(
      'once the pot can weigh W',
      ({ sums, capacity }) => sums >> BigInt(capacity) > 0n,
    ),
    ...inEachOrder(
      'once it has W sums, 0 among them',
      ({ sums, capacity }) => countOf(sums) >= capacity,
      ['in Cute order', 'heaviest first'],
    ),
    ...inEachOrder(
      'once the greatest sum does not grow',
      ({ before, sums }) => before.toString(2).length === sums.toString(2).length,
    ),
    ...inEachOrder(
      'at the first of up to W/2 that makes no new sum',
      ({ weight, idle, capacity }) => idle > 0 && 2 * weight <= capacity,
    ),
  },
  manyCats: {
    ...withEach([5, 50], 'adds cats lightest first, and stops after # that add no sum', (most) =>
      untilSettled(most, ascending),
    ),
    'takes W sums in both pots together to hold a match, if W is over 500': pigeonhole(
      (a, b, capacity) => capacity > 500 && a.length + b.length >= capacity,
    ),
    'takes W sums to hold a match, if each pot has over 100': pigeonhole(
      (a, b, capacity) => Math.min(a.length, b.length) > 100 && a.length + b.length >= capacity,
    ),
  },
};
