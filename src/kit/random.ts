export const MAX_SEED = 2 ** 32 - 1;

const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48271;
const WARM_UP = 8;

/** The MINSTD generator. Every product stays below 2^53, so each platform draws the same numbers. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = (7919 * seed + 12345) % MODULUS || 1;
    for (let i = 0; i < WARM_UP; i++) this.fraction();
  }

  /** Uniform over the integers from `least` to `most`, which need not be whole. NaN if there are none. */
  int(least: number, most: number): number {
    const first = Math.ceil(least);
    const choices = Math.floor(most) - first + 1;
    return choices > 0 ? first + Math.floor(this.fraction() * choices) : NaN;
  }

  /** Like `int`, but each doubling is as likely as the next, and `most` itself is as likely as two. */
  scaled(least: number, most: number): number {
    const doublings = 31 - Math.clz32(most / least);
    const top = most / 2 ** this.int(-2, doublings);
    return top > most
      ? Math.floor(most)
      : this.int(Math.max(top / 2, least), Math.max(top, Math.ceil(least)));
  }

  oneIn(cases: number): boolean {
    return this.int(1, cases) === 1;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)];
  }

  private fraction(): number {
    this.state = (this.state * MULTIPLIER) % MODULUS;
    return this.state / MODULUS;
  }
}
