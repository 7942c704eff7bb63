import type { Bytes } from '../../text/bytes';

/** Single keys, each with some flag bits, in a ring: adding at either end costs the same however many wait. */
export class KeyQueue {
  length = 0;
  private keys: Bytes[] = [];
  private flags: number[] = [];
  private head = 0;
  private mask = -1;

  keyAt(index: number): Bytes {
    return this.keys[(this.head + index) & this.mask];
  }

  flagsAt(index: number): number {
    return this.flags[(this.head + index) & this.mask];
  }

  set(index: number, key: Bytes, flags: number): void {
    const slot = (this.head + index) & this.mask;
    this.keys[slot] = key;
    this.flags[slot] = flags;
  }

  /** Puts keys before the one at `index`. It costs as much as the nearer end is far. */
  insert(index: number, keys: readonly Bytes[], flags: number): void {
    const count = keys.length;
    if (this.length + count > this.mask + 1) this.grow(this.length + count);
    if (index < this.length) {
      this.head = (this.head - count) & this.mask;
      for (let at = 0; at < index; at++) this.set(at, this.keyAt(at + count), this.flagsAt(at + count));
    }
    for (let at = 0; at < count; at++) this.set(index + at, keys[at], flags);
    this.length += count;
  }

  /** Removes keys from the front. */
  drop(count: number): void {
    this.head = (this.head + count) & this.mask;
    this.length -= count;
  }

  toArray(): Bytes[] {
    return Array.from({ length: this.length }, (_, index) => this.keyAt(index));
  }

  private grow(needed: number): void {
    let size = 16;
    while (size < needed) size *= 2;
    const keys = new Array<Bytes>(size);
    const flags = new Array<number>(size);
    for (let index = 0; index < this.length; index++) {
      keys[index] = this.keyAt(index);
      flags[index] = this.flagsAt(index);
    }
    this.keys = keys;
    this.flags = flags;
    this.head = 0;
    this.mask = size - 1;
  }
}
