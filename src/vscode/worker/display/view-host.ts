// The engine's questions about the real screen. Each is a round trip, so short lines, which can't wrap, never ask.
import { insideBuffer, type RowMotion, type ViewHost, type WindowView } from '../../../face';
import type { Bytes } from '../../../text/bytes';
import { columnOf } from '../../../text/columns';
import { type LineRange, type Position, samePosition } from '../../../text/position';
import { previousCharStart } from '../../../text/utf8';
import type { ViewSettings } from '../../protocol/paint';
import type { Pane } from '../pane';
import type { Session } from '../session';
import { indentOf } from './line-breaks';
import type { Rows } from './rows';
import { linesBehindSticky } from './sticky';
import type { ViewOptions } from './view-options';
import type { Viewport } from './viewport';

const SURELY_ONE_ROW = 25;
const MOST_QUESTIONS = 8;

function mayWrap(view: WindowView, motion: RowMotion, count: number): boolean {
  const { cursor } = view;
  const isVertical = motion === 'down' || motion === 'up';
  if (isVertical && !view.look.wrap) return false;
  const other =
    motion === 'down' ? view.lineAfter(cursor.line) : motion === 'up' ? view.lineBefore(cursor.line) : cursor.line;
  return count > 1 || [cursor.line, other].some((line) => view.line(line).length > SURELY_ONE_ROW);
}

interface Journey {
  readonly origin: Position;
  readonly rows: number;
  readonly reached: Position;
  readonly changedTick: number;
  /** VS Code's cursor has been moved since, and has forgotten the column. */
  readonly isAimLost: boolean;
}

interface Parts {
  readonly view: WindowView;
  readonly rows: Rows;
  readonly viewport: Viewport;
  readonly options: ViewOptions;
  readonly settings: ViewSettings;
}

export class EditorViewHost implements ViewHost {
  /** The editors' widths when the rows were last measured. No event tells of a resize while all the text is on screen. */
  private measuredAt: string | undefined;
  /** Moves over rows that follow one another, which all aim for the column of the first. */
  private journey: Journey | undefined;

  constructor(
    private readonly session: Session,
    private readonly pane: Pane,
    private readonly parts: Parts,
  ) {}

  get textWidth(): number {
    return this.parts.rows.gauge.width;
  }

  rowStarts(line: number): number[] {
    const { view } = this.parts;
    const text = view.line(line);
    let [from, column] = [0, 0];
    return this.parts.rows.breaksOf(text).map((col) => {
      column = columnOf(text.slice(from, col), col - from, view.tabStops, column);
      from = col;
      return column;
    });
  }

  continuationIndent(text: Bytes): number {
    return indentOf(text, this.parts.rows.gauge.rules());
  }

  coveredLines(): number {
    const { view } = this.parts;
    const { topLine, hiddenRows } = view;
    const sticking = linesBehindSticky(view, topLine, Math.min(this.parts.settings.stickyLines, view.height >> 2));
    return Math.max(sticking, Math.min(hiddenRows, 1));
  }

  move(motion: RowMotion, count: number): Position | undefined {
    const { view } = this.parts;
    if (!mayWrap(view, motion, count)) return undefined;
    if (motion === 'down' || motion === 'up') return this.moveByRows(motion === 'down' ? count : -count);
    const place = this.ask(view.cursor, motion, count);
    return place && motion === 'end' ? this.charBefore(place) : place;
  }

  private moveByRows(count: number): Position | undefined {
    const { view } = this.parts;
    const { cursor, changedTick } = view;
    const goesOn = this.journey?.changedTick === changedTick && samePosition(this.journey.reached, cursor);
    const { origin, rows: gone, isAimLost } = goesOn ? this.journey! : { origin: cursor, rows: 0, isAimLost: false };
    const [from, rows] = isAimLost ? [origin, gone + count] : [cursor, count];
    const place = rows === 0 ? origin : this.ask(from, rows > 0 ? 'down' : 'up', Math.abs(rows));
    if (!place) return undefined;
    // The end of a row that is too short for the column is the same place as the start of the next.
    const { gauge } = this.parts.rows;
    const text = view.line(place.line);
    const end = rows !== 0 && gauge.mayBreakAt(text, place.col) ? this.askAgain(place, 'end', 1) : undefined;
    const isAtEnd = end?.col === place.col;
    if (end) gauge.noteRowEnd(text, isAtEnd ? place.col - 1 : place.col, end.col);
    const isPastText = place.col > 0 && place.col === text.length && !this.isInserting;
    const reached = isAtEnd || isPastText ? this.charBefore(place) : place;
    const isAtEdge = place.line === 1 || place.line === view.lineCount;
    // There is no telling how many of several rows were left at an end of the text.
    const isCounted = !isAtEdge || (Math.abs(count) === 1 && !samePosition(reached, cursor));
    const hasLeft = end !== undefined || isPastText || rows === 0;
    this.journey = isCounted ? { origin, rows: gone + count, reached, changedTick, isAimLost: hasLeft } : undefined;
    return reached;
  }

  /** The end of a row is past its last char. */
  private charBefore({ line, col }: Position): Position {
    return { line, col: previousCharStart(this.parts.view.line(line), col) };
  }

  private get isInserting(): boolean {
    return ['insert', 'replace'].includes(this.session.vim.mode);
  }

  /** Asks where rows end until the widths that are left agree on the lines on screen. */
  measureRows(): void {
    const { view, rows, viewport } = this.parts;
    if (!view.look.wrap || !this.mayMeasure()) return;
    this.parts.options.show();
    if (rows.gauge.isFixed) return;
    const lines = rows.linesFromMiddle().filter((line) => view.line(line).length > SURELY_ONE_ROW);
    const texts = lines.map((line) => view.line(line));
    const mayBeStale = !rows.cutsLine && texts.length > 0;
    const widths = mayBeStale ? this.session.link.call('widths') : undefined;
    const isStale = mayBeStale && (widths === undefined || widths !== this.measuredAt);
    const longest = texts.reduce((best, text, index) => (text.length > texts[best].length ? index : best), 0);
    let doubt = isStale ? { index: longest, col: 0 } : rows.gauge.doubtIn(texts);
    if (!doubt) return;
    for (let left = MOST_QUESTIONS; doubt && left > 0; left--, doubt = rows.gauge.doubtIn(texts)) {
      const scrolledTo = this.pane.visible[0]?.join();
      const end = this.ask({ line: lines[doubt.index], col: doubt.col }, 'end', 1);
      if (!end) return;
      rows.gauge.noteRowEnd(texts[doubt.index], doubt.col, end.col);
      // VS Code scrolls after its cursor, and is sent back.
      if (scrolledTo !== this.pane.visible[0]?.join()) view.keepScroll();
    }
    this.measuredAt = widths;
    viewport.takeHeight();
  }

  scrollSideways(columns: number): void {
    this.session.link.send('scrollSideways', columns);
  }

  foldRanges(): LineRange[] {
    const ranges = this.show() ? this.session.link.call('foldRanges', this.pane.editor!.id) : [];
    return ranges.map(([first, last]) => ({ first: first + 1, last: last + 1 }));
  }

  /** Asking moves VS Code's cursor, which closes its suggestions, and only a later redraw puts it back. */
  private mayMeasure(): boolean {
    const { panes, screen, bindings } = this.session;
    if (panes.current !== this.pane || this.isInserting || screen.isDrawing) return false;
    return bindings.of(this.pane.buffer)?.mirror.outgoing().length === 0;
  }

  /** Whether the window is the current one, and its editor now has its text. */
  private show(): boolean {
    const { panes, screen } = this.session;
    return panes.current === this.pane && screen.showText() === this.pane;
  }

  private ask(from: Position, motion: RowMotion, count: number): Position | undefined {
    return this.show() ? this.askAgain(from, motion, count) : undefined;
  }

  /** It leaves VS Code's cursor where the last question has put it. */
  private askAgain(from: Position, motion: RowMotion, count: number): Position | undefined {
    const { link, bindings } = this.session;
    const { pane } = this;
    const mirror = bindings.of(pane.buffer)?.mirror;
    const point = mirror && link.call('moveOnScreen', pane.editor!.id, mirror.toPoint(from), motion, count);
    if (!point) return undefined;
    link.poll();
    pane.sentSelections = '';
    return insideBuffer(pane.buffer, mirror.toPosition(point));
  }
}
