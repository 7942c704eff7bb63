// Builds the lines that substitutions make. The buffer keeps a line's old text until the line is done, because later
// matches in it, and `\=`, must still see that.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Window } from '../../editor/windows/window';
import { LINE_BREAK } from '../../regex/replacement';
import type { Lines } from '../../regex/scope';
import type { Bytes } from '../../text/bytes';
import type { Change } from '../../text/change';
import type { Position } from '../../text/position';

export class Rewriter implements Lines {
  /** The line being matched, and the text that it had. */
  sourceLine = 0;
  source: Bytes = '';
  /** The first line that changed, or 0. */
  firstChanged = 0;
  /** The line where `head` starts: above `sourceLine` after a match that took in line breaks. */
  private headLine = 0;
  /** What the source up to `copied` becomes. */
  private head: Bytes = '';
  private copied = 0;
  private isDirty = false;
  /** Finished lines that follow each other, which are written in one go. */
  private batch: Bytes[] = [];
  private batchLine = 0;
  /** For text properties: what is not written yet, and how far what is has moved the rest of the line at `headLine`. */
  private changes: Change[] = [];
  private drift = 0;

  private readonly buffer: TextBuffer;

  /** `last` is the end of the range, which moves as lines come and go. */
  constructor(
    private readonly window: Window,
    public last: number,
    private readonly mayBatch: boolean,
  ) {
    this.buffer = window.buffer;
  }

  get lineCount(): number {
    return this.buffer.lineCount;
  }

  line(line: number): Bytes {
    return line === this.sourceLine ? this.source : this.buffer.line(line);
  }

  start(line: number): void {
    this.sourceLine = this.headLine = line;
    this.source = this.buffer.line(line);
    this.head = '';
    this.copied = this.drift = 0;
  }

  /** Replaces from a column of the source up to `end`, whose line becomes the source. */
  replace(col: number, end: Position, text: Bytes): void {
    if (this.buffer.properties.isUsed) this.noteChange({ line: this.sourceLine, col }, end, text);
    this.head += this.source.slice(this.copied, col) + text;
    this.copied = end.col;
    this.isDirty = true;
    if (end.line === this.sourceLine) return;
    this.sourceLine = end.line;
    this.source = this.buffer.line(end.line);
  }

  /** Where a column of the source is in the buffer, after `write`. */
  writtenColumn(col: number): number {
    return col - this.copied + this.head.length;
  }

  /** Puts what there is so far in the buffer. Matching goes on in the old text. */
  write(): void {
    if (!this.isDirty) return;
    this.isDirty = false;
    this.firstChanged ||= this.headLine;
    const { buffer, headLine, head } = this;
    const text = head + this.source.slice(this.copied);
    const count = Math.min(this.sourceLine, buffer.lineCount) - headLine + 1;
    if (count === 1 && this.mayBatch && this.changes.length === 0 && !head.includes(LINE_BREAK))
      return this.addToBatch(text);
    this.flush();
    const lines = head.includes(LINE_BREAK) ? text.split(LINE_BREAK) : [text];
    buffer.properties.carry(this.changes.splice(0), 'substitute', () => this.store(headLine, count, lines));
    this.last += lines.length - count;
    this.sourceLine = this.headLine = headLine + lines.length - 1;
    if (lines.length > 1) this.head = head.slice(head.lastIndexOf(LINE_BREAK) + 1);
    this.drift = this.writtenColumn(0);
  }

  /** Writes, and goes on matching in the new text. Returns what a column of the old source has become. */
  restart(col: number): number {
    this.write();
    const moved = this.writtenColumn(col);
    this.start(this.sourceLine);
    return moved;
  }

  flush(): void {
    const { batch } = this;
    if (batch.length === 0) return;
    this.batch = [];
    this.store(this.batchLine, batch.length, batch, { isBatch: true });
  }

  /** Leaves the cursor at the start of the last new line. Undo brings it back to the start of the first. */
  private store(line: number, count: number, lines: readonly Bytes[], { isBatch = false } = {}): void {
    if (!this.buffer.undo.isOpen) this.window.cursor = { line, col: 0 };
    if (isBatch || lines.length === 1) this.buffer.replaceLines(line, count, lines);
    else {
      // The lines that the match joined go, with their marks, even if as many new ones come.
      this.buffer.splitLine(line, lines);
      if (count > 1) this.buffer.deleteLines({ first: line + lines.length, last: line + lines.length + count - 2 });
    }
    this.window.cursor = { line: line + lines.length - 1, col: 0 };
  }

  private noteChange(start: Position, end: Position, text: Bytes): void {
    const { buffer, headLine, drift } = this;
    const inBuffer = ({ line, col }: Position): Position =>
      line > buffer.lineCount
        ? { line: buffer.lineCount, col: buffer.line(buffer.lineCount).length }
        : { line, col: line === headLine ? col + drift : col };
    this.changes.push({ start: inBuffer(start), end: inBuffer(end), lines: text.split(LINE_BREAK) });
  }

  private addToBatch(text: Bytes): void {
    if (this.headLine !== this.batchLine + this.batch.length) this.flush();
    if (this.batch.length === 0) this.batchLine = this.headLine;
    this.batch.push(text);
  }
}
