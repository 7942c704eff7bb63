// Shows the cursor in VS Code, and follows it when something else moves it.
import { insideBuffer, type SelectionCause, type Span, type Vim } from '../../face';
import type { CursorFrame, CursorStyle, Selection } from '../protocol/editors';
import type { Mirror } from '../sync/mirror';
import type { ExtensionLink } from './extension-link';
import type { Pane } from './pane';
import type { Preferences } from './preferences';

const toSelections = (mirror: Mirror, spans: readonly Span[]): Selection[] =>
  spans.map(({ anchor, active }) => ({ anchor: mirror.toPoint(anchor), active: mirror.toPoint(active) }));

const toSpans = (mirror: Mirror, selections: readonly Selection[]): Span[] =>
  selections.map(({ anchor, active }) => ({ anchor: mirror.toPosition(anchor), active: mirror.toPosition(active) }));

export class Cursor {
  private followed = '';

  constructor(
    private readonly vim: Vim,
    private readonly link: ExtensionLink,
    private readonly preferences: Preferences,
  ) {}

  /** What to send for a pane, or undefined if it has that already. After an edit it is always sent. */
  frameFor(pane: Pane, mirror: Mirror, afterEdit = false): CursorFrame | undefined {
    const { cursor } = this.vim;
    const isCurrent = cursor.isIn(pane.window);
    if (!isCurrent || pane.nativeSelections?.stamp !== cursor.stamp) pane.nativeSelections = undefined;
    const extras = isCurrent ? this.vim.cursors.others.map((caret) => cursor.spanOf(caret)) : [];
    const selections =
      pane.nativeSelections?.selections ?? toSelections(mirror, [...cursor.spansIn(pane.window), ...extras]);
    const key = JSON.stringify(selections);
    // An edit that is made in another editor pushes this one's cursor along, and nothing says so.
    const mayHaveDrifted = !isCurrent && pane.sentVersion !== mirror.version;
    pane.sentVersion = mirror.version;
    if (key === pane.sentSelections && !afterEdit)
      return mayHaveDrifted ? { editor: pane.editor!.id, selections } : undefined;
    pane.sentSelections = key;
    if (key !== this.followed) this.followed = '';
    const point = mirror.toPoint(cursor.shownIn(pane.window));
    // Whatever made these selections has scrolled as it saw fit.
    if (key === this.followed && !afterEdit) return { editor: pane.editor!.id, selections };
    return { editor: pane.editor!.id, selections, reveal: { point, aims: [point] } };
  }

  showStyle(pane: Pane): void {
    const { vim } = this;
    const mode = vim.cursor.isIn(pane.window) ? vim.mode : 'normal';
    const style: CursorStyle = this.preferences.cursorStyle(mode, vim.cursorShape(mode));
    if (style !== pane.sentStyle) this.link.send('setCursorStyle', pane.editor!.id, (pane.sentStyle = style));
  }

  /** As `follow`, for the selections that a call has just returned: VS Code is known to have them still. */
  adopt(pane: Pane, mirror: Mirror, selections: readonly Selection[], cause: SelectionCause): void {
    this.follow(pane, mirror, selections, cause);
    pane.sentSelections = JSON.stringify(selections);
  }

  /** Moves a window's cursor, and in the current one the Visual area, to selections that VS Code has made. */
  follow(pane: Pane, mirror: Mirror, selections: readonly Selection[], cause: SelectionCause): void {
    const { cursor, typing } = this.vim;
    const isCurrent = cursor.isIn(pane.window);
    const key = JSON.stringify(selections);
    const isEcho = key === pane.sentSelections && cause !== 'edit' && !typing.isInserting;
    pane.sentSelections = '';
    this.followed = key;
    if (isEcho) return;
    let spans = toSpans(mirror, selections);
    if (cause === 'mouse' && !typing.isInserting && !this.preferences.values.mouseSelectionGoesIntoVisualMode)
      spans = spans.map((span) => cursor.caretOf(span).cursor).map((at) => ({ anchor: at, active: at }));
    const kept = cursor.follow(pane.window, spans, cause);
    if (isCurrent) this.placeExtras(pane, spans.slice(1), cause);
    pane.nativeSelections = kept && { selections: toSelections(mirror, kept), stamp: cursor.stamp };
  }

  private placeExtras({ buffer, window }: Pane, spans: readonly Span[], cause: SelectionCause): void {
    const { cursor, typing } = this.vim;
    if (typing.isInserting) {
      const carets = spans.map(({ active }) => ({ cursor: insideBuffer(buffer, active) }));
      return this.vim.cursors.place(carets, { isTransient: cause === 'edit' });
    }
    // A block's rows are one area.
    const carets = cursor.spansIn(window).length > 1 ? [] : spans.map((span) => cursor.caretOf(span));
    this.vim.cursors.place(carets);
  }
}
