// Popups, over the current window. Each is a sheet of backgrounds, under one sheet for each style of text.
import { screenPosition } from '../../display/layout/find';
import { type Placement, placePopup } from '../../display/popups/place';
import { gutterWidth, shownWidth } from '../../editor/screen/rows';
import type { Popup } from '../../editor/windows/popups';
import type { Position } from '../../text/position';
import type { Canvas } from '../canvas';
import type { Colour, Patch, Sheet, TextStyle } from '../look';
import { type PopupCell, PopupCells } from './popup-cells';

type Rows = PopupCells['rows'];
type Placed = { readonly popup: Popup; readonly place: Placement };

/** The rectangles of cells that have one colour. */
function patchesOf(rows: Rows, colourOf: (cell: PopupCell) => Colour | undefined): Patch[] {
  const patches: Patch[] = [];
  rows.forEach((cells, row) => {
    const colours = cells.map((cell) => cell && colourOf(cell));
    for (let column = 0, width = 1; column < colours.length; column += width) {
      const colour = colours[column];
      for (width = 1; column + width < colours.length && colours[column + width] === colour;) width++;
      if (colour === undefined) continue;
      const above = patches.findIndex(
        (patch) =>
          patch.row + patch.height === row &&
          patch.column === column &&
          patch.width === width &&
          patch.colour === colour,
      );
      if (above >= 0) patches[above] = { ...patches[above], height: patches[above].height + 1 };
      else patches.push({ row, column, width, height: 1, colour });
    }
  });
  return patches;
}

function textSheets(rows: Rows): Pick<Sheet, 'rows' | 'ink'>[] {
  const keys = new Map<TextStyle, string>();
  const keyOf = ({ style }: PopupCell) => keys.get(style) ?? keys.set(style, JSON.stringify(style)).get(style)!;
  const inks = new Map(
    rows.flat().flatMap((cell) => (cell && cell.text !== ' ' ? [[keyOf(cell), cell.style] as const] : [])),
  );
  return [...inks].map(([key, ink]) => ({
    ink,
    rows: rows.map((cells) =>
      cells
        .map((cell) => (cell && keyOf(cell) === key ? cell.text : ' '))
        .join('')
        .replace(/ +$/, ''),
    ),
  }));
}

/** How far down a bar along the foot of Vim's screen, such as a key guide, must go to lie at the foot of a taller editor. */
function dropToFoot({ editor, window }: Canvas, { place }: Placed): number {
  const { lines, columns, cmdheight } = editor.options;
  const end = place.row + place.height;
  const isBar = place.row > 1 && end >= lines - cmdheight - 1 && end <= lines && place.width > 0.9 * columns;
  return isBar && window.view.host ? Math.max(screenPosition(editor, window).row + window.height - end, 0) : 0;
}

/**
 * The screen cell that the first cell of the window's text stands for. Nothing can be drawn outside a window, so
 * popups that aren't tied to its text move into it, all by the same distance.
 */
function originFor(canvas: Canvas, free: readonly Placed[], { popup }: Placed): { row: number; column: number } {
  const { editor, window } = canvas;
  const { row, column } = screenPosition(editor, window);
  if (popup.isAtCursor || popup.property) return { row, column: column + gutterWidth(window) };
  const fit = (own: number, room: number, axis: 'row' | 'column', size: 'height' | 'width') =>
    Math.min(
      ...free.map(({ place }) => place[axis]),
      Math.max(own, ...free.map(({ place }) => place[axis] + place[size] - room)),
    );
  const covered = window.view.host?.coveredLines() ?? 0;
  const drop = Math.min(...free.map((placed) => dropToFoot(canvas, placed)));
  return {
    row: drop > 0 ? row - drop : fit(row, window.height - covered, 'row', 'height') - covered,
    column: fit(column, shownWidth(window), 'column', 'width'),
  };
}

/** `anchor` is the start of the window's row with the index `anchorRow`. */
export function paintPopups(canvas: Canvas, anchor: Position, anchorRow: number): void {
  const { editor, window, theme } = canvas;
  const all = editor.popups
    .shown()
    .reverse()
    .map((popup) => ({ popup, place: placePopup(editor, popup) }))
    .filter(({ popup, place }) => place.isVisible && (popup.property?.window ?? window.tab.window) === window);
  const free = all.filter(({ popup }) => !popup.isAtCursor && !popup.property);
  all.forEach((placed, index) => {
    const { popup, place } = placed;
    const { rows, rules } = new PopupCells(canvas, popup, place);
    const origin = originFor(canvas, free, placed);
    const frame = {
      row: place.row - origin.row - anchorRow,
      column: Math.max(place.column - origin.column, 0) + window.view.leftColumn,
      width: rows[0].length,
      height: rows.length,
    };
    // The theme's backgrounds may let what is behind them through.
    const ground = patchesOf(rows, () => theme.colours.background);
    const patches = [...ground, ...patchesOf(rows, ({ style }) => style.background), ...rules];
    const isOutlined = popup.mask.length === 0 && !popup.border.includes(1);
    canvas.paint({ sheet: { ...frame, level: 2 * index, rows: [], ink: {}, patches, isOutlined } }, anchor);
    for (const text of textSheets(rows))
      canvas.paint({ sheet: { ...frame, level: 2 * index + 1, ...text, patches: [] } }, anchor);
  });
}
