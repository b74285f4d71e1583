// Ends nabe early, by letting its event loop run dry. On Windows, `process.exit` aborts some Nodes if V8 is
// still optimising WebAssembly in another thread (https://github.com/nodejs/node/issues/56645).

/** If something keeps the loop alive for so long, V8 has had the time to finish. */
const LAST_RESORT_MS = 1000;

let isEnded = false;

export function hasEnded(): boolean {
  return isEnded;
}

/** The exit code is `process.exitCode`. Work goes on only until its next `haltIfEnded`. */
export function endSoon(): void {
  isEnded = true;
  setTimeout(() => process.exit(), LAST_RESORT_MS).unref();
}

/** Never resolves once `endSoon` has been called. */
export function haltIfEnded(): Promise<void> {
  return isEnded ? new Promise(() => {}) : Promise.resolve();
}
