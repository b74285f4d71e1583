// An answer hangs on only a few sums, so the sets are also checked member by member.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flatten } from '../src/arguments.js';
import { Random } from '../src/kit/random.js';
import { lineUp } from '../src/solver/lineup.js';
import { SumSet } from '../src/solver/sums/sum-set.js';
import { withWorkspace } from '../src/solver/sums/workspace.js';
import { problemOf } from './support/problems.js';

function blurredSums(weights, slack, capacity) {
  const reached = new Uint8Array(capacity + 1).fill(1, 0, 1);
  for (const weight of weights) {
    for (let sum = capacity; sum >= weight; sum--) reached[sum] |= reached[sum - weight];
  }
  const blurred = new Uint8Array(capacity + 1);
  for (let sum = 1; sum <= capacity; sum++) if (reached[sum]) blurred.fill(1, sum, sum + slack + 1);
  return blurred;
}

/** Multiples of a step that grow lighter or not, and a few strays: enough for the lattice path. */
function latticeWeights(random, capacity) {
  const step = random.pick([1, 2, 3, 7, 16, 40]);
  const least = random.pick([0, 0.02, 0.1, 0.3]) * capacity;
  const most = least + random.pick([0.02, 0.1, 0.6]) * capacity;
  const length = random.pick([5, 60, 300]);
  const weights = Array.from({ length }, (_, i) => {
    const isLate = i > 0.8 * length && random.int(0, 20) === 0;
    return step * Math.ceil((1 + random.int(isLate ? 0 : least, most)) / step);
  });
  for (let strays = random.int(0, 3); strays > 0; strays--) {
    weights[random.int(0, length - 1)] = random.int(1, capacity);
  }
  return weights;
}

test('a sum set holds exactly the blurred sums, as runs, as bits and on a lattice', () => {
  fc.assert(
    fc.property(fc.noBias(fc.nat()), (seed) => {
      const random = new Random(seed);
      const capacity = random.int(1000, 6000);
      const slack = random.pick([0, 0, 1, 5, 30]);
      const weights = latticeWeights(random, capacity);
      const lineup = lineUp(flatten(problemOf(capacity, [[capacity, 1]], [[1, 1]])));
      const members = withWorkspace(
        lineup,
        () => {},
        (space) => {
          const [first, second] = [new SumSet(space), new SumSet(space)];
          const pool = Int32Array.from(weights);
          const middle = random.int(0, weights.length);
          first.clear(slack);
          first.addAll(pool, 0, middle);
          second.copy(first);
          second.addAll(pool, middle, weights.length);
          return Array.from({ length: capacity + 1 }, (_, at) => Number(second.has(at)));
        },
      );
      const expected = blurredSums(weights, slack, capacity);
      expect(members.findIndex((isHeld, at) => isHeld !== expected[at])).toBe(-1);
    }),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
});
