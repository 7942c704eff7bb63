// Shows the cursor in VS Code, and follows it when something else moves it.
import { clampCursor, isInserting } from '../../navigation/cursor/cursor';
import { noteJump } from '../../navigation/cursor/jumps';
import { revealLine } from '../../display/folds/open';
import { endVisual, startVisual } from '../../navigation/cursor/visual';
import type { Editor } from '../../editor/editor';
import { modeOf } from '../../face/mode';
import { noteCursorJump, noteNativeEdit } from '../../modes/insert/typing/native';
import { samePosition } from '../../text/position';
import type { CursorFrame, CursorStyle, Selection } from '../protocol/editors';
import type { Mirror } from '../sync/mirror';
import type { ExtensionLink } from './extension-link';
import type { ExtraCursors } from './extra-cursors';
import { EditAtCursor } from '../../face/edit-at-cursor';
import type { Pane } from './pane';
import type { Preferences } from './preferences';
import { caretOf, insideBuffer, shownCursor, type Span, spanOf, spansOf } from './selections';

type SelectionCause = 'mouse' | 'edit' | 'command' | 'new editor';

const stateOf = ({ window: { cursor }, buffer, mode }: Editor): string =>
  `${cursor.line} ${cursor.col} ${buffer.changedTick} ${mode.current}`;

export class Cursor {
  private followed = '';

  constructor(
    private readonly editor: Editor,
    private readonly link: ExtensionLink,
    private readonly preferences: Preferences,
    private readonly cursors: ExtraCursors,
  ) {}

  /** What to send for a pane, or undefined if it has that already. After an edit it is always sent. */
  frameFor(pane: Pane, mirror: Mirror, afterEdit = false): CursorFrame | undefined {
    const { editor } = this;
    const isCurrent = pane.window === editor.window;
    const cursor = shownCursor(pane.window);
    if (isCurrent && pane.nativeSelections?.state !== stateOf(editor)) pane.nativeSelections = undefined;
    const extras = this.cursors.carets.map((caret) => spanOf(editor, caret));
    const spans = isCurrent ? [...spansOf(editor), ...extras] : [{ anchor: cursor, active: cursor }];
    const selections =
      pane.nativeSelections?.selections ??
      spans.map(({ anchor, active }) => ({ anchor: mirror.toPoint(anchor), active: mirror.toPoint(active) }));
    const key = JSON.stringify(selections);
    if (key === pane.sentSelections && !afterEdit) return undefined;
    pane.sentSelections = key;
    if (key !== this.followed) this.followed = '';
    const point = mirror.toPoint(cursor);
    // Whatever made these selections has scrolled as it saw fit.
    if (key === this.followed && !afterEdit) return { editor: pane.editor!.id, selections };
    return { editor: pane.editor!.id, selections, reveal: { point, aims: [point] } };
  }

  showStyle(pane: Pane): void {
    const style: CursorStyle = this.preferences.cursorStyle(
      pane.window === this.editor.window ? modeOf(this.editor) : 'normal',
    );
    if (style !== pane.sentStyle) this.link.send('setCursorStyle', pane.editor!.id, (pane.sentStyle = style));
  }

  /** VS Code has these selections already, and keeps them until the engine's cursor or text changes. */
  keepNative(pane: Pane, mirror: Mirror, selections: readonly Selection[], { isTransient = true } = {}): void {
    const others = selections
      .slice(1)
      .map(({ active }) => ({ cursor: insideBuffer(pane.buffer, mirror.toPosition(active)) }));
    this.cursors.set(others, { isTransient });
    pane.nativeSelections = { selections, state: stateOf(this.editor) };
    pane.sentSelections = JSON.stringify(selections);
  }

  /** Moves a window's cursor, and in the current one the Visual area, to selections that VS Code has made. */
  follow(pane: Pane, mirror: Mirror, selections: readonly Selection[], cause: SelectionCause): void {
    const { editor } = this;
    const spans = selections.map(({ anchor, active }) => ({
      anchor: mirror.toPosition(anchor),
      active: mirror.toPosition(active),
    }));
    const isEcho = JSON.stringify(selections) === pane.sentSelections;
    pane.sentSelections = '';
    this.followed = JSON.stringify(selections);
    if (pane.window !== editor.window) pane.window.moveTo(insideBuffer(pane.buffer, spans[0].active));
    else if (isInserting(editor)) {
      this.followInserting(spans[0], cause);
      if (spans[0].active.line <= pane.buffer.lineCount)
        this.keepNative(pane, mirror, selections, { isTransient: cause === 'edit' });
      pane.sentSelections = '';
    } else if (!isEcho && !(cause === 'edit' && editor.mode.visual)) {
      this.followInNormalMode(spans[0], cause);
      const others = spans.slice(1).map((span) => caretOf(editor, span));
      this.cursors.set(
        others.map(({ cursor, anchor }) => ({ cursor, anchor: editor.mode.visual && (anchor ?? cursor) })),
      );
    }
  }

  private followInserting({ active }: Span, cause: SelectionCause): void {
    const { editor } = this;
    const { buffer, window } = editor;
    const position = insideBuffer(buffer, active);
    if (samePosition(position, window.cursor)) return;
    if (cause !== 'edit') return noteCursorJump(editor, position);
    // A snippet or Emmet has put the cursor inside what it inserted, and a repeat must do the same.
    const edit = new EditAtCursor(buffer, window.cursor).result(position);
    window.moveTo(position);
    if (edit) noteNativeEdit(editor, edit);
  }

  private followInNormalMode(span: Span, cause: SelectionCause): void {
    const { editor } = this;
    const { window } = editor;
    const { cursor, anchor } = caretOf(editor, span);
    const selects =
      anchor !== undefined && (cause !== 'mouse' || this.preferences.values.mouseSelectionGoesIntoVisualMode);
    if (cause === 'command' && !selects && Math.abs(cursor.line - window.cursor.line) > 1) noteJump(editor);
    if (!selects) endVisual(editor);
    window.moveTo(cursor);
    if (selects) startVisual(editor, 'char', anchor, cause === 'mouse' && editor.options.selectmode.includes('mouse'));
    if (cause === 'command' && window.folds.closedAt(cursor.line)?.first !== cursor.line)
      revealLine(window, cursor.line);
    clampCursor(editor);
  }
}
