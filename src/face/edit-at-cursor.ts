import type { TextBuffer } from '../editor/buffers/buffer';
import type { NativeEdit } from '../editor/workbench';
import type { Bytes } from '../text/bytes';
import type { Position } from '../text/position';
import type { Change } from '../text/change';
import { commonEnd, commonStart } from '../text/difference';

/** Works out the net effect, around the cursor, of the changes that touch its line. */
export class EditAtCursor {
  /** The lines that those changes have covered so far, and what they held on each side of the cursor. */
  private first: number;
  private last: number;
  private before: Bytes;
  private after: Bytes;

  constructor(
    private readonly buffer: TextBuffer,
    { line, col }: Position,
  ) {
    this.first = this.last = line;
    this.before = buffer.line(line).slice(0, col);
    this.after = buffer.line(line).slice(col);
  }

  /** Call it just before each change. Returns whether the change counts. */
  note({ start, end, lines }: Change): boolean {
    const grown = lines.length - 1 - (end.line - start.line);
    if (start.line > this.last) return false;
    // Whole lines that go in above, as an import does, are no part of the typing.
    if (
      end.line < this.first ||
      (end.line === this.first && end.col === 0 && lines.at(-1) === '' && this.before !== '')
    ) {
      this.first += grown;
      this.last += grown;
      return false;
    }
    this.cover(start.line, end.line);
    this.last += grown;
    return true;
  }

  /** Undefined when neither the text there nor the cursor has changed. */
  result({ line, col }: Position): NativeEdit | undefined {
    const { buffer } = this;
    this.cover(line, line);
    const before = [...buffer.lines({ first: this.first, last: line - 1 }), buffer.line(line).slice(0, col)].join('\n');
    const after = [buffer.line(line).slice(col), ...buffer.lines({ first: line + 1, last: this.last })].join('\n');
    if (before === this.before && after === this.after) return undefined;
    const [head, tail] = [commonStart(this.before, before), commonEnd(this.after, after)];
    return {
      removedBefore: this.before.slice(head),
      insertedBefore: before.slice(head),
      removedAfter: this.after.slice(0, this.after.length - tail),
      insertedAfter: after.slice(0, after.length - tail),
    };
  }

  private cover(first: number, last: number): void {
    for (; this.first > first; this.first--) this.before = `${this.buffer.line(this.first - 1)}\n${this.before}`;
    for (; this.last < last; this.last++) this.after += `\n${this.buffer.line(this.last + 1)}`;
  }
}
