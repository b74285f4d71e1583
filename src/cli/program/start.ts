// Whether a command can start, and what the user is told if it cannot.
import { accessSync, constants, statSync } from 'node:fs';
import { EXIT, Failure, failureAt, isShortage } from '../io/failure.js';
import { SOURCE } from '../io/paths.js';
import { readStart } from '../io/read.js';
import { attempt } from '../io/system-errors.js';
import { SYSTEM } from '../system.js';

/** A #! line that names its interpreter with a carriage return at the end. */
const CRLF_SCRIPT = /^#! *(\S*\/env +)?\S+\r\n/;
const HEAD_BYTES = 256;
const ADVICE = `After ${SYSTEM.dashes}, put the command that runs your built program, such as ${SYSTEM.examples.built}, ${SYSTEM.examples.python} main.py or java Main.`;

/** The file that the system would try to run, if there is one that it may. */
export function findProgram(name: string): string | undefined {
  return SYSTEM.filesOf(name).find((path) =>
    attempt(() => {
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    }),
  );
}

/** Restates the system's refusal to start a program. Bugs pass unchanged. */
export function startFailure(name: string, error: unknown): unknown {
  const failure = failureAt(name, 'start', error);
  if (failure === error || isShortage(error)) return failure;
  return new Failure((failure as Failure).message, EXIT.error, [ADVICE]);
}

/** Refuses what might start, only to fail as if it were wrong: Linux hands sh any source with no #! line. */
export function checkStartable(name: string): void {
  if (name === '') throw new Failure('cannot start a command with an empty name');
  const path = findProgram(name) ?? name;
  const head = attempt(() => statSync(path).isFile() && readStart(path, HEAD_BYTES));
  if (!head) return;
  const code = head.toString('latin1');
  if (SYSTEM.runsScripts && CRLF_SCRIPT.test(code)) {
    throw new Failure(`cannot start ${name}: its #! line ends in CRLF. Save it with LF line ends`);
  }
  if (SOURCE.test(name) && !/^#!|\0/.test(code)) {
    throw new Failure(`cannot start ${name}: it is a source file`, EXIT.error, [ADVICE]);
  }
}
