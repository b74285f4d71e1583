import fc from 'fast-check';
import { Random } from '../../src/kit/random.js';

/** Checks a property on seeded generators: `times` as many as other properties get inputs. */
export function forSeeds(times, check) {
  const numRuns = Math.ceil(times * fc.readConfigureGlobal().numRuns);
  fc.assert(
    fc.property(fc.noBias(fc.nat()), (seed) => check(new Random(seed))),
    { numRuns },
  );
}

/** Whether properties get so many rounds that a fixed list of inputs should be tried whole. */
export const isThorough = fc.readConfigureGlobal().numRuns >= 100;

/** The rounds of a property over a fixed list: all of it, or in a short run every fourth, by the seed. */
export function rounds(inputs) {
  const { seed } = fc.readConfigureGlobal();
  return inputs.filter((_, i) => isThorough || (i + seed) % 4 === 0);
}
