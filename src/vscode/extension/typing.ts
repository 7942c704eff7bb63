// Runs VS Code's commands at the cursor. They can't name their place: each acts wherever the cursor is by the time that it
// reaches the window, and a click, another tab or another's edit can get there first. So a key that types or erases is
// watched. If it lands elsewhere it is taken back, and the engine does its work instead.
import * as vscode from 'vscode';
import type { Editors } from './editors';
import type { EngineLink } from './engine-link';
import { plainSelections } from './points';

const { commands, window, workspace, TextEditorSelectionChangeKind: Kind } = vscode;

/** Each makes its edit at once, so no other edit at the cursor can be taken for it. */
const PLAIN_EDITS = /^(default:type$|delete|tab$)/;

type Changes = readonly vscode.TextDocumentContentChangeEvent[];

const touches = (changes: Changes, offset: number): boolean =>
  changes.some(({ rangeOffset, rangeLength }) => rangeOffset <= offset && offset <= rangeOffset + rangeLength);

/** Gives a document the text that it had before a key's changes, and keeps its place through the edits that follow. */
class Reversal {
  /** Another edit has changed the same text. */
  private isSpent = false;
  private start: number;
  private end: number;
  private readonly text: string;

  constructor(
    private readonly document: vscode.TextDocument,
    changes: Changes,
    before: string,
  ) {
    const end = Math.max(...changes.map(({ rangeOffset, rangeLength }) => rangeOffset + rangeLength));
    this.start = Math.min(...changes.map(({ rangeOffset }) => rangeOffset));
    this.end = end + document.getText().length - before.length;
    this.text = before.slice(this.start, end);
  }

  /** The changes of one event come from the last to the first. */
  noteChange({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    for (const { rangeOffset, rangeLength, text } of document === this.document ? contentChanges : []) {
      if (rangeOffset + rangeLength <= this.start) {
        this.start += text.length - rangeLength;
        this.end += text.length - rangeLength;
      } else this.isSpent ||= rangeOffset < this.end;
    }
  }

  /** VS Code turns an edit down if another has reached the document first. */
  async apply(): Promise<void> {
    const { document } = this;
    for (let version = -1; !this.isSpent && version !== document.version;) {
      version = document.version;
      const edit = new vscode.WorkspaceEdit();
      edit.replace(
        document.uri,
        new vscode.Range(document.positionAt(this.start), document.positionAt(this.end)),
        this.text,
      );
      if (await workspace.applyEdit(edit)) return;
    }
  }
}

/** Follows one key on its way to an editor's cursor. */
class Flight {
  hasLanded = false;
  /** Takes back what it did elsewhere. */
  repair: Reversal | undefined;
  /** Where it would land now, if that is the wrong place. */
  astray: { readonly document: vscode.TextDocument; readonly offset: number; readonly text: string } | undefined;
  /** The selections that it left, and whether a click or a jump came after it, along with its answer. */
  left: readonly vscode.Selection[];
  isFollowed = false;
  private offset: number;

  constructor(
    private readonly editor: vscode.TextEditor,
    selections: readonly vscode.Selection[],
  ) {
    this.offset = editor.document.offsetAt(selections[0].active);
    this.left = selections;
    this.noteMove();
  }

  noteSelection({ textEditor, selections, kind }: vscode.TextEditorSelectionChangeEvent): void {
    this.noteMove();
    if (textEditor !== this.editor) return;
    this.isFollowed ||= this.hasLanded && (kind === Kind.Mouse || kind === Kind.Command);
    if (!this.isFollowed) this.left = selections;
  }

  noteMove(): void {
    const active = window.activeTextEditor;
    if (this.hasLanded || this.repair || !active) return;
    const { document } = active;
    const offset = document.offsetAt(active.selection.active);
    const isOnCourse = document === this.editor.document && offset === this.offset;
    this.astray = isOnCourse ? undefined : { document, offset, text: document.getText() };
  }

  noteChange(event: vscode.TextDocumentChangeEvent): void {
    const { document, contentChanges: changes } = event;
    const { astray } = this;
    this.repair?.noteChange(event);
    if (this.hasLanded || this.repair || changes.length === 0) return;
    if (document === astray?.document && touches(changes, astray.offset))
      this.repair = new Reversal(document, changes, astray.text);
    else if (document === this.editor.document) {
      this.hasLanded = !astray && touches(changes, this.offset);
      for (const { rangeOffset, rangeLength, text } of changes)
        if (rangeOffset + rangeLength <= this.offset) this.offset += text.length - rangeLength;
      // An editor whose tab is giving way to another doesn't tell where the key has left its cursor.
      const after = document.positionAt(this.offset);
      if (this.hasLanded && this.left.length === 1) this.left = [new vscode.Selection(after, after)];
      this.noteMove();
    }
  }
}

export function serveTyping(link: EngineLink, { ids, selections }: Editors): vscode.Disposable[] {
  let current: Flight | undefined;

  function settled(editor: vscode.TextEditor): readonly vscode.Selection[] {
    selections.settle(editor);
    return editor.selections;
  }

  /** Returns the selections that the key left, or undefined if it went astray. */
  async function fly(editor: vscode.TextEditor, command: string, args: unknown) {
    const flight = (current = new Flight(editor, selections.onArrival(editor)));
    await commands.executeCommand(command, args).then(undefined, () => undefined);
    await flight.repair?.apply();
    if (current === flight) current = undefined;
    if (flight.astray && !flight.hasLanded) return undefined;
    if (!window.visibleTextEditors.includes(editor)) return flight.left;
    if (!flight.isFollowed) return settled(editor);
    selections.noteDisplaced(editor);
    return flight.left;
  }

  async function typeInto(id: number, version: number, command: string, args: unknown) {
    const editor = ids.find(id);
    if (!editor || editor !== window.activeTextEditor || editor.document.version !== version) return undefined;
    const left = await selections.quietly(async () => {
      if (selections.isDisplaced(editor)) return undefined;
      if (PLAIN_EDITS.test(command)) return fly(editor, command, args);
      await commands.executeCommand(command, args);
      return settled(editor);
    });
    return left && plainSelections(left);
  }

  link.serve({ typeInto });
  return [
    window.onDidChangeActiveTextEditor(() => current?.noteMove()),
    window.onDidChangeTextEditorSelection((event) => current?.noteSelection(event)),
    workspace.onDidChangeTextDocument((event) => current?.noteChange(event)),
  ];
}
