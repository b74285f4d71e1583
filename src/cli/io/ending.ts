// Ends nabe early: on a signal such as Ctrl-C, or on a fault that nothing has caught.
import { SYSTEM } from '../system.js';
import { fail } from './failure.js';

/** If something keeps the loop alive for so long, V8 has had the time to finish. */
const LAST_RESORT_MS = 1000;

/** Work that must not be left as it stands when nabe ends. */
export interface Task {
  close(): void;
  /** Has the last word if a signal is the cause. All tasks have been closed by then. */
  onInterrupt(): void;
}

/** Signals are caught only while there is a task. Otherwise they end nabe at once, even in a long solve. */
const tasks = new Set<Task>();
let hasEnded = false;

export function addTask(task: Task): void {
  if (tasks.size === 0) for (const signal of SYSTEM.endingSignals) process.on(signal, endBy);
  tasks.add(task);
}

export function removeTask(task: Task): void {
  tasks.delete(task);
  if (tasks.size === 0) for (const signal of SYSTEM.endingSignals) process.off(signal, endBy);
}

/** Never resolves once nabe is ending. */
export function haltIfEnded(): Promise<void> {
  return hasEnded ? new Promise(() => {}) : Promise.resolve();
}

/**
 * Closes the tasks, and lets the event loop run dry: work goes on only until its next `haltIfEnded`.
 * On Windows, `process.exit` aborts some Nodes if V8 is still optimising WebAssembly in another thread
 * (https://github.com/nodejs/node/issues/56645).
 */
function endSoon(): void {
  hasEnded = true;
  setTimeout(() => process.exit(), LAST_RESORT_MS).unref();
  for (const task of tasks) task.close();
}

/** Ends nabe as the signal would have. */
function endBy(signal: NodeJS.Signals): void {
  const interrupted = [...tasks];
  endSoon();
  try {
    for (const task of interrupted) task.onInterrupt();
  } catch (error) {
    fail(error);
  }
  process.removeAllListeners(signal);
  if (SYSTEM.exitCodeOfCtrlC === null) process.kill(process.pid, signal);
  else process.exitCode = SYSTEM.exitCodeOfCtrlC;
}

/** Node would end with 1, which is a verdict. */
export function endOnUncaughtFault(): void {
  process.on('uncaughtException', (error) => {
    if (hasEnded) return;
    fail(error);
    endSoon();
  });
}

const WRITING: Task = { close() {}, onInterrupt() {} };
let nextTurn: NodeJS.Immediate | undefined;

/**
 * Until the event loop has turned, a signal waits for the code that is running, and so cannot end nabe
 * in the middle of a file. That code must not block.
 */
export function deferSignals(): void {
  addTask(WRITING);
  clearImmediate(nextTurn);
  // Only by the second turn has the loop surely looked for a signal.
  nextTurn = setImmediate(() => {
    nextTurn = setImmediate(() => removeTask(WRITING));
  });
}
