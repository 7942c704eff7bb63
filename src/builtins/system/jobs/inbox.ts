// What a process has printed on one stream, cut into messages as the channel's mode says.
import type { Bytes } from '../../../text/bytes';
import { VimError } from '../../../text/errors';
import { JsonReader } from '../../../values/json/decode';
import { Dict, List, type Value } from '../../../values/value';
import type { Mode } from './options';

export interface Message {
  readonly body: Value;
  /** The request that it answers, if any. */
  readonly id?: number;
  /** It is a command for the editor, such as `["ex", "echo 1"]`. */
  readonly isCommand?: boolean;
}

function structuredMessage(value: Value): Message | undefined {
  if (value instanceof Dict) {
    const id = value.entries.get('id');
    return { body: value, id: typeof id === 'number' && !value.entries.has('method') ? id : undefined };
  }
  if (!(value instanceof List) || value.items.length < 2) return undefined;
  const [id, body] = value.items;
  return typeof id === 'number' ? { body, id: id || undefined } : { body: value, isCommand: true };
}

export class Inbox {
  mode: Mode = 'nl';
  isClosed = false;
  private text: Bytes = '';
  private readonly decoded: Message[] = [];

  add(text: Bytes): void {
    this.text += text;
  }

  get isEmpty(): boolean {
    return this.text === '' && this.decoded.length === 0;
  }

  get isStructured(): boolean {
    return this.mode !== 'nl' && this.mode !== 'raw';
  }

  /** Everything that has come, whatever the mode. */
  takeRaw(): Bytes {
    return this.cut(this.text.length, this.text.length);
  }

  /** The first whole message that is wanted. A last line with no line feed is whole once the stream has closed. */
  take(isWanted: (message: Message) => boolean = () => true): Message | undefined {
    if (this.isStructured) {
      while (this.decodeNext());
      const index = this.decoded.findIndex(isWanted);
      return index < 0 ? undefined : this.decoded.splice(index, 1)[0];
    }
    const end = this.mode === 'nl' ? this.text.indexOf('\n') : -1;
    if (end < 0 && (this.text === '' || (this.mode === 'nl' && !this.isClosed))) return undefined;
    return { body: (end < 0 ? this.takeRaw() : this.cut(end, end + 1)).replaceAll('\0', '\n') };
  }

  private cut(end: number, next: number): Bytes {
    const piece = this.text.slice(0, end);
    this.text = this.text.slice(next);
    return piece;
  }

  /** Returns whether it used up any text. A line that is not JSON is dropped. */
  private decodeNext(): boolean {
    const framed = this.mode === 'lsp' ? this.cutFrame() : this.text;
    if (!framed) return false;
    const reader = new JsonReader(framed, this.mode === 'js' ? 'js' : 'json');
    let used: number;
    try {
      const message = structuredMessage(reader.value());
      if (message) this.decoded.push(message);
      used = reader.at;
    } catch (error) {
      if (!(error instanceof VimError)) throw error;
      used = this.isClosed && reader.peek() === '' ? framed.length : framed.indexOf('\n', reader.at) + 1;
    }
    if (this.mode !== 'lsp') this.cut(0, used);
    return this.mode === 'lsp' || used > 0;
  }

  /** The payload that follows a language server's headers, once all of it has come. */
  private cutFrame(): Bytes | undefined {
    const start = this.text.indexOf('\r\n\r\n') + 4;
    const length = Number(/^Content-Length: *(\d+)/m.exec(this.text.slice(0, start))?.[1] ?? 0);
    if (start < 4 || this.text.length < start + length) return undefined;
    return this.cut(start + length, start + length).slice(start) || ' ';
  }
}
