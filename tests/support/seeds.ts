import fc from 'fast-check';
import { Random } from '../../src/kit/random.js';

/** The options of a property that gets `times` as many inputs as RUNS gives the others. */
export const timesAsMany = (times) => ({
  numRuns: Math.ceil(times * fc.readConfigureGlobal().numRuns),
});

/** Checks a property on seeded generators, `times` as many as RUNS. */
export function forSeeds(times, check) {
  fc.assert(
    fc.property(fc.noBias(fc.nat()), (seed) => check(new Random(seed))),
    timesAsMany(times),
  );
}

/** Whether properties get so many rounds that fixed lists are tried whole, and the slowest tests run. */
export const isThorough = fc.readConfigureGlobal().numRuns >= 100;

/** The rounds of a property over a fixed list: all of it, or in a short run every fourth, by the seed. */
export function rounds(inputs) {
  const { seed } = fc.readConfigureGlobal();
  return inputs.filter((_, i) => isThorough || (i + seed) % 4 === 0);
}
