import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';

export const FOLDER = '.cache/bench';
const REPORTER = `${FOLDER}/reporter.cjs`;
const REPORTER_CODE = `const start = Date.now();
process.on('exit', () => {
  require('fs').writeSync(2, JSON.stringify([process.resourceUsage().maxRSS, Date.now() - start]));
});`;

/** Without the settings that add a fixed cost to every start of Node, which would flatter ratios. */
const { NODE_EXTRA_CA_CERTS: _certificates, NODE_OPTIONS: _options, ...env } = process.env;

export interface Run {
  output: string;
  ms: number;
  /** In one run, from when Node has started. */
  ownMs: number;
  mebibytes: number;
}

export function median(values: number[]): number {
  return values.toSorted((x, y) => x - y)[values.length >> 1];
}

/** Each task's fastest of at least two calls. They take turns until the budget is spent. */
export function leastMsInTurn(tasks: (() => unknown)[], budgetMs: number): number[] {
  const least = tasks.map(() => Infinity);
  for (let turns = 0, spent = 0; turns < 2 || spent < budgetMs; turns++) {
    // Each turn starts one task later, or a garbage collection in every second call could hit just one.
    for (let step = 0; step < tasks.length; step++) {
      const i = (turns + step) % tasks.length;
      const start = performance.now();
      tasks[i]();
      const ms = performance.now() - start;
      least[i] = Math.min(least[i], ms);
      spent += ms;
    }
  }
  return least;
}

/** As the C++ programs time themselves. */
export function leastMs(work: () => unknown, budgetMs: number): number {
  return leastMsInTurn([work], budgetMs)[0];
}

export function spawned(command: string, args: string[], input = ''): { out: string; err: string } {
  const result = spawnSync(command, args, { input, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (result.status !== 0) throw new Error(`${command} failed: ${result.error ?? result.stderr}`);
  return { out: result.stdout, err: result.stderr };
}

/** The median time of each task. They take turns, so that a slow spell hits them alike. */
export function medianMs(tasks: (() => unknown)[], turns: number): number[] {
  const times = tasks.map((): number[] => []);
  for (let turn = 0; turn < turns; turn++) {
    for (const [i, task] of tasks.entries()) {
      const start = performance.now();
      task();
      times[i].push(performance.now() - start);
    }
  }
  return times.map(median);
}

/** Times whole Node processes. With no turns, the run that measures memory is timed. */
export function runProcesses(node: string, commands: string[][], turns: number, input = ''): Run[] {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(REPORTER, REPORTER_CODE);
  const medians = medianMs(
    commands.map((args) => () => spawned(node, args, input)),
    turns,
  );
  return commands.map((args, i) => {
    // A child inherits the peak memory of whoever starts it, so a small shell goes in between.
    const words = [node, '--require', `./${REPORTER}`, ...args];
    const start = performance.now();
    const { out, err } = spawned('sh', ['-c', '"$@"; exit', 'sh', ...words], input);
    const ms = turns > 0 ? medians[i] : performance.now() - start;
    const [kibibytes, ownMs] = JSON.parse(err);
    return { output: out, ms, ownMs, mebibytes: kibibytes / 1024 };
  });
}
