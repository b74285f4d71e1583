import type * as Library from '../src/index.js';

/** The least `maxGap` that still has a plan: the answer if Cute did not count. */
export function tightestGap(library: typeof Library, { capacity, a, b }: Library.Problem): number {
  const alike = (cats: readonly Library.Cat[]): Library.Cat[] =>
    cats.map(({ weight }) => ({ weight, cute: 1 }));
  return library.minUncute({ capacity, a: alike(a), b: alike(b) }) as number;
}
