// npm run catch-rate [-- SEED]: how many of the known wrong solutions the drawn inputs of stress catch,
// with the suite left out.
import { minUncute } from '../src/index.js';
import { DEFAULT_DRAWS, drawnInputs } from '../src/kit/stress/inputs/default-sequence.js';
import { catCount } from '../src/problem.js';
import { MISTAKES } from './wrong-solutions.js';

const LONG_RUN = 5000;

const inputs = drawnInputs(Number(process.argv[2] ?? 1));
const all = MISTAKES.filter(({ view }) => view === 0);
let left = all;
for (let tried = 1; tried <= LONG_RUN; tried++) {
  const problem = inputs.next().value;
  const answer = minUncute(problem);
  left = left.filter(
    ({ solution, mostCats }) => catCount(problem) > mostCats || solution(problem) === answer,
  );
  if (tried === DEFAULT_DRAWS || tried === LONG_RUN) {
    console.log(`${tried} inputs catch ${all.length - left.length} of ${all.length}. Left:`);
    for (const { name } of left) console.log(`  ${name}`);
  }
}
