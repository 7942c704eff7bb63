// All that is shown besides text, cursors and decorations: scrolling, folds and view options.
import { LONG_LINE } from '../../../text/long-lines';
import type { Position } from '../../../text/position';
import type { CursorFrame } from '../../protocol/editors';
import type { Pane } from '../pane';
import type { Session } from '../session';
import { FoldProjector } from './folding';
import { Rows } from './rows';
import { EditorViewHost } from './view-host';
import { ViewOptions } from './view-options';
import { Viewport } from './viewport';

/** What is kept for as long as a pane has one editor. */
interface EditorDisplay {
  readonly id: number;
  readonly rows: Rows;
  readonly viewport: Viewport;
  readonly folds: FoldProjector;
  readonly options: ViewOptions;
}

export class Display {
  private readonly byPane = new WeakMap<Pane, EditorDisplay>();
  private lastCurrent: Pane | undefined;
  private newBackground: 'dark' | 'light' | undefined;
  private watchesSize = false;

  constructor(private readonly session: Session) {
    const { link, vim, panes } = session;
    link.immediate.foldsSettled = (id, serial, misfits) => {
      const pane = panes.withEditor(id);
      if (pane) this.byPane.get(pane)?.folds.noteSettled(serial, misfits);
    };
    link.immediate.theme = (isDark) => (this.newBackground = isDark ? 'dark' : 'light');
    vim.view.noteBackground(session.data.isDarkTheme ? 'dark' : 'light');
  }

  framed(pane: Pane, frame: CursorFrame | undefined): CursorFrame | undefined {
    return frame && (this.of(pane)?.viewport.framed(frame) ?? frame);
  }

  /** Call it once the documents have their text and the editors their cursors. */
  show(isBetweenCommands: boolean): void {
    const { vim, link, panes } = this.session;
    if (isBetweenCommands && this.newBackground) {
      vim.view.noteBackground(this.newBackground);
      this.newBackground = undefined;
    }
    for (const pane of panes.all) {
      const display = this.of(pane);
      if (!display) continue;
      display.options.show();
      if (pane === panes.current) this.showFolds();
      display.viewport.show();
    }
    if (vim.view.mindsSize !== this.watchesSize) link.send('watchSize', (this.watchesSize = vim.view.mindsSize));
  }

  /** The user has opened or closed a fold of the current window, and `showFolds` must come before the next key. */
  get foldsAreBehind(): boolean {
    const pane = this.session.panes.current;
    const display = pane && this.byPane.get(pane);
    return display !== undefined && display.id === pane!.editor?.id && display.folds.isBehind && this.isInStep(pane!);
  }

  showFolds(): void {
    const { vim, panes } = this.session;
    const pane = panes.current!;
    const { folds } = this.byPane.get(pane)!;
    if (pane !== this.lastCurrent && panes.all.some((other) => other !== pane && other.buffer === pane.buffer))
      folds.resume();
    this.lastCurrent = pane;
    if (folds.isDue && this.isInStep(pane)) folds.show(vim.input.takesEdits, () => this.isInStep(pane));
  }

  /** The start of the last row on a pane's screen, and how many rows have text. */
  bottomOf(pane: Pane): { readonly start: Position; readonly count: number } | undefined {
    const rows = this.of(pane)?.rows;
    return rows && { start: rows.last, count: rows.countShown() };
  }

  /** The byte columns of a long line that are worth painting: those on screen, and a screenful on either side. */
  partOf(pane: Pane, line: number): readonly [from: number, to: number] | undefined {
    const view = this.session.vim.view.of(pane.window);
    const { length } = view.line(line);
    const rows = length >= LONG_LINE ? this.of(pane)?.rows : undefined;
    if (!rows) return undefined;
    const { cursor } = view;
    const colOf = (at: Position) => (at.line === line ? at.col : at.line < line ? 0 : length);
    // The API doesn't tell the horizontal scroll, and a cursor that is off screen is about to be scrolled to.
    const sideways = { line, col: cursor.line === line ? cursor.col : 0 };
    const edges = !view.look.wrap ? [sideways, sideways] : pane.isScrolling ? [cursor, cursor] : [rows.first, rows.end];
    // In whole screenfuls, so that a small scroll has nothing new to send.
    const screenful = Math.max(view.height * rows.gauge.width, LONG_LINE / 2);
    const [from, to] = edges.map((edge) => Math.floor(colOf(edge) / screenful));
    return [Math.max(from - 1, 0) * screenful, (to + 2) * screenful];
  }

  /** Whether the editor has just the buffer's text. */
  private isInStep({ buffer }: Pane): boolean {
    const mirror = this.session.bindings.of(buffer)?.mirror;
    return mirror !== undefined && !mirror.hasIncoming && mirror.outgoing().length === 0;
  }

  private of(pane: Pane): EditorDisplay | undefined {
    const { session } = this;
    const { link, vim } = session;
    const id = pane.editor?.id;
    if (id === undefined || pane.buffer !== pane.window.buffer) return undefined;
    if (this.byPane.get(pane)?.id === id) return this.byPane.get(pane);
    const settings = link.call('viewSettings', id);
    if (!settings) return undefined;
    const view = vim.view.of(pane.window);
    const rows = new Rows(pane, view, settings);
    const viewport = new Viewport(pane, view, rows, link, settings);
    const options = new ViewOptions(session, pane, view, settings);
    view.attach(new EditorViewHost(session, pane, { view, rows, viewport, options, settings }));
    const display = { id, rows, viewport, options, folds: new FoldProjector(pane, view, link, id) };
    this.byPane.set(pane, display);
    return display;
  }
}
