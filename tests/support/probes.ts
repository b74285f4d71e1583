import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { MODULE_BASE64 } from '../../src/solver/module.generated.js';
import { digest } from './released-cases.js';
import * as plain from './sums-probe.js';

const SOURCE = 'tests/support/sums-probe.ts';

/** Compiling takes seconds, so the module is kept until the probe or the built core changes. */
async function compiledProbe() {
  const path = `.cache/probe-${digest(MODULE_BASE64 + readFileSync(SOURCE))}.wasm`;
  if (!existsSync(path)) {
    const { compileWasm } = await import('../../scripts/build-core.js');
    // Renamed into place, as another test file may be reading it.
    writeFileSync(`${path}.${process.pid}`, await compileWasm(SOURCE));
    renameSync(`${path}.${process.pid}`, path);
  }
  return readFileSync(path);
}

export async function probesOfBothEngines() {
  const { instance } = await WebAssembly.instantiate(await compiledProbe());
  return [
    ['WebAssembly', instance.exports],
    ['JavaScript', plain],
  ];
}
