import { checkCatCount, LIMITS, withCommas } from '../limits.js';
import { InputError, type Options, type Problem } from '../problem.js';

export function badArgument(name: string, expected: string, value: unknown): InputError {
  const isPlain = typeof value === 'number' || value === null || value === undefined;
  const found = isPlain ? String(value) : `a value of type ${typeof value}`;
  return new InputError(`${name} must be ${expected}, but is ${found}`);
}

export const WEIGHT_RULE = 'a positive safe integer';
export const CUTE_RULE = `an integer within the limit of ±${withCommas(LIMITS.solver.cute)}`;

/** Checks all but the cats themselves, which the lineup checks as it reads them. */
export function checkProblem(problem: Problem): void {
  if (typeof problem !== 'object' || problem === null) {
    throw badArgument('the problem', 'an object', problem);
  }
  const { capacity, a, b } = problem;
  if (!Number.isSafeInteger(capacity) || capacity < 1) {
    throw badArgument('capacity', WEIGHT_RULE, capacity);
  }
  if (!Array.isArray(a)) throw badArgument('a', 'an array of cats', a);
  if (!Array.isArray(b)) throw badArgument('b', 'an array of cats', b);
  checkCatCount(a.length + b.length);
}

function checkedBound(name: string, bound: number = Infinity): number {
  if (bound === Infinity || (Number.isSafeInteger(bound) && bound >= 0)) return bound;
  throw badArgument(name, 'a safe integer from 0 up, or Infinity', bound);
}

export function checkedOptions(options: Options = {}): Required<Options> {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw badArgument('the options', 'an object', options);
  }
  const { maxGap, maxSpread, onProgress = ignoreProgress } = options;
  if (typeof onProgress !== 'function') throw badArgument('onProgress', 'a function', onProgress);
  return {
    maxGap: checkedBound('maxGap', maxGap),
    maxSpread: checkedBound('maxSpread', maxSpread),
    onProgress,
  };
}

function ignoreProgress(): void {}
