// What Linux tells of a process in /proc. On other systems, it tells nothing.
import { readdirSync, readFileSync } from 'node:fs';
import { attempt } from '../io/system-errors.js';
import { SYSTEM } from '../system.js';

/** The unit of the times in a `stat` file, on every processor that Node runs on. */
const CLOCK_TICKS_A_SECOND = 100;

function idsIn(folder: string): string[] {
  const entries = (SYSTEM.hasProc && attempt(() => readdirSync(folder))) || [];
  return entries.filter((entry) => /^\d+$/.test(entry));
}

export function listProcesses(): string[] {
  return idsIn('/proc');
}

/** Empty if the process has ended or is another user's. */
export function readProc(pid: string, file: string): string {
  return (SYSTEM.hasProc && attempt(() => readFileSync(`/proc/${pid}/${file}`, 'latin1'))) || '';
}

/** The peak so far, or the present size where the system keeps no peak. 0 if it tells neither. */
export function mebibytesOf(pid: string): number {
  const sizes = [...readProc(pid, 'status').matchAll(/^Vm(?:HWM|RSS):\s*(\d+)/gm)];
  return Math.max(0, ...sizes.map(([, kibibytes]) => Number(kibibytes) / 1024));
}

/** The CPU time of a process and of the children that it has waited for. Empty if it is not told. */
export function cpuSecondsOf(pid: string): number[] {
  const stat = readProc(pid, 'stat');
  // The fields are counted from the end of the name, which may hold any character.
  const times = stat.slice(stat.lastIndexOf(')')).split(' ').slice(12, 16);
  return times.map((ticks) => Number(ticks) / CLOCK_TICKS_A_SECOND);
}

/** For each thread of a process, how long it has been ready to run while others had the processors. */
export function waitsOf(pid: string): [thread: string, seconds: number][] {
  return idsIn(`/proc/${pid}/task`).flatMap((thread) => {
    const [, nanoseconds] = readProc(pid, `task/${thread}/schedstat`).split(' ');
    return nanoseconds === undefined ? [] : [[thread, Number(nanoseconds) / 1e9]];
  });
}
