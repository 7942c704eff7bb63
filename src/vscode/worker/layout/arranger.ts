// Makes the editor groups show the current tab page's windows.
import type { TextBuffer, Window } from '../../../face';
import type { Arrangement, Content, LayoutState, TabAddress } from '../../protocol/editors';
import type { Binding } from '../bindings';
import { Pane } from '../pane';
import type { Session } from '../session';

export class Arranger {
  /** The window whose group has the diff view, and the one whose buffer is on its left. */
  private compared: readonly [Window, Window] | undefined;

  constructor(private readonly session: Session) {}

  /** Whether the engine has changed nothing that `arrange` would show. */
  get isAgreed(): boolean {
    const { vim, panes } = this.session;
    this.pairWindows();
    const isShown = (window: Window, group: number) =>
      panes.all[group]?.window === window && this.isKept(panes.all[group]);
    return panes.active?.window === vim.windows.current && vim.windows.all.every(isShown) && !panes.areReshaped;
  }

  arrange(): void {
    const { vim, panes, bindings, link } = this.session;
    // Until the vimrc has run, VS Code's editors have not been taken in.
    if (panes.all.length === 0 || panes.isAdopting) return;
    const outdated = bindings.all().filter((binding) => bindings.isOutdated(binding));
    if (this.isAgreed && outdated.length === 0) return;
    this.clearDirtyMarks(outdated);
    const tree = panes.areReshaped ? vim.windows.shape : undefined;
    const tidying = this.tidying();
    for (const binding of outdated) bindings.release(binding);
    const all = vim.windows.all.map((window) => panes.all.find((pane) => pane.window === window) ?? new Pane(window));
    const contents = all.map((pane) => this.contentOf(pane));
    const activeGroup = vim.windows.all.indexOf(vim.windows.current);
    for (const pane of all) [pane.buffer, pane.against] = [pane.window.buffer, this.againstOf(pane.window)];
    panes.agree(all, all[activeGroup]);
    try {
      const state = link.call('arrange', { tree, contents, activeGroup, ...tidying });
      this.takeOutcome(outdated.length > 0 ? this.dispose(outdated) : state);
    } catch (error) {
      this.takeOutcome(link.call('layout'));
      throw error;
    }
  }

  /** The buffer in the window that was current when two came to have 'diff' goes on the right, where the cursor then is. */
  private pairWindows(): void {
    const { all, current } = this.session.vim.windows;
    if (this.compared?.every((window) => all.includes(window) && window.options.diff)) return;
    const differing = all.filter(({ options }) => options.diff);
    const right = differing.includes(current) ? current : differing.at(-1);
    const left = differing.find(({ buffer }) => buffer !== right?.buffer);
    this.compared = left && right && [right, left];
  }

  private againstOf(window: Window): TextBuffer | undefined {
    return this.compared?.[0] === window ? this.compared[1].buffer : undefined;
  }

  /** Whether its window still has what its group shows. */
  private isKept({ window, buffer, against, tab }: Pane): boolean {
    const { tabBuffers, terminals } = this.session;
    const isFilled = tab ? terminals.isReleased(tab) : !tabBuffers.isBlank(buffer);
    return window.buffer === buffer && against === this.againstOf(window) && !isFilled;
  }

  private tidying(): Pick<Arrangement, 'closing' | 'leaving' | 'gathers'> {
    const { vim, panes } = this.session;
    const windows = vim.windows.all;
    const closing: TabAddress[] = [];
    const leaving: string[] = [];
    panes.all.forEach((pane, group) => {
      const { window, buffer, tab, against } = pane;
      if (!tab) return;
      const hasMoved = windows.includes(window) && windows[group] !== window && window.buffer === buffer;
      // Only listed buffers keep a tab, and the diff view lasts as long as 'diff'.
      const isUnlisted = pane.editor?.document.kind === 'scratch' && !buffer.options.buflisted;
      if (!window.exists || (hasMoved && windows[group]?.buffer !== buffer)) closing.push({ group, key: tab.key });
      else if (isUnlisted || (against && tab.kind === 'diff')) leaving.push(tab.key);
    });
    return { closing, leaving, gathers: panes.active?.window.tab !== vim.windows.current.tab };
  }

  private contentOf(pane: Pane): Content | undefined {
    const { panes, bindings, tabBuffers } = this.session;
    const { window, tab, editor } = pane;
    const standsFor = tabBuffers.tabOf(window.buffer);
    if (standsFor) return { key: standsFor.key };
    const isBound = !editor || bindings.of(window.buffer)?.document.id === editor.document.id;
    if (panes.all.includes(pane) && this.isKept(pane) && isBound) return tab && { key: tab.key };
    const document = this.documentFor(pane);
    const against = this.againstOf(window);
    return document === undefined ? undefined : { document, against: against && this.open(against) };
  }

  private open(buffer: TextBuffer): number | undefined {
    const { vim, bindings } = this.session;
    return vim.messages.attempt(() => bindings.require(buffer))?.document.id;
  }

  /** A window leaves a buffer that VS Code can't show, such as a binary file, or keys would edit it unseen. */
  private documentFor({ window, buffer: previous }: Pane): number | undefined {
    const { vim, tabBuffers } = this.session;
    let id: number | undefined;
    try {
      id = this.open(window.buffer);
    } finally {
      const mayReturn = previous.exists && previous !== window.buffer && !tabBuffers.tabOf(previous);
      if (id === undefined)
        vim.messages.quietly(() => vim.windows.show(window, mayReturn ? previous : vim.bufferList.createBlank()));
    }
    return id ?? this.open(window.buffer);
  }

  /** Where VS Code shows something else than it was asked to, the windows are to follow it. */
  private takeOutcome(state: LayoutState): void {
    const { panes, bindings, tabBuffers, link } = this.session;
    let isAsAsked = state.groups.length === panes.all.length && panes.all[state.activeGroup] === panes.active;
    panes.all.forEach((pane, group) => {
      const [shown, tab] = [state.groups[group], state.tabs[group]];
      const bound = bindings.of(pane.buffer)?.document;
      const isReopened =
        bound?.kind === 'file' && bound.path === shown?.document.path && bound.id !== shown.document.id;
      if (isReopened) bindings.bufferFor(shown.document);
      const fits = shown
        ? shown.document.id === bindings.of(pane.buffer)?.document.id
        : tab?.key === tabBuffers.tabOf(pane.buffer)?.key && !bindings.of(pane.buffer);
      pane.show(fits ? shown : undefined, tab);
      // A tab that comes from a group that has gone brings its cursor along.
      if (JSON.stringify(shown?.selections) !== pane.sentSelections) pane.sentSelections = '';
      isAsAsked &&= fits;
    });
    tabBuffers.note(state);
    if (isAsAsked) return panes.noteTakenIn(state);
    // If the user has turned elsewhere meanwhile, the keys that came before that are still for these windows.
    const isUsers = link.hasNews('layout');
    link.inbox.splice(isUsers ? link.inbox.length : 0, 0, { event: 'layout', args: [state] });
  }

  /** Only the active editor's dirty mark can be cleared, and a tab that has one doesn't close. */
  private clearDirtyMarks(outdated: Binding[]): void {
    const { panes, bindings, flow, link } = this.session;
    const { active, all } = panes;
    for (const pane of [active, ...all.filter((other) => other !== active && !other.window.exists)]) {
      const binding = pane?.editor && bindings.of(pane.buffer);
      if (!binding || outdated.includes(binding) || !flow.flush(binding, true)) continue;
      if (pane !== active && binding.isDirty && !binding.buffer.isChanged)
        link.call('arrange', {
          contents: [],
          activeGroup: all.indexOf(pane),
          closing: [],
          leaving: [],
          gathers: false,
        });
      flow.cleanIfUnchanged(binding);
    }
  }

  /** Closes the tabs of documents that their buffers have left. A file that was only unloaded keeps its tab. */
  private dispose(outdated: Binding[]): LayoutState {
    const { link } = this.session;
    for (const { buffer, document, path, isDirty } of outdated) {
      const isRenamed = buffer.exists && buffer.isLoaded && buffer.path !== path;
      const keepsTab = buffer.exists && buffer.options.buflisted && !buffer.isLoaded && document.kind === 'file';
      const wasDropped = !isRenamed || document.kind !== 'file' || !buffer.options.modified;
      if (!keepsTab || isDirty) link.call('close', document.id, wasDropped);
    }
    return link.call('layout');
  }
}
