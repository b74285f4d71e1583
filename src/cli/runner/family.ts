import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** Set in a program's environment, which its children inherit even if they leave its group. */
const TAG_VARIABLE = 'NABE_STRESS_RUN';

/** Whether processes can be listed and their memory read. */
export const HAS_PROC = process.platform === 'linux' && existsSync('/proc/self');

function send(signal: NodeJS.Signals, pid: number): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended already.
  }
}

function listProcesses(): string[] {
  return HAS_PROC ? readdirSync('/proc').filter((entry) => /^\d+$/.test(entry)) : [];
}

/** Empty if the process has ended, or is another user's. */
function readProc(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}

/** The programs that were started with its `env`, and all that they have started. */
export class Family {
  private readonly tag = randomUUID();
  readonly env = { ...process.env, [TAG_VARIABLE]: this.tag };
  /** Processes older than the family cannot be its members, and are never looked into. */
  private readonly elders = new Set(listProcesses());

  /** The most that any living member has held in memory so far. `leader` may have lost its tag. */
  peakMebibytes(leader: number): number {
    const peaks = [String(leader), ...this.members()].map((pid) =>
      /^VmHWM:\s*(\d+)/m.exec(readProc(pid, 'status')),
    );
    return Math.max(0, ...peaks.map((match) => Number(match?.[1] ?? 0) / 1024));
  }

  /** Sends a signal to all. `leader` must lead its own process group. Windows can only end them. */
  signal(signal: 'SIGKILL' | 'SIGSTOP' | 'SIGCONT', leader: number): void {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(leader), '/t', '/f']);
    else send(signal, -leader);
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
