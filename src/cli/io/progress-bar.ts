import { printToStderr } from './stderr.js';

const QUIET_MS = 500;
const REDRAW_MS = 100;
const BAR_WIDTH = 20;

/**
 * One line on a terminal's standard error, once the work has taken half a second. It sends no
 * escape codes, so Ctrl-C needs no handler: the process ends at once with nothing to restore.
 */
export class ProgressBar {
  private nextDraw = Date.now() + QUIET_MS;
  private width = 0;

  show(label: string, fraction: number): void {
    const now = Date.now();
    if (now < this.nextDraw) return;
    this.nextDraw = now + REDRAW_MS;
    if (!process.stderr.isTTY) return;
    const bar = '#'.repeat(Math.floor(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
    // A line that wraps could not be drawn over.
    const columns = process.stderr.columns || 80;
    const line = `${label} [${bar}] ${Math.floor(100 * fraction)}%`.slice(0, columns - 1);
    this.width = Math.max(this.width, line.length);
    printToStderr(`\r${line.padEnd(this.width)}`);
  }

  clear(): void {
    if (this.width > 0) printToStderr(`\r${' '.repeat(this.width)}\r`);
    this.width = 0;
  }

  /** Runs `work`, shows the fractions that it reports, and leaves the line clean. */
  follow<T>(label: string, work: (onProgress: (fraction: number) => void) => T): T {
    try {
      return work((fraction) => this.show(label, fraction));
    } finally {
      this.clear();
    }
  }
}
