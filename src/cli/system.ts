// What the commands ask of the operating system, as one table for each. Every command loads this file,
// so it starts nothing. In runner/, executable.ts also knows each system's file format, and pipes.ts and
// stack.ts use /bin/sh where there is one.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** A way in which a program can crash, and what helps. */
interface Crash {
  name: string;
  hint?: string;
}

interface System {
  /** The system whose programs this one runs. The other Unix systems have the format of Linux. */
  name: 'Linux' | 'macOS' | 'Windows';
  /** Whether /proc lists processes and their memory, and makes /dev/stdout open the stream anew. */
  hasProc: boolean;
  /** Whether a terminal takes UTF-8 bytes. A Windows console reads them in its own code page. */
  takesUtf8: boolean;
  /** The signals that end nabe, of those that it can catch. */
  endingSignals: NodeJS.Signals[];
  /** Null where nabe can end by the signal itself. */
  exitCodeOfCtrlC: number | null;
  /** With the inode, this tells files apart. On Windows, `stat` and `fstat` can disagree on `dev`. */
  volumeKey: 'dev' | 'birthtimeNs';
  /** The command that ends a living process and its children. Null where process groups serve. */
  killTree: ((pid: number) => string[]) | null;
  /** The crashes that the system tells by an exit code. */
  crashes: Record<number, Crash>;

  /** A word as each of the system's usual shells wants it typed, or null if they disagree. */
  quote: (word: string) => string | null;
  /** The lines that run these commands one after the other. */
  inTurn: (commands: string[]) => string[];
  /** Parts nabe's options from a command that has options too. */
  dashes: string;
  /** The command that compiles C++. Apple's g++ may default to C++98. */
  cpp: string[];
  /** What a compiler makes, in the current folder. */
  compiled: string;
  /** Whether a file is a program by its execute bit and its #! line, and not by its name. */
  hasExecuteBit: boolean;
  /** The files that the name of a command may stand for. */
  filesOf: (command: string) => string[];
  /** The words that make a shell run a whole command line. */
  shell: string[];
  /** The command that runs a script, by the ending of its name. */
  scripts: Record<string, (file: string) => string[]>;
}

const POSIX: System = {
  name: process.platform === 'darwin' ? 'macOS' : 'Linux',
  hasProc: process.platform === 'linux' && existsSync('/proc/self'),
  takesUtf8: true,
  endingSignals: ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'],
  exitCodeOfCtrlC: null,
  volumeKey: 'dev',
  killTree: null,
  crashes: {},

  quote: (word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`),
  inTurn: (commands) => [commands.join(' && ')],
  dashes: '--',
  cpp: process.platform === 'darwin' ? ['g++', '-std=gnu++20'] : ['g++'],
  compiled: './a.out',
  hasExecuteBit: true,
  filesOf: (command) => (command.includes('/') ? [command] : findOnPath(command)),
  shell: ['sh', '-c'],
  scripts: { '.py': (file) => ['python3', file] },
};

/** The files of that name in the folders on PATH, in order. */
export function findOnPath(name: string): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).filter((path) => existsSync(path));
}

/** cmd takes a slash for an option, and may strip the quotes of its first word, so `call` is that. */
function batch(file: string): string[] {
  const path = file.replaceAll('/', '\\');
  return ['cmd', '/c', ...(/^[\w.:\\-]+$/.test(path) ? [] : ['call']), path];
}

const MISSING_LIBRARY = 'the program cannot load a DLL. With MinGW, compile it with -static.';

/** The command lines that nabe suggests on Windows suit both cmd and PowerShell 5. */
const WINDOWS: System = {
  name: 'Windows',
  hasProc: false,
  takesUtf8: false,
  endingSignals: ['SIGINT'],
  // A signal that nabe sent itself would end it with 1, which stands for a counterexample.
  exitCodeOfCtrlC: 130,
  volumeKey: 'birthtimeNs',
  killTree: (pid) => ['taskkill', '/pid', String(pid), '/t', '/f'],
  crashes: {
    3: { name: 'abort, or exit code 3' },
    3221225477: { name: 'access violation' },
    3221225501: { name: 'illegal instruction' },
    3221225614: { name: 'division by zero' },
    3221225620: { name: 'division by zero' },
    3221225725: {
      name: 'stack overflow',
      hint: 'the stack may be too small. With MinGW, compile with "-Wl,--stack,268435456", quotes and all, or make large arrays global.',
    },
    3221225781: { name: 'DLL not found', hint: MISSING_LIBRARY },
    3221225785: { name: 'DLL of another version', hint: MISSING_LIBRARY },
    3221226356: { name: 'heap corruption' },
    3221226505: { name: 'abort, or a buffer overrun' },
  },

  // PowerShell splits a bare option at a point or a colon. Within quotes, each shell has signs of its own.
  quote(word) {
    if (/^(-[\w=-]+|[\w./\\][\w./\\:+=-]*)$/.test(word) && word !== '--') return word;
    return /["“”„$`%!&|<>^]|\\$|^$/.test(word) ? null : `"${word}"`;
  },
  inTurn: (commands) => commands,
  // PowerShell swallows a bare -- on its way to the script that npm installs.
  dashes: '"--"',
  cpp: ['g++'],
  compiled: '.\\a.exe',
  hasExecuteBit: false,
  filesOf(command) {
    const names = /\.(com|exe)$/i.test(command) ? [command] : [`${command}.com`, `${command}.exe`];
    return names.flatMap((name) => [name, ...findOnPath(name)]);
  },
  shell: ['cmd', '/c'],
  scripts: {
    '.py': (file) => [findOnPath('py.exe').length > 0 ? 'py' : 'python', file],
    '.bat': batch,
    '.cmd': batch,
  },
};

export const SYSTEM = process.platform === 'win32' ? WINDOWS : POSIX;
