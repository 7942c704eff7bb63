// Sets selections for the engine, and tells it of the others. Nothing in a selection event says who caused it, so ours
// are known by their values: each one that we set is expected back, in order.
//
// The window sends the events of one action together, and answers a call only after them. So a selection belongs to an
// edit, or to the closing of a peek, if it comes before the answer to a call that was made on hearing of that.
import * as vscode from 'vscode';
import type { CursorFrame, SelectionSource as Cause } from '../protocol/editors';
import { reveal } from './display/reveal';
import type { EngineLink } from './engine-link';
import type { Identities } from './identities';
import { plainSelections, toPosition } from './points';

interface Expectations {
  /** What the editor will have once all that was sent has arrived. */
  latest: string;
  /** What it last reported. */
  reported: string;
  echoes: { readonly key: string; readonly selections: readonly vscode.Selection[] }[];
  /** The user has put them elsewhere since they were last set. */
  isDisplaced?: boolean;
}

const keyOf = (selections: readonly vscode.Selection[]): string =>
  selections.map(({ anchor, active }) => [anchor.line, anchor.character, active.line, active.character]).join(' ');

export class Selections {
  readonly subscriptions: vscode.Disposable[];
  private readonly expectations = new WeakMap<vscode.TextEditor, Expectations>();
  private quietDepth = 0;
  /** The actions whose events may still be coming: edits by their document, and changes of editors. */
  private readonly unsettled = new Map<vscode.TextDocument | 'editors', object>();
  /** The number of the last event that told of an editor's selections. */
  private readonly announcements = new WeakMap<vscode.TextEditor, number>();
  /** What the engine wanted before it could know where an edit or a command leaves the selections. */
  private deferred: CursorFrame | undefined;
  /** The engine has other selections coming, and will say what it wants once it has followed those. */
  private isDeferredOutdated = false;
  /** How many of the engine's calls had been carried out before that. */
  private callsBeforeDeferred = 0;
  /** One of the engine's edits is on its way. */
  private isWriting = false;

  constructor(
    private readonly link: EngineLink,
    private readonly editors: Identities<vscode.TextEditor>,
    private readonly beforeAnnouncing: () => void,
  ) {
    link.serve({ select: (...args) => this.select(...args) });
    this.subscriptions = [
      vscode.window.onDidChangeTextEditorSelection((event) => this.changed(event)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        const isShown = vscode.window.visibleTextEditors.some((editor) => editor.document === document);
        if (contentChanges.length > 0 && isShown) void this.awaitEventsOf(document);
      }),
      vscode.window.onDidChangeVisibleTextEditors(() => void this.awaitEventsOf('editors')),
    ];
  }

  /** With `force` they are sent even if the editor has them now: an edit is about to move them. */
  set({ editor: id, selections, reveal: request }: CursorFrame, { force = false } = {}): void {
    const editor = this.editors.find(id);
    if (!editor) return;
    if (this.deferred?.editor === id) this.deferred = undefined;
    this.isWriting ||= force && this.quietDepth > 0;
    const wanted = selections.map(({ anchor, active }) => new vscode.Selection(toPosition(anchor), toPosition(active)));
    const expected = this.expectationsOf(editor);
    const key = keyOf(wanted);
    expected.isDisplaced = false;
    if (force || key !== expected.latest) {
      expected.latest = key;
      expected.echoes.push({ key, selections: wanted });
      editor.selections = wanted;
    }
    if (request) void reveal(editor, request);
  }

  /** Runs something that moves the cursor on the engine's behalf. Only the mouse is reported meanwhile. */
  async quietly<Result>(work: () => Thenable<Result>): Promise<Result> {
    if (this.deferred) this.set(this.deferred);
    this.quietDepth++;
    try {
      return await this.link.unlessInterrupted(work());
    } finally {
      this.quietDepth--;
      this.isWriting = false;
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

  /** What a command that is sent now will find. The echo of an earlier setting may have put the editor's own back. */
  onArrival(editor: vscode.TextEditor): readonly vscode.Selection[] {
    return this.expectationsOf(editor).echoes.at(-1)?.selections ?? editor.selections;
  }

  /** The engine has yet to come to a click or a jump, so the keys that it is reading were not meant for the cursor's new place. */
  isDisplaced(editor: vscode.TextEditor): boolean {
    return this.expectationsOf(editor).isDisplaced === true;
  }

  noteDisplaced(editor: vscode.TextEditor): void {
    this.expectationsOf(editor).isDisplaced = true;
  }

  /** Even for a moment, a cursor that is out of date would end a snippet's session. */
  private select(frame: CursorFrame, eventsHeard: number): void {
    const editor = this.editors.find(frame.editor);
    if (!editor || editor !== vscode.window.activeTextEditor) return this.set(frame);
    const isOutdated = (this.announcements.get(editor) ?? 0) > this.link.eventsBeforeStart + eventsHeard;
    if (!isOutdated && !this.unsettled.has(editor.document)) return this.set(frame);
    if (!this.deferred) this.callsBeforeDeferred = this.link.callsHeard - 1;
    this.deferred = frame;
    this.isDeferredOutdated = isOutdated;
  }

  private async awaitEventsOf(subject: vscode.TextDocument | 'editors'): Promise<void> {
    if (this.quietDepth > 0) return;
    const action = {};
    this.unsettled.set(subject, action);
    await vscode.commands.executeCommand('noop');
    if (this.unsettled.get(subject) === action) this.unsettled.delete(subject);
    if (this.deferred && !this.isDeferredOutdated && subject !== 'editors') this.set(this.deferred);
  }

  private causeOf({ textEditor, kind }: vscode.TextEditorSelectionChangeEvent): Cause {
    if (kind === vscode.TextEditorSelectionChangeKind.Mouse) return 'mouse';
    if (this.unsettled.has(textEditor.document)) return 'edit';
    return kind === vscode.TextEditorSelectionChangeKind.Command && this.unsettled.has('editors') ? 'jump' : 'command';
  }

  private expectationsOf(editor: vscode.TextEditor): Expectations {
    if (!this.expectations.has(editor)) this.settle(editor);
    return this.expectations.get(editor)!;
  }

  private changed(event: vscode.TextEditorSelectionChangeEvent): void {
    const { textEditor: editor, selections, kind } = event;
    const expected = this.expectationsOf(editor);
    const key = (expected.reported = keyOf(selections));
    const cause = this.causeOf(event);
    const isMouse = cause === 'mouse';
    // What an edit does to the selections has no kind, so one that has is another's work.
    const isForeign = this.quietDepth === 0 || (this.isWriting && kind !== undefined);
    if (!isMouse && expected.echoes.length > 0) {
      const echoed = expected.echoes.splice(0, expected.echoes.findIndex((echo) => echo.key === key) + 1);
      if (echoed.length === 0 && isForeign) void this.announceIfItStands(editor, cause);
      return;
    }
    // After a click, what we had sent may still land; an empty key makes the next setting go out.
    expected.latest = expected.echoes.length > 0 ? '' : key;
    if (isForeign || isMouse) this.announce(editor, selections, cause);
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
    const id = this.editors.idOf(editor);
    const callsDone = this.deferred?.editor === id ? this.callsBeforeDeferred : this.link.callsHeard;
    // The engine will follow these, and then say what it wants.
    if (this.deferred?.editor === id) this.deferred = undefined;
    if (cause !== 'edit') this.noteDisplaced(editor);
    this.beforeAnnouncing();
    this.link.emit('selections', id, plainSelections(selections), cause, callsDone);
    this.announcements.set(editor, this.link.eventsSent);
  }
}
