import type { FlatProblem } from './flat-problem.js';
import { checkCatCount, LIMITS } from './limits.js';
import { withCommas } from './number-text.js';
import { type Cat, InputError, type Options, type Problem } from './problem.js';

function badArgument(name: string, expected: string, value: unknown): InputError {
  const isPlain = typeof value === 'number' || value === null || value === undefined;
  const found = isPlain ? String(value) : `a value of type ${typeof value}`;
  return new InputError(`${name} must be ${expected}, but is ${found}`);
}

const WEIGHT_RULE = 'a positive safe integer';

function copyCats(cats: readonly Cat[], name: string, numbers: Float64Array, start: number): void {
  for (let i = 0; i < cats.length; i++) {
    const cat = cats[i];
    if (typeof cat !== 'object' || cat === null) throw badArgument(`${name}[${i}]`, 'a cat', cat);
    const { weight, cute } = cat;
    if (!Number.isSafeInteger(weight) || weight < 1) {
      throw badArgument(`${name}[${i}].weight`, WEIGHT_RULE, weight);
    }
    if (!Number.isInteger(cute) || Math.abs(cute) > LIMITS.solver.cute) {
      const rule = `an integer within the limit of ±${withCommas(LIMITS.solver.cute)}`;
      throw badArgument(`${name}[${i}].cute`, rule, cute);
    }
    numbers[start + 2 * i] = weight;
    numbers[start + 2 * i + 1] = cute;
  }
}

const NO_NUMBERS = new Float64Array(0);
/** Allocating is a fifth of a small solve, so one array is kept. */
let cached = NO_NUMBERS;

/** Checks a caller's problem, and lends `work` a copy of it. */
export function withFlattened<T>(problem: Problem, work: (flat: FlatProblem) => T): T {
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
  const length = 2 * (a.length + b.length);
  const room = cached.length >= length ? cached : new Float64Array(length);
  // It is out of the cache meanwhile, as `onProgress` may call the solver again.
  cached = NO_NUMBERS;
  try {
    copyCats(a, 'a', room, 0);
    copyCats(b, 'b', room, 2 * a.length);
    return work({ capacity, males: a.length, numbers: room.subarray(0, length) });
  } finally {
    cached = room;
  }
}

function checkBound(name: string, bound: number = Infinity): void {
  if (bound !== Infinity && !(Number.isSafeInteger(bound) && bound >= 0)) {
    throw badArgument(name, 'a safe integer from 0 up, or Infinity', bound);
  }
}

export function checkedOptions(options: Options = {}): Options {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw badArgument('the options', 'an object', options);
  }
  const { maxGap, maxSpread, onProgress } = options;
  checkBound('maxGap', maxGap);
  checkBound('maxSpread', maxSpread);
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw badArgument('onProgress', 'a function', onProgress);
  }
  return { maxGap, maxSpread, onProgress };
}
