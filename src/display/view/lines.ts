// Walking the lines that a window shows. A closed fold is one line, which goes by the number of its first.
import { rowCount } from '../../editor/screen/rows';
import type { Window } from '../../editor/windows/window';
import type { Position } from '../../text/position';

export const foldStart = ({ folds }: Window, line: number): number => folds.closedAt(line)?.first ?? line;
export const foldEnd = ({ folds }: Window, line: number): number => folds.closedAt(line)?.last ?? line;

/** A cursor in a closed fold is drawn on the fold's first line. */
export function shownCursor({ cursor, folds }: Window): Position {
  const fold = folds.closedAt(cursor.line);
  return fold && fold.first !== cursor.line ? { line: fold.first, col: 0 } : cursor;
}

/** One past the last line at the end, and 0 at the start. */
export const lineAfter = (window: Window, line: number): number => foldEnd(window, line) + 1;
export const lineBefore = (window: Window, line: number): number => foldStart(window, foldStart(window, line) - 1);

function virtualRows({ buffer }: Window, line: number, side: 'above' | 'below'): number {
  const { properties } = buffer;
  if (!properties.hasVirtualText) return 0;
  return properties.within({ first: line, last: line }).filter(({ property }) => property.virtual?.align === side)
    .length;
}

/** The rows of virtual text and of a comparison's filler. A window starts with filler only at the top of the text. */
export function rowsAbove(window: Window, line: number): number {
  if (window.view.host || window.folds.closedAt(line)) return 0;
  const hasFiller = window.options.diff && (line === 1 || line !== window.view.topLine);
  return virtualRows(window, line, 'above') + (hasFiller ? window.differences.fillerAbove(line) : 0);
}

export function fullHeightOf(window: Window, line: number): number {
  if (window.folds.closedAt(line)) return 1;
  const rows = rowCount(window, line);
  const isPlain = window.view.host || !(window.options.diff || window.buffer.properties.hasVirtualText);
  return isPlain ? rows : rowsAbove(window, line) + rows + virtualRows(window, line, 'below');
}

/** The rows that a line takes, at most the window's height. */
export function heightOf(window: Window, line: number): number {
  return Math.min(fullHeightOf(window, line), Math.max(window.height, 1));
}

/** The rows of a line that have been scrolled out of the window's top. */
export const hiddenRowsOf = ({ view }: Window, line: number): number =>
  view.hiddenRows > 0 && line === view.topLine ? view.hiddenRows : 0;

/** The rows of the lines from `first` up to `end`. Counting stops at `most`. */
export function rowsBetween(window: Window, first: number, end: number, most = Infinity): number {
  let rows = 0 - hiddenRowsOf(window, first);
  const stop = Math.min(end, window.buffer.lineCount + 1);
  for (let line = first; line < stop && rows < most; line = lineAfter(window, line)) rows += heightOf(window, line);
  return rows;
}

/** The shown lines from `first` up to `end`. Counting stops at `most`. */
export function linesBetween(window: Window, first: number, end: number, most = Infinity): number {
  if (!window.folds.areActive) return Math.max(end - first, 0);
  let count = 0;
  for (let line = first; line < end && count < most; line = lineAfter(window, line)) count++;
  return count;
}

/** The line `count` shown lines down, or up for a negative count, stopping at the buffer's ends. */
export function stepLines(window: Window, from: number, count: number): number {
  const { lineCount } = window.buffer;
  if (!window.folds.areActive) return Math.max(Math.min(from + count, lineCount), 1);
  let line = foldStart(window, from);
  for (let left = count; left > 0 && lineAfter(window, line) <= lineCount; left--) line = lineAfter(window, line);
  for (let left = count; left < 0 && line > 1; left++) line = lineBefore(window, line);
  return line;
}

/** The first line that doesn't fit whole in the window, and the rows left over. */
export function bottomOf(window: Window, top = window.view.topLine): { below: number; spareRows: number } {
  let spareRows = window.height + hiddenRowsOf(window, top);
  let below = top;
  for (; below <= window.buffer.lineCount; below = lineAfter(window, below)) {
    const rows = heightOf(window, below);
    if (rows > spareRows) break;
    spareRows -= rows;
  }
  return { below, spareRows };
}

/** The top line with which `line` is the last that fits, with `reserved` rows to spare. */
export function topEndingAt(window: Window, line: number, reserved = 0): number {
  let top = foldStart(window, line);
  let used = reserved + heightOf(window, top);
  while (top > 1 && (used += heightOf(window, top - 1)) <= window.height) top = lineBefore(window, top);
  return top;
}
