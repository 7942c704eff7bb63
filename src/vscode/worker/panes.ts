// Windows and editor groups follow each other. After the engine's commands the groups are arranged to match the
// windows; after the user's clicks and VS Code's commands the windows are made to match the groups.
import { makeCurrent, withWindow } from '../../workspace/buffers/context';
import { addBuffer } from '../../workspace/buffers/create';
import { loadCurrentBuffer } from '../../workspace/storage/load';
import { replaceBuffer } from '../../workspace/switching/switch';
import { releaseBuffer } from '../../workspace/buffers/unload';
import { shortPath } from '../../files/paths';
import { endVisual } from '../../navigation/cursor/visual';
import { closeWindow } from '../../workspace/windows/close';
import { enterWindow } from '../../workspace/windows/enter';
import { splitWindow } from '../../workspace/windows/split';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { toBytes } from '../../text/bytes';
import type { EditorState, LayoutState } from '../protocol/editors';
import type { Binding, Bindings } from './bindings';
import type { ExtensionLink } from './extension-link';
import { installTree, treeOf } from './group-tree';
import { Pane } from './pane';
import type { TextFlow } from './text-flow';

export class Panes {
  /** In the order of the groups. */
  all: Pane[] = [];
  private active: Pane | undefined;
  private agreedTree = '';
  private serial = 0;
  private tabPaths = new Set<string>();
  private tabDocuments = new Set<number>();

  constructor(
    private readonly editor: Editor,
    private readonly link: ExtensionLink,
    private readonly bindings: Bindings,
    private readonly flow: TextFlow,
  ) {}

  /** The current window's pane, if VS Code shows it as it is. */
  get current(): Pane | undefined {
    const { active } = this;
    return active?.editor && active.window === this.editor.window && active.buffer === this.editor.buffer
      ? active
      : undefined;
  }

  withEditor(id: number): Pane | undefined {
    return this.all.find(({ editor }) => editor?.id === id);
  }

  /** For after VS Code has changed a text, and so moved the cursors in it. */
  resendCursors(): void {
    for (const pane of this.all) pane.sentSelections = '';
  }

  /** News of a layout waits its turn among the keys, and the answer to a call may overtake it. */
  isOvertaken({ serial }: LayoutState): boolean {
    return serial < this.serial;
  }

  /** Whether taking in a layout would change the windows, and so must end the command in progress. */
  isDisturbedBy({ groups, activeGroup }: LayoutState): boolean {
    const active = groups[activeGroup];
    return groups.length !== this.all.length || (active !== undefined && active.id !== this.active?.editor?.id);
  }

  /** Makes the groups show the current tab page's windows. */
  arrange(): void {
    const { editor, bindings } = this;
    // Until the vimrc has run, VS Code's editors have not been taken in.
    if (this.all.length === 0) return;
    const outdated = bindings.all().filter((binding) => bindings.isOutdated(binding));
    const { windows } = editor.layout.tab;
    const tree = windows.length > 1 || this.all.length > 1 ? treeOf(editor) : undefined;
    const isReshaped = tree !== undefined && JSON.stringify(tree) !== this.agreedTree;
    const isAgreed = (window: Window, index: number) =>
      this.all[index]?.window === window && this.all[index].buffer === window.buffer;
    if (!outdated.length && !isReshaped && this.active?.window === editor.window && windows.every(isAgreed)) return;

    this.clearDirtyMarks(outdated);
    const closing = this.all.flatMap(({ window, buffer, editor: shown }, group) => {
      const hasMoved =
        !window.exists || (windows.includes(window) && windows[group] !== window && window.buffer === buffer);
      const isRefilled = windows[group] && bindings.of(windows[group].buffer)?.document.id === shown?.document.id;
      return shown && hasMoved && (!isRefilled || !window.exists) ? [{ group, document: shown.document.id }] : [];
    });
    for (const binding of outdated) bindings.release(binding);
    const panes = windows.map((window) => this.all.find((pane) => pane.window === window) ?? new Pane(window));
    const documents = panes.map((pane) => {
      const showsNoText = !pane.editor && this.all.includes(pane) && pane.buffer === pane.window.buffer;
      return showsNoText ? undefined : this.documentFor(pane);
    });
    this.all = panes;
    this.active = panes[windows.indexOf(editor.window)];
    this.agreedTree = JSON.stringify(tree);
    for (const pane of panes) pane.buffer = pane.window.buffer;
    const activeGroup = panes.indexOf(this.active);
    let state = this.link.call('arrange', { tree: isReshaped ? tree : undefined, documents, activeGroup, closing });
    if (outdated.length > 0) state = this.dispose(outdated);
    panes.forEach((pane, index) => {
      const shown = state.groups[index];
      pane.show(shown?.document.id === documents[index] ? shown : undefined);
    });
    this.noteTabs(state);
  }

  /** Makes the windows match the groups. Returns the panes whose editors are new, and so bring their own cursors. */
  adopt(state: LayoutState): Pane[] {
    const { editor } = this;
    if (this.isDisturbedBy(state)) endVisual(editor);
    const previous = editor.window;
    const panes = this.matchWindows(state);
    const fresh = panes.filter((pane, index) => this.adoptEditor(pane, state.groups[index]));
    this.all = panes;
    this.active = panes[state.activeGroup];
    if (previous.exists) makeCurrent(editor, previous);
    if (this.active.window.exists && this.active.window !== editor.window) enterWindow(editor, this.active.window);
    this.followTabs(state);
    this.agreedTree = JSON.stringify(treeOf(editor));
    return fresh;
  }

  /** Only the active editor's dirty mark can be cleared, and a tab that has one doesn't close. */
  private clearDirtyMarks(outdated: Binding[]): void {
    const { active, all, flow } = this;
    const documents = all.map(({ editor }) => editor?.document.id);
    for (const pane of [active, ...all.filter((other) => other !== active && !other.window.exists)]) {
      const binding = pane?.editor && this.bindings.of(pane.buffer);
      if (!binding || outdated.includes(binding) || !flow.flush(binding, true)) continue;
      if (pane !== active && binding.isDirty && !binding.buffer.isChanged)
        this.link.call('arrange', { documents, activeGroup: all.indexOf(pane), closing: [] });
      flow.cleanIfUnchanged(binding);
    }
  }

  /** A window leaves a buffer that VS Code can't show, such as a binary file, or keys would edit it unseen. */
  private documentFor({ window, buffer: previous }: Pane): number | undefined {
    const { editor, bindings } = this;
    const open = () => editor.messages.attempt(() => bindings.require(window.buffer))?.document.id;
    const id = open();
    if (id !== undefined) return id;
    const fallback = previous.exists && previous !== window.buffer ? previous : editor.buffers.create();
    const said = [...editor.messages.shown];
    withWindow(editor, window, () => replaceBuffer(editor, fallback, 'hide'));
    editor.messages.shown = said;
    return open();
  }

  /** Closes the tabs of documents that their buffers have left. A file that was only unloaded keeps its tab. */
  private dispose(outdated: Binding[]): LayoutState {
    for (const { buffer, document, path, isDirty } of outdated) {
      const isRenamed = buffer.exists && buffer.isLoaded && buffer.path !== path;
      const keepsTab = buffer.exists && buffer.options.buflisted && !buffer.isLoaded && document.kind === 'file';
      const wasDropped = !isRenamed || document.kind !== 'file' || !buffer.options.modified;
      if (!keepsTab || isDirty) this.link.call('close', document.id, wasDropped);
    }
    return this.link.call('layout');
  }

  /** Gives each group a window: the one that had its editor, else a spare one, else a new one. */
  private matchWindows({ groups, activeGroup }: LayoutState): Pane[] {
    const { editor } = this;
    const known = editor.layout.tab.windows.map(
      (window) => this.all.find((pane) => pane.window === window) ?? new Pane(window),
    );
    const kept = groups.map((group) => group && known.find((pane) => pane.editor?.id === group.id));
    const spare = known.filter((pane) => !kept.includes(pane));
    // At the start, the one window has the active group's file.
    if (this.all.length === 0) kept[activeGroup] = spare.shift();
    const panes = kept.map((pane) => pane ?? spare.shift() ?? new Pane(this.openWindow()));
    for (const { window } of spare) closeWindow(editor, window);
    const { windows } = editor.layout.tab;
    const isSame = panes.length === this.all.length && panes.every(({ window }, index) => window === windows[index]);
    if (!isSame && panes.length > 1)
      installTree(
        editor,
        this.link.call('groupTree'),
        panes.map(({ window }) => window),
      );
    return panes;
  }

  private openWindow(): Window {
    // The sizes are VS Code's to decide, so the roomiest window is split.
    const { windows } = this.editor.layout.tab;
    makeCurrent(
      this.editor,
      windows.reduce((best, window) => (window.width > best.width ? window : best)),
    );
    return splitWindow(this.editor, { vertical: true });
  }

  private adoptEditor(pane: Pane, shown: EditorState | undefined): boolean {
    const { editor } = this;
    if (shown && pane.window.exists) {
      if (pane.window === editor.window && this.bindings.nameFirstBuffer(shown.document)) loadCurrentBuffer(editor);
      const buffer = this.bindings.bufferFor(shown.document);
      if (buffer !== pane.window.buffer) {
        const old = pane.window.buffer;
        const isBlank = old.path === '' && old.isEmpty && !this.bindings.of(old);
        makeCurrent(editor, pane.window);
        editor.messages.attempt(() => replaceBuffer(editor, buffer, isBlank ? 'wipe' : 'hide'));
      }
      if (this.bindings.of(buffer)?.isDirty) buffer.options.modified = true;
    }
    return pane.show(shown) && shown !== undefined;
  }

  private noteTabs({ serial, tabPaths, tabDocuments }: LayoutState): void {
    this.serial = serial;
    this.tabPaths = new Set(tabPaths);
    this.tabDocuments = new Set(tabDocuments);
  }

  /** Tabs are the listed buffers: one that opens is added, and one that closes is deleted. */
  private followTabs(state: LayoutState): void {
    const { editor, bindings } = this;
    const [paths, documents] = [this.tabPaths, this.tabDocuments];
    this.noteTabs(state);
    for (const path of this.tabPaths)
      if (!paths.has(path)) addBuffer(editor, shortPath(editor, toBytes(path)), { listed: true });
    const closedPaths = [...paths].filter((path) => !this.tabPaths.has(path)).map(toBytes);
    for (const buffer of editor.buffers.all()) {
      const binding = bindings.of(buffer);
      const id = binding?.document.id;
      const isClosed =
        id === undefined ? closedPaths.includes(buffer.path) : documents.has(id) && !this.tabDocuments.has(id);
      if (isClosed) this.forget(buffer);
    }
  }

  /** VS Code also drops a document whose tab went with its window, or that never had one. Its buffer outlasts that. */
  noteClosed(binding: Binding): void {
    const { buffer, document } = binding;
    const isHidden = buffer.windows.length === 0 && document.kind !== 'other' && !this.tabDocuments.has(document.id);
    if (isHidden) this.bindings.release(binding);
    else this.forget(buffer);
  }

  /** Deletes a buffer whose document has gone. */
  forget(buffer: Window['buffer']): void {
    const { editor, bindings } = this;
    const binding = bindings.of(buffer);
    // Text that never reached the document stays, and gets a new one.
    const hasUnsent = buffer.options.modified && (binding?.mirror.outgoing().length ?? 1) > 0;
    if (binding) bindings.release(binding);
    if (hasUnsent) return;
    const { window: current } = editor;
    for (const window of [...buffer.windows]) {
      makeCurrent(editor, window);
      replaceBuffer(editor, editor.buffers.create(), 'hide');
      this.all.find((pane) => pane.window === window)?.show(undefined);
    }
    makeCurrent(editor, current);
    if (buffer.exists)
      editor.messages.attempt(() => releaseBuffer(editor, buffer, undefined, buffer.path === '' ? 'wipe' : 'delete'));
  }
}
