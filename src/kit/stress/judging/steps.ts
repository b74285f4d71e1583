// What the scheduler hands the judge.
import type { Problem } from '../../../problem.js';
import type { Run } from './program-under-test.js';
import type { Counterexample } from './verdict.js';

export interface TestInput {
  problem: Problem;
  /** Its file, or its case in the suite. A random input has none. */
  name?: string;
}

export interface NumberedInput extends TestInput {
  /** Its place in the order, from 1. */
  number: number;
}

export type Step =
  /** Run the input alone. */
  | { kind: 'run'; input: NumberedInput }
  /** The input has passed in this run, beside others. */
  | { kind: 'passed'; input: NumberedInput; run: Run }
  /** The input has failed beside others. Run it alone, for a failure that can be shrunk. */
  | { kind: 'failed'; input: NumberedInput; found: Counterexample }
  /** The input has been counted already. Run it alone, for its time. */
  | { kind: 'retime'; input: NumberedInput };
