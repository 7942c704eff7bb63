// Starting and ending Visual mode, and what its area covers.
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { VisualArea } from '../../editor/modes/mode';
import type { RegisterKind } from '../../editor/modes/registers';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { inOrder, isBefore, MAX_COL, type Position } from '../../text/position';
import { lastCharStart, previousCharStart } from '../../text/utf8';
import { columnsAt, isVirtual, stepOffLineEnd, tabStopsOf, wantedColumn } from './cursor';
import type { Region } from './region';

export const VISUAL_KEYS: Readonly<Record<RegisterKind, Bytes>> = { char: 'v', line: 'V', block: '\x16' };
const SELECT_KEYS: Readonly<Record<RegisterKind, Bytes>> = { char: 's', line: 'S', block: '\x13' };

/** Starts Visual or Select mode with the cursor as the area's other end. */
export function startVisual(
  editor: Editor,
  kind: RegisterKind,
  anchor = editor.window.cursor,
  select = false,
): VisualArea {
  editor.mode.toSelect.noteNewArea();
  return (editor.mode.visual = { kind, anchor, select });
}

/** Keeps the area for `gv` and the `'<` and `'>` marks. */
export function rememberVisual(editor: Editor, { kind, anchor, widenedFrom }: VisualArea): void {
  const { buffer, window } = editor;
  buffer.marks.set('<', anchor);
  buffer.marks.set('>', window.cursor);
  buffer.lastVisual = { kind: widenedFrom ?? kind, wantedColumn: wantedColumn(editor) };
  buffer.lastVisualMode = kind;
}

/** Ends Visual or Select mode, if it is on. */
export function endVisual(editor: Editor): void {
  const { mode, window } = editor;
  if (!mode.visual) return;
  rememberVisual(editor, mode.visual);
  mode.visual = undefined;
  if (window.cursor.offset && !isVirtual(editor)) window.cursor = { line: window.cursor.line, col: window.cursor.col };
  if (window.options.virtualedit !== 'all') stepOffLineEnd(editor);
}

/** The first and last virtual columns of the block between two corners, the upper one first. */
export function blockColumns(editor: Editor, start: Position, end: Position, isExclusive: boolean): [number, number] {
  const [startFirst, startLast] = columnsAt(editor, start);
  const [endFirst, endLast] = columnsAt(editor, end);
  const right = endLast <= startLast ? startLast : isExclusive && endFirst > startLast ? endFirst - 1 : endLast;
  return [Math.min(startFirst, endFirst), right];
}

/** The column of the line break of the longest of some lines. */
export function widestLine(window: Window, first: number, last: number): number {
  const tabs = tabStopsOf(window);
  let widest = 0;
  for (let line = first; line <= last; line++) widest = Math.max(widest, displayWidth(window.buffer.line(line), tabs));
  return widest;
}

/** The area as it shows, for a host to paint: its ends in order, without the operators' rules for folds and line breaks. */
export function visualRegion(editor: Editor, { kind, anchor }: VisualArea): Region {
  const [start, end] = inOrder(anchor, editor.window.cursor);
  const isExclusive = editor.options.selection === 'exclusive';
  const toLineEnds = kind === 'block' && editor.window.wantedColumn === MAX_COL;
  const [left, right] = kind === 'block' ? blockColumns(editor, start, end, isExclusive) : [0, 0];
  return {
    kind,
    start,
    end,
    inclusive: !isExclusive,
    left,
    right: toLineEnds ? widestLine(editor.window, start.line, end.line) : right,
    toLineEnds,
    isVirtual: isVirtual(editor),
    isVisual: true,
  };
}

/** The letter of `mode()` for an area. */
export const areaLetter = ({ kind, select }: VisualArea): Bytes => (select ? SELECT_KEYS : VISUAL_KEYS)[kind];

/** With 'selection' "exclusive", the last place that an area ending at `end` covers. */
export function exclusiveEndStepped(editor: Editor, { line, col, offset = 0 }: Position): Position {
  const { buffer } = editor;
  if (offset > 0) return { line, col, offset: offset - 1 };
  if (col === 0) return line > 1 ? { line: line - 1, col: buffer.line(line - 1).length } : { line, col };
  const before = { line, col: previousCharStart(buffer.line(line), col) };
  if (!isVirtual(editor)) return before;
  const [first, last] = columnsAt(editor, before, false);
  return { ...before, offset: last - first };
}

/** An area that touches a closed fold has all of it. */
export function takeInClosedFolds({ mode: { visual }, window, options }: Editor): void {
  if (!visual) return;
  const isDown = !isBefore(window.cursor, visual.anchor);
  let [start, end] = inOrder(visual.anchor, window.cursor);
  const top = window.folds.closedAt(start.line);
  const bottom = window.folds.closedAt(end.line);
  if (top) start = { line: top.first, col: 0 };
  if (bottom) {
    const text = window.buffer.line(bottom.last);
    end = { line: bottom.last, col: options.selection === 'old' ? lastCharStart(text) : text.length };
  }
  [visual.anchor, window.cursor] = isDown ? [start, end] : [end, start];
}
