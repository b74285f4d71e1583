import type { Lineup } from '../lineup.js';
import { Progress } from '../progress.js';
import { Bundler } from './bundles.js';
import { withKernel } from './kernel/choose.js';
import { BLOCK_WORDS, type Kernel } from './kernel/kernel.js';

/** Merging one run takes about as long as shifting this many bits. */
export const RUN_COST = 1024;

/** Room for a bit set of the capacity, or for twice `maxRuns` and one more, as a merge may leave. */
function slotWords(capacity: number): number {
  return BLOCK_WORDS * (1 + Math.max((capacity >> 7) + 1, maxRuns(capacity) + 1));
}

function maxRuns(capacity: number): number {
  return 16 + Math.floor(capacity / RUN_COST);
}

/** What the sum sets of one solve share: the kernel's memory, cut into equal slots, and scratch. */
export class Workspace {
  readonly capacity: number;
  readonly maxRuns: number;
  readonly bundler: Bundler;
  /** A slot that no set owns. A set that rebuilds itself here gives its old slot in exchange. */
  spare: number;
  private readonly slotWords: number;
  private usedWords = 0;

  constructor(
    readonly kernel: Kernel,
    readonly progress: Progress,
    { capacity, a, b }: Lineup,
  ) {
    this.capacity = capacity;
    this.maxRuns = maxRuns(capacity);
    this.slotWords = slotWords(capacity);
    this.bundler = new Bundler(capacity, Math.max(a.weights.length, b.weights.length));
    this.spare = this.newSlot();
  }

  newSlot(): number {
    const slot = this.usedWords + BLOCK_WORDS;
    this.usedWords += this.slotWords;
    if (this.usedWords > this.kernel.words.length) throw new RangeError('out of sum set slots');
    this.kernel.words.fill(0, slot - BLOCK_WORDS, slot);
    return slot;
  }
}

export function withWorkspace<T>(
  lineup: Lineup,
  onProgress: (fraction: number) => void,
  work: (space: Workspace) => T,
): T {
  // Each level of halving holds two sets in the search, and one in the trace of the plan.
  const levels = 33 - Math.clz32(lineup.order.length);
  const wordCount = (3 * levels + 8) * slotWords(lineup.capacity);
  const progress = new Progress(onProgress, lineup.order.length * lineup.capacity);
  return withKernel(wordCount, (kernel) => work(new Workspace(kernel, progress, lineup)));
}
