import { lesser, requires } from '../platform/portable.js';

/**
 * A frame of a search's recursion: a window of ranks, and how finely its sums are wanted. It holds
 * no sums. `WindowSums` makes those when the frame is measured, so each operation here is O(1).
 *
 * A frame starts as a copy of the one above. From then on its window and its slack only grow, and
 * its top only falls. Any change to a frame ends the use of those below it.
 */
export class WindowFrame {
  /** The window is empty while `right` is less than `left`. */
  left: i32 = 0;
  right: i32 = -1;
  /** Sums are blurred by the slack, and those above the top are left out: see `SumSet`. */
  slack: i32 = 0;
  top: i32 = 0;
  /** It rises at each start, blur and focus. `WindowSums` tells from these two which sums are stale. */
  version: number = 0;
  versionAtStart: number = 0;
  private below: WindowFrame | null = null;

  constructor(
    readonly above: WindowFrame | null,
    readonly depth: i32,
  ) {}

  /** Starts the frame at depth 0 again, with an empty window. */
  restart(slack: i32, top: i32): WindowFrame {
    requires(this.depth === 0);
    return this.start(0, -1, slack, top);
  }

  /** Starts the frame below again, as a copy of this one. */
  fork(): WindowFrame {
    if (this.below === null) this.below = new WindowFrame(this, this.depth + 1);
    return (this.below as WindowFrame).start(this.left, this.right, this.slack, this.top);
  }

  widen(left: i32, right: i32): void {
    requires(this.right < this.left || (left <= this.left && right >= this.right));
    this.left = left;
    this.right = right;
  }

  blur(slack: i32): void {
    requires(slack >= this.slack);
    this.slack = slack;
    this.version++;
  }

  /** No sum above `top` matters from now on, here or below. */
  focus(top: i32): void {
    this.top = lesser(this.top, top);
    this.version++;
  }

  private start(left: i32, right: i32, slack: i32, top: i32): WindowFrame {
    this.left = left;
    this.right = right;
    this.slack = slack;
    this.top = top;
    this.versionAtStart = ++this.version;
    return this;
  }
}
