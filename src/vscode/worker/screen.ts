// Brings VS Code up to date with the engine. Each step sends only what has changed, since a call costs a key's budget.
import { clamp } from '../../text/position';
import type { Change } from '../sync/change';
import { Display } from './display/display';
import { showIndentation, startIndentation } from './indentation';
import { Canvas } from './paint/canvas';
import { LAYERS } from './paint/layers';
import type { Pane } from './pane';
import type { Session } from './session';

/** Lines above and below the screen that are painted, so that scrolling shows no bare ones. */
const PAINT_MARGIN = 40;
const MOST_HELD_LINES = 300;

const keepsLines = ({ start, end, lines }: Change): boolean => start.line === end.line && lines.length === 1;

export class Screen {
  isDrawing = false;

  private parts: Display | undefined;

  constructor(private readonly session: Session) {}

  /** Made on first use, when the session is whole. */
  get display(): Display {
    return (this.parts ??= new Display(this.session));
  }

  redraw(): void {
    if (this.isDrawing) return;
    const { editor, panes, bindings, status, keys } = this.session;
    this.isDrawing = true;
    try {
      // First, so that a mapped function key is ours by the time that the cursor shows that Vim is ready.
      keys.announceMappedKeys();
      editor.messages.attempt(() => {
        const held = this.heldChanges();
        this.show(this.session.vim.input.isBetweenCommands, held.length > 0);
        this.display.show(this.session.vim.input.isBetweenCommands);
        for (const pane of panes.all) this.paint(pane, pane.buffer === editor.buffer ? held : []);
      });
      status.show();
      const binding = bindings.of(editor.buffer);
      if (binding && this.session.vim.input.isBetweenCommands) this.session.flow.cleanIfUnchanged(binding);
    } finally {
      this.isDrawing = false;
    }
  }

  /** Makes the windows, the text and the cursors ready for a command of VS Code's. Returns the current pane. */
  showText(): Pane | undefined {
    this.show(true, false);
    return this.session.panes.current;
  }

  private show(mayAbsorb: boolean, holdsText: boolean): void {
    const { editor, link, panes, bindings, flow, cursor } = this.session;
    panes.arrange();
    // A hidden buffer's changes go to a document too, where VS Code keeps them safe.
    for (const buffer of editor.buffers.all()) {
      if (buffer.windows.length === 0 && buffer.isChanged && buffer.path !== '')
        editor.messages.attempt(() => bindings.require(buffer));
    }
    for (const binding of bindings.all()) {
      const pane = binding.buffer === editor.buffer ? panes.current : undefined;
      if (!(pane && holdsText))
        flow.flush(
          binding,
          mayAbsorb,
          () => pane && this.display.framed(pane, cursor.frameFor(pane, binding.mirror, true)),
        );
    }
    for (const pane of panes.all) {
      const binding = pane.editor && bindings.of(pane.buffer);
      if (!binding) continue;
      const frame = this.display.framed(pane, cursor.frameFor(pane, binding.mirror));
      if (frame) link.send('select', frame);
      cursor.showStyle(pane);
      startIndentation(pane, binding);
      showIndentation(link, pane);
    }
  }

  /** What a waiting script has written within lines stays out of the document: it will most likely take it back. */
  private heldChanges(): Change[] {
    const { editor, bindings, panes } = this.session;
    if (!this.session.vim.input.isInScript || !panes.current) return [];
    const changes = bindings.of(editor.buffer)?.mirror.outgoing() ?? [];
    return changes.length <= MOST_HELD_LINES && changes.every(keepsLines) ? changes : [];
  }

  private paint(pane: Pane, held: readonly Change[]): void {
    const { editor, link, bindings } = this.session;
    const mirror = bindings.of(pane.buffer)?.mirror;
    if (!pane.editor || !mirror) return;
    const { window, buffer, shownLines } = pane;
    // A cursor that is off screen is about to be scrolled to.
    const isNear = window.cursor.line >= shownLines.first - 1 && window.cursor.line <= shownLines.last + 1;
    const { first, last } =
      isNear || !pane.isScrolling ? shownLines : { first: window.cursor.line, last: window.cursor.line };
    const lines = {
      first: clamp(first - PAINT_MARGIN, 1, buffer.lineCount),
      last: clamp(last + PAINT_MARGIN, 1, buffer.lineCount),
    };
    const canvas = new Canvas(editor, window, lines, mirror.shadow, held, this.session.preferences);
    for (const layer of [...LAYERS, ...this.session.configuration.layers]) layer(canvas);
    const strokes = canvas.strokes();
    const key = JSON.stringify(strokes) + (strokes.length > 0 ? mirror.version : '');
    if (key !== pane.paintedKey) link.send('paint', pane.editor.id, strokes);
    pane.paintedKey = key;
  }
}
