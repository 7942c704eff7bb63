// Tells the engine which editors there are, and runs commands in them.
import * as vscode from 'vscode';
import type { CommandOutcome, CursorStyle, EditorState, Indentation, LayoutState } from '../protocol/editors';
import type { Documents } from './documents';
import type { EngineLink } from './engine-link';
import { Identities } from './identities';
import { fromJson, toJson } from './json';
import { plainRanges, plainSelections } from './points';
import { Selections } from './selections';
import { groupsInOrder, Tabs } from './tabs';
import { allTabs, kindOf, pathOf, uriOfTab } from './uris';
import { comesTrue } from './waiting';

const { commands, window, workspace, TextEditorCursorStyle: Style } = vscode;

const CURSOR_STYLES: Record<CursorStyle, vscode.TextEditorCursorStyle> = {
  block: Style.Block,
  'block-outline': Style.BlockOutline,
  line: Style.Line,
  'line-thin': Style.LineThin,
  underline: Style.Underline,
  'underline-thin': Style.UnderlineThin,
};

/** With no style, the one of the user's editor settings. */
export function setCursorStyle(editor: vscode.TextEditor | undefined, style: CursorStyle | undefined): void {
  const name = style ?? workspace.getConfiguration('editor').get<CursorStyle>('cursorStyle', 'line');
  if (editor) editor.options = { cursorStyle: CURSOR_STYLES[name] };
}

function indentationOf({ options }: vscode.TextEditor): Indentation {
  const tabSize = Number(options.tabSize);
  return { tabSize, indentSize: Number(options.indentSize) || tabSize, insertSpaces: options.insertSpaces === true };
}

const shows = (editor: vscode.TextEditor, uri: vscode.Uri): boolean => String(editor.document.uri) === String(uri);

/** The editors of a diff and of a notebook have no column, and nor have those of a peek, a comment or a panel. */
function isPartOf(editor: vscode.TextEditor, { viewColumn, activeTab }: vscode.TabGroup): boolean {
  const input = activeTab?.input;
  if (editor.viewColumn !== undefined) return editor.viewColumn === viewColumn;
  if (input instanceof vscode.TabInputTextDiff) return shows(editor, input.original) || shows(editor, input.modified);
  if (input instanceof vscode.TabInputNotebook) return editor.document.uri.path === input.uri.path;
  return activeTab !== undefined && input === undefined && editor.document.uri.scheme !== 'output';
}

/** `active` is for the group in `column`. Two groups may show the same diff, and each must have an editor of its own. */
function editorsOf(groups: vscode.TabGroup[], active: vscode.TextEditor | undefined, column: number) {
  const free = new Set(window.visibleTextEditors.filter((editor) => editor !== active));
  return groups.map((group): vscode.TextEditor | undefined => {
    if (group.viewColumn === column && active) return active;
    const uri = group.activeTab && uriOfTab(group.activeTab);
    const editor = uri && [...free].find((each) => isPartOf(each, group) && shows(each, uri));
    if (editor) free.delete(editor);
    return editor;
  });
}

/** Nothing tells of a tab that shows a notice in place of its text, as that of a binary file does. */
const EDITOR_PATIENCE_MS = 1000;

/** VS Code puts a tab in front before it has the tab's editor. One that it keeps from extensions sends no keys. */
function awaitsEditor(): boolean {
  const { activeTab } = window.tabGroups.activeTabGroup;
  return activeTab !== undefined && uriOfTab(activeTab) !== undefined && !window.activeTextEditor;
}

/** A picture or a web view takes the focus only after its group has become active, and nothing tells of that. */
function editorLeftBehind(): vscode.TextEditor | undefined {
  const { activeTextEditor: editor, tabGroups } = window;
  const { activeTab, viewColumn } = tabGroups.activeTabGroup;
  const isElsewhere = editor?.viewColumn !== undefined && editor.viewColumn !== viewColumn;
  return isElsewhere && activeTab && !uriOfTab(activeTab) ? editor : undefined;
}

export class Editors {
  readonly ids = new Identities(() => window.visibleTextEditors);
  readonly tabs = new Tabs();
  readonly selections: Selections;
  readonly subscriptions: vscode.Disposable[];
  private announced = '';
  private hasChanged = false;
  private isLooking = false;
  /** An editor that VS Code still calls active, though a tab with no text has taken the focus from it. */
  private abandoned: vscode.TextEditor | undefined;
  /** One that a key has shown to have the focus all the same, for as long as the same group is active. */
  private vouchedFor: { readonly editor: vscode.TextEditor; readonly group: vscode.TabGroup } | undefined;
  /** Tabs that have been waited for in vain. */
  private readonly withoutEditor = new WeakSet<vscode.Tab>();
  private holdDepth = 0;
  private snapshots = 0;

  constructor(
    private readonly link: EngineLink,
    private readonly documents: Documents,
  ) {
    this.selections = new Selections(link, this.ids, () => this.catchUp());
    link.serve({
      layout: () => this.editorAppears().then(() => this.snapshot()),
      awaitKeys: () => commands.executeCommand<void>('noop'),
      setCursorStyle: (id, style) => setCursorStyle(this.ids.find(id), style),
      setIndentation: (id, indentation) => {
        const editor = this.ids.find(id);
        if (editor) editor.options = { ...indentation };
      },
      execute: (...args) => this.execute(...args),
    });
    const soon = () => void this.noteChange();
    this.subscriptions = [
      ...this.selections.subscriptions,
      window.onDidChangeActiveTextEditor(soon),
      window.onDidChangeVisibleTextEditors(soon),
      window.onDidChangeTextEditorViewColumn(soon),
      window.tabGroups.onDidChangeTabGroups(soon),
      window.tabGroups.onDidChangeTabs(({ opened, closed, changed }) => {
        if (opened.length + closed.length > 0 || changed.some((tab) => tab.isActive && !uriOfTab(tab))) soon();
      }),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor, visibleRanges }) =>
        link.emit('scrolled', this.ids.idOf(textEditor), plainRanges(visibleRanges), this.snapshots),
      ),
      window.onDidChangeTextEditorOptions(({ textEditor }) =>
        link.emit('indentation', this.ids.idOf(textEditor), indentationOf(textEditor)),
      ),
      window.onDidChangeWindowState(({ focused }) => link.emit('focus', focused)),
    ];
  }

  /** Tells the engine now of a change that is waiting, so that it comes before whatever is sent next. */
  catchUp(): void {
    // A key or a selection shows that the active editor has the focus after all.
    this.hasChanged ||= this.abandoned !== undefined;
    this.abandoned = undefined;
    const editor = editorLeftBehind();
    this.vouchedFor = editor && { editor, group: window.tabGroups.activeTabGroup };
    this.announce();
  }

  private announce(): void {
    if (!this.hasChanged || this.holdDepth > 0 || awaitsEditor()) return;
    const before = this.announced;
    const state = this.snapshot();
    if (this.announced !== before) this.link.emit('layout', state);
  }

  /** Runs work that the engine waits for, and returns the layout that it leaves in place of announcing each step. */
  async rearranging(work: () => Thenable<unknown>): Promise<LayoutState> {
    this.holdDepth++;
    this.abandoned = this.vouchedFor = undefined;
    try {
      await this.selections.quietly(async () => {
        await work();
        await this.editorAppears();
      });
    } finally {
      this.holdDepth--;
    }
    return this.snapshot();
  }

  /** VS Code says that a tab has closed before the next one has its editor. */
  private async editorAppears(): Promise<void> {
    const { activeTab } = window.tabGroups.activeTabGroup;
    if (!activeTab || !awaitsEditor() || this.withoutEditor.has(activeTab)) return;
    const events = [window.onDidChangeActiveTextEditor, window.tabGroups.onDidChangeTabs];
    if (!(await comesTrue(() => !awaitsEditor(), events, EDITOR_PATIENCE_MS))) this.withoutEditor.add(activeTab);
  }

  /** One action changes editors and tabs in several events, which have all come by the end of a round trip. */
  private async noteChange(): Promise<void> {
    this.hasChanged = true;
    if (this.isLooking || this.holdDepth > 0) return;
    this.isLooking = true;
    await commands.executeCommand('noop').then(undefined, () => undefined);
    this.isLooking = false;
    const left = editorLeftBehind();
    if (left !== this.vouchedFor?.editor || window.tabGroups.activeTabGroup !== this.vouchedFor?.group)
      this.vouchedFor = undefined;
    this.abandoned = this.vouchedFor ? undefined : left;
    this.hasChanged ||= this.abandoned !== undefined;
    this.announce();
  }

  snapshot(): LayoutState {
    this.hasChanged = false;
    const groups = groupsInOrder();
    const active = window.activeTextEditor === this.abandoned ? undefined : window.activeTextEditor;
    // While an editor with no column is active, it takes the place of the active group's.
    const column = active?.viewColumn ?? window.tabGroups.activeTabGroup.viewColumn;
    const editors = editorsOf(groups, active, column);
    const uris = allTabs().flatMap((tab) => uriOfTab(tab) ?? []);
    const names = new Set(uris.map(String));
    const state = {
      groups: editors.map((editor, index) => editor && this.describe(editor, groups[index])),
      tabs: groups.map(({ activeTab }) => activeTab && this.tabs.describe(activeTab)),
      activeGroup: Math.max(
        0,
        groups.findIndex(({ viewColumn }) => viewColumn === column),
      ),
      tabPaths: uris.filter((uri) => kindOf(uri) === 'file').map(pathOf),
      tabDocuments: workspace.textDocuments
        .filter(({ uri }) => names.has(String(uri)))
        .map((document) => this.documents.ids.idOf(document)),
    };
    this.announced = JSON.stringify({ ...state, groups: state.groups.map((editor) => editor?.id) });
    return { ...state, serial: ++this.snapshots };
  }

  private describe(editor: vscode.TextEditor, group: vscode.TabGroup): EditorState {
    return {
      id: this.ids.idOf(editor),
      document: this.documents.describe(editor.document),
      isGuest: !isPartOf(editor, group),
      isOriginal:
        group.activeTab?.input instanceof vscode.TabInputTextDiff && shows(editor, group.activeTab.input.original),
      selections: plainSelections(editor.selections),
      visible: plainRanges(editor.visibleRanges),
      ...indentationOf(editor),
    };
  }

  private async execute(
    id: number | undefined,
    command: string,
    args: readonly unknown[],
    patience?: number,
  ): Promise<CommandOutcome> {
    if (id !== undefined && this.ids.find(id) !== window.activeTextEditor)
      throw new Error('The focus has moved to another editor');
    let result: unknown;
    const layout = await this.rearranging(async () => {
      const running = commands.executeCommand(command, ...args.map(fromJson));
      result = await (patience ? Promise.race([running, new Promise((end) => setTimeout(end, patience))]) : running);
      if (window.activeTextEditor) this.selections.settle(window.activeTextEditor);
    });
    return { result: toJson(result), layout };
  }
}
