import { Random } from '../src/kit/random.js';

/** Real numbers from a seed. */
export class Draws extends Random {
  /** Between 0 and 1, and never either. */
  unit(): number {
    return this.int(1, 999_999) / 1e6;
  }

  /** Each doubling is as likely as the next. */
  between(least: number, most: number): number {
    return least * (most / least) ** this.unit();
  }

  /** Standard normal, by Box and Muller. */
  bell(): number {
    return Math.sqrt(-2 * Math.log(this.unit())) * Math.cos(2 * Math.PI * this.unit());
  }
}

/** Draws a recipe's numbers, each from 0 to 1, in place of its first random ones. */
export class RecipeDraws extends Draws {
  private used = 0;

  constructor(private readonly recipe: number[]) {
    super(1);
  }

  override int(least: number, most: number): number {
    if (this.used === this.recipe.length) return super.int(least, most);
    return least + Math.round(this.recipe[this.used++] * (most - least));
  }
}
