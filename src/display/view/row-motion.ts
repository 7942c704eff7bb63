// Moving by screen rows, as `gj` and `gk` do.
import type { Editor } from '../../editor/editor';
import { continuationIndent, rowCount, textWidth } from '../../editor/screen/rows';
import { MAX_COL } from '../../text/position';
import { nextCharStart } from '../../text/utf8';
import { cursorColumn, moveToColumn, wantedColumn } from '../../navigation/cursor/cursor';
import { foldStart, lineAfter, lineBefore } from './lines';
import { type Cell, cellInLine, rowColumns } from './screen-position';

/** With 'linebreak' a row ends in a gap that has no columns, so one that is wanted there stays in the cursor's row. */
function wantedCell(editor: Editor, wanted: number): Cell {
  const { window } = editor;
  const { line } = window.cursor;
  const column = cursorColumn(editor);
  const own = cellInLine(window, line, column);
  if (wanted >= MAX_COL) return own;
  const cell = own.column + wanted - column;
  const isInOwnRow = wanted > column && cell < textWidth(window) && !window.folds.closedAt(line);
  return isInOwnRow ? { row: own.row, column: cell } : cellInLine(window, line, wanted);
}

/** Moves down `count` rows, or up for a negative count. Returns false if the buffer ends first. */
export function moveByRows(editor: Editor, count: number): boolean {
  const { window, buffer } = editor;
  const rowsOf = (line: number): number => (window.folds.closedAt(line) ? 1 : rowCount(window, line));
  const width = textWidth(window);
  const wanted = wantedColumn(editor);
  let { line } = window.cursor;
  const start = wantedCell(editor, wanted);
  const cell =
    wanted >= MAX_COL || start.row >= rowsOf(line)
      ? width - 1
      : window.folds.closedAt(line)
        ? wanted % width
        : start.column;
  let row = Math.min(start.row, rowsOf(line) - 1) + count;
  while (row >= rowsOf(line) && lineAfter(window, line) <= buffer.lineCount) {
    row -= rowsOf(line);
    line = lineAfter(window, line);
  }
  while (row < 0 && foldStart(window, line) > 1) {
    line = lineBefore(window, line);
    row += rowsOf(line);
  }
  const reached = row >= 0 && row < rowsOf(line);
  row = Math.max(Math.min(row, rowsOf(line) - 1), 0);
  const [first, last] = rowColumns(window, line, row);
  const indent = row > 0 ? continuationIndent(window, buffer.line(line)) : 0;
  const column = first + (row > 0 ? Math.max(cell - indent, 0) : cell);
  const toLineEnd = wanted >= MAX_COL && row === rowsOf(line) - 1 && !window.folds.closedAt(line);
  moveToColumn(editor, toLineEnd ? MAX_COL : Math.max(Math.min(column, last), 0), line);
  // A char such as `<200d>` that starts in the row above would keep the cursor there.
  const { col } = window.cursor;
  const text = buffer.line(line);
  const isStuck = count > 0 && text.charCodeAt(col) > 0xc2 && cursorColumn(editor) < first;
  if (isStuck && nextCharStart(text, col) < text.length) window.cursor = { line, col: nextCharStart(text, col) };
  window.wantedColumn = wanted >= MAX_COL ? MAX_COL : column;
  return reached;
}
