// Local searches over the left edge. From evenly spaced starts, they walk downhill and across flat stretches.
import { bestPair, byLeft, least, range, searching, withEach } from './parts.js';

const byCute = (w) => byLeft(w).filter((_, left) => left === 0 || w.spread(left - 1, left) > 0);

/** Where start `i` of `count` lies among the edges up to `last`. */
const fromTheFirst = (i, count, last) => Math.floor((i * last) / count);
const midway = (i, count, last) => Math.floor(((i + 0.5) * (last + 1)) / count);

const walking = (scoresOf, startOf) => (count) =>
  searching((w) => {
    const scores = scoresOf(w);
    const walk = (left, step) =>
      scores[left + step] <= scores[left] ? walk(left + step, step) : scores[left];
    return least(range(0, count - 1), (i) =>
      least([-1, 1], (step) => walk(startOf(i, count, scores.length - 1), step)),
    );
  });

/** The best plan of one cat a pot is found exactly, which hides the search's fault on most random input. */
const orBestPair = (searchFor) => (count) => (problem) =>
  Math.min(searchFor(count)(problem), searching(bestPair)(problem).score);

export const LOCAL_SEARCHES = {
  manyCats: {
    ...withEach(
      [10, 30, 100, 300],
      'walks downhill from # left edges',
      walking(byLeft, fromTheFirst),
    ),
    ...withEach(
      [40, 64],
      'walks downhill from the middles of # stretches',
      walking(byLeft, midway),
    ),
    ...withEach([24, 50], 'walks downhill from # Cute values', walking(byCute, fromTheFirst)),
    ...withEach(
      [24, 32, 40],
      'takes the best pair, or walks downhill from # left edges',
      orBestPair(walking(byLeft, fromTheFirst)),
    ),
    ...withEach(
      [24, 40],
      'takes the best pair, or walks downhill from # Cute values',
      orBestPair(walking(byCute, fromTheFirst)),
    ),
    ...withEach(
      [24, 40],
      'takes the best pair, or walks downhill from # middles',
      orBestPair(walking(byLeft, midway)),
    ),
  },
};
