// What VS Code does to several files at once: edits, such as a rename, their undo, and moves.
import * as vscode from 'vscode';
import type { Documents } from './documents';
import type { EngineLink } from './engine-link';
import { LONGEST_SAVE_MS } from './saving';
import type { Selections } from './selections';
import { kindOf, pathOf } from './uris';
import { Moment } from './waiting';

const { commands, window, workspace } = vscode;

/** The documents that one edit has changed, with their versions after it. */
interface Batch {
  readonly changed: Map<vscode.TextDocument, number>;
  /** Reading a file again changes its document too, but never makes it dirty. */
  readonly edited: Set<vscode.TextDocument>;
}

export function serveSharedEdits(link: EngineLink, documents: Documents, selections: Selections): vscode.Disposable[] {
  /** The window makes such an edit in one go, so all of its events come before the end of one round trip. */
  let batch: Batch | undefined;
  const shared = new WeakSet<vscode.TextDocument>();
  /** VS Code saves the files of a rename. One that is undone meanwhile counts as saved, and then reads the new text back. */
  const saves = new Map<vscode.TextDocument, Moment>();

  function announce({ changed, edited }: Batch, which: Iterable<vscode.TextDocument>): void {
    for (const document of which) {
      shared.add(document);
      if (documents.isTracked(document))
        link.emit('sharedEdit', documents.ids.idOf(document), changed.get(document)!, edited.size);
    }
  }

  function endBatch(): void {
    if (batch!.edited.size > 2) announce(batch!, batch!.edited);
    batch = undefined;
  }

  function changed({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    if (!batch?.changed.has(document)) {
      const isOurs = documents.held.has(document) || link.isAnswering('typeInto') || link.isAnswering('setLineEnds');
      if (contentChanges.length === 0 || reason !== undefined || isOurs || kindOf(document.uri) !== 'file') return;
      if (!batch) void commands.executeCommand('noop').then(endBatch);
      (batch ??= { changed: new Map(), edited: new Set() }).changed.set(document, document.version);
    }
    if (!document.isDirty || batch.edited.has(document)) return;
    // At once, since a `u` may come before the round trip ends.
    const { size } = batch.edited.add(document);
    if (size > 1) announce(batch, size === 2 ? batch.edited : [document]);
  }

  function willSave({ document }: vscode.TextDocumentWillSaveEvent): void {
    if (!shared.delete(document)) return;
    const end = new Moment(LONGEST_SAVE_MS);
    saves.set(document, end);
    void end.passed.then(() => saves.delete(document));
  }

  link.serve({
    async undo(id, version, isBack) {
      const isInFront = () =>
        window.activeTextEditor?.viewColumn && window.activeTextEditor.document === documents.ids.find(id);
      do {
        for (const { passed } of saves.values()) await link.unlessInterrupted(passed);
        // The command acts on whatever has the focus, be that the Explorer. The trip brings news of a save that has begun.
        if (isInFront()) await commands.executeCommand('workbench.action.focusActiveEditorGroup');
      } while (saves.size > 0);
      if (!isInFront() || documents.require(id).version !== version) return false;
      const undoing = selections.quietly(() => commands.executeCommand(isBack ? 'undo' : 'redo'));
      // It fails where VS Code can't show its question.
      return undoing.then(
        () => true,
        () => false,
      );
    },
  });

  const tell =
    (event: 'willMove' | 'moved') =>
    ({ files }: vscode.FileRenameEvent) => {
      for (const { oldUri, newUri } of files) link.emit(event, pathOf(oldUri), pathOf(newUri));
    };
  return [
    workspace.onDidChangeTextDocument(changed),
    workspace.onWillSaveTextDocument(willSave),
    workspace.onDidSaveTextDocument((document) => saves.get(document)?.pass()),
    workspace.onWillRenameFiles(tell('willMove')),
    workspace.onDidRenameFiles(tell('moved')),
  ];
}
