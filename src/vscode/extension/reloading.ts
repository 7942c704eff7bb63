// Reading a document's file again. VS Code's one command for that acts on the tab in front, whichever editor has the
// focus, so it is used only when that tab is the document's own.
import * as vscode from 'vscode';
import type { Documents } from './documents';
import type { EngineLink } from './engine-link';
import type { Selections } from './selections';
import { uriOfTab } from './uris';

const { commands, window, workspace } = vscode;

function isInFront({ uri }: vscode.TextDocument): boolean {
  const tab = window.tabGroups.activeTabGroup.activeTab;
  return tab !== undefined && uriOfTab(tab)?.toString() === uri.toString();
}

async function equalsFile(document: vscode.TextDocument): Promise<boolean> {
  const saved = await workspace.decode(await workspace.fs.readFile(document.uri), { encoding: document.encoding });
  return saved.replace(/\r\n?/g, '\n') === document.getText().replaceAll('\r\n', '\n');
}

export function serveReloading(link: EngineLink, documents: Documents, selections: Selections): void {
  async function revert(document: vscode.TextDocument, version: number | undefined): Promise<void> {
    if (document.isDirty && document.version === version && isInFront(document))
      await selections.quietly(() => commands.executeCommand('workbench.action.files.revert'));
  }

  link.serve({
    async markClean(id, version, isCrlf) {
      const document = documents.ids.find(id);
      // A switch of line ends changes no line, and its news comes after that of the edit.
      if (document && (document.eol === vscode.EndOfLine.CRLF) !== isCrlf) return 'later';
      if (document?.isDirty && document.version === version && isInFront(document)) {
        if (!(await equalsFile(document).catch(() => false))) return 'differs';
        await revert(document, version);
        documents.noteKnownClean(document);
      }
      return document?.isDirty ? 'later' : 'clean';
    },
    async reload(id, encoding, discardsAt) {
      const document = documents.ids.find(id);
      if (!document) return undefined;
      const wasDirty = document.isDirty;
      await revert(document, discardsAt);
      if (document.isDirty) return undefined;
      if (!wasDirty || (encoding ?? document.encoding) !== document.encoding)
        await selections.quietly(() => documents.readAgain(document, encoding));
      documents.noteKnownClean(document);
      return documents.read(id);
    },
  });
}
