import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { MatchScope } from '../../regex/scope';
import type { Bytes } from '../../text/bytes';
import type { CharSet } from '../../text/char-set';
import { charWidth, columnOf } from '../../text/columns';
import type { InterruptFlag } from '../../text/interrupt';
import { inOrder, MAX_COL, type Position } from '../../text/position';
import { optionCharSet } from '../lexical/char-sets';
import { tabStopsOf } from '../cursor/cursor';
import { getMark } from '../marks/marks';

/** What a pattern sees of the editor. It costs nothing to make, and always reads the present state. */
export class EditorScope implements MatchScope {
  readonly interrupt: InterruptFlag;
  externalGroups: readonly Bytes[] | undefined = undefined;
  /** When to give up, by `host.now()`. */
  deadline = Infinity;

  constructor(
    private readonly editor: Editor,
    private readonly window: Window = editor.window,
    private readonly buffer: TextBuffer = window.buffer,
  ) {
    this.interrupt = editor.host.interrupt;
  }

  get keywords(): CharSet {
    return this.buffer.keywords;
  }

  get identifiers(): CharSet {
    return optionCharSet(this.editor, 'isident');
  }

  get fileNames(): CharSet {
    return optionCharSet(this.editor, 'isfname');
  }

  get printables(): CharSet {
    return optionCharSet(this.editor, 'isprint');
  }

  get cursor(): Position | undefined {
    return this.window.buffer === this.buffer ? this.window.cursor : undefined;
  }

  isOverdue(): boolean {
    return this.deadline !== Infinity && this.editor.host.now() > this.deadline;
  }

  mark(name: Bytes): Position | undefined {
    const place = getMark(this.editor, name, this.buffer);
    return place?.buffer === this.buffer ? place.position : undefined;
  }

  virtualColumn(text: Bytes, col: number): number {
    return columnOf(text, col, tabStopsOf(this.window));
  }

  isInVisualArea({ line, col }: Position): boolean {
    const area = this.visualArea();
    if (!area) return false;
    const [top, bottom] = inOrder(area.anchor, area.cursor);
    if (line < top.line || line > Math.min(bottom.line, this.buffer.lineCount)) return false;
    if (area.kind === 'line') return true;
    const trim = this.editor.options.selection === 'exclusive' ? 1 : 0;
    if (area.kind === 'char')
      return (line > top.line || col >= top.col) && (line < bottom.line || col <= bottom.col - trim);
    const columns = [...this.cellsAt(top), ...this.cellsAt(bottom)];
    const column = this.virtualColumn(this.buffer.line(line), col);
    const reachesEnd = area.wantedColumn === MAX_COL || top.col === MAX_COL || bottom.col === MAX_COL;
    return column >= Math.min(...columns) && (reachesEnd || column <= Math.max(...columns) - trim);
  }

  private cellsAt({ line, col, offset = 0 }: Position): [number, number] {
    const text = this.buffer.line(line);
    const first = this.virtualColumn(text, col) + offset;
    const width = offset > 0 || col >= text.length ? 1 : charWidth(text, col, first, tabStopsOf(this.window));
    return [first, first + width - 1];
  }

  /** The active area, or else the one that `gv` would select. */
  private visualArea() {
    const { buffer, editor } = this;
    const { visual } = editor.mode;
    if (buffer !== editor.buffer) return undefined;
    if (visual) return { ...visual, cursor: editor.window.cursor, wantedColumn: editor.window.wantedColumn };
    const anchor = buffer.marks.get('<');
    const cursor = buffer.marks.get('>');
    return anchor && cursor && { kind: 'char', wantedColumn: 0, ...buffer.lastVisual, anchor, cursor };
  }
}
