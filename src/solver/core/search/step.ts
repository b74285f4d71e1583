// Guesses a step modulo which each pot's weights have few residues. A poor guess only costs time.
import { type Ints, lesser, newInts, toInt } from '../platform/portable.js';
import { gcd } from '../sums/lattice.js';
import type { Lineup, Row } from './lineup.js';

/** Trying a triple of each pot takes about as long as shifting this many bits. */
const TRIPLE_COST: number = 100_000;
const FEWEST_TRIPLES: i32 = 3;
const FEWEST_WEIGHTS: i32 = 8;
const MOST_WEIGHTS: i32 = 48;
/** The log of the odds that a step needs, against weights that have no step. */
const LEAST_FIT: number = 3;
/** Multiples of the golden ratio sample a row evenly, and in step with no period. */
const GOLDEN: number = 0.6180339887;

/** The 0 of the empty choice, and some distinct weights of one pot. */
class Sample {
  readonly weights: Ints = newInts(MOST_WEIGHTS);
  count: i32 = 0;
  private readonly residues: Ints = newInts(MOST_WEIGHTS);

  draw(row: Row, left: i32, right: i32, size: i32): void {
    const first = row.countBefore[left];
    const cats = row.countBefore[right + 1] - first;
    this.weights[0] = 0;
    this.count = 1;
    for (let i = 1; i < size && cats > 0; i++) {
      const weight = row.weights[first + (toInt(i * GOLDEN * cats) % cats)];
      if (this.weights.lastIndexOf(weight, this.count - 1) < 0) this.weights[this.count++] = weight;
    }
  }

  /**
   * How much better each weight's residue is foretold by those before it than by chance, as a log.
   * A divisor of the true step foretells less, and a multiple is wrong more often.
   */
  fit(step: i32): number {
    let odds: number = 1;
    for (let i = 0; i < this.count; i++) {
      const residue = this.weights[i] % step;
      this.residues[i] = residue;
      let equals: number = 0;
      for (let j = 0; j < i; j++) equals += this.residues[j] === residue ? 1 : 0;
      odds *= Math.max(step * equals, 1) / (i + 1);
    }
    return odds > 1 ? Math.log(odds) : 0;
  }
}

/** The candidates come from triples of one pot's weights: the greatest step that gives all one residue. */
export class StepFinder {
  private readonly a: Sample = new Sample();
  private readonly b: Sample = new Sample();
  private best: i32 = 0;
  private bestFit: number = 0;

  constructor(
    private readonly lineup: Lineup,
    private readonly largestStep: i32,
  ) {}

  /** The step that best fits the window's cats, or 0 if none does. It takes about `budget` work. */
  find(left: i32, right: i32, budget: number): i32 {
    const triples = FEWEST_TRIPLES + toInt(Math.min(budget / TRIPLE_COST, MOST_WEIGHTS ** 3));
    const size = lesser(FEWEST_WEIGHTS + toInt(Math.cbrt(6 * triples)), MOST_WEIGHTS);
    this.a.draw(this.lineup.a, left, right, size);
    this.b.draw(this.lineup.b, left, right, size);
    this.best = 0;
    this.bestFit = LEAST_FIT;
    this.tryTriples(this.a, triples);
    this.tryTriples(this.b, triples);
    return this.best;
  }

  private tryTriples(sample: Sample, triples: i32): void {
    const weights = sample.weights;
    for (let i = 2; i < sample.count; i++) {
      for (let j = i - 1; j > 0; j--) {
        for (let k = j - 1; k >= 0; k--) {
          if (triples-- === 0) return;
          this.tryStep(gcd(weights[i] - weights[k], weights[j] - weights[k]));
        }
      }
    }
  }

  private tryStep(step: i32): void {
    if (step < 2 || step > this.largestStep || step === this.best) return;
    const fit = this.a.fit(step) + this.b.fit(step);
    if (fit <= this.bestFit) return;
    this.best = step;
    this.bestFit = fit;
  }
}
