// Closes tabs for the engine. Each is named; where VS Code can act only on the active one, that is checked first.
import * as vscode from 'vscode';
import type { TabAddress } from '../protocol/editors';
import type { Documents } from './documents';
import type { Editors } from './editors';
import type { EngineLink } from './engine-link';
import { SCRATCH_SCHEME } from './scratch-files';
import { closeTabs, isSpare, keyOf, keyOfText, tabAt } from './tabs';
import { allTabs, tabsOf, uriOfTab } from './uris';

const { commands, window } = vscode;

const PEEK_CLOSERS = ['closeReferenceSearch', 'editor.closeCallHierarchy', 'editor.closeTypeHierarchy'];

/** Only the active tab can be closed without a question. */
async function discardIfActive(key: string): Promise<void> {
  const { activeTab } = window.tabGroups.activeTabGroup;
  if (activeTab && keyOf(activeTab) === key)
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
}

async function discardTab(address: TabAddress): Promise<void> {
  const tab = tabAt(address);
  if (tab) await (tab.isDirty && tab.group.isActive ? discardIfActive(address.key) : closeTabs([tab]));
}

async function closeDocument(document: vscode.TextDocument, discard: boolean): Promise<void> {
  if (document.isDirty && discard) {
    await window.showTextDocument(document, { viewColumn: tabsOf(document.uri)[0]?.group.viewColumn });
    await discardIfActive(keyOfText(document.uri));
  }
  await closeTabs(tabsOf(document.uri).filter(({ isDirty }) => !isDirty));
}

async function leaveGuest(): Promise<void> {
  await Promise.all(PEEK_CLOSERS.map((command) => commands.executeCommand(command)));
  await commands.executeCommand('workbench.action.focusActiveEditorGroup');
}

/** Their buffers were those of an engine that has ended. Returns whether there are any. */
export function closeScratchTabs(): boolean {
  const tabs = allTabs().filter((tab) => uriOfTab(tab)?.scheme === SCRATCH_SCHEME && !tab.isDirty);
  void closeTabs(tabs);
  return tabs.length > 0;
}

export function serveClosing(link: EngineLink, documents: Documents, editors: Editors): void {
  /** After the last tab VS Code leaves the focus nowhere, and no key would come. */
  const closing = (work: () => Thenable<unknown>) =>
    editors.rearranging(async () => {
      const hadTabs = allTabs().length > 0;
      await work();
      if (hadTabs && allTabs().length === 0) await commands.executeCommand('workbench.action.focusActiveEditorGroup');
    });
  link.serve({
    discardTab: (address) => closing(() => discardTab(address)),
    closeSpareTab(address) {
      const tab = tabAt(address);
      return tab && isSpare(tab) ? closing(() => closeTabs([tab])) : undefined;
    },
    closeAllTabs: () => closing(() => commands.executeCommand('workbench.action.closeAllEditors')),
    async close(id, discard) {
      const document = documents.ids.find(id);
      if (document) await closing(() => closeDocument(document, discard));
    },
    leaveGuest: () => editors.rearranging(leaveGuest),
  });
}
