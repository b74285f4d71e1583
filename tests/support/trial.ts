import { expect } from 'vitest';
import { Judge } from '../../src/cli/runner/judge.js';
import { Program } from '../../src/cli/runner/program.js';
import { report } from '../../src/cli/runner/report.js';
import { parse } from '../../src/index.js';
import { SAMPLES } from './problems.js';

/** Two cats, which cannot be shrunk. The answer is 0. */
export const LEAST = parse('1 1 1  1 1  1 1');
export const FEW_INPUTS = [LEAST, ...SAMPLES.map(({ text }) => parse(text))];

export const sh = (script) => ['sh', '-c', script];

/** The parts of stress on a few inputs and a real process. Gives the report, or the notes on a pass. */
export async function trial(command, { inputs = FEW_INPUTS, screen = null, ...options } = {}) {
  const flags = { timeLimit: 8, seed: 1, ...options };
  const judge = new Judge(new Program({ options: [], command }), flags);
  const found = await judge.firstFailure(inputs, inputs.length);
  if (found === null) return { notes: judge.notes.text(flags.timeLimit) };
  const text = report(found, flags, screen);
  const [verdict, hint] = text.split('\n');
  return { text, verdict, hint };
}

export function expectPass({ text, notes }, note) {
  expect(text).toBeUndefined();
  expect(notes).toMatch(note);
}
