// Only a shell can set a program's stack. Where there is none, the stack stays as it is.
import { spawnSync } from 'node:child_process';
import type { Stack } from '../../kit/stress/judging/program-under-test.js';

const SHELL = '/bin/sh';

/** Null with no shell, or with no limit to overflow. */
export function askStack(): Stack | null {
  const { stdout } = spawnSync(SHELL, ['-c', 'ulimit -s; ulimit -Hs'], { encoding: 'utf8' });
  const [usual, most] = (stdout ?? '').split('\n').map((word) => Number(word) || Infinity);
  return usual < Infinity ? { usual, most } : null;
}

/** Sets only the soft limit, so that the program may still raise its own. */
export function withStack(kibibytes: number, command: string[]): string[] {
  return [SHELL, '-c', `ulimit -S -s ${kibibytes} 2>/dev/null; exec "$@"`, 'sh', ...command];
}
