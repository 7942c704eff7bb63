// Reading and writing the numbers and texts of spell files. Numbers have their highest byte first.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

export class Reader {
  private at = 0;

  constructor(private readonly data: Bytes) {}

  get left(): number {
    return this.data.length - this.at;
  }

  peek(): number {
    return this.data.charCodeAt(this.at);
  }

  number(size = 1): number {
    if (size > this.left) throw vimError('E758');
    let value = 0;
    for (const end = this.at + size; this.at < end; this.at++) value = value * 256 + this.data.charCodeAt(this.at);
    return value;
  }

  text(length = this.left): Bytes {
    if (length > this.left) throw vimError('E758');
    return this.data.slice(this.at, (this.at += length));
  }

  /** A text after its length. */
  counted(size = 1): Bytes {
    return this.text(this.number(size));
  }

  /** Items after two bytes that count them. */
  list<Item>(read: () => Item): Item[] {
    return Array.from({ length: this.number(2) }, read);
  }
}

export function encodeNumber(value: number, size = 1): Bytes {
  let text = '';
  for (let rest = value; text.length < size; rest = Math.floor(rest / 256))
    text = String.fromCharCode(rest % 256) + text;
  return text;
}

export const counted = (text: Bytes, size = 1): Bytes => encodeNumber(text.length, size) + text;

export const encodeList = (items: readonly Bytes[]): Bytes => encodeNumber(items.length, 2) + items.join('');
