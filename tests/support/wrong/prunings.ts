// False reasons not to measure a window, or to end the search.
import { bisect, byLeft, gcd, range, searching, slide, total, weightsOf } from './parts.js';

/**
 * Two pointers, which keep the last gap if `skips` holds for the cat that has just joined. It gets that
 * `cat`, the `others` of its pot in the window, the other pot's as `rivals`, and the `known` gap.
 */
const keepingTheGapIf = (skips) =>
  searching(({ cats, capacity, gap }) => {
    let [known, measuredLeft] = [Infinity, 0];
    return slide(cats, {
      gap(left, right) {
        const { weight, pot } = cats[right];
        const [others, rivals] = [pot, 1 - pot].map((each) =>
          weightsOf(cats.slice(left, right), each),
        );
        const isSkipped =
          left === measuredLeft &&
          known < Infinity &&
          skips({ weight, others, rivals, known, capacity });
        if (!isSkipped) known = gap(left, right);
        measuredLeft = left;
        return known;
      },
    });
  });

/** Whether a window from `left` is within `limit`, if a cat lowers the gap by its weight at most. */
function isFoundFrom(w, left, limit) {
  let floor = 0;
  for (let right = left; right <= w.last && w.spread(left, right) <= limit; right++) {
    floor -= w.cats[right].weight;
    if (floor > limit) continue;
    const gap = w.gap(left, right);
    if (gap <= limit) return true;
    floor = gap < Infinity ? gap : 0;
  }
  return false;
}

const guessing = searching((w) =>
  bisect(0, w.capacity + w.spread(0, w.last), (guess) =>
    range(0, w.last).some(
      (left) => (left === 0 || w.spread(left - 1, left) > 0) && isFoundFrom(w, left, guess),
    ),
  ),
);

const improving = searching((w) => {
  let best = Infinity;
  for (let left = 0; left <= w.last; left++) {
    for (let right = left, floor = 0; right <= w.last && w.spread(left, right) < best; right++) {
      floor -= w.cats[right].weight;
      if (floor >= best) continue;
      best = Math.min(best, w.score(left, right));
      floor = w.gap(left, right) < Infinity ? w.gap(left, right) : 0;
    }
  }
  return best;
});

/** Ends at the first left edge that scores no more than `floorOf(w)`. */
const endingAt = (floorOf) =>
  searching((w) => {
    const [scores, floor] = [byLeft(w), floorOf(w)];
    return scores.find((score) => score <= floor) ?? Math.min(...scores);
  });

export const PRUNINGS = {
  largeNumbers: {
    'guesses, and takes a cat of weight m to lower the gap by m at most': guessing,
    'skips a scan, as a cat of weight m lowers the gap by m at most': improving,
    'takes the loss of a cat of weight m to raise the gap by m at most': searching(
      ({ cats, gap }) =>
        slide(cats, {
          gap: (left, right) =>
            left > 0 && gap(left, right) < Infinity
              ? Math.min(gap(left, right), gap(left - 1, right) + cats[left - 1].weight)
              : gap(left, right),
        }),
    ),
    'keeps the gap for a cat whose weight its pot has twice': keepingTheGapIf(
      ({ weight, others }) => others.filter((each) => each === weight).length >= 2,
    ),
    'keeps the gap for a cat that outweighs the other pot': keepingTheGapIf(
      ({ weight, rivals, known }) => weight > total(rivals) && weight > known,
    ),
    'keeps the gap for a cat of the pot that is full': keepingTheGapIf(
      ({ others, rivals, capacity }) => total(others) >= capacity && total(rivals) < capacity,
    ),
    'keeps the gap for a cat that fits beside no other': keepingTheGapIf(
      ({ weight, others, rivals, capacity }) =>
        weight + Math.min(...others) > capacity && !rivals.includes(weight),
    ),
    'keeps the gap for a multiple of the lightest cat of a pot of three': keepingTheGapIf(
      ({ weight, others }) => others.length > 2 && weight % Math.min(...others) === 0,
    ),
    'ends at a score of the common factor': endingAt(({ cats }) =>
      cats.map(({ weight }) => weight).reduce(gcd),
    ),
    'ends at a score of the least step between Cute values': endingAt((w) =>
      Math.min(...range(1, w.last).map((i) => w.spread(i - 1, i) || Infinity), w.spread(0, w.last)),
    ),
    'ends at a score of the gap between the lightest cats': endingAt(({ cats }) =>
      Math.abs(Math.min(...weightsOf(cats, 0)) - Math.min(...weightsOf(cats, 1))),
    ),
  },
};
