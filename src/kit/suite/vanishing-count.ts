import type { Problem } from '../../problem.js';

/** Every male but the first weighs a multiple of this. */
const STEP = 6;

/** Integer types, and primes that contestants like. Each list's product fits one contest input. */
export const MODULI: bigint[][] = [
  [2n ** 128n, 1_000_000_007n, 998_244_353n, 1_000_000_009n, 2n ** 31n - 1n, 2n ** 61n - 1n],
  [
    10n ** 18n + 3n,
    10n ** 18n + 9n,
    1_000_000_021n,
    1_000_000_033n,
    999_999_937n,
    19_260_817n,
    100_000_007n,
    1_000_003n,
    10_007n,
  ],
  [
    1_004_535_809n,
    469_762_049n,
    167_772_161n,
    754_974_721n,
    1_000_000_087n,
    1_234_567_891n,
    2n ** 32n - 5n,
    10_000_019n,
    999_983n,
    100_003n,
    65_537n,
    65_521n,
    9973n,
  ],
];

/**
 * A problem whose answer, 2, needs a sum that the males make in exactly `ways` ways. A program that
 * counts ways modulo a divisor of that number takes the sum for missing.
 *
 * Light males make each small sum in another number of ways. A male heavier than half the target
 * adds the ways of the sum that he lacks, as no two such males fit together. The first male and the
 * one female have Cute values of their own, so every order of ties ends in the one full window.
 */
export function vanishingCount(ways: bigint): Problem {
  const lights: number[] = [];
  const counts = [1n];
  while (4n * counts[(counts.length - 1) >> 1] < ways) {
    // With few of the lightest, no count is many times the one before it.
    const weight = lights.length < 2 ? lights.length + 1 : 3 + (lights.length % 4);
    counts.push(...Array(weight).fill(0n));
    for (let sum = counts.length - 1; sum >= weight; sum--) counts[sum] += counts[sum - weight];
    lights.push(weight);
  }
  // One more than all the light males weigh.
  const target = counts.length;
  const heavies: number[] = [];
  for (let sum = (target - 1) >> 1, missing = ways; missing > 0n; sum--) {
    for (; missing >= counts[sum]; missing -= counts[sum]) heavies.push(target - sum);
  }
  const capacity = STEP * target + STEP / 2;
  const males = [...lights, ...heavies].map((weight) => ({ weight: STEP * weight, cute: 2 }));
  return {
    capacity,
    a: [{ weight: STEP / 2, cute: 1 }, ...males],
    b: [{ weight: capacity, cute: 3 }],
  };
}
