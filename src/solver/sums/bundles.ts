/**
 * Thins out equal weights. Three cats of weight w reach the same sums as one of w and a bundle of
 * 2w, so no weight is needed more than twice, and k copies shrink to about 2·log2(k) bundles.
 */
export class Bundler {
  /** The bundles made by the latest call. The caller may reorder them. */
  readonly bundles: Int32Array;
  private readonly distinct: Int32Array;
  /** How often each weight is held. All zero between calls. */
  private readonly copies: Uint8Array;

  constructor(capacity: number, maxCats: number) {
    this.bundles = new Int32Array(maxCats);
    this.distinct = new Int32Array(maxCats);
    this.copies = new Uint8Array(capacity + 1);
  }

  /** Bundles `weights[from..to)` and returns the number of bundles. */
  bundle(weights: Int32Array, from: number, to: number): number {
    const { bundles, distinct, copies } = this;
    let distinctCount = 0;
    for (let i = from; i < to; i++) {
      let weight = weights[i];
      for (; weight < copies.length && copies[weight] === 2; weight *= 2) copies[weight] = 1;
      if (weight < copies.length && copies[weight]++ === 0) distinct[distinctCount++] = weight;
    }
    let count = 0;
    for (let i = 0; i < distinctCount; i++) {
      const weight = distinct[i];
      bundles[count++] = weight;
      if (copies[weight] === 2) bundles[count++] = weight;
      copies[weight] = 0;
    }
    return count;
  }
}

/** The places in `weights[from..to)` of cats that make up the chosen bundles of that range. */
export function unbundle(
  chosen: number[],
  weights: Int32Array,
  from: number,
  to: number,
): number[] {
  const supply = new Map<number, number>();
  for (let i = from; i < to; i++) supply.set(weights[i], (supply.get(weights[i]) ?? 0) + 1);

  // A cat and a bundle of one weight can stand in for each other, so cats may be taken first.
  const demand = new Map<number, number>();
  for (const bundle of chosen) {
    for (let weight = bundle, wanted = 1; wanted > 0; weight /= 2, wanted *= 2) {
      const used = demand.get(weight) ?? 0;
      const taken = Math.min(wanted, (supply.get(weight) ?? 0) - used);
      demand.set(weight, used + taken);
      wanted -= taken;
    }
  }

  const places: number[] = [];
  for (let i = from; i < to; i++) {
    const wanted = demand.get(weights[i]);
    if (!wanted) continue;
    demand.set(weights[i], wanted - 1);
    places.push(i);
  }
  return places;
}
