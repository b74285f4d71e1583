import { expect, test } from 'vitest';
import { Generation, IdleWeights } from '../../../../src/solver/core/sums/idle-weights.js';

test('idle weights join only if they are at most slack + 1 apart', () => {
  const [idle, generation] = [new IdleWeights(1), new Generation()];
  idle.begin(generation, null);
  for (const weight of [100, 103, 105]) idle.add(generation, weight, 1);
  const isIdle = (weight) => idle.has(generation, weight, 1);
  expect([101, 102, 103, 104, 105, 106].filter(isIdle)).toEqual([103, 104, 105]);
});
