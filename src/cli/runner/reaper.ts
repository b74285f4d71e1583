import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** Set in a program's environment, which its children inherit even if they leave its group. */
const TAG_VARIABLE = 'NABE_STRESS_RUN';

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

function listProcesses(): string[] {
  return process.platform === 'linux' && existsSync('/proc')
    ? readdirSync('/proc').filter((entry) => /^\d+$/.test(entry))
    : [];
}

/** Ends programs that were started with its `env`, and all that they have started. */
export class Reaper {
  private readonly tag = randomUUID();
  readonly env = { ...process.env, [TAG_VARIABLE]: this.tag };
  /** Processes older than the reaper cannot be its to end, and are never looked into. */
  private readonly elders = new Set(listProcesses());

  /** `pid` must lead its own process group. */
  reap(pid: number): void {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else kill(-pid);
    // Until a sweep finds no one new, since a child may start another as it is found.
    const ended = new Set<string>();
    for (let known = -1; known < ended.size; ) {
      known = ended.size;
      for (const stray of listProcesses().filter((other) => this.isTagged(other))) {
        kill(Number(stray));
        ended.add(stray);
      }
    }
  }

  private isTagged(pid: string): boolean {
    try {
      return !this.elders.has(pid) && readFileSync(`/proc/${pid}/environ`).includes(this.tag);
    } catch {
      return false;
    }
  }
}
