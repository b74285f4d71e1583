// Windows measured right, with wrong ways to move the edges and to search for the answer.
import { Random } from '../../../src/kit/random.js';
import {
  bestFrom,
  bestPair,
  bisect,
  byLeft,
  crossing,
  fromEachLeft,
  least,
  range,
  searching,
  withEach,
} from './parts.js';

/** The least of `value` by ternary search, which ends with a scan of `scanned` more on each side. */
function ternary(first, last, value, { isTieLow, scanned = 0 }) {
  let [low, high] = [first, last];
  while (high - low > 2) {
    const third = Math.floor((high - low) / 3);
    const [x, y] = [value(low + third), value(high - third)];
    if (x < y || (x === y && x < Infinity && isTieLow)) high -= third;
    else low += third;
  }
  return least(range(Math.max(low - scanned, first), Math.min(high + scanned, last)), value);
}

const ternaryOnRight = (options) =>
  fromEachLeft((w, left) => ternary(left, w.last, (right) => w.score(left, right), options));

/** Two pointers, moved by `step(w, left, right)`. */
const walking = (step, start = () => [0, 0]) =>
  searching((w) => {
    let best = Infinity;
    for (let [left, right] = start(w); left <= w.last && right <= w.last && right >= 0; ) {
      best = Math.min(best, w.score(left, right));
      [left, right] = step(w, left, right);
    }
    return best;
  });
const isGapLarger = (w, left, right) => left >= right || w.gap(left, right) > w.spread(left, right);

/** Widens from each left edge until `patience` windows in a row have been no better. */
const impatient = (patience, value) =>
  fromEachLeft((w, left) => {
    let [best, record] = [Infinity, Infinity];
    for (let right = left, idle = 0; right <= w.last && idle < patience; right++) {
      const now = value(w, left, right);
      idle = now < record || now === Infinity ? 0 : idle + 1;
      [best, record] = [Math.min(best, w.score(left, right)), Math.min(record, now)];
    }
    return best;
  });

const onlyWindows = (isTried) =>
  fromEachLeft((w, left) =>
    least(range(left, w.last), (right) =>
      isTried(w, left, right) ? w.score(left, right) : Infinity,
    ),
  );

/** The least gap among the cats with a Cute value in `low..high`. */
function gapWithin({ cats, gap }, low, high) {
  const from = (cute) => bisect(0, cats.length, (i) => cats[i].cute >= cute);
  return gap(from(low), from(high + 1) - 1);
}
const gapForSpread = (w, spread) => least(w.cats, ({ cute }) => gapWithin(w, cute, cute + spread));

/** Binary search on the answer. `lows(w, guess)` are the Cute values at which a window may start. */
const guessing = (lows, most = () => 1e9) =>
  searching((w) =>
    bisect(0, most(w), (guess) =>
      lows(w, guess).some((low) => gapWithin(w, low, low + guess) <= guess),
    ),
  );
const cutesOf = (cats) => cats.map(({ cute }) => cute);

/** The same, in an array or a tree with `room` for so many windows. `isListed` says which need a place. */
const withRoomFor = (isListed) => (room) =>
  guessing((w, guess) => {
    const ends = w.cats.map((_, l) => bisect(l, w.last, (r) => w.spread(l, r + 1) > guess));
    return cutesOf(w.cats.filter((_, l) => l === 0 || isListed(w, l, ends)).slice(0, room));
  });

/** Tries the windows by ascending `key`, skips those too wide to win, and gives up after `budget`. */
const budgeted = (budget, key) =>
  searching((w) => {
    const n = w.last + 1;
    const order = new Float64Array((n * (n + 1)) / 2);
    for (let left = 0, at = 0; left < n; left++) {
      for (let right = left; right < n; right++)
        order[at++] = (key(left, right) * n + left) * n + right;
    }
    let [best, tried] = [Infinity, 0];
    for (const code of order.sort()) {
      const [left, right] = [Math.floor(code / n) % n, code % n];
      if (w.spread(left, right) >= best) continue;
      if (++tried > budget) break;
      best = Math.min(best, w.score(left, right));
    }
    return best;
  });

/** Moves one edge by one for as long as that is better. */
function descend(w, left, right) {
  for (const [l, r] of [
    [left - 1, right],
    [left + 1, right],
    [left, right - 1],
    [left, right + 1],
  ]) {
    if (w.score(l, r) < w.score(left, right)) return descend(w, l, r);
  }
  return w.score(left, right);
}

const sampling = (count, value) =>
  searching((w) => {
    const random = new Random(1);
    return least(range(1, count), () => {
      const [x, y] = [random.int(0, w.last), random.int(0, w.last)];
      return value(w, Math.min(x, y), Math.max(x, y));
    });
  });

/** Scores every `stride`-th left edge, and then all those around the three best. */
const refining = (stride) =>
  searching((w) => {
    const scores = byLeft(w);
    const coarse = range(0, w.last).filter((left) => left % stride === 0);
    return least(coarse.sort((x, y) => scores[x] - scores[y] || 0).slice(0, 3), (left) =>
      Math.min(...scores.slice(Math.max(left - stride, 0), left + stride)),
    );
  });

/** Tries every window from the `count` left edges with the least `promise`. */
const fromPromising = (count, promise) =>
  searching((w) => {
    const lefts = range(0, w.last - 1).sort((x, y) => promise(w, x) - promise(w, y));
    return least(lefts.slice(0, count), (left) => bestFrom(w, left));
  });

const leftAndRight = (step) => (w, left, right) =>
  isGapLarger(w, left, right) ? [left, right + 1] : step(w, left, right);

export const SEARCHES = {
  fewCats: {
    'searches the right edge by thirds, and goes left on a tie': ternaryOnRight({ isTieLow: true }),
    'searches the right edge by thirds, and goes right on a tie': ternaryOnRight({}),
    'bisects the right edge by its slope': fromEachLeft((w, left) =>
      w.score(
        left,
        bisect(left, w.last, (right) => w.score(left, right) < w.score(left, right + 1)),
      ),
    ),
    'searches the left edge by thirds': searching((w) =>
      ternary(0, w.last, (left) => bestFrom(w, left), {
        isTieLow: true,
      }),
    ),
    'searches the spread by thirds': searching((w) =>
      ternary(0, w.spread(0, w.last), (spread) => Math.max(spread, gapForSpread(w, spread)), {
        isTieLow: true,
      }),
    ),
    'scores only the first window whose spread passes its gap': fromEachLeft((w, left) =>
      w.score(left, crossing(w, left)),
    ),
    'bisects the number of cats in the window': searching((w) => {
      const windows = (length) => range(0, w.last - length).map((left) => [left, left + length]);
      const length = bisect(1, w.last, (n) =>
        windows(n).some((edges) => !isGapLarger(w, ...edges)),
      );
      return least([...windows(length - 1), ...windows(length)], (edges) => w.score(...edges));
    }),
    'moves the right edge with each left one': walking(leftAndRight((_, l, r) => [l + 1, r + 1])),
    'starts afresh after each balanced window': walking(leftAndRight((_, __, r) => [r, r + 1])),
    'ends when the right edge is at the last cat': walking(
      leftAndRight((w, l, r) => (r === w.last ? [l, r + 1] : [l + 1, r])),
    ),
    'moves the left edge only if that is no worse': walking((w, l, r) =>
      l < r && w.score(l + 1, r) <= Math.min(w.score(l, r), 1e9) ? [l + 1, r] : [l, r + 1],
    ),
    'peels the better end off all the cats': walking(
      (w, l, r) => (w.score(l + 1, r) <= w.score(l, r - 1) ? [l + 1, r] : [l, r - 1]),
      (w) => [0, w.last],
    ),
    'widens until the score stops falling': impatient(1, (w, l, r) => w.score(l, r)),
    'widens until three cats in a row leave the gap': impatient(3, (w, l, r) => w.gap(l, r)),
    'descends from each two neighbours': fromEachLeft((w, left) => descend(w, left, left + 1)),
    'wants a male and a female at the ends': onlyWindows(
      ({ cats }, l, r) => cats[l].pot !== cats[r].pot,
    ),
    'starts windows where the sex changes': onlyWindows(
      ({ cats }, l) => cats[l].pot !== cats[l - 1]?.pot || cats[l].pot !== cats[l + 1]?.pot,
    ),
    'skips a left edge that weighs as the one before': onlyWindows(
      ({ cats }, l) => cats[l].weight !== cats[l - 1]?.weight || cats[l].pot !== cats[l - 1].pot,
    ),
    'scores a window only if its last cat lowers the gap by 2': onlyWindows(
      (w, l, r) => w.gap(l, r) < w.gap(l, r - 1) - 1,
    ),
    'guesses windows with a male at one end': guessing(({ cats }, guess) =>
      cutesOf(cats.filter(({ pot }) => pot === 0)).flatMap((cute) => [cute, cute - guess]),
    ),
    'guesses windows around a cat': guessing(({ cats }, guess) =>
      cutesOf(cats).flatMap((cute) => [cute - (guess >> 1), cute - ((guess + 1) >> 1)]),
    ),
    'guesses windows on a grid of half steps': guessing(({ cats }, guess) =>
      cutesOf(cats).map((cute) => cute - (cute % Math.max(guess >> 1, 1))),
    ),
    'guesses no higher than the capacity': guessing(
      ({ cats }) => cutesOf(cats),
      (w) => w.capacity,
    ),
    'guesses no higher than the Cute range': guessing(
      ({ cats }) => cutesOf(cats),
      (w) => w.spread(0, w.last),
    ),
  },
  largeNumbers: {
    ...withEach([2, 3, 10], 'takes an answer above W/# for one cat a pot', (share) =>
      searching((w) => {
        const answer = Math.min(...byLeft(w));
        return answer > w.capacity / share ? bestPair(w).score : answer;
      }),
    ),
  },
  manyCats: {
    ...withEach(
      [500, 512],
      'has room for # windows, one for each cat',
      withRoomFor(() => true),
    ),
    ...withEach(
      [500, 512],
      'has room for # windows, one for each Cute value',
      withRoomFor((w, l) => w.spread(l - 1, l) > 0),
    ),
    ...withEach(
      [500, 512],
      'has room for # windows that lie in no other',
      withRoomFor((_, l, ends) => ends[l] > ends[l - 1]),
    ),
    ...withEach([4, 16], 'refines the best of one left edge in #', refining),
    ...withEach([40, 120, 400], 'tries windows of up to # cats', (most) =>
      fromEachLeft((w, left) => bestFrom(w, left, left + most - 1)),
    ),
    ...withEach([50, 300], 'starts within # cats of the best pair', (reach) =>
      searching((w) => {
        const { left } = bestPair(w);
        return Math.min(...byLeft(w).slice(Math.max(left - reach, 0), left + reach));
      }),
    ),
    ...withEach([20, 200], 'starts at the # most crowded windows', (count) =>
      searching((w) => {
        const [scores, reach] = [byLeft(w), bestPair(w).score];
        const crowds = scores.map((_, l) => bisect(l, w.last, (r) => w.spread(l, r) > reach) - l);
        const lefts = range(0, w.last).sort((x, y) => crowds[y] - crowds[x]);
        return Math.min(reach, ...lefts.slice(0, count).map((left) => scores[left]));
      }),
    ),
    ...withEach([10, 60], 'ends once the best has improved # times', (most) =>
      searching((w) => {
        const records = [Infinity];
        for (const score of byLeft(w)) if (score < records.at(-1)) records.push(score);
        return records.slice(0, most + 1).at(-1);
      }),
    ),
    'ends at an answer of 1 among 100 cats': searching((w) => {
      const scores = byLeft(w);
      return (w.last >= 100 ? scores.find((score) => score <= 1) : null) ?? Math.min(...scores);
    }),
    'scans 100 around a search by thirds that goes left': ternaryOnRight({
      isTieLow: true,
      scanned: 100,
    }),
    'scans 100 around a search by thirds that goes right': ternaryOnRight({ scanned: 100 }),
    'gives up after 150,000 windows': budgeted(150_000, (left) => left),
    'gives up after 450,000 windows': budgeted(450_000, (left) => left),
    'gives up after 450,000 windows by right edge': budgeted(450_000, (_, right) => right),
    'gives up after the 450,000 shortest windows': budgeted(450_000, (left, right) => right - left),
    'gives up after the 450,000 longest windows': budgeted(
      450_000,
      (left, right) => 1000 + left - right,
    ),
    'gives up after 150,000 windows from both ends': budgeted(150_000, (left) =>
      Math.min(left, 999 - left),
    ),
    'tries 100,000 windows at random': sampling(100_000, (w, l, r) => w.score(l, r)),
    'descends from 100 windows at random': sampling(100, descend),
    'widens until 400 cats in a row leave the gap': impatient(400, (w, l, r) => w.gap(l, r)),
    'tries windows of up to 900 Cute values': onlyWindows(
      (w, l, r) => r - l < 900 || w.spread(l, r) < 900,
    ),
    'tries every second left edge of a long window': onlyWindows(
      (_, l, r) => r - l < 200 || l % 2 === 0,
    ),
    'starts at the 500 cats closest to the next': fromPromising(500, (w, l) => w.spread(l, l + 1)),
    'starts at the 200 best short windows': fromPromising(200, (w, l) =>
      Math.min(
        least(range(l, Math.min(l + 20, w.last)), (r) => w.score(l, r)),
        2e9,
      ),
    ),
    'ends after 400 left edges with no find': searching((w) => {
      let best = Infinity;
      for (let left = 0, idle = 0; left <= w.last && idle < 400; left++) {
        const score = bestFrom(w, left);
        idle = score < best ? 0 : idle + 1;
        best = Math.min(best, score);
      }
      return best;
    }),
  },
};
