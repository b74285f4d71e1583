// All that differs between operating systems. Every command loads this file, so it starts nothing.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** A way in which a program can crash, and what helps. */
interface Crash {
  name: string;
  hint?: string;
}

interface System {
  /** Whether /proc lists processes and their memory, and makes /dev/stdout open the stream anew. */
  hasProc: boolean;
  /** Whether a terminal takes UTF-8 bytes. A Windows console reads them in its own code page. */
  takesUtf8: boolean;
  /** Those that nabe can catch, and then send to itself. */
  endingSignals: NodeJS.Signals[];
  /** The command that ends a living process and its children. Null where process groups serve. */
  killTree: ((pid: number) => string[]) | null;
  /** Goes before a command, to give it this many KiB of stack. `stack` in the formula is the user's. */
  withStack: ((formula: string) => string[]) | null;
  /** By exit code. */
  crashes: Record<number, Crash>;

  /** A word as each of the system's usual shells wants it typed, or null if they disagree. */
  quote: (word: string) => string | null;
  /** The lines that run these commands one after the other. */
  inTurn: (commands: string[]) => string[];
  /** Parts nabe's options from a command that has options too. */
  dashes: string;
  /** What a compiler makes, in the current folder. */
  compiled: string;
  /** Whether a file is a program by its execute bit and its #! line, and not by its name. */
  hasExecuteBit: boolean;
  /** Goes before a whole command line. */
  shell: string[];
  /** The command that runs a script, by the ending of its name. */
  scripts: Record<string, (file: string) => string[]>;
}

const POSIX: System = {
  hasProc: process.platform === 'linux' && existsSync('/proc/self'),
  takesUtf8: true,
  endingSignals: ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'],
  killTree: null,
  withStack: (formula) => [
    'sh',
    '-c',
    `stack=$(ulimit -s)
    [ "$stack" = unlimited ] || ulimit -s $((${formula})) 2>/dev/null || ulimit -s "$(ulimit -Hs)"
    exec "$@"`,
    'sh',
  ],
  crashes: {},

  quote: (word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`),
  inTurn: (commands) => [commands.join(' && ')],
  dashes: '--',
  compiled: './a.out',
  hasExecuteBit: true,
  shell: ['sh', '-c'],
  scripts: { '.py': (file) => ['python3', file] },
};

function isOnPath(file: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, file)));
}

/** cmd takes a slash for an option, and may strip the quotes of its first word, so `call` is that. */
function batch(file: string): string[] {
  const path = file.replaceAll('/', '\\');
  return ['cmd', '/c', ...(/^[\w.:\\-]+$/.test(path) ? [] : ['call']), path];
}

const MISSING_LIBRARY = 'the program cannot load a DLL. With MinGW, compile it with -static.';

/** Its lines suit both cmd and PowerShell 5. */
const WINDOWS: System = {
  hasProc: false,
  takesUtf8: false,
  endingSignals: ['SIGINT'],
  killTree: (pid) => ['taskkill', '/pid', String(pid), '/t', '/f'],
  withStack: null,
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
  compiled: '.\\a.exe',
  hasExecuteBit: false,
  shell: ['cmd', '/c'],
  scripts: {
    '.py': (file) => [isOnPath('py.exe') ? 'py' : 'python', file],
    '.bat': batch,
    '.cmd': batch,
  },
};

export const SYSTEM = process.platform === 'win32' ? WINDOWS : POSIX;
