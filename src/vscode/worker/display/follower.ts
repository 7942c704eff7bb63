// How an editor scrolls after its cursor. A reveal needs no answer and may be repeated, which a scroll by some distance
// may not. But it leaves a margin of VS Code's choosing, so it is aimed that many rows short of the row to be shown.
import type { WindowView } from '../../../face';
import { charAtColumn, columnOf } from '../../../text/columns';
import { isBefore, type Position } from '../../../text/position';
import type { Point } from '../../protocol/documents';
import type { Reveal } from '../../protocol/editors';
import type { ViewSettings } from '../../protocol/paint';
import { toCharacter } from '../../sync/document-text';
import type { Pane } from '../pane';
import type { Rows } from './rows';
import { stickyLinesOver } from './sticky';

/** The API doesn't tell the horizontal scroll, so a cursor this far along a line is always revealed. */
const SURELY_VISIBLE_COLUMNS = 30;

export class Follower {
  private previous: Position;

  constructor(
    private readonly pane: Pane,
    private readonly view: WindowView,
    private readonly rows: Rows,
    private readonly settings: ViewSettings,
  ) {
    this.previous = view.cursor;
  }

  /** The rows that a reveal leaves above and below its target. */
  private get margin(): number {
    const { stickyLines, surroundingLines } = this.settings;
    return Math.min(Math.max(stickyLines, surroundingLines), this.view.height >> 1);
  }

  /** For a cursor that the window has been scrolled to on purpose. */
  skip(): void {
    this.previous = this.view.cursor;
  }

  /** What brings the cursor, which is at `point`, into view. Undefined if it is sure to be there. */
  revealFor(point: Point): Reveal | undefined {
    const { pane, view, rows, previous } = this;
    const cursor = this.view.cursor;
    const movesSideways = Math.max(cursor.col, previous.col) >= SURELY_VISIBLE_COLUMNS;
    const row = rows.step(cursor, 0);
    const keepsLine = cursor.line === previous.line;
    // A command that holds the window, as `H` does, has seen to it that the cursor is not covered.
    const hasRisen = isBefore(row, rows.step(previous, 0)) && (keepsLine || !view.isHeld);
    this.previous = cursor;
    if (pane.visible.length === 0) return { point, aims: [point] };
    const isFar = this.isFar(cursor.line) || (2 * view.look.scrolloff >= view.height && !keepsLine);
    const isAtEnd = isFar && rows.step(row, view.height >> 1).line >= view.lineCount;
    pane.isScrolling ||= isBefore(row, rows.first) || isBefore(rows.last, row);
    if (isFar && !isAtEnd) return { point, aims: [], centres: true };
    const aim = isFar ? this.aimAtEnd(row) : this.verticalAim(row, hasRisen);
    const inwards = aim ? (isBefore(aim, row) ? -1 : 1) : this.marginHolding(row);
    const aims = aim ? [aim] : [];
    if (movesSideways && !(inwards && view.look.wrap)) aims.push(inwards ? this.standIn(cursor, inwards) : cursor);
    if (aims.length === 0 && !inwards && !pane.isScrolling) return undefined;
    return { point, aims: aims.map((at) => (at === cursor ? point : this.toPoint(at))) };
  }

  /** Half a window or more out of view, which Vim answers by centring. */
  private isFar(line: number): boolean {
    const { rows } = this;
    const { height } = this.view;
    if (line < rows.first.line) return line < rows.step(rows.first, -(height >> 1)).line;
    return line > rows.last.line && line > rows.step(rows.first, height - 1 + (height >> 1)).line;
  }

  private verticalAim(row: Position, hasRisen: boolean): Position | undefined {
    const { rows, settings, margin, view } = this;
    const context = Math.min(view.look.scrolloff, (view.height - 1) >> 1);
    const bottom = rows.step(row, context);
    if (isBefore(rows.last, bottom)) return rows.step(bottom, -Math.max(margin, 1));
    const { first } = rows;
    if (!isBefore(rows.step(row, -Math.max(context, margin)), first)) return undefined;
    // What sticky scroll takes from a language's outline can't be told, so a rising cursor stays below all its room.
    const isUnsure = !settings.isPlainText && hasRisen;
    const cover = isUnsure ? settings.stickyLines : stickyLinesOver(view, row.line, settings.stickyLines);
    const above = Math.max(context, Math.min(cover, margin));
    return isBefore(rows.step(row, -above), first) ? rows.step(row, margin - above) : undefined;
  }

  /** A far jump to the last lines puts the end of the text at the bottom. */
  private aimAtEnd(row: Position): Position {
    const end = this.rows.step(row, this.view.height >> 1);
    return this.rows.step(end, -Math.max(this.margin, 1));
  }

  /** Where revealing a row would scroll the window, the direction that leads away from that edge. */
  private marginHolding(row: Position): 1 | -1 | undefined {
    const { rows, margin } = this;
    if (isBefore(rows.step(row, -margin), rows.first)) return 1;
    return isBefore(rows.step(rows.first, this.view.height - 1 - Math.max(margin, 1)), row) ? -1 : undefined;
  }

  /** The cursor's column on a line outside the margins, which scrolls sideways and no other way. */
  private standIn(cursor: Position, inwards: number): Position {
    const { view } = this;
    const margin = Math.max(this.margin, 1);
    const column = columnOf(view.line(cursor.line), cursor.col, view.tabStops);
    for (let away = margin; away < view.height - 2 * margin; away++) {
      const line = view.stepLines(cursor.line, away * inwards);
      const { col, start } = charAtColumn(view.line(line), column, view.tabStops);
      if (start === column || column < SURELY_VISIBLE_COLUMNS) return { line, col };
    }
    return cursor;
  }

  private toPoint({ line, col }: Position): Point {
    return { line: line - 1, character: toCharacter(this.view.line(line), col) };
  }
}
