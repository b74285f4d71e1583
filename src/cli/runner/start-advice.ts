// Why a command cannot start, and what to type instead.
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { printable } from '../../format/quote.js';
import type { Run } from '../../kit/stress/program-under-test.js';
import { EXIT, Failure, failureAt, isShortage } from '../io/failure.js';
import { contentOf } from '../io/files.js';
import { errorCode } from '../io/system-errors.js';
import { SYSTEM } from '../system.js';
import { findProgram, SOURCE, whyForeign } from './executable.js';

const PROGRAM_ENDINGS = /^(|\.out|\.sh|\.exe|\.com)$/i;
/** A #! line that names its interpreter with a carriage return at the end. */
const CRLF_SCRIPT = /^#! *(\S*\/env +)?\S+\r\n/;
/** Many contestants' templates open files of their own unless this is defined. */
const ON_A_JUDGE = '-DONLINE_JUDGE';

/** How sh says that a file is no script. It is handed any that the system refuses to run. */
const NO_SCRIPT = /Exec format error|cannot execute binary|syntax error|not found/i;
const ENOEXEC = 8;
const DAMAGED = 'it is damaged, or not linked';
const REBUILD = 'Build it on this machine, and put the command that runs it after --';

/** The words after `nabe stress`. */
export interface Invocation {
  options: string[];
  command: string[];
}

/** The command that stress should run, and one to run before. */
interface Remedy {
  first?: string[];
  run: string[];
}

/** The words as one line for a shell. Null if a word cannot be typed. */
function typed(words: string[]): string | null {
  const quoted = words.map(SYSTEM.quote);
  const line = quoted.join(' ');
  return quoted.includes(null) || printable(line) !== line ? null : line;
}

/** The line that runs stress on a command. Null if a word cannot be typed. */
export function stressLine(options: string[], command: string[]): string | null {
  const dashes = command.some((word) => word.startsWith('-')) ? SYSTEM.dashes : '--';
  const parts = [['nabe', 'stress', ...options], command].map(typed);
  return parts.includes(null) ? null : parts.join(` ${dashes} `);
}

/** The lines that carry out a remedy, with the user's own options and arguments. None if in doubt. */
function linesFor({ options, command }: Invocation, { first, run }: Remedy): string[] {
  const before = typed(first ?? []);
  const line = stressLine(options, [...run, ...command.slice(1)]);
  return before === null || line === null ? [] : SYSTEM.inTurn([before, line].filter(Boolean));
}

/** `otherwise` is the advice in words, for when there is no line to type. */
function refusal(call: Invocation, reason: string, remedy: Remedy | null, otherwise = ''): Failure {
  const [line, ...more] = remedy ? linesFor(call, remedy) : [];
  const advice = line ? `Type: ${line}` : otherwise;
  const message = `cannot start ${call.command[0]}: ${reason}${advice && `. ${advice}`}`;
  const moreLines = more.map((next) => `Then type: ${next}`);
  return new Failure(message, EXIT.error, moreLines);
}

/**
 * How to compile and run a Java source. Null where javac would want the file renamed, or the class with
 * `main` is not plain to see.
 */
function remedyForJava(file: string, code: string): Remedy | null {
  const classes = [...code.matchAll(/^(public +)?(?:final +)?class +(\w+)/gm)];
  const main = classes.findLast(({ index }) => index < code.search(/void\s+main\b/));
  const isMisnamed = classes.some(
    ([, isPublic, name]) => isPublic && name !== basename(file, '.java'),
  );
  if (main === undefined || isMisnamed || /^package /m.test(code)) return null;
  const properties = code.includes('ONLINE_JUDGE') ? [`${ON_A_JUDGE}=true`] : [];
  return { first: ['javac', file], run: ['java', ...properties, '-cp', dirname(file), main[2]] };
}

/** How to run a source file. Only lines that have been tried belong here. */
function remedyForSource(name: string, code: string): Remedy | null {
  const file = name.replace(/^-/, './-');
  const ending = extname(file);
  const script = SYSTEM.scripts[ending.toLowerCase()];
  const compiledBy = (...first: string[]): Remedy => ({ first, run: [SYSTEM.compiled] });
  if (script) return { run: script(file) };
  if (/^\.[cm]?js$/.test(ending)) return { run: ['node', file] };
  if (ending === '.c') return compiledBy('gcc', '-O2', ON_A_JUDGE, file, '-lm');
  if (/^\.(C|cc|cpp|cxx)$/.test(ending)) return compiledBy(...SYSTEM.cpp, '-O2', ON_A_JUDGE, file);
  if (ending === '.rs') {
    const flags = '-O --edition 2021 --crate-name main -o'.split(' ');
    return compiledBy('rustc', ...flags, SYSTEM.compiled.slice(2), file);
  }
  return ending === '.java' ? remedyForJava(file, code) : null;
}

function notAProgram(call: Invocation, code: string): Failure {
  const [name] = call.command;
  const advice = 'Compile it if need be, and put the command that runs it after --';
  const isScript = extname(name).toLowerCase() in SYSTEM.scripts;
  const otherwise = isScript ? 'Put the command that runs it after --' : advice;
  return refusal(call, 'it is not a program by itself', remedyForSource(name, code), otherwise);
}

function savedWithCrlf(call: Invocation, code: string): Failure {
  const reason = 'its #! line ends in CRLF, as Windows saves it';
  return refusal(call, reason, remedyForSource(call.command[0], code), 'Save it with LF line ends');
}

/** A line for a jar, or for a class of no package, which names itself with no slash before. */
function remedyForBytecode(file: string, code: string): Remedy | null {
  if (extname(file) === '.jar') return { run: ['java', '-jar', file] };
  const name = basename(file, '.class');
  const hasNoPackage = code.includes(`\x01\0${String.fromCharCode(name.length)}${name}`);
  return hasNoPackage ? { run: ['java', '-cp', dirname(file), name] } : null;
}

/** Null unless the file at `path` is built, but not for this system to run by itself. */
function foreignProgram(call: Invocation, path: string): Failure | null {
  const reason = whyForeign(path);
  if (reason === null) return null;
  if (!/\.(class|jar)$/.test(path)) return refusal(call, reason, null, REBUILD);
  const remedy = remedyForBytecode(path, contentOf(path) ?? '');
  const otherwise = 'Put the java command that runs it after --';
  return refusal(call, 'it is Java bytecode, not a program by itself', remedy, otherwise);
}

/** Several words, and not a path through a folder with a space in its name. */
function isCommandLine(name: string): boolean {
  return /\S\s+\S/.test(name) && !(/\s/.test(dirname(name)) && existsSync(dirname(name)));
}

/** Why a system that goes by the execute bit and the #! line cannot start a program that is there. */
function whyNotExecuted(call: Invocation, code: string, error: unknown): Failure | null {
  const [name] = call.command;
  const path = name.includes('/') ? name : `./${name}`;
  if (CRLF_SCRIPT.test(code)) return savedWithCrlf(call, code);
  const interpreter = /^#! *(\S+)/.exec(code)?.[1];
  if (interpreter && !existsSync(interpreter)) {
    return refusal(call, `its #! line names ${interpreter}, which is not there`, null);
  }
  if ((statSync(name).mode & 0o111) === 0) {
    return refusal(call, 'permission denied', { first: ['chmod', '+x', path], run: [path] });
  }
  if (name !== path) return refusal(call, 'it is not on PATH', { run: [path] });
  // The system says that a program is missing if its dynamic loader is.
  if (errorCode(error) !== 'ENOENT' || !/^.ELF/.test(code)) return null;
  return refusal(call, 'it is built for another Linux, whose loader is not here', null, REBUILD);
}

/** The system has found the file and may run it, but does not know its format. */
function wrongFormat(call: Invocation): Failure {
  const path = findProgram(call.command[0]) ?? call.command[0];
  const code = contentOf(path) ?? '';
  if (code.includes('\0'))
    return foreignProgram(call, path) ?? refusal(call, DAMAGED, null, REBUILD);
  const remedy = remedyForSource(path, code) ?? { run: ['sh', path] };
  return refusal(call, 'it is a script with no #! line', remedy, 'Add one');
}

/** Restates a failed start so that it says what to type instead, where that is plain. */
export function startFailure(call: Invocation, error: unknown): unknown {
  const [name] = call.command;
  if (isShortage(error)) return failureAt(name, 'start', error);
  // Linux hands such a file to sh, but macOS refuses it. Older Nodes have no name for the error.
  if (errorCode(error) === 'ENOEXEC' || (error as NodeJS.ErrnoException).errno === -ENOEXEC) {
    return wrongFormat(call);
  }
  const code = contentOf(name);
  if (code !== null) {
    const foreign = foreignProgram(call, name);
    if (foreign !== null) return foreign;
    const isProgram = /^(#!|.ELF)/.test(code) || PROGRAM_ENDINGS.test(extname(name));
    if (!isProgram || remedyForSource(name, code) !== null) return notAProgram(call, code);
    const cause = SYSTEM.hasExecuteBit && whyNotExecuted(call, code, error);
    if (cause) return cause;
  } else if (errorCode(error) === 'ENOENT' && isCommandLine(name)) {
    const words = name.trim().split(/\s+/);
    const needsShell = words.some((word) => SYSTEM.quote(word) !== word);
    const run = needsShell ? [...SYSTEM.shell, name] : words;
    return refusal(call, 'quotes make it one word, and no shell splits it', { run });
  }
  return failureAt(name, 'start', error);
}

/** Refuses what would start, only to fail as if it were wrong: sh gets any source with no #! line. */
export function checkStartable(call: Invocation): void {
  const [name] = call.command;
  if (name === '') throw new Failure('cannot start a command with an empty name');
  const code = SYSTEM.hasExecuteBit && name.includes('/') ? contentOf(name) : null;
  if (code === null) return;
  if (CRLF_SCRIPT.test(code)) throw savedWithCrlf(call, code);
  if (SOURCE.test(name) && !code.startsWith('#!') && !code.includes('\0')) {
    throw notAProgram(call, code);
  }
}

/** Throws if what has run was not the program, but sh, to which the system handed a file that it refused. */
export function checkStarted(call: Invocation, { end, errors, hasReadInput }: Run): void {
  if (hasReadInput || ![2, 126, 127].includes(end as number)) return;
  const said = errors.toString();
  if (!NO_SCRIPT.test(said)) return;
  const [name] = call.command;
  const path = findProgram(name) ?? name;
  // Of a program of this system, sh quotes the first bytes, or names it twice.
  const isRefused =
    said.startsWith(`${path}: `) && (said.includes('\x7fELF') || said.includes(`: ${path}: `));
  const failure =
    foreignProgram(call, path) ?? (isRefused && refusal(call, DAMAGED, null, REBUILD));
  if (failure) throw failure;
}
