// What may have caused a failure. No hint is better than a false one.
import { minUncute } from '../../index.js';
import { type Counterexample, failedToStart } from '../../kit/stress/judge.js';
import type { Run } from '../../kit/stress/program-under-test.js';
import { SYSTEM } from '../system.js';
import { countHint } from './count-hint.js';
import { hasFinding } from './excerpt.js';

/** How runtimes, compilers and shells say that a program could not start or go on. */
const COMPLAINT =
  /error|exception|fatal|unexpected|can(no|')t|could not|not (found|recognized)|no (such|module)|denied|failed|:\d+:\d+: /i;
/** CPU time below this share of the time limit shows that a run was mostly not computing. */
const FAR_UNDER_LIMIT = 0.6;
const JAVA = /(^|[\s/\\])java(\.exe)?(\s|$)/;

/** Whether a runtime, a shell or a sanitizer has told of an error. A timer or a debug line has not. */
function hasSaidWhy({ verdict, run }: Counterexample): boolean {
  const said = `${run.errors}\n${run.output}`;
  return hasFinding(run.errors) || (verdict === 'Crash' && COMPLAINT.test(said));
}

function differsInWhiteSpace({ verdict, run, problem }: Counterexample): boolean {
  const bare = /^[ \t\r\n]+(\d+)\s*$/.exec(run.output.toString())?.[1];
  return verdict === 'Wrong answer' && !run.stopped && bare === String(minUncute(problem));
}

function neverRead(command: string[], finding = 'the input was never read'): string {
  const define = command.some((word) => JAVA.test(word))
    ? 'start it with java -DONLINE_JUDGE=true'
    : 'in C or C++ compile with -DONLINE_JUDGE';
  return `Hint: ${finding}. It comes on standard input, so open no file for it, or ${define} if that turns the file off.\n`;
}

/** -Xss does not reach a thread that was made with a size of its own, which may be called "main" too. */
function javaStackHint({ errors, end }: Run): string {
  const thread = /^Exception in thread "(.*)" java\.lang\.StackOverflowError/m.exec(
    `${errors}`,
  )?.[1];
  const overflowed = 'Hint: the stack overflowed. If the recursion does end,';
  if (thread === undefined) return `${overflowed} it needs a larger stack.\n`;
  // Only the death of the first thread sets the exit code.
  if (thread === 'main' && end !== 0)
    return `${overflowed} a larger stack helps: java -Xss256m ...\n`;
  return `${overflowed} give its thread a larger stack: new Thread(null, task, name, 1 << 28)\n`;
}

/** A program that has lost a sum prints too large a number, or a sign of its own for none. */
function mayHaveLostSum({ verdict, run, problem }: Counterexample): boolean {
  if (verdict !== 'Wrong answer' || run.stopped || run.hasReadInput === false) return false;
  const printed = /^\s*(\d+)\s*$/.exec(run.output.toString())?.[1] ?? Infinity;
  return Number(printed) > (minUncute(problem) as number);
}

function whyNotStarted(found: Counterexample, command: string[]): string {
  const build =
    'If the command builds the program, build it first, and give the command that only runs it.\n';
  if (found.verdict === 'Timeout') {
    return `Hint: the cause may be a slow build step, a slow start, or reading a file in place of standard input. ${build}`;
  }
  const causes = `a build step that fails, or a fault as the program starts. ${build}`;
  return hasSaidWhy(found)
    ? `Hint: the cause may be ${causes}`
    : `${neverRead(command)}Other causes are ${causes}`;
}

/** The likely cause of a failure, as whole lines, or nothing. */
export function hint(found: Counterexample, command: string[]): string {
  const { verdict, isUnsteady, sufficientStack, run } = found;
  // A Java error and a Windows exit code name their own cause, which holds even if the failure comes and goes.
  if (run.errors.includes('java.lang.StackOverflowError')) return javaStackHint(run);
  const known = typeof run.end === 'number' && SYSTEM.crashes[run.end]?.hint;
  if (known) return `Hint: ${known}\n`;
  if (sufficientStack) {
    return `Hint: the stack may be too small, as a larger one ends the crash. Run "ulimit -s ${sufficientStack}" first, or make large arrays global.\n`;
  }
  if (failedToStart(found)) return whyNotStarted(found, command);
  if (differsInWhiteSpace(found)) {
    return 'Only white space differs: the number is right, but a space or a blank line comes before it. Judges vary on that.\n';
  }
  if (isUnsteady && verdict === 'Timeout') {
    return 'It timed out twice on this input, and then passed. It may be close to the limit.\n';
  }
  if (isUnsteady && run.stopped === 'memory') {
    return 'Not every run on this input was seen to pass the limit. It may be close to it.\n';
  }
  if (isUnsteady) {
    return 'The failure did not repeat on the same input. Look for an uninitialised value, an index out of range, or a dependence on time or chance.\n';
  }
  const counts = mayHaveLostSum(found) ? countHint(found.problem) : '';
  if (counts || run.hasReadInput || run.stopped === 'memory' || hasSaidWhy(found)) return counts;
  if (run.hasReadInput === false) return neverRead(command);
  // A program that has passed other inputs, or prints a number, has probably read it in an unseen way.
  if (found.tried > 1 || /\d/.test(run.output.toString())) return '';
  return neverRead(
    command,
    'unless the program maps its input or opens it by name, it has not read it',
  );
}

/** What a run that timed out has used of the processor, where that is known. A whole line, or nothing. */
export function cpuTimeLine({ cpuSeconds }: Run, timeLimit: number): string {
  if (cpuSeconds === undefined) return '';
  const used = `It used ${cpuSeconds.toFixed(2)} s of CPU time`;
  if (cpuSeconds >= FAR_UNDER_LIMIT * timeLimit) return `${used}.\n`;
  return `${used}, far under the limit: it waited for something, or the machine was busy.\n`;
}
