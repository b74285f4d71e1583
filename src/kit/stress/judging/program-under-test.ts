// What the search needs of a program under test. `cli/program/` provides it for a process.

export interface RunLimits {
  /** In seconds. */
  timeLimit: number;
  /** In MiB. */
  memoryLimit?: number;
  /** In KiB. The user's own by default. */
  stack?: number;
}

export interface Run {
  output: Buffer;
  errors: Buffer;
  /** Why it was stopped, if it did not end by itself. */
  stopped?: 'time' | 'memory' | 'flood';
  /** The exit code, or the signal that ended it. */
  end: number | NodeJS.Signals;
  /** The time that counts against the limit. */
  seconds: number;
  /** 0 where it cannot be measured. */
  mebibytes: number;
  /** The CPU time used. It is known on Linux, for a run that was long enough to be sampled. */
  cpuSeconds?: number;
  /** Null if no read was seen, on a system that does not show every kind of read. */
  hasReadInput: boolean | null;
}

/** The stack in KiB that programs get, and the most that they can be given. */
export interface Stack {
  usual: number;
  most: number;
}

export interface ProgramUnderTest {
  /** Null if it cannot be changed. */
  readonly stack: Stack | null;
  run(input: string, limits: RunLimits): Promise<Run>;
}
