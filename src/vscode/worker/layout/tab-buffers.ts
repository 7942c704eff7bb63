// Tabs are the listed buffers: one that opens is added, and one that closes is deleted. A tab that shows no text has a
// buffer too, which takes no edits, so that keys in its window reach no file and `CTRL-^` can lead back to it.
import type { TextBuffer, Window } from '../../../face';
import { toBytes } from '../../../text/bytes';
import type { LayoutState, TabState } from '../../protocol/editors';
import type { Binding } from '../bindings';
import type { Session } from '../session';

export class TabBuffers {
  private paths = new Set<string>();
  private documents = new Set<number>();
  private readonly standIns = new Map<string, TextBuffer>();
  private readonly tabs = new WeakMap<TextBuffer, TabState>();

  constructor(private readonly session: Session) {}

  /** The tab that a buffer stands in for. */
  tabOf(buffer: TextBuffer): TabState | undefined {
    return this.tabs.get(buffer);
  }

  standInFor(tab: TabState): TextBuffer {
    const known = this.standIns.get(tab.key);
    if (known?.exists && known.isLoaded) return known;
    const buffer = this.session.vim.bufferList.createStandIn(toBytes(tab.label));
    this.bind(buffer, tab);
    return buffer;
  }

  bind(buffer: TextBuffer, tab: TabState): void {
    this.standIns.set(tab.key, buffer);
    this.tabs.set(buffer, tab);
  }

  unbind(buffer: TextBuffer, { key }: TabState): void {
    this.standIns.delete(key);
    this.tabs.delete(buffer);
  }

  /** Whether it has no name, no text and no document, as in a group that has no tab. */
  isBlank(buffer: TextBuffer): boolean {
    return buffer.path === '' && buffer.isEmpty && !this.session.bindings.of(buffer);
  }

  /** What was in the window only until its editor was there is no place to go back to. */
  show(window: Window, buffer: TextBuffer): void {
    const old = window.buffer;
    const isPassing = (this.tabOf(old)?.kind ?? 'other') !== 'other';
    if (buffer !== old)
      this.session.vim.windows.show(window, buffer, this.isBlank(old) ? 'wipe' : isPassing ? 'pass over' : 'hide');
  }

  /** For tabs that the engine's own commands have opened and closed. */
  note({ tabPaths, tabDocuments }: LayoutState): void {
    this.paths = new Set(tabPaths);
    this.documents = new Set(tabDocuments);
  }

  follow(state: LayoutState): void {
    const { vim, bindings } = this.session;
    const { paths, documents } = this;
    this.note(state);
    for (const path of this.paths) if (!paths.has(path)) vim.bufferList.add(toBytes(path));
    const closedPaths = new Set([...paths].filter((path) => !this.paths.has(path)).map(toBytes));
    for (const buffer of [...vim.bufferList.all]) {
      const id = bindings.of(buffer)?.document.id;
      const isClosed = id === undefined ? closedPaths.has(buffer.path) : documents.has(id) && !this.documents.has(id);
      if (isClosed) this.forget(buffer);
    }
  }

  /** VS Code also drops a document whose tab went with its window, or that never had one. Its buffer outlasts that. */
  noteClosed(binding: Binding): void {
    const { buffer, document } = binding;
    const isHidden = buffer.windows.length === 0 && document.kind !== 'other' && !this.documents.has(document.id);
    if (!isHidden) this.forget(buffer);
    this.session.bindings.release(binding);
  }

  /** Deletes a buffer whose tab or document has gone. */
  forget(buffer: TextBuffer): void {
    const { vim, bindings, panes } = this.session;
    const binding = bindings.of(buffer);
    // Text that has yet to reach the document stays. That may outlive its tab, with a part of the text.
    if (buffer.options.modified && (binding?.mirror.outgoing().length ?? 1) > 0) return;
    if (binding) bindings.release(binding);
    for (const window of [...buffer.windows]) {
      vim.windows.show(window, vim.bufferList.createBlank());
      panes.all.find((pane) => pane.window === window)?.show(undefined, undefined);
    }
    vim.bufferList.delete(buffer);
  }
}
