// Where text is in its window's rows and cells, counted from 0.
import { continuationIndent, gutterWidth, rowOf, rowStarts, textWidth } from '../../editor/screen/rows';
import type { Window } from '../../editor/windows/window';
import { foldStart, rowsAbove, rowsBetween } from './lines';

export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** The cell of a virtual column, with rows counted from the first of its line and columns from the text's left edge. */
export function cellInLine(window: Window, line: number, column: number): Cell {
  if (window.folds.closedAt(line)) return { row: 0, column: 0 };
  if (!window.options.wrap) return { row: 0, column: column - window.view.leftColumn };
  const starts = rowStarts(window, line);
  const row = rowOf(starts, column);
  const indent = continuationIndent(window, window.buffer.line(line));
  const cell = column - starts[row] + (row > 0 ? indent : 0);
  const width = textWidth(window);
  // Past the end of the text there are rows that the line itself doesn't need.
  if (cell < width) return { row, column: cell };
  return {
    row: row + 1 + Math.floor((cell - width) / (width - indent)),
    column: indent + ((cell - width) % (width - indent)),
  };
}

/** The cell of a virtual column within the window, for a line that is not above it. */
export function cellInWindow(window: Window, line: number, column: number): Cell {
  const cell = cellInLine(window, line, column);
  const above = rowsBetween(window, window.view.topLine, foldStart(window, line), window.height);
  return { row: above + rowsAbove(window, line) + cell.row, column: cell.column + gutterWidth(window) };
}

/** The virtual columns of the first and the last cell of one of a line's rows. */
export function rowColumns(window: Window, line: number, row: number): [number, number] {
  const width = textWidth(window);
  if (!window.options.wrap) return [window.view.leftColumn, window.view.leftColumn + width - 1];
  const starts = rowStarts(window, line);
  const laterWidth = width - continuationIndent(window, window.buffer.line(line));
  if (row < starts.length) return [starts[row], (starts[row + 1] ?? starts[row] + (row > 0 ? laterWidth : width)) - 1];
  const first = rowColumns(window, line, starts.length - 1)[1] + 1 + (row - starts.length) * laterWidth;
  return [first, first + laterWidth - 1];
}
