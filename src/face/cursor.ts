// The cursor and the Visual area as a host draws them, and what becomes of them when the host selects something.
import { revealLine } from '../display/folds/open';
import { shownCursor } from '../display/view/lines';
import type { Caret } from '../editor/cursors';
import type { Editor } from '../editor/editor';
import type { Window } from '../editor/windows/window';
import { noteCursorJump, noteNativeEdit } from '../modes/insert/typing/native';
import { hasSelection, noteSelection } from '../modes/insert/typing/selection';
import { clampCursor, isInserting } from '../navigation/cursor/cursor';
import { noteJump } from '../navigation/cursor/jumps';
import { endVisual, startVisual } from '../navigation/cursor/visual';
import { inOrder, isBefore, type Position, samePosition } from '../text/position';
import { previousCharStart } from '../text/utf8';
import { EditAtCursor } from './edit-at-cursor';
import { caretOf, insideBuffer, type Span, spanOf, spansOf } from './spans';

export type SelectionCause =
  | 'mouse'
  /** A key of the host's, which works from the cursor. */
  | 'key'
  /** It came with a change to the text. */
  | 'edit'
  /** Any of the host's commands: it may select something, or only mark what it has found. */
  | 'command'
  /** It only marks where a jump has landed. */
  | 'jump'
  /** The window has just been given its editor, which brings a place of its own. */
  | 'new editor';

const isEmpty = ({ anchor, active }: Span): boolean => samePosition(anchor, active);

const isSame = (a: Span, b: Span): boolean => samePosition(a.anchor, b.anchor) && samePosition(a.active, b.active);

export class Cursor {
  /** Each of these counts for as long as `stamp` stays. */
  private clickPastEnd: { readonly at: Position; readonly stamp: string } | undefined;
  private markStamp = '';

  constructor(private readonly editor: Editor) {}

  /** Changes with all that would make a selection of the host's own out of date. */
  get stamp(): string {
    const { editor } = this;
    const { window, buffer, mode, typeahead } = editor;
    const keys = isInserting(editor) ? hasSelection(editor) : typeahead.typedCount;
    const others = editor.cursors.others.map(({ cursor }) => `${cursor.line} ${cursor.col}`);
    return `${window.cursor.line} ${window.cursor.col} ${buffer.changedTick} ${mode.current} ${keys} ${others}`;
  }

  get isVisual(): boolean {
    return this.editor.mode.visual !== undefined;
  }

  isIn(window: Window): boolean {
    return window === this.editor.window;
  }

  shownIn(window: Window): Position {
    return shownCursor(window);
  }

  /** The first is the cursor's. Only the current window has an area. */
  spansIn(window: Window): Span[] {
    const cursor = shownCursor(window);
    return this.isIn(window) ? spansOf(this.editor) : [{ anchor: cursor, active: cursor }];
  }

  spanOf(caret: Caret): Span {
    return spanOf(this.editor, caret);
  }

  caretOf(span: Span): Caret {
    return caretOf(this.editor, span);
  }

  /**
   * Takes the host's selections. Returns what the host is to show while `stamp` stays, if Vim has no form for them;
   * otherwise it shows `spansIn`.
   */
  follow(window: Window, spans: readonly Span[], cause: SelectionCause): readonly Span[] | undefined {
    const { editor } = this;
    const [span] = spans;
    if (!this.isIn(window)) return void window.moveTo(insideBuffer(window.buffer, span.active));
    if (isInserting(editor)) return this.followInserting(spans, cause);
    if (cause === 'edit' && this.outlastsEdit(span)) return undefined;
    if (cause === 'mouse' && spans.length === 1) return this.followMouse(span);
    if (spans.length === 1 && this.marksJump(span, cause)) return this.jumpTo(span, cause);
    const [start, end] = inOrder(span.anchor, span.active);
    const hasLines = cause === 'edit' && editor.mode.visual?.kind === 'line';
    this.select(span, hasLines || (start.col === 0 && end.line > window.buffer.lineCount) ? 'line' : 'char');
    if (cause === 'command') this.reveal();
    return undefined;
  }

  /** After the host has put text in place of an area, as after a put. */
  stepBack(): void {
    const { window, buffer } = this.editor;
    const { line, col } = window.cursor;
    window.moveTo({ line, col: previousCharStart(buffer.line(line), col) });
  }

  private followInserting(spans: readonly Span[], cause: SelectionCause): readonly Span[] | undefined {
    const { editor } = this;
    const position = insideBuffer(editor.buffer, spans[0].active);
    if (!samePosition(position, editor.window.cursor)) this.moveInserting(position, cause);
    // The place after the final line break is none of Vim's. A click there means the last line, as it does in Vim.
    const isPastEnd = spans[0].active.line > editor.buffer.lineCount;
    const hasText = !spans.every(isEmpty);
    const isDropped = isPastEnd && !hasText && cause === 'mouse';
    noteSelection(editor, hasText || (isPastEnd && !isDropped));
    return isDropped ? undefined : spans;
  }

  private moveInserting(position: Position, cause: SelectionCause): void {
    const { editor } = this;
    if (cause !== 'edit') return noteCursorJump(editor, position);
    // A snippet or Emmet has put the cursor inside what it inserted, and a repeat must do the same.
    const edit = new EditAtCursor(editor.buffer, editor.window.cursor).result(position);
    editor.window.moveTo(position);
    if (edit) noteNativeEdit(editor, edit);
  }

  /** An area has followed an edit by itself. A block has no other way to, unless the edit has taken its place. */
  private outlastsEdit(span: Span): boolean {
    const { visual } = this.editor.mode;
    if (!visual) return false;
    return isSame(span, spansOf(this.editor)[0]) || (visual.kind === 'block' && !isEmpty(span));
  }

  /** A command that selects does so around the cursor or the area. What it picks out elsewhere, it has only found. */
  private marksJump(span: Span, cause: SelectionCause): boolean {
    if (cause !== 'command') return cause === 'jump' || cause === 'new editor';
    if (isEmpty(span)) return true;
    const [{ anchor, active }] = spansOf(this.editor);
    const [[start, end], [first, last]] = [inOrder(span.anchor, span.active), inOrder(anchor, active)];
    const isElsewhere = isBefore(last, start) || isBefore(end, first);
    return start.line === end.line && (isElsewhere || this.markStamp === this.stamp);
  }

  private jumpTo(span: Span, cause: SelectionCause): Span[] | undefined {
    const { editor } = this;
    const [start, end] = inOrder(span.anchor, span.active);
    const distance = Math.abs(start.line - editor.window.cursor.line);
    if (cause !== 'new editor' && distance > (isEmpty(span) && cause === 'command' ? 1 : 0)) noteJump(editor);
    this.select({ anchor: start, active: start }, 'char');
    if (cause !== 'new editor') this.reveal();
    if (cause !== 'command' || isEmpty(span)) return undefined;
    // The host's search goes on from the match that is selected, and replaces only that. Vim's next key unmarks it.
    this.markStamp = this.stamp;
    return [{ anchor: end, active: start }];
  }

  private followMouse(given: Span): Span[] | undefined {
    const { editor, clickPastEnd } = this;
    const { window, buffer, mode, options } = editor;
    // A click past a line's end puts the cursor on its last character, and the host then drags from there.
    const isFromEnd =
      clickPastEnd?.stamp === this.stamp && !isEmpty(given) && samePosition(given.anchor, window.cursor);
    const dragged = isFromEnd ? { ...given, anchor: clickPastEnd.at } : given;
    // The final line break alone is nothing that an area could cover.
    const [first] = inOrder(dragged.anchor, dragged.active);
    const last = { line: buffer.lineCount, col: buffer.line(buffer.lineCount).length };
    const span = last.col === 0 || isBefore(first, last) ? dragged : { anchor: first, active: first };
    const [start, end] = inOrder(span.anchor, span.active);
    const hasLines = start.col === 0 && ((end.col === 0 && end.line > start.line) || this.widensToLastLine(span));
    this.select(span, hasLines ? 'line' : 'char', options.selectmode.includes('mouse'));
    // The line was drawn, as it is in a window whose folds have closed while another was current.
    this.reveal();
    const isPastEnd = !mode.visual && start.line <= buffer.lineCount && !samePosition(start, window.cursor);
    this.clickPastEnd = isPastEnd ? { at: start, stamp: this.stamp } : undefined;
    // Any other form would end the host's dragging by lines.
    return hasLines ? [span] : undefined;
  }

  /** On a last line with no line break, only the word that the second click selected tells a third from a drag. */
  private widensToLastLine({ anchor, active }: Span): boolean {
    const { buffer, window, mode } = this.editor;
    const line = buffer.lineCount;
    if (buffer.options.endofline || anchor.line !== line || active.col < buffer.line(line).length) return false;
    if (mode.visual?.anchor.line !== line || window.cursor.line !== line) return false;
    return mode.visual.anchor.col > 0 || /^\w+$/.test(buffer.line(line).slice(0, window.cursor.col + 1));
  }

  private select(span: Span, kind: 'char' | 'line', isSelectMode = false): void {
    const { editor } = this;
    const { cursor, anchor } = caretOf(editor, span);
    if (!anchor) endVisual(editor);
    editor.window.moveTo(cursor);
    if (anchor) startVisual(editor, kind, anchor, isSelectMode);
    clampCursor(editor);
  }

  private reveal(): void {
    const { window } = this.editor;
    const { line } = window.cursor;
    if (window.folds.closedAt(line)?.first !== line) revealLine(window, line);
  }
}
