// Ends nabe early: on a signal, or on a fault that nothing has caught.
import { SYSTEM } from '../system.js';

/** If something keeps the loop alive for so long, V8 has had the time to finish. */
const LAST_RESORT_MS = 1000;

let isEnded = false;

export function hasEnded(): boolean {
  return isEnded;
}

/**
 * Ends nabe with `process.exitCode`, by letting its event loop run dry. Work goes on only until its next
 * `haltIfEnded`. On Windows, `process.exit` aborts some Nodes if V8 is still optimising WebAssembly in
 * another thread (https://github.com/nodejs/node/issues/56645).
 */
export function endSoon(): void {
  isEnded = true;
  setTimeout(() => process.exit(), LAST_RESORT_MS).unref();
}

/** Never resolves once `endSoon` has been called. */
export function haltIfEnded(): Promise<void> {
  return isEnded ? new Promise(() => {}) : Promise.resolve();
}

/** Ends nabe as the signal would have, whoever else listens for it. */
export function endBy(signal: NodeJS.Signals): void {
  process.removeAllListeners(signal);
  if (SYSTEM.exitCodeOfCtrlC === null) {
    process.kill(process.pid, signal);
  } else {
    process.exitCode = SYSTEM.exitCodeOfCtrlC;
    endSoon();
  }
}

/** Calls `listener` on Ctrl-C and the like, until the function that this returns is called. */
export function onEndingSignals(listener: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of SYSTEM.endingSignals) process.on(signal, listener);
  return () => {
    for (const signal of SYSTEM.endingSignals) process.off(signal, listener);
  };
}

let stopDeferring: (() => void) | undefined;
let nextTurn: NodeJS.Immediate | undefined;

/**
 * Until the event loop has turned, a signal waits for the code that is running, and so cannot end nabe
 * in the middle of a file. That code must not block.
 */
export function deferSignals(): void {
  stopDeferring ??= onEndingSignals((signal) => {
    // Another listener has work to do first, and ends nabe itself.
    if (process.listenerCount(signal) === 1) endBy(signal);
  });
  clearImmediate(nextTurn);
  // Only by the second turn has the loop surely looked for a signal.
  nextTurn = setImmediate(() => {
    nextTurn = setImmediate(() => {
      stopDeferring?.();
      stopDeferring = undefined;
    });
  });
}
