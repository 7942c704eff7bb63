// Scrolling on request. The cursor stays where it is unless it would leave the window.
import type { Editor } from '../../editor/editor';
import { lookingAt } from '../../editor/scripting/option-expression';
import { textWidth } from '../../editor/screen/rows';
import type { Window } from '../../editor/windows/window';
import { columnsAt, moveToColumn, wantedColumn } from '../../navigation/cursor/cursor';
import { bottomOf, foldStart, heightOf, hiddenRowsOf, lineAfter, lineBefore, rowsBetween, stepLines } from './lines';

/** The first and last lines where the cursor can be without 'scrolloff' moving the window. */
export function restingLines(window: Window): [number, number] {
  const { view, height, buffer } = window;
  const { scrolloff } = window.options;
  const { below } = bottomOf(window);
  const reachesEnd = below > buffer.lineCount;
  let wantedAbove = view.topLine === 1 ? 0 : reachesEnd ? Math.min(scrolloff, (height - 1) >> 1) : scrolloff;
  let wantedBelow = reachesEnd ? 0 : view.topLine === 1 ? Math.min(scrolloff, height >> 1) : scrolloff;
  let [first, last] = [view.topLine, Math.max(lineBefore(window, below), view.topLine)];
  const covered = window.view.host?.coveredLines() ?? 0;
  if (covered > 0) wantedAbove = Math.max(wantedAbove, rowsBetween(window, first, stepLines(window, first, covered)));
  while ((wantedAbove > 0 || wantedBelow > 0) && first < last) {
    if (wantedBelow > 0 && wantedBelow >= wantedAbove) {
      wantedBelow -= heightOf(window, last);
      last = lineBefore(window, last);
    } else {
      wantedAbove -= heightOf(window, first) - hiddenRowsOf(window, first);
      first = lineAfter(window, first);
    }
  }
  return [first, last];
}

/** Moves the current window's cursor to the nearest line on which it can rest. */
export function keepCursorInView(editor: Editor): void {
  const { window } = editor;
  const [first, last] = restingLines(window);
  const line = foldStart(window, window.cursor.line);
  if (line < first || line > last) moveToColumn(editor, wantedColumn(editor), line < first ? first : last);
}

/** Scrolls the text up by `count` lines, or down for a negative count. */
export function scrollLines(editor: Editor, count: number, window = editor.window): void {
  window.view.topLine = stepLines(window, window.view.topLine, count);
  if (window === editor.window) keepCursorInView(editor);
  else lookingAt(editor, window, () => keepCursorInView(editor));
  window.view.hold();
}

/** Makes `column` the first that shows. */
export function scrollToColumn(editor: Editor, column: number): void {
  const { window } = editor;
  if (window.options.wrap) return;
  if (window.view.host) return window.view.host.scrollSideways(column);
  if (window.folds.closedAt(window.cursor.line)) return;
  const left = (window.view.leftColumn = Math.max(column, 0));
  const width = textWidth(window);
  const margin = Math.min(window.options.sidescrolloff, (width - 1) >> 1);
  const [first, last] = columnsAt(editor, window.cursor);
  const [least, most] = [left + margin, left + width - 1 - margin];
  if (last >= least && last <= most && first >= left) return;
  moveToColumn(editor, last > most ? most : least);
  window.wantedColumn = undefined;
  // A line that ends left of the window keeps its last char in view.
  window.view.leftColumn = Math.min(left, columnsAt(editor, window.cursor)[0]);
}
