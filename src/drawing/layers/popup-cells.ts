// What each cell of a popup holds: its frame, its title, its text and its scrollbar.
import type { Placement } from '../../display/popups/place';
import { lastVisibleLine } from '../../display/view/update';
import { gutterWidth, rowOf, rowStarts } from '../../editor/screen/rows';
import type { Popup } from '../../editor/windows/popups';
import { type Bytes, toUnicode, type Unicode } from '../../text/bytes';
import { charWidth } from '../../text/columns';
import { printable } from '../../text/printable';
import { charAt } from '../../text/utf8';
import { Canvas } from '../canvas';
import type { Colour, Patch, TextStyle } from '../look';
import { runsOf } from './highlights';

/** The second cell of a wide character has no text. */
export interface PopupCell {
  readonly text: Unicode;
  readonly style: TextStyle;
}

const LINE_CHAR = /^[\u2500-\u257f]$/;
/** Corners from which the side goes on, into the popup next to this one. */
const JUNCTION = /^[├┤╞╡╟╢╠╣┣┫│║]$/;

export class PopupCells {
  /** A masked cell is undefined. */
  readonly rows: (PopupCell | undefined)[][];
  /** The borders that are lines: characters would leave gaps between the rows. */
  readonly rules: Patch[] = [];
  private readonly base: TextStyle;
  private readonly width: number;

  constructor(
    private readonly canvas: Canvas,
    private readonly popup: Popup,
    private readonly place: Placement,
  ) {
    const { foreground } = canvas.theme.colours;
    this.base = { foreground, ...canvas.look(popup.window.options.wincolor || 'Pmenu') };
    this.width = place.width + Number(place.hasScrollbar);
    const blank = { text: ' ', style: this.base };
    this.rows = Array.from({ length: place.height }, () => Array<PopupCell>(this.width).fill(blank));
    this.addText();
    this.addScrollbar();
    this.addFrame();
    this.applyMask();
  }

  private look(name: Bytes | undefined): TextStyle {
    return { ...this.base, ...this.canvas.look(name) };
  }

  /** Writes what fits of `text` before the column `end`, and returns the column after it. */
  private write(row: number, from: number, end: number, text: Bytes, style: TextStyle): number {
    const shown = printable(text);
    let column = from;
    for (let col = 0; col < shown.length; col += charAt(shown, col).length) {
      const cells = charWidth(shown, col, 0, 0);
      if (column + cells > end) break;
      this.rows[row][column++] = { text: toUnicode(charAt(shown, col)), style };
      if (cells > 1) this.rows[row][column++] = { text: '', style };
    }
    return column;
  }

  private addText(): void {
    const { canvas, popup, place } = this;
    const { window } = popup;
    const { buffer, options, view } = window;
    const lines = { first: view.topLine, last: Math.min(view.topLine + window.height - 1, buffer.lineCount) };
    const surface = { lines, text: { get: (line: number) => buffer.line(line) }, held: [], theme: canvas.theme };
    const runs = runsOf(new Canvas(canvas.editor, window, surface));
    const [top, , , left] = place.margins;
    const [gutter, right, bottom] = [gutterWidth(window), left + window.width, top + window.height];
    for (let [line, row] = [lines.first, top]; line <= lines.last && row < bottom; line++) {
      const group = popup.cursorline ? 'PopupSelected' : options.cursorline ? 'CursorLine' : undefined;
      const style = line === window.cursor.line ? this.look(group) : this.base;
      const starts = options.wrap ? rowStarts(window, line) : [view.leftColumn];
      for (const cells of this.rows.slice(row, Math.min(row + starts.length, bottom)))
        cells.fill({ text: ' ', style }, left, right);
      if (options.number)
        this.write(row, left, right, `${line} `.padStart(gutter), { ...style, ...canvas.look('LineNr') });
      const text = buffer.line(line);
      const own = runs.filter((run) => run.line === line);
      for (let [col, column] = [0, 0]; col < text.length; col += charAt(text, col).length) {
        const run = own.find(({ start, end }) => start <= col && col < end);
        if (run?.concealment && options.conceallevel > 1) continue;
        const cells = charWidth(text, col, column, buffer.tabStops);
        const index = rowOf(starts, column);
        const at = left + gutter + column - starts[index];
        if (row + index >= bottom || (at >= right && !options.wrap)) break;
        const shown = text[col] === '\t' ? ' '.repeat(cells) : charAt(text, col);
        if (at >= left + gutter) this.write(row + index, at, right, shown, run ? { ...style, ...run.style } : style);
        column += cells;
      }
      row += starts.length;
    }
  }

  private addScrollbar(): void {
    const { popup, place } = this;
    if (!place.hasScrollbar) return;
    const { height, buffer, view } = popup.window;
    const size = Math.min(Math.max(Math.round((height * height) / buffer.lineCount), 1), height);
    const above = view.topLine - 1;
    const below = buffer.lineCount - lastVisibleLine(popup.window);
    const first = Math.round(((height - size) * above) / (above + below || 1));
    const [bar, thumb] = [popup.scrollbarhighlight || 'PmenuSbar', popup.thumbhighlight || 'PmenuThumb'];
    for (let row = 0; row < height; row++) {
      const style = this.look(row >= first && row < first + size ? thumb : bar);
      this.rows[place.margins[0] + row][this.width - 1 - popup.border[1]] = { text: ' ', style };
    }
  }

  private addFrame(): void {
    const { popup, width, rows } = this;
    const { border, borderchars, borderhighlight, title } = popup;
    const { height } = this.place;
    const styles = border.map((_, side) => this.look(borderhighlight[side]));
    const charOf = (index: number): Unicode => toUnicode(borderchars[index] ?? '') || '\u2500';
    const cellOf = (index: number, side: number) => ({
      text: LINE_CHAR.test(charOf(index)) ? ' ' : charOf(index),
      style: styles[side],
    });
    for (const [side, column] of [
      [3, 0],
      [1, width - 1],
    ])
      if (border[side]) for (const cells of rows) cells[column] = cellOf(side, side);
    for (const [side, row, leftCorner, rightCorner] of [
      [0, 0, 4, 5],
      [2, height - 1, 7, 6],
    ]) {
      if (!border[side]) continue;
      rows[row].fill(cellOf(side, side));
      if (border[3]) rows[row][0] = cellOf(leftCorner, side);
      if (border[1]) rows[row][width - 1] = cellOf(rightCorner, side);
    }
    const titleStart = this.place.margins[3];
    const titleEnd = this.write(0, titleStart, width - border[1], title, border[0] ? styles[0] : this.base);

    const rule = (side: number, row: number, column: number, toRow: number, toColumn: number) => {
      const colour: Colour = styles[side].foreground!;
      if (border[side] && LINE_CHAR.test(charOf(side)))
        this.rules.push({ row, column, height: toRow - row, width: toColumn - column, colour });
    };
    const inset = (side: number, corner: number) => (JUNCTION.test(charOf(corner)) ? 0 : border[side] / 2);
    const [left, right] = [border[3] / 2, width - border[1] / 2];
    rule(0, 0.5, left, 0.5, titleStart);
    rule(0, 0.5, titleEnd, 0.5, right);
    rule(2, height - 0.5, left, height - 0.5, right);
    rule(3, inset(0, 4), left, height - inset(2, 7), left);
    rule(1, inset(0, 5), right, height - inset(2, 6), right);
  }

  private applyMask(): void {
    const index = (given: number, size: number) => Math.max(given < 0 ? size + given : given - 1, 0);
    const { width, rows } = this;
    for (const [left, right, top, bottom] of this.popup.mask)
      for (const cells of rows.slice(index(top, rows.length), index(bottom, rows.length) + 1))
        cells.fill(undefined, index(left, width), index(right, width) + 1);
  }
}
