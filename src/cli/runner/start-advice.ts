// Why a command cannot start, and what to type instead.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { errorCode } from '../io/descriptors.js';
import { Failure, failureAt } from '../io/failure.js';

const STRESS = 'nabe stress --';

const INTERPRETERS: Record<string, string> = {
  '.py': 'python3',
  '.js': 'node',
  '.cjs': 'node',
  '.mjs': 'node',
  '.ts': 'node',
  '.rb': 'ruby',
  '.pl': 'perl',
  '.php': 'php',
  '.lua': 'lua',
  '.jl': 'julia',
  '.sh': 'bash',
  '.jar': 'java -jar',
};

/** Each makes ./a.out of the file that follows it. */
const COMPILERS: Record<string, string> = {
  '.c': 'gcc -O2',
  '.cc': 'g++ -O2',
  '.cpp': 'g++ -O2',
  '.cxx': 'g++ -O2',
  '.c++': 'g++ -O2',
  '.rs': 'rustc -O -o a.out',
  '.go': 'go build -o a.out',
  '.hs': 'ghc -O2 -o a.out',
  '.ml': 'ocamlopt -o a.out',
  '.swift': 'swiftc -O -o a.out',
  '.d': 'dmd -O -of=a.out',
  '.nim': 'nim c -d:release -o:a.out',
  '.pas': 'fpc -O2 -oa.out',
};

/** As a POSIX shell would have it typed. */
function typed(...words: string[]): string {
  return words
    .map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}

/** The line that runs a source file, or null if its language is unknown. */
function lineForSource(file: string): string | null {
  const ending = extname(file).toLowerCase();
  const source = typed(file);
  if (ending in INTERPRETERS) return `${STRESS} ${INTERPRETERS[ending]} ${source}`;
  if (ending in COMPILERS) return `${COMPILERS[ending]} ${source} && ${STRESS} ./a.out`;
  const java = `${STRESS} java -cp ${typed(dirname(file), basename(file, ending))}`;
  if (ending === '.class') return java;
  if (ending === '.java') return `javac ${source} && ${java}`;
  if (ending === '.kt') {
    return `kotlinc ${source} -include-runtime -d main.jar && ${STRESS} java -jar main.jar`;
  }
  return ending === '.cs' ? `mcs -out:main.exe ${source} && ${STRESS} mono main.exe` : null;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Several words, and not a path through a folder with a space in its name. */
function isCommandLine(name: string): boolean {
  return /\S\s+\S/.test(name) && !(/\s/.test(dirname(name)) && existsSync(dirname(name)));
}

function advised([name, ...args]: string[], reason: string, line: string): Failure {
  return new Failure(`cannot start ${name}: ${reason}. Type: ${line} ${typed(...args)}`.trimEnd());
}

/** Restates a failed start so that it says what to type instead, where that is plain. */
export function startFailure(command: string[], error: unknown): unknown {
  const [name] = command;
  const code = errorCode(error);
  if (isFile(name)) {
    const line = lineForSource(name);
    if (line !== null) return advised(command, 'it is not a program by itself', line);
    const path = typed(name.includes('/') ? name : `./${name}`);
    if ((statSync(name).mode & 0o111) === 0) {
      return advised(command, 'permission denied', `chmod +x ${path} && ${STRESS} ${path}`);
    }
    if (!name.includes('/')) return advised(command, 'it is not on PATH', `${STRESS} ${path}`);
  } else if (code === 'ENOENT' && isCommandLine(name)) {
    const line = /[|&;<>]/.test(name) ? `sh -c ${typed(name)}` : name;
    return advised(command, 'quotes make it one word, and no shell splits it', `${STRESS} ${line}`);
  }
  return failureAt(name, 'start', error);
}

/** Refuses what would start but is no program: the system hands a source without `#!` to sh. */
export function checkStartable(command: string[]): void {
  const [name] = command;
  if (name === '') throw new Failure('cannot start a command with an empty name');
  if (!name.includes('/') || name.endsWith('.sh') || !isFile(name)) return;
  if (lineForSource(name) === null) return;
  try {
    const bytes = readFileSync(name);
    if (bytes.includes(0) || bytes.toString('latin1', 0, 2) === '#!') return;
  } catch {
    // A program need not be readable.
    return;
  }
  throw startFailure(command, new Error());
}
