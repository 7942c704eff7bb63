// Carries messages of any size to a thread that never returns to its event loop, through a ring of shared memory. Each
// goes as its length and then its bytes. The writer may not block, so what doesn't fit waits until the reader asks for more.

/** The slots before the ring. The first two count bytes, and overflow. */
const [WRITTEN, READ, HAS_MORE] = [0, 1, 2];
const SLOTS = 3;
const LENGTH_BYTES = 4;

/** `size` is a power of two. */
export const createRing = (size = 1 << 20): SharedArrayBuffer =>
  new SharedArrayBuffer(SLOTS * Int32Array.BYTES_PER_ELEMENT + size);

abstract class RingEnd {
  protected readonly slots: Int32Array;
  private readonly bytes: Uint8Array;

  constructor(memory: SharedArrayBuffer) {
    this.slots = new Int32Array(memory, 0, SLOTS);
    this.bytes = new Uint8Array(memory, this.slots.byteLength);
  }

  protected get used(): number {
    return (Atomics.load(this.slots, WRITTEN) - Atomics.load(this.slots, READ)) | 0;
  }

  protected get free(): number {
    return this.bytes.length - this.used;
  }

  /** The bytes from where a counter stands: `most` of them, or as many as there are before the ring turns. */
  protected stretch(counter: number, most: number): Uint8Array {
    const start = Atomics.load(this.slots, counter) & (this.bytes.length - 1);
    return this.bytes.subarray(start, start + most);
  }
}

export class RingWriter extends RingEnd {
  private readonly waiting: Uint8Array[] = [];

  /** Wake the reader afterwards. */
  write(message: Uint8Array): void {
    this.waiting.push(new Uint8Array(Uint32Array.of(message.length).buffer), message);
    this.flush();
  }

  /** For when the reader has asked for more. Wake it afterwards. */
  flush(): void {
    const { waiting } = this;
    while (waiting.length > 0 && this.free > 0) {
      const [part] = waiting;
      const room = this.stretch(WRITTEN, Math.min(part.length, this.free));
      room.set(part.subarray(0, room.length));
      Atomics.add(this.slots, WRITTEN, room.length);
      if (room.length === part.length) waiting.shift();
      else waiting[0] = part.subarray(room.length);
    }
    if (waiting.length > 0) Atomics.store(this.slots, HAS_MORE, 1);
  }
}

export class RingReader extends RingEnd {
  private readonly length = new Uint8Array(LENGTH_BYTES);
  /** What is being filled: the length, and then the message. */
  private part = this.length;
  private filled = 0;

  constructor(
    memory: SharedArrayBuffer,
    private readonly askForMore: () => void,
  ) {
    super(memory);
  }

  /** The next message, if all of it has come. */
  read(): Uint8Array | undefined {
    while (this.fill()) {
      const { part, length } = this;
      this.filled = 0;
      this.part = part === length ? new Uint8Array(new Uint32Array(length.buffer)[0]) : length;
      if (part !== length) return part;
    }
    if (Atomics.exchange(this.slots, HAS_MORE, 0) === 1) this.askForMore();
    return undefined;
  }

  /** Returns whether the part is whole. */
  private fill(): boolean {
    while (this.filled < this.part.length && this.used > 0) {
      const piece = this.stretch(READ, Math.min(this.part.length - this.filled, this.used));
      this.part.set(piece, this.filled);
      this.filled += piece.length;
      Atomics.add(this.slots, READ, piece.length);
    }
    return this.filled === this.part.length;
  }
}
