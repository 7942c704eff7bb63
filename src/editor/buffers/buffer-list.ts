import type { Bytes } from '../../text/bytes';
import { TextBuffer } from './buffer';
import type { Editor } from '../editor';

export class BufferList {
  private byNumber = new Map<number, TextBuffer>();
  private readonly byPath = new Map<Bytes, TextBuffer>();
  private readonly transientNumbers: number[] = [];
  lastNumber = 0;
  /** Hears of a buffer just before its file is read, for a host that remembers marks. */
  onLoad: ((buffer: TextBuffer) => void) | undefined;
  private destination: TextBuffer | undefined;
  private isViewing = false;

  constructor(private readonly editor: Editor) {}

  /** The buffer that `:edit` is on its way to, while BufLeave runs. */
  get entering(): TextBuffer | undefined {
    return this.destination;
  }

  whileEntering(buffer: TextBuffer, work: () => void): void {
    const { destination } = this;
    this.destination = buffer;
    try {
      work();
    } finally {
      this.destination = destination;
    }
  }

  /** Whether a file that is loaded now gets 'readonly'. */
  get opensReadOnly(): boolean {
    return this.isViewing;
  }

  /** As `-R` asks. */
  openAllReadOnly(): void {
    this.isViewing = true;
  }

  /** As `:view` asks. */
  whileOpeningReadOnly(work: () => void): void {
    const { isViewing } = this;
    this.isViewing = true;
    try {
      work();
    } finally {
      this.isViewing = isViewing;
    }
  }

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

  /** For a popup: it takes the number of an earlier such buffer that has gone, so that the numbers stay small. */
  createTransient(): TextBuffer {
    const spare = this.transientNumbers.find((number) => !this.byNumber.has(number));
    if (spare === undefined) this.transientNumbers.push(++this.lastNumber);
    const buffer = new TextBuffer(this.editor, spare ?? this.lastNumber);
    this.byNumber = new Map([...this.byNumber.set(buffer.number, buffer)].sort(([a], [b]) => a - b));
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
