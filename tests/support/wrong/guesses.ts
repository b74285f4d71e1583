// Binary search on the answer, with wrong ways to check a guess.
import { bisect, lineup, membersOf, sumsOf, weightsOf } from './parts.js';

const CHECK = {
  windows: (cats, guess) =>
    cats.map(({ cute }, left) => cats.slice(left).filter((cat) => cat.cute - cute <= guess)),
  sums: (cats, capacity) => [0, 1].map((pot) => membersOf(sumsOf(weightsOf(cats, pot), capacity))),
  meet: (a, b, guess) => a.some((x) => b.some((y) => Math.abs(x - y) <= guess)),
  search: (holds, most) => bisect(0, most, holds),
};

const guessing = (mistake) => (problem) => {
  const { windows, sums, meet, search } = { ...CHECK, ...mistake };
  const cats = lineup(problem);
  const holds = (guess) =>
    windows(cats, guess).some((window) =>
      meet(...sums(window, problem.capacity), guess, problem.capacity),
    );
  return search(holds, Math.max(problem.capacity, cats.at(-1).cute - cats[0].cute));
};

const withWindows = (change) =>
  guessing({ windows: (cats, guess) => change(CHECK.windows(cats, guess), guess, cats) });
const withWeights = (change) =>
  guessing({
    sums: (cats, capacity) =>
      [0, 1].map((pot) => membersOf(sumsOf(change(weightsOf(cats, pot)), capacity))),
  });

export const GUESSES = {
  fewCats: {
    'wants the spread below the guess': guessing({
      windows: (cats, guess) => CHECK.windows(cats, Math.max(guess - 1, 0)),
    }),
    'wants the gap below the guess': guessing({
      meet: (a, b, guess) => CHECK.meet(a, b, Math.max(guess - 1, 0)),
    }),
    'blurs by doubling, to the next power of two': guessing({
      meet: (a, b, guess) => CHECK.meet(a, b, 2 ** (32 - Math.clz32(guess)) - 1),
    }),
    'blurs each pot by half the guess': guessing({
      meet: (a, b, guess) => CHECK.meet(a, b, guess & ~1),
    }),
    'skips a sum whose blur passes the capacity': guessing({
      meet: (a, b, guess, capacity) =>
        CHECK.meet(
          a.filter((x) => x + Math.min(guess, capacity - 1) <= capacity || x === a[0]),
          b,
          guess,
        ),
    }),
    'tries only the shifts 0 and the guess': guessing({
      meet: (a, b, guess) =>
        CHECK.meet(a, b, guess >> 1) || a.some((x) => b.some((y) => Math.abs(x - y) === guess)),
    }),
    'looks only above a sum, if any is there': guessing({
      meet: (a, b, guess) =>
        a.some((x) => Math.abs((b.find((y) => y >= x) ?? b.at(-1)) - x) <= guess),
    }),
    'stops merging at the end of one list': guessing({
      meet: (a, b, guess) =>
        CHECK.meet(
          a.filter((x, i) => i === 0 || x <= b.at(-1)),
          b,
          guess,
        ),
    }),
    'lets a window reach the guess on both sides': guessing({
      windows: (cats, guess) =>
        cats.map(({ cute }) => cats.filter((cat) => Math.abs(cat.cute - cute) <= guess)),
    }),
    'gives each pot a window of its own': guessing({
      windows: (cats, guess) =>
        CHECK.windows(cats, guess).flatMap((x) =>
          CHECK.windows(cats, guess)
            .filter((y) => Math.abs(x[0].cute - y[0].cute) <= guess >> 1)
            .map((y) => [...x.filter(({ pot }) => pot === 0), ...y.filter(({ pot }) => pot === 1)]),
        ),
    }),
    'checks only the windows with the most cats': withWindows((windows) => {
      const most = Math.max(...windows.map(({ length }) => length));
      return windows.filter(({ length }) => length >= most - 1);
    }),
    'starts at the last of the cats with one Cute value': withWindows((windows) =>
      windows.filter(([first], i) => first.cute !== windows[i + 1]?.[0].cute),
    ),
    'ends at the first of the cats with one Cute value': withWindows((windows, guess) =>
      windows.map((window) =>
        window.filter(
          ({ cute }, i) => cute - window[0].cute < guess || i < 2 || cute !== window[i - 1].cute,
        ),
      ),
    ),
    'halves the cats, and loses windows that end at the middle': withWindows((windows, _, cats) =>
      windows.map((window) =>
        window.at(-1) === cats[cats.length >> 1] ? window.slice(0, -1) : window,
      ),
    ),
    'forces both ends of the widest window into the plan': guessing({
      sums: (cats, capacity) =>
        [0, 1].map((pot) => {
          const forced = weightsOf([...new Set([cats[0], cats.at(-1)])], pot).reduce(
            (x, y) => x + y,
            0,
          );
          const free = [0, ...membersOf(sumsOf(weightsOf(cats.slice(1, -1), pot), capacity))];
          return free.map((sum) => sum + forced).filter((sum) => sum > 0 && sum <= capacity);
        }),
    }),
    'drops a cat that two others of the window add up to': withWeights((weights) =>
      weights.filter((w) => !weights.some((x, i) => weights.includes(w - x, i + 1))),
    ),
    'merges two equal cats into one': withWeights((weights) => {
      const held = new Set();
      for (let weight of weights) {
        for (; held.delete(weight); ) weight *= 2;
        held.add(weight);
      }
      return [...held];
    }),
    'bundles equal cats by powers of two, and forgets the rest': withWeights((weights) =>
      [...new Set(weights)].flatMap((weight) => {
        const copies = weights.filter((other) => other === weight).length;
        return Array(2 ** Math.floor(Math.log2(copies + 1)) - 1).fill(weight);
      }),
    ),
    'ends its search one step early': guessing({
      search(holds, most) {
        let [low, high] = [0, most];
        while (high - low > 1) {
          const middle = (low + high) >> 1;
          if (holds(middle)) high = middle;
          else low = middle;
        }
        return high;
      },
    }),
  },
};
