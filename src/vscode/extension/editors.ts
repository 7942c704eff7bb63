// Tells the engine which editors there are, and runs commands in them.
import * as vscode from 'vscode';
import type { CommandOutcome, CursorStyle, EditorState, Indentation, LayoutState } from '../protocol/editors';
import type { Documents } from './documents';
import type { EngineLink } from './engine-link';
import { Identities } from './identities';
import { plainRanges, plainSelections } from './points';
import { Selections } from './selections';
import { allTabs, kindOf, pathOf, uriOfTab } from './uris';

const { commands, window, workspace, TextEditorCursorStyle: Style } = vscode;

/** Editors and tabs change in several events, which are told as one. */
const LAYOUT_DELAY_MS = 15;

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

/** Results cross to the worker as JSON. One that has no such form is lost. */
function asJson(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value) ?? 'null');
  } catch {
    return null;
  }
}

export const groupsInOrder = (): vscode.TabGroup[] =>
  window.tabGroups.all.toSorted((a, b) => a.viewColumn - b.viewColumn);

export class Editors {
  readonly ids = new Identities(() => window.visibleTextEditors);
  readonly selections: Selections;
  readonly subscriptions: vscode.Disposable[];
  private announced = '';
  private timer: ReturnType<typeof setTimeout> | undefined;
  private holdDepth = 0;
  private snapshots = 0;

  constructor(
    private readonly link: EngineLink,
    private readonly documents: Documents,
  ) {
    this.selections = new Selections(link, this.ids, () => this.catchUp());
    link.serve({
      layout: () => this.snapshot(),
      awaitKeys: () => commands.executeCommand<void>('noop'),
      setCursorStyle: (id, style) => setCursorStyle(this.ids.find(id), style),
      setIndentation: (id, indentation) => {
        const editor = this.ids.find(id);
        if (editor) editor.options = { ...indentation };
      },
      typeInto: (id, version, command, args) => this.typeInto(id, version, command, args),
      execute: (command, args) => this.execute(command, args),
    });
    const soon = () => (this.timer ??= setTimeout(() => this.catchUp(), LAYOUT_DELAY_MS));
    this.subscriptions = [
      ...this.selections.subscriptions,
      window.onDidChangeActiveTextEditor(soon),
      window.onDidChangeVisibleTextEditors(soon),
      window.onDidChangeTextEditorViewColumn(soon),
      window.tabGroups.onDidChangeTabGroups(soon),
      window.tabGroups.onDidChangeTabs(({ opened, closed }) => opened.length + closed.length > 0 && soon()),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor, visibleRanges }) =>
        link.emit('scrolled', this.ids.idOf(textEditor), plainRanges(visibleRanges)),
      ),
      window.onDidChangeTextEditorOptions(({ textEditor }) =>
        link.emit('indentation', this.ids.idOf(textEditor), indentationOf(textEditor)),
      ),
      window.onDidChangeWindowState(({ focused }) => link.emit('focus', focused)),
      { dispose: () => clearTimeout(this.timer) },
    ];
  }

  /** Tells the engine now of a change that is waiting, so that it comes before whatever is sent next. */
  catchUp(): void {
    if (this.timer === undefined || this.holdDepth > 0) return;
    const before = this.announced;
    const state = this.snapshot();
    if (this.announced !== before) this.link.emit('layout', state);
  }

  /** Runs work that the engine waits for, and returns the layout that it leaves in place of announcing each step. */
  async rearranging(work: () => Thenable<unknown>): Promise<LayoutState> {
    this.holdDepth++;
    try {
      await this.selections.quietly(work);
    } finally {
      this.holdDepth--;
    }
    return this.snapshot();
  }

  private snapshot(): LayoutState {
    clearTimeout(this.timer);
    this.timer = undefined;
    const groups = groupsInOrder();
    const active = window.activeTextEditor;
    // An editor in a diff, a notebook or a panel has no column: while it is active it stands in for the active group's.
    const column = active?.viewColumn ?? window.tabGroups.activeTabGroup.viewColumn;
    const editors = groups.map(({ viewColumn }) =>
      viewColumn === column && active
        ? active
        : window.visibleTextEditors.find((editor) => editor.viewColumn === viewColumn),
    );
    const uris = allTabs().flatMap((tab) => uriOfTab(tab) ?? []);
    const names = new Set(uris.map(String));
    const state = {
      groups: editors.map((editor) => editor && this.describe(editor)),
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

  private describe(editor: vscode.TextEditor): EditorState {
    return {
      id: this.ids.idOf(editor),
      document: this.documents.describe(editor.document),
      selections: plainSelections(editor.selections),
      visible: plainRanges(editor.visibleRanges),
      ...indentationOf(editor),
    };
  }

  private async typeInto(id: number, version: number, command: string, args: unknown) {
    const editor = this.ids.find(id);
    if (!editor || editor !== window.activeTextEditor || editor.document.version !== version) return undefined;
    await this.selections.quietly(() => commands.executeCommand(command, args));
    this.selections.settle(editor);
    return plainSelections(editor.selections);
  }

  private async execute(command: string, args: readonly unknown[]): Promise<CommandOutcome> {
    let result: unknown;
    const layout = await this.rearranging(async () => {
      result = await commands.executeCommand(command, ...args);
      if (window.activeTextEditor) this.selections.settle(window.activeTextEditor);
    });
    return { result: asJson(result), layout };
  }
}
