// Sets selections for the engine, and tells it of the others. Nothing in a selection event says who caused it, so ours
// are known by their values: each one that we set is expected back, in order.
import * as vscode from 'vscode';
import type { CursorFrame } from '../protocol/editors';
import { reveal } from './display/reveal';
import type { EngineLink } from './engine-link';
import type { Identities } from './identities';
import { plainSelections, toPosition } from './points';

/** A selection event that comes this soon after a change to the text belongs to it. */
const SAME_ACTION_MS = 40;

type Cause = 'mouse' | 'edit' | 'command';

interface Expectations {
  /** What the editor will have once all that was sent has arrived. */
  latest: string;
  /** What it last reported. */
  reported: string;
  echoes: { readonly key: string }[];
}

const keyOf = (selections: readonly vscode.Selection[]): string =>
  selections.map(({ anchor, active }) => [anchor.line, anchor.character, active.line, active.character]).join(' ');

export class Selections {
  readonly subscriptions: vscode.Disposable[];
  private readonly expectations = new WeakMap<vscode.TextEditor, Expectations>();
  private quietDepth = 0;
  private lastEditAt = 0;

  constructor(
    private readonly link: EngineLink,
    private readonly editors: Identities<vscode.TextEditor>,
    private readonly beforeAnnouncing: () => void,
  ) {
    link.serve({ select: (frame) => this.set(frame) });
    this.subscriptions = [
      vscode.window.onDidChangeTextEditorSelection((event) => this.changed(event)),
      vscode.workspace.onDidChangeTextDocument(({ contentChanges }) => {
        if (contentChanges.length > 0 && this.quietDepth === 0) this.lastEditAt = Date.now();
      }),
    ];
  }

  /** With `force` they are sent even if the editor has them now: an edit is about to move them. */
  set({ editor: id, selections, reveal: request }: CursorFrame, { force = false } = {}): void {
    const editor = this.editors.find(id);
    if (!editor) return;
    const wanted = selections.map(({ anchor, active }) => new vscode.Selection(toPosition(anchor), toPosition(active)));
    const expected = this.expectationsOf(editor);
    const key = keyOf(wanted);
    if (force || key !== expected.latest) {
      expected.latest = key;
      expected.echoes.push({ key });
      editor.selections = wanted;
    }
    if (request) void reveal(editor, request);
  }

  /** Runs something that moves the cursor on the engine's behalf. Only the mouse is reported meanwhile. */
  async quietly<Result>(work: () => Thenable<Result>): Promise<Result> {
    this.quietDepth++;
    try {
      return await work();
    } finally {
      this.quietDepth--;
      // Setting what the editor already has gives no echo.
      const expected = vscode.window.activeTextEditor && this.expectationsOf(vscode.window.activeTextEditor);
      if (expected?.echoes.length === 1 && expected.reported === expected.latest) expected.echoes = [];
    }
  }

  /** For the active editor after a round trip, when no echo can be outstanding. */
  settle(editor: vscode.TextEditor): void {
    const key = keyOf(editor.selections);
    this.expectations.set(editor, { latest: key, reported: key, echoes: [] });
  }

  private expectationsOf(editor: vscode.TextEditor): Expectations {
    if (!this.expectations.has(editor)) this.settle(editor);
    return this.expectations.get(editor)!;
  }

  private changed({ textEditor: editor, selections, kind }: vscode.TextEditorSelectionChangeEvent): void {
    const expected = this.expectationsOf(editor);
    const key = (expected.reported = keyOf(selections));
    const isMouse = kind === vscode.TextEditorSelectionChangeKind.Mouse;
    const cause = isMouse ? 'mouse' : Date.now() - this.lastEditAt < SAME_ACTION_MS ? 'edit' : 'command';
    if (!isMouse && expected.echoes.length > 0) {
      const echoed = expected.echoes.splice(0, expected.echoes.findIndex((echo) => echo.key === key) + 1);
      if (echoed.length === 0 && this.quietDepth === 0) void this.announceIfItStands(editor, cause);
      return;
    }
    // After a click, what we had sent may still land; an empty key makes the next setting go out.
    expected.latest = expected.echoes.length > 0 ? '' : key;
    if (this.quietDepth === 0 || isMouse) this.announce(editor, selections, cause);
  }

  /** What we have sent will overrule the selection, unless its echo is never to come. A round trip tells which. */
  private async announceIfItStands(editor: vscode.TextEditor, cause: Cause): Promise<void> {
    const expected = this.expectationsOf(editor);
    const awaited = [...expected.echoes];
    await vscode.commands.executeCommand('noop');
    expected.echoes = expected.echoes.filter((echo) => !awaited.includes(echo));
    const stands = expected.echoes.length === 0 && expected.reported !== expected.latest;
    if (!stands || this.quietDepth > 0 || expected !== this.expectationsOf(editor)) return;
    expected.latest = expected.reported;
    this.announce(editor, editor.selections, cause);
  }

  private announce(editor: vscode.TextEditor, selections: readonly vscode.Selection[], cause: Cause): void {
    this.beforeAnnouncing();
    this.link.emit('selections', this.editors.idOf(editor), plainSelections(selections), cause);
  }
}
