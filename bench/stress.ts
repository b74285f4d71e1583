// A default pass of `nabe stress`, beside a bare shell loop over the same inputs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { problemText } from '../src/format/print.js';
import { SOLUTIONS } from '../src/kit/solutions.js';
import { DEFAULT_INPUTS, stressInputs } from '../src/kit/stress/inputs/default-sequence.js';
import { FOLDER, medianMs, spawned } from './measure.js';
import { printTable, type Row } from './table.js';

const INPUTS = `${FOLDER}/stress`;
const LOOP = `for file in ${INPUTS}/*.in; do "$@" < "$file" || exit; done`;

interface Program {
  command: string[];
  turns: number;
}

/** For each language whose tool is here: the command of its short solution, and how often to time it. */
function programs(): Map<string, Program> {
  const found = new Map<string, Program>();
  const program = `${FOLDER}/short`;
  if (spawnSync('g++', ['-O2', '-o', program, SOLUTIONS.cpp]).status === 0) {
    found.set('C++', { command: [program], turns: 5 });
  }
  // The interpreter itself, as a version manager's shim takes many times as long to start.
  const python = spawnSync('python3', ['-c', 'import sys; print(sys.executable)']).stdout;
  if (python) found.set('Python', { command: [`${python}`.trim(), SOLUTIONS.python], turns: 1 });
  return found;
}

function passRow(nabe: string, command: string[], turns: number): Row {
  const stress = (...flags: string[]): (() => unknown) => {
    return () => spawned(process.execPath, [nabe, 'stress', ...flags, '--', ...command]);
  };
  const bare = (): unknown => spawned('sh', ['-c', LOOP, 'sh', ...command]);
  const [loop, alone, pass] = medianMs([bare, stress('--jobs=1'), stress()], turns);
  return {
    'shell loop s': loop / 1000,
    '--jobs 1 s': alone / 1000,
    'stress s': pass / 1000,
    '÷ shell loop': pass / loop,
  };
}

export function printStressTable(nabe: string): void {
  mkdirSync(INPUTS, { recursive: true });
  const samples = [1, 2, 3].map((i) => readFileSync(`examples/sample-${i}.in`, 'utf8'));
  for (const [i, { problem }] of [...stressInputs(1, samples, DEFAULT_INPUTS)].entries()) {
    writeFileSync(`${INPUTS}/${i}.in`, problemText(problem));
  }
  const found = programs();
  printTable(`A pass of nabe stress: ${DEFAULT_INPUTS} inputs`, [...found.keys()], (language) => {
    const { command, turns } = found.get(language) as Program;
    return passRow(nabe, command, turns);
  });
}
