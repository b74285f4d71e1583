import { expect } from 'vitest';
import { search } from '../../src/cli/commands/stress/search.js';
import { Program } from '../../src/cli/program/program.js';
import { report } from '../../src/cli/report/report.js';
import { minUncute, parse } from '../../src/index.js';
import { SAMPLES } from './problems.js';

/** Two cats, which cannot be shrunk. The answer is 0. */
export const LEAST = parse('1 1 1  1 1  1 1');
export const FEW_INPUTS = [LEAST, ...SAMPLES.map(({ text }) => parse(text))];
/** In seconds. No program that ends at all meets it, however slow the machine is. */
export const NO_HURRY = 3600;

export const sh = (script) => ['sh', '-c', script];

/**
 * Stands in for a process. `behave` gets the problem, the limits, `n`, the number of this run, and a way
 * to press Ctrl-C. It returns how the run differs from a right one.
 */
function pretended(behave, stack) {
  let n = 0;
  async function run(input, limits) {
    const problem = parse(input);
    const right = { output: `${minUncute(problem)}\n`, errors: '', end: 0, hasReadInput: true };
    const { output, errors, ...rest } = {
      ...right,
      ...(await behave({ ...limits, problem, n: ++n, interrupt })),
    };
    const seconds = rest.stopped === 'time' ? limits.timeLimit : 0.001;
    return {
      seconds,
      mebibytes: 0,
      ...rest,
      output: Buffer.from(output),
      errors: Buffer.from(errors),
    };
  }
  const program = { stack, run, close() {} };
  const interrupt = () => program.onInterrupt();
  return program;
}

/** The parts of stress on a few inputs, for a command or a function. Gives the report, or the notes on a pass. */
export async function trial(program, options = {}) {
  const { inputs = FEW_INPUTS, stack = null, onInterrupt, ...rest } = options;
  const flags = {
    timeLimit: NO_HURRY,
    origin: 'Seed 1',
    jobs: 1,
    ...rest,
    inputs: inputs.length,
  };
  const underTest = Array.isArray(program) ? new Program(program) : pretended(program, stack);
  const unnamed = inputs.map((problem) => ({ problem }));
  const outcome = await search(underTest, unnamed, flags, onInterrupt);
  const { found, passed, notes, error } = outcome;
  if (error) throw error;
  if (found === null) return { passed, notes: notes.text(flags.timeLimit) };
  const text = report(found, flags);
  const [verdict, hint] = text.split('\n');
  return { text, verdict, hint, problem: found.problem };
}

export function expectPass({ text, notes }, note) {
  expect(text).toBeUndefined();
  expect(notes).toMatch(note);
}
