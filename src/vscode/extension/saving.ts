// Saving, and the dirty mark, which follows VS Code's own undo stack and not the text.
import * as vscode from 'vscode';
import type { Documents } from './documents';
import type { EngineLink } from './engine-link';
import type { Selections } from './selections';
import { kindOf, tabsOf } from './uris';

const { commands, window, workspace } = vscode;

/** VS Code stops calling a save participant that takes 1.5 seconds. */
const LONGEST_SAVE_DELAY_MS = 1200;
const SCRATCH_SAVE_DELAY_MS = 150;

async function equalsFile(document: vscode.TextDocument): Promise<boolean> {
  const saved = new TextDecoder().decode(await workspace.fs.readFile(document.uri));
  return saved === document.getText();
}

/** Writes an unchanged document too, as `:write` does, which only its tab can. */
async function saveDocument(document: vscode.TextDocument): Promise<boolean> {
  if (document.isDirty || tabsOf(document.uri).length === 0) return document.save();
  return (await workspace.save(document.uri)) !== undefined;
}

export function serveSaving(link: EngineLink, documents: Documents, selections: Selections): vscode.Disposable[] {
  const savedByEngine = new Set<vscode.TextDocument>();
  const waiting = new Map<number, () => void>();
  const scratchTimers = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();
  const isActive = (document: vscode.TextDocument) => window.activeTextEditor?.document === document;
  const revertActive = () => selections.quietly(() => commands.executeCommand('workbench.action.files.revert'));

  link.serve({
    async save(id) {
      const document = documents.require(id);
      savedByEngine.add(document);
      try {
        const isSaved = (await selections.quietly(() => saveDocument(document))) || !document.isDirty;
        return isSaved && !document.isDirty ? document.version : undefined;
      } finally {
        savedByEngine.delete(document);
      }
    },
    async markClean(id, version) {
      const document = documents.require(id);
      const isCurrent = () => document.isDirty && document.version === version && isActive(document);
      if (isCurrent() && (await equalsFile(document).catch(() => false)) && isCurrent()) await revertActive();
      return !document.isDirty;
    },
    async revert(id) {
      if (isActive(documents.require(id))) await revertActive();
    },
    async refresh(id) {
      const document = documents.require(id);
      if ((await equalsFile(document).catch(() => true)) || document.isDirty || !isActive(document)) return false;
      await revertActive();
      return true;
    },
    readyToSave: (id) => waiting.get(id)?.(),
  });

  function saveScratchSoon(document: vscode.TextDocument): void {
    clearTimeout(scratchTimers.get(document));
    const save = () => {
      scratchTimers.delete(document);
      if (document.isClosed || !document.isDirty) return;
      void (isActive(document)
        ? commands.executeCommand('workbench.action.files.saveWithoutFormatting')
        : document.save());
    };
    scratchTimers.set(document, setTimeout(save, SCRATCH_SAVE_DELAY_MS));
  }

  const concernsEngine = (document: vscode.TextDocument) =>
    documents.isTracked(document) && !savedByEngine.has(document) && kindOf(document.uri) !== 'scratch';

  return [
    // The round trip also lets the keys that were typed before Ctrl+S finish.
    workspace.onWillSaveTextDocument((event) => {
      if (!concernsEngine(event.document) || event.reason !== vscode.TextDocumentSaveReason.Manual) return;
      const id = documents.ids.idOf(event.document);
      const ready = new Promise<void>((resolve) => {
        waiting.set(id, resolve);
        setTimeout(resolve, LONGEST_SAVE_DELAY_MS);
      });
      event.waitUntil(ready.then(() => void waiting.delete(id)));
      link.emit('willSave', id);
    }),
    workspace.onDidSaveTextDocument((document) => {
      if (concernsEngine(document)) link.emit('clean', documents.ids.idOf(document), document.version, true);
    }),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && kindOf(document.uri) === 'scratch') saveScratchSoon(document);
    }),
  ];
}
