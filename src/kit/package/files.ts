// The problem as an ICPC problem package, in the legacy-icpc version of the format.
import { problemText } from '../../format/print.js';
import { minUncute } from '../../index.js';
import { SOLUTIONS, TOO_SLOW, wrongSolutions } from '../solutions.js';
import { suiteCases } from '../suite/cases.js';
import { hydroConfig, isJudgedByHydro } from './hydro.js';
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

/** In MiB. DOMjudge takes 128 off it for the heap of Java and Kotlin, which leaves them a little over Aizu's limit. */
export const MEMORY_LIMIT = 262;

// The format has no time limit: Kattis takes the slowest accepted run times the multiplier.
const PROBLEM_YAML = `name: ${TITLE}
uuid: 78677775-95f4-4cc9-8233-5f0d3d846d83
source: ${SOURCE}
limits:
  memory: ${MEMORY_LIMIT}
  time_multiplier: 2
  time_safety_margin: 2
`;

/** Hydro takes a number at the start of a name for the case, and those at its end for a group. */
export function stemOf(name: string, index: number): string {
  return `${String(index + 1).padStart(3, '0')}-${name.replace(/[-\d]+$/, '')}`;
}

/** The text of each file by its path. `read` gives a file of the npm package. */
export function packageFiles(
  samples: string[],
  read: (path: string) => string,
): Map<string, string> {
  const cases = suiteCases(samples).map(({ name, problem }, i) => ({
    name,
    stem: stemOf(name, i),
    folder: i < samples.length ? 'sample' : 'secret',
    input: problemText(problem),
    answer: `${minUncute(problem)}\n`,
  }));
  const shown = cases.slice(0, samples.length);
  const forHydro = cases.filter(({ name }) => isJudgedByHydro(name)).map(({ stem }) => stem);
  return new Map([
    ['problem.yaml', PROBLEM_YAML],
    // DOMjudge and Hydro both take the time limit from here.
    ['domjudge-problem.ini', `timelimit = ${TIME_LIMIT}\n`],
    ['testdata/config.yaml', hydroConfig(forHydro)],
    ['testdata/every-case.yaml', hydroConfig(cases.map(({ stem }) => stem))],
    ['problem_statement/problem.en.tex', statementInTex()],
    ['problem_statement/problem.html', statementInHtml(shown)],
    ['problem_statement/problem.md', statementInMarkdown(shown)],
    ['input_validators/validate.py', VALIDATOR],
    ...(['cpp', 'python'] as const).map((language) =>
      entry(
        `submissions/accepted/${language}-${SOLUTIONS[language].replace(/.*\//, '')}`,
        read(SOLUTIONS[language]),
      ),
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
