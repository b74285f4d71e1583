// The known wrong solutions, and what else the scripts need of the tests. Those have no types, so they
// are loaded as the script runs, and typed here.
import type { TestCase } from '../src/kit/suite/cases.js';
import type { Problem } from '../src/problem.js';

/** A wrong solution under one of the four views of a problem. On more than `mostCats`, it is too slow. */
export interface Mistake {
  name: string;
  solution: (problem: Problem) => number;
  view: number;
  mostCats: number;
}

interface Support {
  MISTAKES: Mistake[];
  viewsOf(problem: Problem): Problem[];
  builtInputs(): Problem[];
  digest(text: string): string;
  RELEASED_CASES: { name: string }[];
  SUITE: TestCase[];
  SPARE_ON_HYDRO: string;
}

const modules = await Promise.all(
  ['wrong/index', 'built-inputs', 'released-cases', 'suite'].map(
    (name) => import(new URL(`../tests/support/${name}.js`, import.meta.url).href),
  ),
);

export const {
  MISTAKES,
  viewsOf,
  builtInputs,
  digest,
  RELEASED_CASES,
  SUITE,
  SPARE_ON_HYDRO,
}: Support = Object.assign({}, ...modules);
