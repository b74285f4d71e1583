/** Marks where a capture has dropped the middle of its stream. */
const GAP = Buffer.from('\n…\n');

/** The bytes of a stream. Of one that is longer than twice `kept`, it keeps both ends. */
export class Capture {
  length = 0;
  private readonly head: Buffer[] = [];
  private tail = Buffer.alloc(0);

  constructor(private readonly kept: number) {}

  add(chunk: Buffer): void {
    const room = Math.max(this.kept - this.length, 0);
    this.length += chunk.length;
    if (room > 0) this.head.push(chunk.subarray(0, room));
    if (room >= chunk.length) return;
    this.tail = Buffer.concat([this.tail, chunk.subarray(room)]).subarray(-this.kept);
  }

  bytes(): Buffer {
    return Buffer.concat([...this.head, ...(this.length > 2 * this.kept ? [GAP] : []), this.tail]);
  }
}
