export interface Cat {
  weight: number;
  cute: number;
}

/** Males go in pot `a`, females in pot `b`. Each pot on its own may weigh at most `capacity`. */
export interface Problem {
  capacity: number;
  a: readonly Cat[];
  b: readonly Cat[];
}

export function catCount({ a, b }: Problem): number {
  return a.length + b.length;
}

export interface Pot {
  /** Indices into the problem's `a` or `b`: from 0, ascending, never empty. */
  indices: number[];
  weight: number;
}

export interface Plan {
  /** The larger of `weightGap` and `cuteSpread`. */
  uncute: number;
  weightGap: number;
  cuteSpread: number;
  a: Pot;
  b: Pot;
}

export interface Options {
  /** Count only plans whose weight gap is at most this. */
  maxGap?: number | undefined;
  /** Count only plans whose Cute spread is at most this. */
  maxSpread?: number | undefined;
  /** Called during the work with a fraction that never falls and ends at 1. Throw to cancel. */
  onProgress?: ((fraction: number) => void) | undefined;
}

export interface FrontierPoint {
  cuteSpread: number;
  weightGap: number;
}

export interface Place {
  line: number;
  column: number;
}

/** Malformed input, or input past a limit. `line` and `column` count from 1 in parsed text. */
export class InputError extends Error {
  override name = 'InputError';
  line?: number;
  column?: number;

  constructor(message: string, place?: Place) {
    super(message);
    this.line = place?.line;
    this.column = place?.column;
  }
}
