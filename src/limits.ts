import { withCommas } from './number-text.js';
import { InputError, type Place } from './problem.js';

/** Every limit of the product. Contest values start at 1, and `contest.cats` is for each pot. */
export const LIMITS = {
  contest: { cats: 500, capacity: 10_000, weight: 10_000, cute: 1e9, seconds: 8, mebibytes: 128 },
  solver: { cats: 1_000_000, load: 10_000_000, cute: 1e15, bytes: 64 * 2 ** 20 },
} as const;

export function checkByteCount(bytes: number): void {
  if (bytes > LIMITS.solver.bytes) {
    throw new InputError(`the input is larger than the limit of ${LIMITS.solver.bytes >> 20} MiB`);
  }
}

export function checkCatCount(cats: number, place?: Place): void {
  if (cats > LIMITS.solver.cats) {
    const limit = withCommas(LIMITS.solver.cats);
    throw new InputError(`${withCommas(cats)} cats are past the limit of ${limit} in all`, place);
  }
}

/** A load is the smaller of the capacity and the heavier pot's total of cats that fit. */
export function checkLoad(load: number, place?: Place): void {
  if (load > LIMITS.solver.load) {
    const limit = withCommas(LIMITS.solver.load);
    throw new InputError(
      `the capacity and the total weight of one pot's cats are both past the limit of ${limit}`,
      place,
    );
  }
}
