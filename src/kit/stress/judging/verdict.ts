import type { Problem } from '../../../problem.js';
import type { Run } from './program-under-test.js';

export interface Counterexample {
  verdict: 'Wrong answer' | 'Crash' | 'Timeout' | 'Memory limit exceeded';
  problem: Problem;
  run: Run;
  /** How many inputs it took to find. */
  tried: number;
  /** The name of the input that it was shrunk from, if that has one. */
  name?: string;
  /** The input was run again, and that run ended otherwise. */
  isUnsteady?: boolean;
  /** The run went beside others. */
  wasParallel?: boolean;
  /** Shrinking ended early. */
  isCutShort?: boolean;
  /** A stack, in KiB, with which the crash is gone. */
  sufficientStack?: number;
}

/** Null if the run has passed. */
export function verdictOn(run: Run, answer: number | null): Counterexample['verdict'] | null {
  if (run.stopped === 'time') return 'Timeout';
  if (run.stopped === 'memory') return 'Memory limit exceeded';
  if (run.stopped === 'flood') return 'Wrong answer';
  if (run.end !== 0) return 'Crash';
  // As at a judge, only ASCII white space may follow the answer.
  const printed = /^(\d+)[ \t-\r]*$/.exec(run.output.toString('latin1'))?.[1];
  return printed === String(answer) ? null : 'Wrong answer';
}
