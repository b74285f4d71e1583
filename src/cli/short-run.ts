import type { FlatProblem } from '../flat-problem.js';
import { parseFlat } from '../format/parse.js';
import { LIMITS } from '../limits.js';

/** Below this, the optimising compiler never starts. Above it is more than any contest input. */
const SHORT_RUN_BYTES = { least: 1000, most: 20_000 };

/**
 * Parses, and switches the optimising compiler off if the problem is of contest size. Such a solve
 * is over before the compiler has paid for itself, and the process could not end until its threads had.
 */
export async function parseForShortRun(bytes: Uint8Array): Promise<FlatProblem> {
  const { least, most } = SHORT_RUN_BYTES;
  if (bytes.length < least || bytes.length > most) return parseFlat(bytes);
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--no-opt');
  const problem = parseFlat(bytes);
  if (problem.capacity > LIMITS.contest.capacity) setFlagsFromString('--opt');
  return problem;
}
