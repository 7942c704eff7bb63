// The cursor and the Visual area as a host's selections, and back.
import { shownCursor } from '../display/view/lines';
import { tabStopsOf } from '../navigation/cursor/cursor';
import { visualRegion } from '../navigation/cursor/visual';
import type { TextBuffer } from '../editor/buffers/buffer';
import type { Caret } from '../editor/cursors';
import type { Editor } from '../editor/editor';
import { charAtColumn } from '../text/columns';
import { isBefore, type Position, samePosition } from '../text/position';
import { charStart, nextCharStart, previousCharStart } from '../text/utf8';

/** A selection in the engine's positions: `anchor` and `active` lie between characters. */
export interface Span {
  readonly anchor: Position;
  readonly active: Position;
}

/** VS Code keeps at most this many selections. */
const MOST_BLOCK_LINES = 10_000;

function pastChar(buffer: TextBuffer, { line, col }: Position): Position {
  const text = buffer.line(line);
  return col < text.length || line === buffer.lineCount
    ? { line, col: nextCharStart(text, col) }
    : { line: line + 1, col: 0 };
}

function blockSpans(editor: Editor): Span[] {
  const { window, buffer } = editor;
  const { start, end, left, right, toLineEnds } = visualRegion(editor, editor.mode.visual!);
  const isLeftward = window.cursor.col < editor.mode.visual!.anchor.col;
  const spans: Span[] = [];
  const first = Math.max(start.line, window.cursor.line - MOST_BLOCK_LINES + 1);
  for (let line = first; line <= Math.min(end.line, first + MOST_BLOCK_LINES - 1); line++) {
    const text = buffer.line(line);
    const colAt = (column: number) => charAtColumn(text, column, tabStopsOf(window)).col;
    const from = { line, col: colAt(left) };
    const to = { line, col: toLineEnds ? text.length : nextCharStart(text, colAt(right)) };
    spans[line === window.cursor.line ? 'unshift' : 'push'](
      isLeftward ? { anchor: to, active: from } : { anchor: from, active: to },
    );
  }
  return spans;
}

export function spanOf({ buffer, mode, options }: Editor, { cursor, anchor }: Caret): Span {
  if (!anchor) return { anchor: cursor, active: cursor };
  const isBackward = isBefore(cursor, anchor);
  let [start, end] = isBackward ? [cursor, anchor] : [anchor, cursor];
  if (mode.visual?.kind === 'line') {
    start = { line: start.line, col: 0 };
    end = { line: end.line, col: buffer.line(end.line).length };
  } else if (options.selection !== 'exclusive') end = pastChar(buffer, end);
  return isBackward ? { anchor: end, active: start } : { anchor: start, active: end };
}

/** What shows the current window's cursor and Visual area. The first span is the cursor's. */
export function spansOf(editor: Editor): Span[] {
  const { visual } = editor.mode;
  if (visual?.kind === 'block') return blockSpans(editor);
  const { anchor, active } = spanOf(editor, { cursor: shownCursor(editor.window), anchor: visual?.anchor });
  // A host opens a fold in which a selection starts.
  const fold = isBefore(active, anchor) ? editor.window.folds.closedAt(anchor.line) : undefined;
  return [{ anchor: fold && fold.first < anchor.line ? { line: fold.last + 1, col: 0 } : anchor, active }];
}

/** A position on the document's empty last line, which the buffer lacks, goes to the end of the line above. */
export function insideBuffer(buffer: TextBuffer, { line, col }: Position): Position {
  if (line > buffer.lineCount) return { line: buffer.lineCount, col: buffer.line(buffer.lineCount).length };
  return { line, col: charStart(buffer.line(line), col) };
}

export function caretOf({ buffer, options }: Editor, span: Span): Caret {
  if (samePosition(span.anchor, span.active)) return { cursor: insideBuffer(buffer, span.active) };
  const isBackward = isBefore(span.active, span.anchor);
  const [start, end] = isBackward ? [span.active, span.anchor] : [span.anchor, span.active];
  const previous =
    end.col > 0
      ? { line: end.line, col: previousCharStart(buffer.line(end.line), end.col) }
      : { line: end.line - 1, col: buffer.line(end.line - 1).length };
  const [first, last] = [start, options.selection === 'exclusive' ? end : previous].map((at) =>
    insideBuffer(buffer, at),
  );
  return isBackward ? { cursor: first, anchor: last } : { cursor: last, anchor: first };
}
