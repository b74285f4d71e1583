import type {
  ProgramUnderTest,
  Run,
  RunLimits,
} from '../../kit/stress/judging/program-under-test.js';
import { addTask, haltIfEnded, removeTask, type Task } from '../io/ending.js';
import { Failure } from '../io/failure.js';
import { SYSTEM } from '../system.js';
import { ProgramFiles } from './program-files.js';
import { RunSlot } from './run-slot.js';
import { askStack } from './stack.js';

/** The program under test. Nothing of it outlives a run, or nabe. */
export class Program implements ProgramUnderTest, Task {
  readonly stack = askStack();
  onInterrupt: () => void = () => {};
  private readonly files: ProgramFiles;
  /** As many as the most runs that have gone at once. */
  private readonly slots: RunSlot[] = [];
  private readonly freeSlots: RunSlot[] = [];
  /** Undefined until the first slot has tried them. On macOS, kqueue can miss a named pipe's end. */
  private hasNamedPipes: boolean | undefined = SYSTEM.hasProc ? undefined : false;

  constructor(private readonly command: string[]) {
    this.files = new ProgramFiles(command);
    addTask(this);
    process.once('SIGTSTP', this.onSuspend);
  }

  async run(text: string, limits: RunLimits): Promise<Run> {
    this.files.checkUnchanged();
    const slot = this.freeSlots.pop() ?? (await this.newSlot());
    try {
      await haltIfEnded();
      return await slot.run(text, limits);
    } catch (error) {
      // A linker may have taken the file away since the check above.
      this.files.checkUnchanged();
      throw error;
    } finally {
      this.freeSlots.push(slot);
      // A run that Ctrl-C has killed is no crash of the program's.
      await haltIfEnded();
    }
  }

  close(): void {
    for (const slot of this.slots) slot.close();
    removeTask(this);
    process.off('SIGTSTP', this.onSuspend);
  }

  private async newSlot(): Promise<RunSlot> {
    const slot = new RunSlot(this.command);
    this.slots.push(slot);
    if (this.hasNamedPipes === undefined) this.hasNamedPipes = await slot.tryNamedPipes();
    else if (this.hasNamedPipes && !(await slot.tryNamedPipes())) {
      throw new Failure('cannot make more named pipes');
    }
    return slot;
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
