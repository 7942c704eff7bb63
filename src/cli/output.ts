import { writeStream } from '../platform/program';
import type { Bytes } from '../text/bytes';

const BUFFER_SIZE = 1 << 16;

/** The editor's messages on a standard stream. The editor starts a line with a line feed; a stream ends it with one. */
export class MessageStream {
  private pending: Bytes = '';
  private isInLine = false;

  constructor(private readonly stream: 'output' | 'errors') {}

  add(text: Bytes): void {
    this.pending += !this.isInLine && text[0] === '\n' ? text.slice(1) : text;
    this.isInLine = true;
    if (this.pending.length >= BUFFER_SIZE) this.flush();
  }

  flush({ endsLine = false } = {}): void {
    if (endsLine && this.isInLine) this.pending += '\n';
    this.isInLine &&= !endsLine;
    writeStream(this.stream, this.pending);
    this.pending = '';
  }
}
