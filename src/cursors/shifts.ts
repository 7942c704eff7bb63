// Where an edit leaves the positions around it, to the byte. A buffer tells only of whole lines, and Vim's marks keep
// their column, so the bytes are found by comparing the lines before and after.
import type { TextObserver } from '../buffer/editable-text';
import type { LineSplice } from '../buffer/marks';
import type { TextBuffer } from '../editor/buffers/buffer';
import type { Bytes } from '../text/bytes';
import { commonEnd, commonStart } from '../text/difference';
import { clamp, type Position } from '../text/position';

const sizeOf = (lines: readonly Bytes[]): number => lines.reduce((size, line) => size + line.length + 1, 0);

/** Some lines have become others. */
export class Shift {
  private bytes: { start: number; oldEnd: number; newEnd: number } | undefined;

  constructor(
    readonly first: number,
    private readonly old: readonly Bytes[],
    private readonly lines: readonly Bytes[],
    /** Where the edit was made, which decides when equal bytes leave a doubt. */
    private readonly site: Position,
  ) {}

  /** The first of the old lines that is not among them. */
  get below(): number {
    return this.first + this.old.length;
  }

  get grown(): number {
    return this.lines.length - this.old.length;
  }

  /** Text that goes in at a position pushes it on, unless it 'stays before'. */
  of(position: Position, bias?: 'stays before'): Position {
    const { first, old, lines, grown } = this;
    const index = position.line - first;
    if (index < 0 || (index >= old.length && grown === 0)) return position;
    if (index >= old.length) return { ...position, line: position.line + grown };
    if (lines.length === 0) return { line: first, col: position.col };
    if (grown === 0 && old.length > 1)
      return new Shift(position.line, [old[index]], [lines[index]], this.site).of(position, bias);
    const { start, oldEnd, newEnd } = this.changedBytes();
    const offset = this.offsetOf(position);
    if (offset < start || (offset === start && bias)) return position;
    return this.positionAt(offset >= oldEnd ? offset + newEnd - oldEnd : Math.min(offset, newEnd));
  }

  /** Whether the char at a position is gone, or for one that `isBetweenChars`, both of those. */
  swallows(position: Position, isBetweenChars: boolean): boolean {
    const index = position.line - this.first;
    if (index < 0 || index >= this.old.length) return false;
    const { start, oldEnd, newEnd } = this.changedBytes();
    const offset = this.offsetOf(position);
    return newEnd === start && offset >= start + Number(isBetweenChars) && offset < oldEnd;
  }

  private changedBytes(): NonNullable<Shift['bytes']> {
    if (this.bytes) return this.bytes;
    const [before, after] = [this.old, this.lines].map((lines) => lines.map((line) => `${line}\n`).join(''));
    const shared = Math.min(before.length, after.length);
    let [head, tail] = [commonStart(before, after), commonEnd(before, after)];
    if (head + tail > shared) {
      head = clamp(this.offsetOf(this.site), shared - tail, head);
      tail = shared - head;
    }
    return (this.bytes = { start: head, oldEnd: before.length - tail, newEnd: after.length - tail });
  }

  private offsetOf({ line, col }: Position): number {
    const index = line - this.first;
    return index < 0 ? 0 : sizeOf(this.old.slice(0, index)) + Math.min(col, this.old[index]?.length ?? 0);
  }

  private positionAt(offset: number): Position {
    const { first, lines } = this;
    let [index, col] = [0, offset];
    for (; index < lines.length && col > lines[index].length; index++) col -= lines[index].length + 1;
    return { line: first + index, col };
  }
}

/** Turns a buffer's splices into shifts. */
export class ShiftWatcher implements TextObserver {
  /** Splices that touch count as one, as the two of a join must. */
  joinsSplices = false;
  private open: { first: number; old: Bytes[]; count: number; readonly site: Position } | undefined;

  constructor(
    private readonly buffer: TextBuffer,
    private readonly site: () => Position,
    private readonly onShift: (shift: Shift) => void,
  ) {}

  willReplace({ first, removed, added }: LineSplice): void {
    const { tree } = this.buffer;
    const last = this.open;
    if (last && !(this.joinsSplices && first <= last.first + last.count && first + removed >= last.first)) this.flush();
    const open = (this.open ??= { first, old: [], count: 0, site: this.site() });
    const end = open.first + open.count;
    const above = tree.slice(first, Math.max(open.first - first, 0));
    const below = tree.slice(end, Math.max(first + removed - end, 0));
    if (above.length + below.length > 0) open.old = [...above, ...open.old, ...below];
    open.first -= above.length;
    open.count += above.length + below.length + added - removed;
  }

  /** Tells of the last shift. Call it before looking at positions that follow the text. */
  flush(): void {
    const { open } = this;
    this.open = undefined;
    if (open) this.onShift(new Shift(open.first, open.old, this.buffer.tree.slice(open.first, open.count), open.site));
  }
}
