// Why a command cannot start, and what to type instead.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { errorCode } from '../io/descriptors.js';
import { Failure, failureAt } from '../io/failure.js';

const STRESS = 'nabe stress --';
const SOURCE =
  /\.(c|cc|cpp|cxx|cs|d|go|hs|java|jl|[cm]?js|kt|lua|ml|nim|pas|php|pl|py|rb|rs|swift|ts)$/i;
const PROGRAM_ENDINGS = ['', '.out', '.sh'];

/** As a POSIX shell would have it typed. */
function typed(...words: string[]): string {
  return words
    .map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}

/** One character a byte, or null for what is no file or cannot be read. */
function contentOf(path: string): string | null {
  try {
    return statSync(path).isFile() ? readFileSync(path, 'latin1') : null;
  } catch {
    return null;
  }
}

/** Null where javac would want the file renamed, or the class with `main` is not plain to see. */
function lineForJava(file: string, code: string): string | null {
  const classes = [...code.matchAll(/^(public +)?(?:final +)?class +(\w+)/gm)];
  const main = classes.findLast(({ index }) => index < code.search(/void\s+main\b/));
  const isMisnamed = classes.some(
    ([, isPublic, name]) => isPublic && name !== basename(file, '.java'),
  );
  if (main === undefined || isMisnamed || /^package /m.test(code)) return null;
  return `javac ${typed(file)} && ${STRESS} java -cp ${typed(dirname(file), main[2])}`;
}

/** The line that runs a source file. Only lines that have been tried belong here. */
function lineForSource(name: string, code: string): string | null {
  const file = name.replace(/^-/, './-');
  const source = typed(file);
  const ending = extname(file);
  const compiled = (line: string): string => `${line} && ${STRESS} ./a.out`;
  if (ending === '.py') return `${STRESS} python3 ${source}`;
  if (/^\.[cm]?js$/.test(ending)) return `${STRESS} node ${source}`;
  if (ending === '.c') return compiled(`gcc -O2 ${source} -lm`);
  if (/^\.(C|cc|cpp|cxx)$/.test(ending)) return compiled(`g++ -O2 ${source}`);
  if (ending === '.rs')
    return compiled(`rustc -O --edition 2021 --crate-name main -o a.out ${source}`);
  return ending === '.java' ? lineForJava(file, code) : null;
}

function advised([name, ...args]: string[], reason: string, line: string): Failure {
  return new Failure(`cannot start ${name}: ${reason}. Type: ${line} ${typed(...args)}`.trimEnd());
}

function notAProgram(command: string[], code: string): Failure {
  const reason = 'it is not a program by itself';
  const line = lineForSource(command[0], code);
  if (line !== null) return advised(command, reason, line);
  return new Failure(
    `cannot start ${command[0]}: ${reason}. Compile it if need be, and put the command that runs it after --`,
  );
}

/** Several words, and not a path through a folder with a space in its name. */
function isCommandLine(name: string): boolean {
  return /\S\s+\S/.test(name) && !(/\s/.test(dirname(name)) && existsSync(dirname(name)));
}

/** Restates a failed start so that it says what to type instead, where that is plain. */
export function startFailure(command: string[], error: unknown): unknown {
  const [name] = command;
  const code = contentOf(name);
  if (code !== null) {
    const isProgram = /^(#!|.ELF)/.test(code) || PROGRAM_ENDINGS.includes(extname(name));
    if (!isProgram || lineForSource(name, code) !== null) return notAProgram(command, code);
    const path = typed(name.includes('/') ? name : `./${name}`);
    if ((statSync(name).mode & 0o111) === 0) {
      return advised(command, 'permission denied', `chmod +x ${path} && ${STRESS} ${path}`);
    }
    if (!name.includes('/')) return advised(command, 'it is not on PATH', `${STRESS} ${path}`);
  } else if (errorCode(error) === 'ENOENT' && isCommandLine(name)) {
    const line = /[|&;<>]/.test(name) ? `sh -c ${typed(name)}` : name;
    return advised(command, 'quotes make it one word, and no shell splits it', `${STRESS} ${line}`);
  }
  return failureAt(name, 'start', error);
}

/** Refuses what would start but is no program: the system hands a source without `#!` to sh. */
export function checkStartable(command: string[]): void {
  const [name] = command;
  if (name === '') throw new Failure('cannot start a command with an empty name');
  const code = name.includes('/') && SOURCE.test(name) ? contentOf(name) : null;
  if (code !== null && !code.startsWith('#!') && !code.includes('\0'))
    throw notAProgram(command, code);
}
