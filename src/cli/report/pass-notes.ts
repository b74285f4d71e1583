import type { Run } from '../../kit/stress/judging/program-under-test.js';
import { LIMITS } from '../../limits.js';
import { counted } from '../../number-text.js';
import { catCount, type Problem } from '../../problem.js';
import { excerpt, hasFinding } from './excerpt.js';

const ERROR_LINES_AT_EACH_END = 4;

/** What a pass should not hide: time, memory, and what a judge may take less kindly. */
export class PassNotes {
  private slowest = { seconds: 0, cats: 0 };
  private mebibytes = 0;
  private loneTimeouts = 0;
  private untidyOutputs = 0;
  private noisyRuns = 0;
  /** An input that is run again, to be timed alone, counts once. */
  private readonly seen = new WeakSet<Problem>();
  /** The first run with a finding on standard error, or else the first with anything there. */
  private noise: { errors: Buffer; cats: number; isFinding: boolean } | null = null;

  /** Takes a run that has passed. Its time counts only if it ran alone. */
  add(problem: Problem, { seconds, mebibytes, output, errors }: Run, wasAlone: boolean): void {
    const cats = catCount(problem);
    if (wasAlone && seconds > this.slowest.seconds) this.slowest = { seconds, cats };
    this.mebibytes = Math.max(this.mebibytes, mebibytes);
    if (this.seen.has(problem)) return;
    this.seen.add(problem);
    if (!/^\d+\r?\n$/.test(output.toString())) this.untidyOutputs++;
    if (errors.length === 0) return;
    this.noisyRuns++;
    if (this.noise?.isFinding) return;
    const isFinding = hasFinding(errors);
    if (isFinding || this.noise === null) this.noise = { errors, cats, isFinding };
  }

  addLoneTimeout(): void {
    this.loneTimeouts++;
  }

  text(timeLimit: number): string {
    const { slowest, mebibytes, loneTimeouts, untidyOutputs, noise } = this;
    const judgeLimit = LIMITS.contest.mebibytes;
    const notes = [
      `Slowest run: ${slowest.seconds.toFixed(2)} s of ${timeLimit} s, on ${slowest.cats} cats.`,
      mebibytes > 0 && `Peak memory: ${Math.ceil(mebibytes)} MiB.`,
      mebibytes > judgeLimit &&
        `Warning: Aizu Online Judge allows ${judgeLimit} MiB. --memory-limit ${judgeLimit} finds an input that takes more.`,
      loneTimeouts > 0 &&
        `Note: ${counted(loneTimeouts, 'timeout')} did not repeat, and did not count. The machine may have been busy.`,
      untidyOutputs > 0 &&
        `Note: in ${counted(untidyOutputs, 'run')} the answer had no final newline, or more white space after it. A judge may be stricter.`,
      noise !== null &&
        `Note: ${counted(this.noisyRuns, 'run')} wrote to standard error. One, on ${noise.cats} cats, wrote:\n${excerpt(noise.errors, ERROR_LINES_AT_EACH_END).trimEnd()}`,
    ];
    return `${notes.filter(Boolean).join('\n')}\n`;
  }
}
