import { type ChildProcess, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { attempt } from '../io/system-errors.js';
import { SYSTEM } from '../system.js';
import { listProcesses, readProc } from './proc.js';

/** Set in a program's environment, which its children inherit even if they leave its group. */
const TAG_VARIABLE = 'NABE_STRESS_RUN';
const KILL_TREE_MS = 5000;
/** Listing all processes costs more than a look at the known members, so it is done only this often. */
const LISTING_MS = 16;
/** The variables that make some runtime print colour to a pipe. */
const FORCES_COLOUR = /^(FORCE_COLOR|CLICOLOR_FORCE|PY(THON)?_COLORS)$/i;

/** With more than one thread, importing numpy can burn a second of CPU time on a machine of many cores. */
const JUDGE_VARIABLES = { ONLINE_JUDGE: '1', NO_COLOR: '1', OMP_NUM_THREADS: '1' };

/** The user's variables, with what a judge sets. No judge asks for colour, or minds a leak. */
function judgeEnvironment(): NodeJS.ProcessEnv {
  const own = Object.entries(process.env).filter(([name]) => !FORCES_COLOUR.test(name));
  // Of two settings, the sanitizer takes the later.
  const ASAN_OPTIONS = ['detect_leaks=0', process.env.ASAN_OPTIONS].filter(Boolean).join(':');
  return { ...JUDGE_VARIABLES, ...Object.fromEntries(own), ASAN_OPTIONS };
}

/** Sends a signal to a process, which may have ended already. */
function send(signal: NodeJS.Signals, pid: number): void {
  attempt(() => process.kill(pid, signal));
}

/** The programs that were started with its `env`, and all that they have started. */
export class ProcessTree {
  private readonly tag = randomUUID();
  readonly env = { ...judgeEnvironment(), [TAG_VARIABLE]: this.tag };
  /** Processes that are older than the tree, or were seen to lack its tag. None can join it. */
  private outsiders = new Set(listProcesses());
  /** The members, as of the latest listing. */
  private latest: string[] = [];
  private nextListing = 0;

  /** The members, as of a recent listing. `leader` may have lost its tag. */
  processes(leader: ChildProcess): string[] {
    const members = performance.now() < this.nextListing ? this.latest : this.members();
    return [...new Set([String(leader.pid), ...members])];
  }

  /** Sends a signal to all. `leader` must lead its own process group. With no groups, it ends them. */
  signal(signal: 'SIGKILL' | 'SIGSTOP' | 'SIGCONT', leader: ChildProcess): void {
    const pid = leader.pid as number;
    if (SYSTEM.killTree === null) {
      send(signal, -pid);
    } else if (leader.exitCode === null && leader.signalCode === null) {
      // Only while it lives: after that, its id may be another process's.
      const [name, ...args] = SYSTEM.killTree(pid);
      spawnSync(name, args, { stdio: 'ignore', timeout: KILL_TREE_MS, killSignal: 'SIGKILL' });
      // That command can fail, and this at least ends the leader.
      leader.kill('SIGKILL');
    }
    // Until a sweep finds no one new, since a child may start another as it is found.
    const reached = new Set<string>();
    for (let known = -1; known < reached.size; ) {
      known = reached.size;
      for (const member of this.members()) {
        send(signal, Number(member));
        reached.add(member);
      }
    }
  }

  private members(): string[] {
    const outsiders = new Set<string>();
    this.latest = listProcesses().filter((pid) => {
      // A process's variables read as empty while it loads a new program, and then tell nothing.
      const variables = this.outsiders.has(pid) ? null : readProc(pid, 'environ');
      const isMember = variables?.includes(this.tag) ?? false;
      if (!isMember && variables !== '') outsiders.add(pid);
      return isMember;
    });
    this.outsiders = outsiders;
    this.nextListing = performance.now() + LISTING_MS;
    return this.latest;
  }
}
