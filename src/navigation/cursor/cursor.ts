// Placing the current window's cursor. Where it may stand depends on the mode, 'selection' and 'virtualedit'.
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { charAtColumn, charWidth, columnOf, displayWidth, type TabStops } from '../../text/columns';
import { clamp, isBefore, MAX_COL, type Position } from '../../text/position';
import { charStart, lastCharStart } from '../../text/utf8';

const TAB = 9;

export const isInserting = ({ mode: { current } }: Editor): boolean =>
  current === 'insert' || current === 'replace' || current === 'virtual replace';

/** Whether 'virtualedit' has an item. */
export function hasVirtualEdit(window: Window, item: 'all' | 'block' | 'insert' | 'onemore'): boolean {
  const { virtualedit } = window.options;
  return virtualedit !== '' && virtualedit.includes(item);
}

/** Whether the cursor can now be where there is no char. */
export function isVirtual(editor: Editor): boolean {
  const { virtualedit } = editor.window.options;
  if (virtualedit === '') return false;
  return (
    editor.normal.operatorIsVirtual ??
    ((virtualedit.includes('all') && !/block|insert|onemore/.test(virtualedit)) ||
      (virtualedit.includes('block') && editor.mode.visual?.kind === 'block') ||
      (virtualedit.includes('insert') && isInserting(editor)))
  );
}

/** Whether the mode lets the cursor be on the line break. */
function modeAllowsLineEnd(editor: Editor): boolean {
  const { visual, resume } = editor.mode;
  return resume !== undefined || isInserting(editor) || (visual !== undefined && editor.options.selection !== 'old');
}

/** The tab stops as the window shows them: 'list' with no "tab" in 'listchars' shows `^I`. */
export function tabStopsOf({ options, buffer }: Window): TabStops {
  return options.list && !options.listchars.includes('tab:') ? 0 : buffer.tabStops;
}

/** A wide char has no cells to stand between, unlike a tab or `^A`. */
const isWideGlyph = (text: Bytes, col: number): boolean =>
  text.charCodeAt(col) > 0xc2 && charWidth(text, col, 0, 8) === 2;

/** The first and last virtual columns of the char at a position, or the one cell that its offset picks. */
export function columnsAt(editor: Editor, position: Position, virtual = isVirtual(editor)): [number, number] {
  const text = editor.buffer.line(position.line);
  const tabs = tabStopsOf(editor.window);
  const start = columnOf(text, position.col, tabs);
  const width = position.col < text.length ? charWidth(text, charStart(text, position.col), start, tabs) : 1;
  const offset = position.offset ?? 0;
  if (!virtual || (isWideGlyph(text, position.col) && offset < width)) return [start, start + width - 1];
  return [start + offset, start + offset];
}

/** The virtual column in which the cursor shows: in Normal mode, the last cell of a tab. */
export function cursorColumn(editor: Editor): number {
  const { window, mode } = editor;
  const { cursor } = window;
  const text = window.buffer.line(cursor.line);
  const isOnTab = cursor.col < text.length && text.charCodeAt(cursor.col) === TAB;
  if (!isOnTab && !cursor.offset) return columnOf(text, cursor.col, tabStopsOf(window));
  const [first, last] = columnsAt(editor, cursor);
  if (window.options.list || (mode.current !== 'normal' && mode.current !== 'operator')) return first;
  if (!isOnTab) return first;
  return mode.visual && (editor.options.selection === 'exclusive' || !isBefore(mode.visual.anchor, cursor))
    ? first
    : last;
}

/** The column that `j` and `k` aim for. From here on it stays, until something sets another. */
export function wantedColumn(editor: Editor): number {
  return (editor.window.wantedColumn ??= cursorColumn(editor));
}

/** The nearest place to a virtual column, or to MAX_COL, where the cursor may be in a line. */
export function positionAtColumn(editor: Editor, line: number, column: number): Position {
  const text = editor.buffer.line(line);
  const tabs = tabStopsOf(editor.window);
  const virtual = isVirtual(editor);
  if (column >= MAX_COL) {
    if (modeAllowsLineEnd(editor)) return { line, col: text.length };
    const col = lastCharStart(text);
    if (!virtual || text === '' || isWideGlyph(text, col)) return { line, col };
    return { line, col, offset: charWidth(text, col, columnOf(text, col, tabs), tabs) - 1 };
  }
  const { col, start } = charAtColumn(text, column, tabs);
  if (virtual) return column > start && !isWideGlyph(text, col) ? { line, col, offset: column - start } : { line, col };
  const mayStay = col < text.length || modeAllowsLineEnd(editor) || hasVirtualEdit(editor.window, 'onemore');
  return { line, col: mayStay ? col : lastCharStart(text) };
}

/** With 'wrap', the cursor can't go into screen rows that the line doesn't have. */
function withinWrappedRows(editor: Editor, line: number, column: number): number {
  const { window } = editor;
  const { width } = window;
  if (!window.options.wrap || width <= 0 || column < width || column >= MAX_COL) return column;
  const last = Math.max(displayWidth(window.buffer.line(line), tabStopsOf(window)) - 1, 0);
  if (isInserting(editor) && column <= last + 1) return column;
  return Math.min(column, (Math.floor(last / width) + 1) * width - 1);
}

/** Moves within the line, or to another, and leaves `wantedColumn` alone. */
export function moveToColumn(editor: Editor, column: number, line = editor.window.cursor.line): void {
  const { window } = editor;
  if (!isVirtual(editor)) {
    window.cursor = positionAtColumn(editor, line, column);
    return;
  }
  window.cursor = positionAtColumn(editor, line, withinWrappedRows(editor, line, column));
  if (column >= MAX_COL && !editor.mode.visual) {
    const width = displayWidth(window.buffer.line(line), tabStopsOf(window));
    window.wantedColumn = Math.max(modeAllowsLineEnd(editor) ? width : width - 1, 0);
  }
}

/** Puts the cursor back on a char that exists, or wherever else the mode allows. */
export function clampCursor(editor: Editor): void {
  const { window } = editor;
  const { buffer, cursor } = window;
  const text = buffer.line(cursor.line);
  const { col } = cursor;
  const isFine =
    col < text.length
      ? col >= 0 && text.charCodeAt(col) < 0x80
      : col === text.length && col > 0 && modeAllowsLineEnd(editor);
  if (!isFine || cursor.offset) moveCursorOntoText(editor);
}

function moveCursorOntoText(editor: Editor): void {
  const { window } = editor;
  const { buffer, cursor } = window;
  const { lineCount } = buffer;
  const line =
    cursor.line > lineCount ? (window.folds.closedAt(lineCount)?.first ?? lineCount) : Math.max(cursor.line, 1);
  const text = buffer.line(line);
  let col = Math.max(cursor.col, 0);
  if (col >= text.length) {
    const mayStay = modeAllowsLineEnd(editor) || hasVirtualEdit(editor.window, 'onemore') || isVirtual(editor);
    col = mayStay ? text.length : lastCharStart(text);
  } else col = charStart(text, col);
  const offset = cursor.col >= MAX_COL ? 0 : clampedOffset(editor.window, text, col, cursor);
  if (line === cursor.line && col === cursor.col && offset === (cursor.offset ?? 0)) return;
  window.cursor = offset > 0 ? { line, col, offset } : { line, col };
}

/** How an ex command changes line: the byte stays if the line has it, even inside a char, until the command ends. */
export function moveToSameByte(editor: Editor, line: number): void {
  const { window } = editor;
  window.cursor = { ...window.cursor, line };
  if (window.cursor.offset || window.cursor.col >= window.buffer.line(line).length) clampCursor(editor);
}

/** With 'virtualedit' "all", what a column loses at the end of a line becomes its offset. */
function clampedOffset(window: Window, text: Bytes, col: number, { col: oldCol, offset = 0 }: Position): number {
  if (window.options.virtualedit !== 'all') return offset;
  if (col >= text.length) return Math.max(oldCol + offset - col, 0);
  if (offset === 0 || col + 1 >= text.length) return offset;
  const tabs = tabStopsOf(window);
  return Math.min(offset, charWidth(text, col, columnOf(text, col, tabs), tabs) - 1);
}

/** The first non-blank, or the last blank of a line that has nothing else. */
export const firstNonBlank = (text: Bytes): number => Math.min(skipBlanks(text), Math.max(text.length - 1, 0));

export function moveToFirstNonBlank(window: Window, line = window.cursor.line): void {
  window.moveTo({ line, col: firstNonBlank(window.buffer.line(line)) });
}

/** Goes to a line, kept within the buffer: to its first non-blank with 'startofline', else to the wanted column. */
export function moveToLine(editor: Editor, line: number): void {
  const target = clamp(line, 1, editor.buffer.lineCount);
  if (editor.options.startofline) moveToFirstNonBlank(editor.window, target);
  else moveToColumn(editor, wantedColumn(editor), target);
}

/**
 * The line `count` below `line`, or above for a negative count, with a closed fold as one line. It stops at the edge of
 * the buffer, and is undefined if it starts there, or with "-" in 'cpoptions' if it would pass it.
 */
export function lineAway(editor: Editor, line: number, count: number): number | undefined {
  const { folds, buffer } = editor.window;
  const { lineCount } = buffer;
  if (count === 0) return line;
  const from = count > 0 ? (folds.closedAt(line)?.last ?? line) : line;
  if (count > 0 ? from >= lineCount : from <= 1) return undefined;
  if (from + count > lineCount || from + count < 1) {
    return editor.options.cpoptions.includes('-') ? undefined : clamp(from + count, 1, lineCount);
  }
  let at = count > 0 ? line : (folds.closedAt(line)?.first ?? line);
  for (let left = count; left > 0 && at < lineCount; left--) at = (folds.closedAt(at)?.last ?? at) + 1;
  // Insert mode and 'foldopen' "all" open the fold that the cursor arrives in.
  const opens = isInserting(editor) || editor.options.foldopen.includes('all');
  for (let left = -count; left > 0 && at > 1; left--) {
    at--;
    if (left > 1 || !opens) at = folds.closedAt(at)?.first ?? at;
  }
  return Math.min(at, lineCount);
}

/** What `j` does, or `k` for a negative count. Returns false if it can't move. */
export function moveVertically(editor: Editor, count: number): boolean {
  const line = lineAway(editor, editor.window.cursor.line, count);
  if (line !== undefined) moveToColumn(editor, wantedColumn(editor), line);
  return line !== undefined;
}

/** Makes real the virtual place of the cursor, or another column of its line: pads the line, or splits a tab. */
export function fillToColumn(editor: Editor, column = columnsAt(editor, editor.window.cursor, true)[0]): void {
  const { window, buffer } = editor;
  const { line } = window.cursor;
  const text = buffer.line(line);
  const { col, start, width } = charAtColumn(text, column, tabStopsOf(window));
  const splits = text.charCodeAt(col) === TAB && width > 1;
  if (splits) buffer.replaceText(line, col, col + 1, ' '.repeat(width));
  else if (width === 0 && column > start) buffer.replaceText(line, col, col, ' '.repeat(column - start));
  window.cursor = { line, col: splits || width === 0 ? col + column - start : col };
}

/** In Normal mode the cursor leaves the line break for the last char; with 'virtualedit' it only seems to stay. */
export function stepOffLineEnd(editor: Editor): void {
  const { window } = editor;
  const { line, col } = window.cursor;
  const text = window.buffer.line(line);
  if (col === 0 || col < text.length) return;
  const mayStay = hasVirtualEdit(editor.window, 'onemore') || editor.mode.resume || isInserting(editor);
  window.cursor = { line, col: mayStay ? text.length : lastCharStart(text) };
  if (mayStay || window.options.virtualedit !== 'all') return;
  const [first, last] = columnsAt(editor, window.cursor, false);
  window.cursor = { ...window.cursor, offset: last - first + 1 };
}
