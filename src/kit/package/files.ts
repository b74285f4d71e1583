// The problem as an ICPC problem package, in the legacy-icpc version of the format.
import { problemText } from '../../format/print.js';
import { minUncute } from '../../index.js';
import { LIMITS } from '../../limits.js';
import { SOLUTIONS, TOO_SLOW, wrongSolutions } from '../solutions.js';
import { suiteCases } from '../suite/cases.js';
import {
  SOURCE,
  statementInHtml,
  statementInMarkdown,
  statementInTex,
  TITLE,
} from './statement.js';
import { VALIDATOR } from './validator.js';

/** In seconds. docs/coaches.md has the measurements behind it. */
const TIME_LIMIT = 1;

// The format has no time limit: Kattis takes the slowest accepted run times the multiplier.
const PROBLEM_YAML = `name: ${TITLE}
source: ${SOURCE}
limits:
  memory: ${LIMITS.contest.mebibytes}
  time_multiplier: 5
  time_safety_margin: 2
`;

/** The text of each file by its path. `read` gives a file of the npm package. */
export function packageFiles(
  samples: string[],
  read: (path: string) => string,
): Map<string, string> {
  const cases = suiteCases(samples).map(({ name, problem }, i) => ({
    // Hydro takes a number at the start of a name for the case, and those at its end for a group.
    stem: `${String(i + 1).padStart(3, '0')}-${name.replace(/[-\d]+$/, '')}`,
    folder: i < samples.length ? 'sample' : 'secret',
    input: problemText(problem),
    answer: `${minUncute(problem)}\n`,
  }));
  const shown = cases.slice(0, samples.length);
  return new Map([
    ['problem.yaml', PROBLEM_YAML],
    // DOMjudge and Hydro both take the time limit from here.
    ['domjudge-problem.ini', `timelimit = ${TIME_LIMIT}\n`],
    ['problem_statement/problem.en.tex', statementInTex()],
    ['problem_statement/problem.html', statementInHtml(shown)],
    ['problem_statement/problem.md', statementInMarkdown(shown)],
    ['input_validators/validate.py', VALIDATOR],
    ...Object.entries(SOLUTIONS).map(([language, path]) =>
      entry(`submissions/accepted/${language}-${path.replace(/.*\//, '')}`, read(path)),
    ),
    ...[...wrongSolutions(read)].map(([name, source]) =>
      entry(`submissions/wrong_answer/${name}.cpp`, source),
    ),
    ['submissions/time_limit_exceeded/every-window.cpp', read(TOO_SLOW)],
    ...cases.flatMap(({ stem, folder, input, answer }) => [
      entry(`data/${folder}/${stem}.in`, input),
      entry(`data/${folder}/${stem}.ans`, answer),
    ]),
  ]);
}

function entry(path: string, text: string): [string, string] {
  return [path, text];
}
