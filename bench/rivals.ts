import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, renameSync } from 'node:fs';
import { FOLDER, spawned } from './measure.js';

/** The fastest of some solves in milliseconds, after checking the answer. NaN if it cannot run. */
export type Rival = (input: string, answer: number | null, solves: number) => number;

/** Compiles `bench/NAME.cpp` for this machine, or says why its figures will be missing. */
export function compileRival(name: 'peer' | 'baseline'): Rival {
  const flags = ['-O3', '-march=native'];
  const macros = spawnSync('g++', [...flags, '-dM', '-E', '-x', 'c++', '-'], { input: '' });
  const lacksAvx2 = name === 'peer' && !macros.stdout?.includes('__AVX2__');
  if (macros.error || lacksAvx2) {
    console.log(`There is no ${macros.error ? 'g++' : 'AVX2'} here, so the ${name} is left out.`);
    return () => NaN;
  }
  const program = `${FOLDER}/${name}`;
  mkdirSync(FOLDER, { recursive: true });
  // Renamed into place, as another hunt may be running the program.
  spawned('g++', [...flags, '-o', `${program}-${process.pid}`, `bench/${name}.cpp`]);
  renameSync(`${program}-${process.pid}`, program);
  return (input, answer, solves) => {
    const { out, err } = spawned(program, [String(solves)], input);
    assert.equal(Number(out), answer, `the ${name} and nabe disagree`);
    return Number(err);
  };
}
