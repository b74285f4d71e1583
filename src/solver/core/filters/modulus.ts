// Guesses a modulus under which each pot's weights have few residues. A poor guess only costs time.
import type { Lineup, PotCats } from '../input/lineup.js';
import { type Ints, lesser, newInts, toInt } from '../platform/portable.js';
import { gcd } from '../sums/gcd.js';
import type { Workspace } from '../sums/workspace.js';
import type { WindowFrame } from '../windows/window-frame.js';

/** If the capacity is under 2^6 times the modulus, even a table of few residues is seldom cheaper than bits. */
const LEAST_QUOTIENT_SHIFT: i32 = 6;
/** The work of trying a triple of each pot. */
const TRIPLE_COST: number = 100_000;
const FEWEST_TRIPLES: i32 = 3;
const FEWEST_WEIGHTS: i32 = 8;
const MOST_WEIGHTS: i32 = 48;
/** The log of the odds that a modulus needs, against weights that have no modulus. */
const LEAST_FIT: number = 3;
/** Multiples of the golden ratio sample a pot evenly, and in step with no period. */
export const GOLDEN: number = 0.6180339887;

/** The 0 of the empty choice, and some distinct weights of one pot. */
class Sample {
  readonly weights: Ints = newInts(MOST_WEIGHTS);
  count: i32 = 1;
  private readonly residues: Ints = newInts(MOST_WEIGHTS);

  constructor(pot: PotCats, frame: WindowFrame, size: i32) {
    const first = pot.starts[frame.left];
    const cats = pot.starts[frame.right + 1] - first;
    this.weights[0] = 0;
    for (let i = 1; i < size && cats > 0; i++) {
      const weight = pot.weights[first + (toInt(i * GOLDEN * cats) % cats)];
      if (this.weights.lastIndexOf(weight, this.count - 1) < 0) this.weights[this.count++] = weight;
    }
  }

  /**
   * How much better each weight's residue is foretold by those before it than by chance, as a log.
   * A divisor of the true modulus foretells less, and a multiple is wrong more often.
   */
  fit(modulus: i32): number {
    let odds: number = 1;
    for (let i = 0; i < this.count; i++) {
      const residue = this.weights[i] % modulus;
      this.residues[i] = residue;
      let equals: number = 0;
      for (let j = 0; j < i; j++) equals += this.residues[j] === residue ? 1 : 0;
      odds *= Math.max(modulus * equals, 1) / (i + 1);
    }
    return odds > 1 ? Math.log(odds) : 0;
  }
}

/** The modulus that best fits two samples, of those that it has tried. */
class BestModulus {
  /** 0 until a modulus fits well enough. */
  best: i32 = 0;
  private bestFit: number = LEAST_FIT;

  constructor(
    private readonly a: Sample,
    private readonly b: Sample,
    private readonly largestModulus: i32,
  ) {}

  /** Each triple of weights offers the greatest modulus that gives all three one residue. */
  tryTriples(sample: Sample, triples: i32): void {
    const weights = sample.weights;
    for (let i = 2; i < sample.count; i++) {
      for (let j = i - 1; j > 0; j--) {
        for (let k = j - 1; k >= 0; k--) {
          if (triples-- === 0) return;
          this.tryModulus(gcd(weights[i] - weights[k], weights[j] - weights[k]));
        }
      }
    }
  }

  private tryModulus(modulus: i32): void {
    if (modulus < 2 || modulus > this.largestModulus || modulus === this.best) return;
    const fit = this.a.fit(modulus) + this.b.fit(modulus);
    if (fit <= this.bestFit) return;
    this.best = modulus;
    this.bestFit = fit;
  }
}

/** The modulus that best fits the frame's cats, or 0 if none does. It takes about `budget` work. */
export function findModulus(
  lineup: Lineup,
  frame: WindowFrame,
  space: Workspace,
  budget: number,
): i32 {
  const triples = FEWEST_TRIPLES + toInt(Math.min(budget / TRIPLE_COST, MOST_WEIGHTS ** 3 / 6));
  const size = lesser(FEWEST_WEIGHTS + toInt(Math.cbrt(6 * triples)), MOST_WEIGHTS);
  const a = new Sample(lineup.a, frame, size);
  const b = new Sample(lineup.b, frame, size);
  const choice = new BestModulus(a, b, space.capacity >> LEAST_QUOTIENT_SHIFT);
  choice.tryTriples(a, triples);
  choice.tryTriples(b, triples);
  space.meter.spend(triples * TRIPLE_COST);
  return choice.best;
}
