// Scrolling by pages and half pages.
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { clamp } from '../../text/position';
import { moveToColumn, moveToLine, moveVertically, wantedColumn } from '../../navigation/cursor/cursor';
import { bottomOf, foldStart, fullHeightOf, heightOf, lineAfter, lineBefore, rowsBetween } from './lines';
import { moveByRows } from './row-motion';
import { keepCursorInView } from './scroll';

/**
 * Scrolls by the whole lines that fit in `rows` rows, and at least by one. Returns by how many rows that is more than
 * was asked, or less because the next line didn't fit.
 */
function scrollRows(window: Window, rows: number, direction: 1 | -1): number {
  const { view, buffer } = window;
  let left = rows + direction * view.hiddenRows;
  while (left > 0 && (direction > 0 ? lineAfter(window, view.topLine) <= buffer.lineCount : view.topLine > 1)) {
    const height = fullHeightOf(window, direction > 0 ? view.topLine : view.topLine - 1);
    if (height > left && left < rows) return -left;
    left -= height;
    view.topLine = direction > 0 ? lineAfter(window, view.topLine) : lineBefore(window, view.topLine);
  }
  return Math.max(-left, 0);
}

/** Up to two lines of the old page stay in view, as long as there is room for new ones. */
function pageRows(window: Window, direction: 1 | -1): number {
  const { view, buffer, height } = window;
  const { below } = bottomOf(window);
  if (direction > 0 ? below > buffer.lineCount : view.topLine === 1) return height;
  const inward = (line: number): number => (direction > 0 ? lineBefore(window, line) : lineAfter(window, line));
  const rowsOf = (line: number): number => (line < 1 || line > buffer.lineCount ? Infinity : heightOf(window, line));
  const unseen = direction > 0 ? below : lineBefore(window, view.topLine);
  const lines = [unseen, inward(unseen), inward(inward(unseen)), inward(inward(inward(unseen)))];
  const [next, edge, second, third] = lines.map(rowsOf);
  const room = height - 2;
  if (next + edge > room || edge + second > room) return height;
  return second + edge + Math.max(next, third) > room ? height - 1 : room;
}

function finish(editor: Editor, before: { topLine: number; line: number; col: number }): boolean {
  const { window } = editor;
  if (window.options.scrolloff > 0 || window.view.host) keepCursorInView(editor);
  const line = foldStart(window, window.cursor.line);
  const hasMoved = window.view.topLine !== before.topLine || line !== before.line || window.cursor.col !== before.col;
  if (hasMoved || line !== window.cursor.line) moveToLine(editor, line);
  window.view.hold();
  return hasMoved;
}

/** CTRL-F, or for a negative count CTRL-B. Returns false if nothing moved. */
export function scrollPages(editor: Editor, pages: number): boolean {
  const [count, direction] = [Math.abs(pages), pages < 0 ? -1 : 1] as const;
  const { window, options, layout } = editor;
  const before = { ...window.cursor, topLine: window.view.topLine };
  const usesOption = layout.tab.windows.length === 1 && options.window < options.lines - 1;
  scrollRows(window, count * (usesOption ? Math.max(options.window - 2, 1) : pageRows(window, direction)), direction);
  const { topLine } = window.view;
  if (topLine === before.topLine) return false;
  moveToColumn(editor, wantedColumn(editor), direction > 0 ? topLine : Math.max(bottomOf(window).below - 1, topLine));
  return finish(editor, before);
}

/** CTRL-D and CTRL-U: the cursor moves as far as the text. A count sets 'scroll'. Returns false if nothing moved. */
export function scrollHalfPage(editor: Editor, count: number, direction: 1 | -1): boolean {
  const { window, buffer } = editor;
  const { view, height, options } = window;
  if (count > 0) options.scroll = Math.min(count, height);
  const before = { line: foldStart(window, window.cursor.line), col: window.cursor.col, topLine: view.topLine };
  const rows = Math.min(options.scroll, height);
  // The end of the buffer stays at the bottom of the window.
  const overflow = fullHeightOf(window, view.topLine) - heightOf(window, view.topLine);
  const hidden =
    direction > 0 ? overflow + rowsBetween(window, view.topLine, buffer.lineCount + 1, height + rows) - height : rows;
  const distance = rows + scrollRows(window, clamp(hidden, 0, rows), direction);
  const wanted = wantedColumn(editor);
  if (options.wrap) moveByRows(editor, distance * direction);
  else moveVertically(editor, distance * direction);
  if (!editor.options.startofline) window.wantedColumn = wanted;
  return finish(editor, before);
}
