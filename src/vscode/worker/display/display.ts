// All that is shown besides text, cursors and decorations: scrolling, folds, view options and the status line.
import { setDefault, wasSet } from '../../../options/values';
import type { CursorFrame, VisibleRanges } from '../../protocol/editors';
import { themeFor } from '../paint/theme';
import type { Pane } from '../pane';
import type { Session } from '../session';
import { FoldProjector } from './folding';
import { Rows } from './rows';
import { statusPieces } from './status-line';
import { EditorViewHost } from './view-host';
import { ViewOptions } from './view-options';
import { Viewport } from './viewport';

/** What is kept for as long as a pane has one editor. */
interface EditorDisplay {
  readonly id: number;
  readonly viewport: Viewport;
  readonly folds: FoldProjector;
  readonly options: ViewOptions;
}

export class Display {
  private readonly byPane = new WeakMap<Pane, EditorDisplay>();
  private readonly foldReports = new Map<number, { version: number; serial: number; visible: VisibleRanges }>();
  private newBackground: string | undefined;
  private statusKey = '[]';

  constructor(private readonly session: Session) {
    const { link, editor } = session;
    link.immediate.foldsShown = (id, version, serial, visible) =>
      this.foldReports.set(id, { version, serial, visible });
    link.immediate.theme = (isDark) => (this.newBackground = isDark ? 'dark' : 'light');
    setDefault(editor.options, 'background', link.call('isDarkTheme') ? 'dark' : 'light');
    editor.highlights.applyDefaults(editor.options.background);
  }

  framed(pane: Pane, frame: CursorFrame | undefined): CursorFrame | undefined {
    return frame && (this.of(pane)?.viewport.framed(frame) ?? frame);
  }

  /** Call it once the documents have their text and the editors their cursors. */
  show(isBetweenCommands: boolean): void {
    const { editor, link, panes } = this.session;
    if (isBetweenCommands) this.followTheme();
    for (const pane of panes.all) {
      const display = this.of(pane);
      if (!display) continue;
      display.options.show();
      if (pane === panes.current) this.showFolds(pane, display, isBetweenCommands);
      display.viewport.show();
    }
    const pieces = statusPieces(editor, themeFor(this.session.preferences));
    const statusKey = JSON.stringify(pieces);
    if (statusKey !== this.statusKey) link.send('statusLine', pieces);
    this.statusKey = statusKey;
  }

  private of(pane: Pane): EditorDisplay | undefined {
    const { session } = this;
    const id = pane.editor?.id;
    if (id === undefined || pane.buffer !== pane.window.buffer) return undefined;
    if (this.byPane.get(pane)?.id === id) return this.byPane.get(pane);
    const settings = session.link.call('viewSettings', id);
    if (!settings) return undefined;
    const rows = new Rows(pane, settings);
    const viewport = new Viewport(pane, rows, session.link, settings);
    const options = new ViewOptions(session, pane, settings);
    pane.window.view.host = new EditorViewHost(session, pane, { rows, viewport, options, settings });
    const display = {
      id,
      viewport,
      folds: new FoldProjector(pane, session.link),
      options,
    };
    this.byPane.set(pane, display);
    return display;
  }

  private showFolds(pane: Pane, { id, folds }: EditorDisplay, isBetweenCommands: boolean): void {
    const report = isBetweenCommands ? this.foldReports.get(id) : undefined;
    if (!report && !folds.hasNews()) return;
    const mirror = this.session.bindings.of(pane.buffer)?.mirror;
    if (!mirror || mirror.hasIncoming || mirror.outgoing().length > 0) return;
    this.foldReports.clear();
    folds.show();
    if (report?.version !== mirror.version || report.serial !== folds.serial) return;
    folds.adopt(report.visible);
    folds.show(true);
  }

  private followTheme(): void {
    const { editor } = this.session;
    const { options } = editor;
    const background = this.newBackground;
    this.newBackground = undefined;
    if (background === undefined || background === options.background || wasSet(options, 'background')) return;
    setDefault(options, 'background', background);
    editor.highlights.applyDefaults(background);
  }
}
