export { parse } from './format/parse.js';
export type { Cat, Options, Plan, Pot, Problem } from './problem.js';
export { InputError } from './problem.js';
export { frontier, minUncute, solve } from './solver/solve.js';
