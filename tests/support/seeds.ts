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
