// A popup's size and place on the screen, from its options and its text (:help popup-position). Cells count from 0.
import type { Editor } from '../../editor/editor';
import { gutterWidth, rowCount, shownWidth } from '../../editor/screen/rows';
import type { Popup, Sides } from '../../editor/windows/popups';
import type { Window } from '../../editor/windows/window';
import { columnOf, displayWidth } from '../../text/columns';
import { clamp, type Position } from '../../text/position';
import { screenPosition } from '../layout/find';
import { type Cell, cellInWindow } from '../view/screen-position';
import { lastVisibleLine, updateView } from '../view/update';

/** The room that a host's window is taken to have after the text that a popup points at. */
const ROOM_AFTER_TEXT = 40;

export interface Placement extends Cell {
  /** With the border and the padding, and without the scrollbar. */
  readonly width: number;
  readonly height: number;
  /** The border and the padding together. */
  readonly margins: Sides;
  readonly hasScrollbar: boolean;
  readonly isVisible: boolean;
}

export function screenCellOf(editor: Editor, window: Window, { line, col }: Position): Cell {
  const { buffer } = window;
  const origin = screenPosition(editor, window);
  const { row, column } = cellInWindow(window, line, columnOf(buffer.line(line), col, buffer.tabStops));
  return { row: origin.row + row, column: origin.column + column };
}

/** The text property that it is tied to, if that is still there. */
function propertyOf({ property }: Popup): { line: number; col: number; length: number } | undefined {
  if (!property?.window.exists) return undefined;
  const { buffer } = property.window;
  const found = buffer.properties
    .within({ first: 1, last: buffer.lineCount })
    .find(({ property: { type, id } }) => type.name === property.type && (property.id === 0 || id === property.id));
  return found && { line: found.line, col: found.property.col, length: found.property.length };
}

/** Where its corner is to be, from 1, with undefined for the middle. Nothing while its property is out of view. */
function aimOf(editor: Editor, popup: Popup): { line?: number; col?: number } | undefined {
  const { pos, line, col, property } = popup;
  if (pos === 'center') return {};
  if (!property) return { line: line || undefined, col: col || undefined };
  const found = propertyOf(popup);
  const { window } = property;
  if (!found || found.line < window.view.topLine || found.line > lastVisibleLine(window)) return undefined;
  const isAfter = pos.endsWith('left');
  const cell = screenCellOf(editor, window, { line: found.line, col: found.col + (isAfter ? found.length : 0) });
  return { line: cell.row + line + (pos.startsWith('top') ? 2 : 0), col: cell.column + col + (isAfter ? 1 : 0) };
}

/** A host's window may have more room than 'lines' and 'columns' say. */
function screenSize(editor: Editor, { isAtCursor, property }: Popup, col = 0): { rows: number; columns: number } {
  const { lines, columns } = editor.options;
  const { window } = editor.layout.tab;
  if (!window.view.host) return { rows: lines, columns };
  const rows = Math.max(lines, screenPosition(editor, window).row + window.height);
  const reach = isAtCursor || property ? col + ROOM_AFTER_TEXT : 0;
  return { rows, columns: Math.max(columns, shownWidth(window), reach) };
}

function marginsOf({ border, padding, title }: Popup): Sides {
  const margins = border.map((cells, side) => cells + padding[side]);
  if (title !== '') margins[0] ||= 1;
  return margins;
}

function widestLine(window: Window, most: number): number {
  const { buffer, view } = window;
  let widest = 1;
  for (let line = view.topLine; line <= Math.min(buffer.lineCount, view.topLine + most - 1); line++)
    widest = Math.max(widest, displayWidth(buffer.line(line), buffer.tabStops));
  return widest + gutterWidth(window);
}

/** The rows from the top line on, counted until there are more than `most`. */
function rowsNeeded(window: Window, most: number): number {
  let rows = 0;
  for (let line = window.view.topLine; line <= window.buffer.lineCount && rows <= most; line++)
    rows += rowCount(window, line);
  return rows;
}

/** The first row for something `height` high, and how many rows there are for it. */
function fitRows({ pos, posinvert }: Popup, line: number | undefined, height: number, rows: number): [number, number] {
  const from = (row: number): [number, number] => [clamp(row, 0, rows - 1), rows - clamp(row, 0, rows - 1)];
  const upTo = (end: number): [number, number] => [Math.max(end - height, 0), end];
  if (line === undefined) return from((rows - height) >> 1);
  if (pos.startsWith('bot'))
    return height > line && line * 2 < rows && posinvert ? from(line + 1) : upTo(Math.min(line, rows));
  return line + height - 1 > rows && line * 2 > rows && posinvert ? upTo(Math.min(line - 2, rows)) : from(line - 1);
}

function measure(editor: Editor, popup: Popup): Placement {
  const { window, pos, minwidth, maxwidth, minheight, maxheight } = popup;
  const aim = aimOf(editor, popup);
  const { line, col } = aim ?? {};
  const { rows, columns } = screenSize(editor, popup, col);
  const margins = marginsOf(popup);
  const [extraRows, extraColumns] = [margins[0] + margins[2], margins[1] + margins[3]];
  const mostRows = maxheight > 0 ? Math.min(maxheight, rows) : rows;

  const start = col !== undefined && pos.endsWith('left') ? clamp(col - 1, 0, columns - 1) : undefined;
  const room = columns - extraColumns - (popup.fixed ? (start ?? 0) : 0);
  const titleWidth = popup.title === '' ? 0 : displayWidth(popup.title) + 2 - extraColumns;
  const wanted = Math.max(widestLine(window, mostRows), titleWidth, minwidth);
  window.width = Math.max(Math.min(wanted, maxwidth > 0 ? maxwidth : room, room), 1);

  const needed = rowsNeeded(window, mostRows);
  const wantedRows = Math.min(Math.max(needed, minheight), mostRows);
  const [row, roomRows] = fitRows(popup, line, wantedRows + extraRows, rows);
  window.height = Math.max(Math.min(wantedRows, roomRows - extraRows), 1);
  window.options.scroll = Math.max(window.height >> 1, 1);

  const hasScrollbar = popup.scrollbar && (window.view.topLine > 1 || needed > window.height);
  if (hasScrollbar && window.width === room && room > 1) window.width--;
  const width = window.width + extraColumns;
  const whole = width + Number(hasScrollbar);
  const left = start ?? (col === undefined ? (columns - whole) >> 1 : col - whole);
  const column = Math.max(Math.min(left, columns - whole), 0);
  const isVisible = !popup.hidden && aim !== undefined;
  return { row, column, width, height: window.height + extraRows, margins, hasScrollbar, isVisible };
}

/** Gives the popup's window its size, and scrolls it after a cursor that has moved. */
export function placePopup(editor: Editor, popup: Popup): Placement {
  const { window } = popup;
  const { view, buffer } = window;
  if (window.cursor.line > buffer.lineCount) window.moveTo({ line: buffer.lineCount, col: 0 });
  view.topLine = clamp(view.topLine, 1, buffer.lineCount);
  if (popup.firstline < 0) {
    view.topLine = 1;
    measure(editor, popup);
    view.topLine = Math.max(buffer.lineCount - window.height + 1, 1);
  }
  const placement = measure(editor, popup);
  if (popup.firstline < 0 || (!popup.cursorline && window.cursor.line === popup.followedLine)) return placement;
  popup.followedLine = window.cursor.line;
  updateView(editor, window);
  return measure(editor, popup);
}

/** `placePopup` after a change of its options or its text, which also goes back to its "firstline". */
export function refitPopup(editor: Editor, popup: Popup): void {
  const { window, firstline } = popup;
  if (firstline > 0) {
    const line = (window.view.topLine = Math.min(firstline, window.buffer.lineCount));
    measure(editor, popup);
    if (window.cursor.line < line || window.cursor.line > lastVisibleLine(window)) window.moveTo({ line, col: 0 });
    popup.followedLine = window.cursor.line;
  }
  placePopup(editor, popup);
}
