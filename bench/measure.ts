import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';

export const FOLDER = '.cache/bench';
const BASELINE = `${FOLDER}/baseline`;
const PEAK_REPORTER = `${FOLDER}/peak.cjs`;
const BUDGET_MS = 400;

/** Without the settings that add a fixed cost to every start of Node, which would flatter ratios. */
const { NODE_EXTRA_CA_CERTS: _certificates, NODE_OPTIONS: _options, ...env } = process.env;

export interface Run {
  output: string;
  ms: number;
  mebibytes: number;
}

export function median(values: number[]): number {
  return values.toSorted((x, y) => x - y)[values.length >> 1];
}

function timesWithinBudget(work: () => unknown): number[] {
  const times: number[] = [];
  for (let spent = 0; spent < BUDGET_MS; spent += times[times.length - 1]) {
    const start = performance.now();
    work();
    times.push(performance.now() - start);
  }
  return times;
}

/** The median milliseconds of a call, after as long a warm-up. */
export function warmMs(work: () => unknown): number {
  timesWithinBudget(work);
  return median(timesWithinBudget(work));
}

function spawned(command: string, args: string[], input = ''): { out: string; err: string } {
  const result = spawnSync(command, args, { input, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (result.status !== 0) throw new Error(`${command} failed: ${result.error ?? result.stderr}`);
  return { out: result.stdout, err: result.stderr };
}

/** A child inherits the peak memory of whoever starts it, so a small shell goes in between. */
function spawnedFresh(words: string[], input: string): { out: string; err: string } {
  return spawned('sh', ['-c', '"$@"; exit', 'sh', ...words], input);
}

/** Makes the scratch folder and compiles the baseline. False if there is no g++. */
export function prepare(): boolean {
  mkdirSync(FOLDER, { recursive: true });
  const report = "require('fs').writeSync(2, String(process.resourceUsage().maxRSS))";
  writeFileSync(PEAK_REPORTER, `process.on('exit', () => ${report});`);
  if (spawnSync('g++', ['--version']).error) return false;
  spawned('g++', ['-O3', '-march=native', '-o', BASELINE, 'bench/baseline.cpp']);
  return true;
}

/** The median solve of the C++ baseline, with neither its start nor its reading counted. */
export function runBaseline(input: string): Run {
  const { out } = spawnedFresh([BASELINE, `${BUDGET_MS / 1000}`], input);
  const [output, ms, kibibytes] = out.split(/\s+/);
  return { output, ms: Number(ms), mebibytes: Number(kibibytes) / 1024 };
}

/** Times whole Node processes. The commands take turns, so that a slow spell hits them alike. */
export function runProcesses(node: string, commands: string[][], turns: number, input = ''): Run[] {
  const times = commands.map((): number[] => []);
  for (let turn = 0; turn < turns; turn++) {
    for (const [i, args] of commands.entries()) {
      const start = performance.now();
      spawned(node, args, input);
      times[i].push(performance.now() - start);
    }
  }
  return commands.map((args, i) => {
    const { out, err } = spawnedFresh([node, '--require', `./${PEAK_REPORTER}`, ...args], input);
    return { output: out, ms: median(times[i]), mebibytes: Number(err) / 1024 };
  });
}
