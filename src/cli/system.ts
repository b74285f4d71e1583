// What the commands ask of the operating system, as one table for each. Every command loads this file,
// so it starts nothing.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

interface System {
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
  crashes: Record<number, string>;

  /** A word as each of the system's usual shells wants it typed, or null if they disagree. */
  quote: (word: string) => string | null;
  /** Parts nabe's options from a command that has options too. */
  dashes: string;
  /** For advice: how a built program is run, and what Python is called. */
  examples: { built: string; python: string };
  /** Whether the system runs a script by its #! line. */
  runsScripts: boolean;
  /** The files that the name of a command may stand for. */
  filesOf: (command: string) => string[];
}

const POSIX: System = {
  hasProc: process.platform === 'linux' && existsSync('/proc/self'),
  takesUtf8: true,
  endingSignals: ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'],
  exitCodeOfCtrlC: null,
  volumeKey: 'dev',
  killTree: null,
  crashes: {},

  quote: (word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`),
  dashes: '--',
  examples: { built: './a.out', python: 'python3' },
  runsScripts: true,
  filesOf: (command) => (command.includes('/') ? [command] : findOnPath(command)),
};

/** The files of that name in the folders on PATH, in order. */
function findOnPath(name: string): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).filter((path) => existsSync(path));
}

/** The command lines that nabe suggests on Windows suit both cmd and PowerShell 5. */
const WINDOWS: System = {
  hasProc: false,
  takesUtf8: false,
  endingSignals: ['SIGINT'],
  // A signal that nabe sent itself would end it with 1, which stands for a counterexample.
  exitCodeOfCtrlC: 130,
  volumeKey: 'birthtimeNs',
  killTree: (pid) => ['taskkill', '/pid', String(pid), '/t', '/f'],
  crashes: {
    3: 'abort, or exit code 3',
    3221225477: 'access violation',
    3221225501: 'illegal instruction',
    3221225614: 'division by zero',
    3221225620: 'division by zero',
    3221225725: 'stack overflow',
    3221225781: 'DLL not found',
    3221225785: 'DLL of another version',
    3221226356: 'heap corruption',
    3221226505: 'abort, or a buffer overrun',
  },

  // PowerShell splits a bare option at a point or a colon. Within quotes, each shell has signs of its own.
  quote(word) {
    if (/^(-[\w=-]+|[\w./\\][\w./\\:+=-]*)$/.test(word) && word !== '--') return word;
    return /["“”„$`%!&|<>^]|\\$|^$/.test(word) ? null : `"${word}"`;
  },
  // PowerShell swallows a bare -- on its way to the script that npm installs.
  dashes: '"--"',
  examples: { built: '.\\a.exe', python: 'python' },
  runsScripts: false,
  filesOf(command) {
    const names = /\.(com|exe)$/i.test(command) ? [command] : [`${command}.com`, `${command}.exe`];
    return names.flatMap((name) => [name, ...findOnPath(name)]);
  },
};

export const SYSTEM = process.platform === 'win32' ? WINDOWS : POSIX;
