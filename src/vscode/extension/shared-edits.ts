// What VS Code does to several files at once: edits, such as a rename, their undo, and moves.
import * as vscode from 'vscode';
import type { Documents } from './documents';
import type { EngineLink } from './engine-link';
import type { Selections } from './selections';
import { kindOf, pathOf } from './uris';

const { commands, window, workspace } = vscode;

export function serveSharedEdits(link: EngineLink, documents: Documents, selections: Selections): vscode.Disposable[] {
  /** The window makes such an edit in one go, so all of its events come before the end of one round trip. */
  let batch: Map<vscode.TextDocument, { readonly version: number; isEdit: boolean }> | undefined;

  function announce(): void {
    // Reading a file again changes its document too, but never makes it dirty.
    const edited = [...batch!].filter(([, { isEdit }]) => isEdit);
    batch = undefined;
    for (const [document, { version }] of edited.length > 1 ? edited : [])
      if (documents.isTracked(document)) link.emit('sharedEdit', documents.ids.idOf(document), version, edited.length);
  }

  function changed({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    const known = batch?.get(document);
    if (known) return void (known.isEdit ||= document.isDirty);
    const isOurs = documents.held.has(document) || link.isAnswering('typeInto') || link.isAnswering('setLineEnds');
    if (contentChanges.length === 0 || reason !== undefined || isOurs || kindOf(document.uri) !== 'file') return;
    if (!batch) void commands.executeCommand('noop').then(announce);
    (batch ??= new Map()).set(document, { version: document.version, isEdit: document.isDirty });
  }

  link.serve({
    async undo(id, version, isBack) {
      const isInFront = () =>
        window.activeTextEditor?.viewColumn && window.activeTextEditor.document === documents.ids.find(id);
      // The command acts on whatever has the focus, be that the Explorer.
      if (isInFront()) await commands.executeCommand('workbench.action.focusActiveEditorGroup');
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
    workspace.onWillRenameFiles(tell('willMove')),
    workspace.onDidRenameFiles(tell('moved')),
  ];
}
