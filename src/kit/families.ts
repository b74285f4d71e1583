import { LIMITS } from '../limits.js';
import { type Cat, InputError, type Problem } from '../problem.js';
import { Random } from './random.js';

/** What a family may use to make cat number `i` of a pot of `n`, under capacity `W`. */
interface Draw {
  int: (least: number, most: number) => number;
  i: number;
  n: number;
  W: number;
}

interface Family {
  attacks: string;
  male: (draw: Draw) => Cat;
  /** Left out where both pots are drawn alike. */
  female?: (draw: Draw) => Cat;
}

function cat(weight: number, cute: number): Cat {
  return { weight, cute };
}

const evenAndLight = ({ int, W }: Draw): number => 2 * int(1, W / 40);
const oddAndHeavy = ({ int, W }: Draw): number => 2 * int(W / 4, W / 2 - 1) + 1;

export const FAMILIES: Record<string, Family> = {
  uniform: {
    attacks: 'the full ranges: huge Cute values, and a handful of cats to a window',
    male: ({ int, W }) => cat(int(1, W), int(1, LIMITS.contest.cute)),
  },
  crowded: {
    attacks: 'close Cute values, so that gap and spread compete',
    male: ({ int, n, W }) => cat(int(W / 50, W / 3), int(1, 40 * n)),
  },
  heavy: {
    attacks: 'wide windows in which no two cats fit one pot',
    male: ({ int, W }) => cat(int(0.51 * W, 0.6 * W), int(1, 2 * W)),
    female: ({ int, W }) => cat(int(0.9 * W, W), int(1, 2 * W)),
  },
  bands: {
    attacks: 'dense bands of sums that never meet',
    male: ({ int, W }) => cat(int(0.21 * W, 0.22 * W), int(1, W / 2)),
    female: ({ int, W }) => cat(int(0.36 * W, 0.37 * W), int(1, W / 2)),
  },
  parity: {
    attacks: 'even sums against odd ones: a gap of 0 must be ruled out',
    male: (draw) => cat(evenAndLight(draw), draw.int(1, 3)),
    female: (draw) => cat(oddAndHeavy(draw), draw.int(1, 3)),
  },
  feathers: {
    attacks: 'plans of very many cats: a fifth of the males balance one female',
    male: ({ int, n, W }) => cat(int(1, Math.min((10 * W) / n, W)), int(1, W / 10)),
    female: ({ int, W }) => cat(int(0.95 * W, W), int(1, W / 10)),
  },
  keys: {
    attacks: 'a lattice of sums whose gap only two rare cats together can close',
    male: ({ int, i, W }) =>
      i < 10
        ? cat(64 * int(1, W / 1280) + 16, 1 + 20 * i)
        : cat(64 * int(1, W / 1280), int(1, 200)),
    female: ({ int, W }) => cat(64 * int(W / 128 + 1, W / 64 - 1) + 32, int(1, 200)),
  },
  strays: {
    attacks: 'many dense windows of even sums, with an odd cat just out of reach of each',
    male: (draw) => {
      const cute = 1 + 2 * Math.floor(draw.i / 50);
      return draw.i % 50 === 49
        ? cat(evenAndLight(draw) + 1, cute + 1)
        : cat(evenAndLight(draw), cute);
    },
    female: (draw) => cat(oddAndHeavy(draw), 1 + 2 * Math.floor(draw.i / 50)),
  },
  copies: {
    attacks: 'a few weights in very many copies',
    male: ({ int, n, W }) =>
      cat(6 * Math.ceil(W / Math.max(n, 50)) * int(2, 4), int(1, n / 10 + 1)),
    female: ({ int, n, W }) => cat(6 * Math.floor(W / 6 - int(1, 3)) + 3, int(1, n / 10 + 1)),
  },
  creep: {
    attacks: 'an answer that improves a little with every window',
    male: ({ i, n, W }) => cat(Math.floor(W / 2 + 1 + (i * W) / (4 * n)), 1 + 3 * i),
    female: ({ i, n, W }) => cat(Math.floor(W - (i * W) / (8 * n)), 2 + 3 * i),
  },
  ramp: {
    attacks: 'weights that rise with Cute in both pots, so that every window ties on the frontier',
    male: ({ i, n, W }) => cat(Math.floor(W / 2 + 1 + (i * W) / (20 * n)), 1 + 2 * i),
    female: ({ i, n, W }) => cat(Math.floor(0.9 * W + (i * W) / (20 * n)), 2 + 2 * i),
  },
  apart: {
    attacks: 'pots far apart in Cute, so that every window holds many useless cats',
    male: ({ int, W }) => cat(int(0.21 * W, 0.22 * W), int(1, W / 10)),
    female: ({ int, W }) => cat(int(0.36 * W, 0.37 * W), int(0.13 * W, 0.23 * W)),
  },
  swapped: {
    attacks: 'the dense pot is the female one, and its even weights are too heavy to fill it',
    male: (draw) => cat(oddAndHeavy(draw), draw.int(1, 3)),
    female: ({ int, W }) => cat(2 * int(0.15 * W, 0.2 * W), int(1, 3)),
  },
  ties: {
    attacks: 'every window ties, and rare light females keep totals from telling',
    male: ({ i, n, W }) => cat(Math.ceil((5 * W) / Math.max(n, 5)), 1 + i),
    female: ({ i, n, W }) => cat(i === n - 1 ? 1 : W, i === n - 1 ? 1 + n + W : 1 + i),
  },
  comb: {
    attacks: 'sums like the teeth of a comb, which every window just fails to close',
    male: ({ int, i, W }) => {
      const tooth = Math.floor(Math.sqrt(W));
      return cat(tooth * int(1, 10) + 1, 1 + i);
    },
    female: ({ int, i, W }) => {
      const tooth = Math.floor(Math.sqrt(W));
      return cat(tooth * int(0.9 * tooth, tooth - 1) + (tooth >> 1), 1 + i);
    },
  },
};

/** One seeded problem with `cats` cats in each pot, all of which fit. */
export function generate(name: string, cats: number, capacity: number, seed: number): Problem {
  const random = new Random(seed);
  const int = random.int.bind(random);
  const { male, female = male } = FAMILIES[name];
  const [a, b] = [male, female].map((make) =>
    Array.from({ length: cats }, (_, i) => make({ int, i, n: cats, W: capacity })),
  );
  const isLegal = ({ weight, cute }: Cat): boolean =>
    weight >= 1 && weight <= capacity && cute >= 1;
  if (!a.every(isLegal) || !b.every(isLegal)) {
    throw new InputError(`the ${name} family needs a larger capacity than ${capacity}`);
  }
  return { capacity, a, b };
}
