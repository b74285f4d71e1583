// Problems at the ends of the contest's limits, and at the edges of its rules.
import { LIMITS } from '../../limits.js';
import type { Cat, Problem } from '../../problem.js';
import type { Random } from '../random.js';

const { cats: N, capacity: W, cute: C } = LIMITS.contest;

/** Each is an input on one line: the header, the males, the females. */
export const CORNERS: Record<string, string> = {
  'least-of-all': '1 1 1   1 1   1 1',
  'most-of-all': `1 1 ${W}   ${W} ${C}   ${W} ${C}`,
  'widest-spread': `1 1 1   1 1   1 ${C}`,
  'widest-gap': `1 1 ${W}   1 7   ${W} 7`,
  'close-huge-cutes': `2 1 9   5 ${C - 4} 5 ${C - 3}   5 ${C - 1}`,
  'exactly-full': '2 1 7   3 1 4 1   7 1',
  'sum-one-too-heavy': '2 1 7   4 1 4 1   7 1',
  'cat-one-too-heavy': '2 1 7   8 1 2 1   7 1',
  'unfit-cats-match': `2 2 1   ${W} 5 1 1   ${W} 5 1 9`,
  'no-cat-twice': '1 1 9   3 1   9 1',
  'three-equal-cats': '3 1 9   3 2 3 2 3 2   9 2',
  'skip-the-middle': '3 1 20   5 1 19 2 6 3   11 2',
  'same-sex-match': '2 1 9   4 1 4 1   9 3',
  'neither-extreme': '3 1 30   30 10 27 13 20 9   20 15',
  'light-beats-full': '2 2 20   2 1 18 1   2 1 13 1',
  'word-sized-weights': '3 1 300   32 1 64 2 128 3   224 2',
  'top-of-the-table': `2 1 ${W}   ${W - 1} 1 1 1   ${W} 1`,
};

function pot(count: number, cat: (i: number) => [weight: number, cute: number]): Cat[] {
  return Array.from({ length: count }, (_, i) => {
    const [weight, cute] = cat(i);
    return { weight, cute };
  });
}

export function largeCorners(random: Random): Record<string, Problem> {
  const int = random.int.bind(random);
  const full = (a: Cat[], b: Cat[]): Problem => ({ capacity: W, a, b });
  return {
    'every-male': full(
      pot(N, (i) => [W / N, 1 + (i % 19)]),
      pot(1, () => [W, 10]),
    ),
    'every-cat': full(
      pot(100, () => [99, 5]),
      pot(99, () => [100, 5]),
    ),
    'window-of-all': full(
      pot(N, (i) => [W / N, i === 0 ? 1 : i === N - 1 ? 12 : 6]),
      pot(N, () => [W, int(2, 11)]),
    ),
    'last-cats-win': full(
      pot(N, (i) => (i === N - 1 ? [77, C] : [int(1, W), int(1, C / 3)])),
      pot(N, (i) => (i === N - 1 ? [70, C - 5] : [int(1, W), int(C / 2, C - W)])),
    ),
    'one-cat-fits': {
      capacity: 1,
      a: pot(N, (i) => [i === N / 2 ? 1 : int(2, W), int(1, C)]),
      b: pot(N, (i) => [i === N / 4 ? 1 : int(2, W), int(1, C)]),
    },
    'slow-every-window': full(
      pot(N, (i) => [int(0.21 * W, 0.22 * W), 1 + 2 * i]),
      pot(N, (i) => [int(0.99 * W, W), 2 + 2 * i]),
    ),
  };
}

/** Within three bytes of the longest legal file. Just one cat of each sex fits, and the female comes last. */
export function longestFile(): Problem {
  const withLast = (weight: number): Cat[] => pot(N, (i) => [i === N - 1 ? weight : W, C]);
  return { capacity: W - 1, a: withLast(W - 1), b: withLast(1234) };
}
