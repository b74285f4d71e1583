import type { FlatProblem } from '../flat-problem.js';
import type { Job } from './core/job.js';
import type { Listener } from './core/work/progress.js';

/** What the module exports, as exports.as.ts defines it. */
interface Exports {
  memory: WebAssembly.Memory;
  /** Where the bytes to read go, and how many fit. */
  PIECE: WebAssembly.Global;
  PIECE_BYTES: WebAssembly.Global;
  /** Frees all memory, and returns the address of room for numbers. It is always the same address. */
  reserve(length: number): number;
  /** `PlainReader.read`, from the piece into the room that `reserve` has made. */
  read(offset: number): number;
  countRead(): number;
  run(...job: number[]): void;
}

const PAGE_BYTES = 2 ** 16;

function ignore(): void {}

/** One instance of the compiled core, with its own memory. It holds one problem at a time. */
export class Instance {
  readonly exports: Exports;
  private onProgress: Listener = ignore;
  private onResult: Listener = ignore;
  private address = 0;
  private length = 0;

  constructor(module: WebAssembly.Module) {
    const imports = {
      onProgress: (fraction: number) => this.onProgress(fraction),
      onResult: (value: number) => this.onResult(value),
    };
    const instance = new WebAssembly.Instance(module, { 'exports.as': imports });
    this.exports = instance.exports as unknown as Exports;
  }

  /** A view of the memory, which is empty once that has grown. So it is not to be kept. */
  get numbers(): Float64Array {
    return new Float64Array(this.exports.memory.buffer, this.address, this.length);
  }

  /** A view of the memory, which is empty once that has grown. So it is not to be kept. */
  get piece(): Uint8Array {
    const { memory, PIECE, PIECE_BYTES } = this.exports;
    return new Uint8Array(memory.buffer, PIECE.value, PIECE_BYTES.value);
  }

  /** Makes room for `numbers`, which stay as they are. False if memory ran out. */
  reserve(length: number): boolean {
    return this.hasRoomFor(Float64Array.BYTES_PER_ELEMENT * length, () => {
      this.address = this.exports.reserve(length);
      this.length = length;
    });
  }

  /** The job's results, or null if memory ran out. */
  run(job: Job, problem: FlatProblem, onProgress: Listener): number[] | null {
    const { task, males, load, maxSpread, maxGap } = job;
    if (!this.reserve(problem.numbers.length)) return null;
    if (!(problem instanceof ResidentProblem)) this.numbers.set(problem.numbers);
    const results: number[] = [];
    this.onProgress = onProgress;
    this.onResult = (value) => void results.push(value);
    try {
      const run = (): void => this.exports.run(task, this.address, males, load, maxSpread, maxGap);
      return this.hasRoomFor(load, run) ? results : null;
    } finally {
      this.onProgress = this.onResult = ignore;
    }
  }

  /**
   * Runs `step`, and is false if memory ran out. That traps like any fault, so it is told by trying
   * again: no allocation asks for more than twice the memory and `bytes`.
   */
  private hasRoomFor(bytes: number, step: () => void): boolean {
    const { memory } = this.exports;
    try {
      step();
      return true;
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      try {
        memory.grow(Math.ceil((bytes + 2 * memory.buffer.byteLength) / PAGE_BYTES));
      } catch {
        return false;
      }
      throw error;
    }
  }
}

/** A problem whose numbers are in an instance's memory. It lasts as long as the loan of that instance. */
export class ResidentProblem implements FlatProblem {
  constructor(
    readonly capacity: number,
    readonly males: number,
    readonly home: Instance,
  ) {}

  get numbers(): Float64Array {
    return this.home.numbers;
  }
}
