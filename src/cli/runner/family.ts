import { type ChildProcess, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { SYSTEM } from '../system.js';

/** Set in a program's environment, which its children inherit even if they leave its group. */
const TAG_VARIABLE = 'NABE_STRESS_RUN';
const KILL_TREE_MS = 5000;

/** The user's variables, less those that ask for colour, as no judge does. */
function judgeEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !/COLOR/i.test(name));
  return { ONLINE_JUDGE: '1', NO_COLOR: '1', ...Object.fromEntries(kept) };
}

function send(signal: NodeJS.Signals, pid: number): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended already.
  }
}

function listProcesses(): string[] {
  return SYSTEM.hasProc ? readdirSync('/proc').filter((entry) => /^\d+$/.test(entry)) : [];
}

/** Empty if the system has no /proc, or the process has ended or is another user's. */
function readProc(pid: string, file: string): string {
  if (!SYSTEM.hasProc) return '';
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}

/** The programs that were started with its `env`, and all that they have started. */
export class Family {
  private readonly tag = randomUUID();
  readonly env = { ...judgeEnvironment(), [TAG_VARIABLE]: this.tag };
  /** Processes older than the family cannot be its members, and are never looked into. */
  private readonly elders = new Set(listProcesses());

  /** The most that any living member has held in memory so far. `leader` may have lost its tag. */
  peakMebibytes(leader: ChildProcess): number {
    const peaks = [...new Set([String(leader.pid), ...this.members()])].map((pid) =>
      /^VmHWM:\s*(\d+)/m.exec(readProc(pid, 'status')),
    );
    return Math.max(0, ...peaks.map((match) => Number(match?.[1] ?? 0) / 1024));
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
      for (const stray of this.members()) {
        send(signal, Number(stray));
        reached.add(stray);
      }
    }
  }

  private members(): string[] {
    return listProcesses().filter(
      (pid) => !this.elders.has(pid) && readProc(pid, 'environ').includes(this.tag),
    );
  }
}
