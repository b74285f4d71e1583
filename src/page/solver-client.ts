import type { FrontierPoint } from '../problem.js';
import type { Source } from './data.js';
import type { Reply } from './worker.js';

/** The bundle of worker.ts, defined by the build. */
declare const WORKER_SOURCE: string;

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));

/** The page's side of the worker. Replies to anything but the latest request are dropped. */
export class SolverClient {
  private worker: Worker | undefined;
  /** The worker gets one point at a time, so those that a drag only passes are never solved. */
  private solving: FrontierPoint | null = null;
  private wanted: FrontierPoint | null = null;

  constructor(private readonly listener: (reply: Reply) => void) {}

  cancel(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.solving = this.wanted = null;
  }

  solve(source: Source): void {
    this.cancel();
    const worker = new Worker(workerUrl);
    const receive = (reply: Reply): void => {
      if (worker !== this.worker) return;
      if (reply.kind === 'point' && this.solving !== this.wanted) {
        this.sendWanted();
        return;
      }
      if (reply.kind === 'point') this.solving = null;
      this.listener(reply);
    };
    worker.onmessage = ({ data }) => receive(data);
    worker.onerror = ({ message }) =>
      receive({ kind: 'error', message: `the solver stopped: ${message}` });
    worker.postMessage(source);
    this.worker = worker;
  }

  askForPlan(point: FrontierPoint): void {
    this.wanted = point;
    if (this.solving === null) this.sendWanted();
  }

  private sendWanted(): void {
    this.solving = this.wanted;
    this.worker?.postMessage(this.wanted);
  }
}
