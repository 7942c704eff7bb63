import { TextBuffer } from './buffer';
import type { Editor } from './editor';

export class BufferList {
  private readonly byNumber = new Map<number, TextBuffer>();
  lastNumber = 0;

  constructor(private readonly editor: Editor) {}

  /** In the order of their numbers, unlisted ones too. */
  all(): TextBuffer[] {
    return [...this.byNumber.values()];
  }

  get(number: number): TextBuffer | undefined {
    return this.byNumber.get(number);
  }

  create(): TextBuffer {
    const buffer = new TextBuffer(this.editor, ++this.lastNumber);
    this.byNumber.set(buffer.number, buffer);
    return buffer;
  }
}
