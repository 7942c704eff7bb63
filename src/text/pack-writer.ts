// Makes a pack's new text from its old one. It works in an array that serves one pack after another, so a replacement
// leaves no slice for the garbage collector.
import { binary } from './binary';
import type { Bytes } from './bytes';
import { vimError } from './errors';

/** About the longest string that JavaScript can hold. */
const LONGEST_TEXT = 2 ** 29 - 32;
const LINE_FEED = 10;

export class PackWriter {
  /** The old text, and after it the new one up to `end`. */
  private bytes = new Uint8Array(0);
  private oldLength = 0;
  private end = 0;
  /** How much of the old text has been dealt with. */
  private copied = 0;

  begin(text: Bytes): void {
    this.oldLength = this.end = this.copied = 0;
    this.makeRoom(text.length);
    binary.writeInto(this.bytes, text);
    this.oldLength = this.end = text.length;
  }

  /** Replaces a part of the old text, which comes after all that were replaced before. A NUL in `text` breaks the line. */
  replace(start: number, end: number, text: Bytes): void {
    const kept = start - this.copied;
    if (this.end + kept + text.length > this.bytes.length) this.makeRoom(kept + text.length);
    const { bytes } = this;
    bytes.copyWithin(this.end, this.copied, start);
    let at = this.end + kept;
    for (let index = 0; index < text.length; index++) bytes[at++] = text.charCodeAt(index) || LINE_FEED;
    this.end = at;
    this.copied = end;
  }

  finish(): Bytes {
    this.replace(this.oldLength, this.oldLength, '');
    return binary.fromArray(this.bytes.subarray(this.oldLength, this.end));
  }

  private makeRoom(more: number): void {
    const { bytes, end } = this;
    if (end + more <= bytes.length) return;
    if (end + more - this.oldLength > LONGEST_TEXT) throw vimError('E1240');
    this.bytes = new Uint8Array(Math.min(3 * (end + more), this.oldLength + LONGEST_TEXT));
    this.bytes.set(bytes.subarray(0, end));
  }
}
