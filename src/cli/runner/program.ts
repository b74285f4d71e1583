import type { Run, RunLimits, Subject } from '../../kit/stress/subject.js';
import { endBy, onEndingSignals } from '../io/signals.js';
import { RunSlot } from './run-slot.js';
import { askStack } from './stack.js';
import type { Invocation } from './start-advice.js';

/** The program under test. Nothing of it outlives a run, nor a signal that ends nabe. */
export class Program implements Subject {
  readonly stack = askStack();
  /** Has the last word when a signal ends nabe. The runs have been ended by then. */
  onInterrupt: () => void = () => {};
  /** One for each run that has gone at once. */
  private readonly slots: RunSlot[] = [];
  private readonly freeSlots: RunSlot[] = [];
  private readonly stopListening = onEndingSignals((signal) => this.interrupt(signal));

  constructor(private readonly invocation: Invocation) {
    process.once('SIGTSTP', this.onSuspend);
  }

  async run(text: string, limits: RunLimits): Promise<Run> {
    const slot = this.freeSlots.pop() ?? this.newSlot();
    return slot.run(text, limits).finally(() => this.freeSlots.push(slot));
  }

  close(): void {
    for (const slot of this.slots) slot.close();
    this.stopListening();
    process.off('SIGTSTP', this.onSuspend);
  }

  private newSlot(): RunSlot {
    const slot = new RunSlot(this.invocation);
    this.slots.push(slot);
    return slot;
  }

  private interrupt(signal: NodeJS.Signals): void {
    this.close();
    this.onInterrupt();
    endBy(signal);
  }

  /** Ctrl-Z does not reach the runs, which have sessions of their own. */
  private readonly onSuspend = (): void => {
    for (const slot of this.slots) slot.signal('SIGSTOP');
    // With no listener left, this returns only once nabe is resumed.
    process.kill(process.pid, 'SIGTSTP');
    process.once('SIGTSTP', this.onSuspend);
    for (const slot of this.slots) slot.signal('SIGCONT');
  };
}
