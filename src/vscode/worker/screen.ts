// Brings VS Code up to date with the engine. Each step sends only what has changed, since a call costs a key's budget.
import { Display } from './display/display';
import { showIndentation, startIndentation } from './indentation';
import { hasFooter, heldChanges, paint } from './paint/painter';
import type { Pane } from './pane';
import type { Session } from './session';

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
    const { vim, bindings, status, keys } = this.session;
    const { messages } = vim;
    this.isDrawing = true;
    this.session.saves.rest();
    try {
      // First, so that a mapped function key is ours by the time that the cursor shows that Vim is ready.
      messages.survive(() => keys.announce());
      messages.survive(() => {
        const held = heldChanges(this.session);
        this.show(vim.input.isBetweenCommands, held.length > 0);
        this.display.show(vim.input.isBetweenCommands);
        if (this.session.panes.current?.sentSelections === '') this.show(false, held.length > 0);
        paint(this.session, held);
      });
      messages.survive(() => status.show(hasFooter(this.session)));
      const binding = bindings.of(vim.windows.current.buffer);
      if (binding && vim.input.isBetweenCommands) messages.survive(() => this.session.flow.cleanIfUnchanged(binding));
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
    const { vim, link, panes, bindings, flow, cursor } = this.session;
    this.session.arranger.arrange();
    this.session.terminals.closeReleased();
    for (const binding of bindings.all()) {
      const pane = binding.buffer === vim.windows.current.buffer ? panes.current : undefined;
      if (binding.lagsFile && pane?.tab?.kind === 'text' && !pane.editor!.isGuest) {
        bindings.alignment.catchUp(binding);
        panes.resendCursors();
      }
      if (!(pane && holdsText))
        flow.flush(
          binding,
          mayAbsorb,
          () => pane && this.display.framed(pane, cursor.frameFor(pane, binding.mirror, true)),
        );
    }
    this.session.hiddenChanges.keep();
    for (const pane of panes.all) {
      const binding = pane.editor && bindings.of(pane.buffer);
      if (!binding) continue;
      // Until the buffer has taken an edit in, its cursor is a place in a text that the editor no longer has.
      const frame = !binding.mirror.hasIncoming && this.display.framed(pane, cursor.frameFor(pane, binding.mirror));
      if (frame) link.send('select', frame, link.eventsHeard);
      cursor.showStyle(pane);
      this.session.languages.followFileType(binding);
      startIndentation(this.session.vim, pane, binding);
      showIndentation(this.session.vim, link, pane);
    }
  }
}
