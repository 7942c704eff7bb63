// The engine's questions about the real screen. Each is a round trip, so short lines, which can't wrap, never ask.
import { isInserting } from '../../../navigation/cursor/cursor';
import { lineAfter, lineBefore } from '../../../display/view/lines';
import type { RowMotion, ViewHost } from '../../../editor/screen/view';
import type { Window } from '../../../editor/windows/window';
import type { Bytes } from '../../../text/bytes';
import { columnOf } from '../../../text/columns';
import type { LineRange, Position } from '../../../text/position';
import { previousCharStart } from '../../../text/utf8';
import type { ViewSettings } from '../../protocol/paint';
import type { Pane } from '../pane';
import { insideBuffer } from '../../../face';
import type { Session } from '../session';
import { indentOf } from './line-breaks';
import type { Rows } from './rows';
import { linesBehindSticky } from './sticky';
import type { ViewOptions } from './view-options';
import type { Viewport } from './viewport';

const SURELY_ONE_ROW = 25;
const MOST_QUESTIONS = 8;
/** No event tells of a resized editor whose text is all on screen, so its width is trusted for this long. */
const TRUST_MS = 2000;

function mayWrap(window: Window, motion: RowMotion, count: number): boolean {
  const { buffer, cursor, options } = window;
  const isVertical = motion === 'down' || motion === 'up';
  if (isVertical && !options.wrap) return false;
  const other =
    motion === 'down'
      ? lineAfter(window, cursor.line)
      : motion === 'up'
        ? lineBefore(window, cursor.line)
        : cursor.line;
  return count > 1 || [cursor.line, other].some((line) => buffer.line(line).length > SURELY_ONE_ROW);
}

interface Parts {
  readonly rows: Rows;
  readonly viewport: Viewport;
  readonly options: ViewOptions;
  readonly settings: ViewSettings;
}

export class EditorViewHost implements ViewHost {
  private checkedAt = -Infinity;

  constructor(
    private readonly session: Session,
    private readonly pane: Pane,
    private readonly parts: Parts,
  ) {}

  get textWidth(): number {
    return this.parts.rows.gauge.width;
  }

  rowStarts(line: number): number[] {
    const { buffer } = this.pane.window;
    const text = buffer.line(line);
    let [from, column] = [0, 0];
    return this.parts.rows.breaksOf(text).map((col) => {
      column = columnOf(text.slice(from, col), col - from, buffer.tabStops, column);
      from = col;
      return column;
    });
  }

  continuationIndent(text: Bytes): number {
    return indentOf(text, this.parts.rows.gauge.rules());
  }

  coveredLines(): number {
    const { window } = this.pane;
    const { topLine, hiddenRows } = window.view;
    const sticking = linesBehindSticky(window, topLine, Math.min(this.parts.settings.stickyLines, window.height >> 2));
    return Math.max(sticking, Math.min(hiddenRows, 1));
  }

  move(motion: RowMotion, count: number): Position | undefined {
    const { window } = this.pane;
    const place = mayWrap(window, motion, count) ? this.ask(window.cursor, motion, count) : undefined;
    // The end of a row is past its last char.
    if (!place || motion !== 'end') return place;
    return { line: place.line, col: previousCharStart(window.buffer.line(place.line), place.col) };
  }

  /** Asks where rows end until the widths that are left agree on the lines on screen. */
  measureRows(): void {
    const { editor } = this.session;
    const { rows, viewport } = this.parts;
    const { window } = this.pane;
    if (!window.options.wrap || !this.mayMeasure()) return;
    this.parts.options.show();
    if (rows.gauge.isFixed) return;
    const lines = rows.linesFromMiddle().filter((line) => window.buffer.line(line).length > SURELY_ONE_ROW);
    const texts = lines.map((line) => window.buffer.line(line));
    const isStale = !rows.cutsLine && texts.length > 0 && editor.host.now() - this.checkedAt > TRUST_MS;
    const longest = texts.reduce((best, text, index) => (text.length > texts[best].length ? index : best), 0);
    let doubt = isStale ? { index: longest, col: 0 } : rows.gauge.doubtIn(texts);
    if (!doubt) return;
    for (let left = MOST_QUESTIONS; doubt && left > 0; left--, doubt = rows.gauge.doubtIn(texts)) {
      const scrolledTo = this.pane.visible[0]?.join();
      const end = this.ask({ line: lines[doubt.index], col: doubt.col }, 'end', 1);
      if (!end) return;
      rows.gauge.noteRowEnd(texts[doubt.index], doubt.col, end.col);
      // VS Code scrolls after its cursor, and is sent back.
      window.view.isPlaced ||= scrolledTo !== this.pane.visible[0]?.join();
    }
    this.checkedAt = editor.host.now();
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
    const { editor, panes, screen, bindings } = this.session;
    if (panes.current !== this.pane || isInserting(editor) || screen.isDrawing) return false;
    return bindings.of(this.pane.buffer)?.mirror.outgoing().length === 0;
  }

  /** Whether the window is the current one, and its editor now has its text. */
  private show(): boolean {
    const { panes, screen } = this.session;
    return panes.current === this.pane && screen.showText() === this.pane;
  }

  private ask(from: Position, motion: RowMotion, count: number): Position | undefined {
    const { link, bindings } = this.session;
    const { pane } = this;
    const mirror = this.show() ? bindings.of(pane.buffer)?.mirror : undefined;
    const point = mirror && link.call('moveOnScreen', pane.editor!.id, mirror.toPoint(from), motion, count);
    if (!point) return undefined;
    link.poll();
    pane.sentSelections = '';
    return insideBuffer(pane.buffer, mirror.toPosition(point));
  }
}
