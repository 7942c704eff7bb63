import type { Bytes } from '../../text/bytes';
import { TextBuffer } from './buffer';
import type { Editor } from '../editor';

export class BufferList {
  private readonly byNumber = new Map<number, TextBuffer>();
  private readonly byPath = new Map<Bytes, TextBuffer>();
  lastNumber = 0;
  /** The buffer that `:edit` is on its way to, while BufLeave runs. */
  entering: TextBuffer | undefined;
  /** What a `!` stands for in a shell command. */
  lastShellCommand: Bytes | undefined;
  /** `-R`: every file is opened with 'readonly'. */
  opensReadOnly = false;
  /** The number in the next temporary file name. */
  temporaryFileCount = 0;
  /** Above 0 while autocommands may not leave the current buffer (E788), or rename and change directory (E811). */
  readonly locks = { current: 0, all: 0 };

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

  /** The buffer with exactly this full path. */
  withPath(path: Bytes): TextBuffer | undefined {
    return this.byPath.get(path);
  }

  /** Every change of a buffer's `path` goes through here. */
  rename(buffer: TextBuffer, name: Bytes, path: Bytes): void {
    if (this.byPath.get(buffer.path) === buffer) this.byPath.delete(buffer.path);
    buffer.name = name;
    buffer.path = path;
    if (path !== '') this.byPath.set(path, buffer);
  }

  remove(buffer: TextBuffer): void {
    if (this.byPath.get(buffer.path) === buffer) this.byPath.delete(buffer.path);
    this.byNumber.delete(buffer.number);
    buffer.exists = false;
  }
}
