// Makes the editor groups show the engine's windows. Groups are matched to windows by their order. Each step leaves the
// focus in an editor, so that no key goes astray: of the ways to make groups, only `setEditorLayout` does.
import * as vscode from 'vscode';
import type { Arrangement, Content, TabAddress } from '../protocol/editors';
import type { Documents } from './documents';
import type { Editors } from './editors';
import type { EngineLink } from './engine-link';
import { GroupGrid } from './group-grid';
import {
  closeTabs,
  focusGroup,
  groupsInOrder,
  isDiff,
  isSpare,
  keyOf,
  keyOfDiff,
  keyOfText,
  tabAt,
  tabsWith,
} from './tabs';
import { allTabs, kindOf, uriOfTab } from './uris';

const { commands, window, workspace } = vscode;

const isActive = (group: number): boolean => window.tabGroups.activeTabGroup.viewColumn === group + 1;

/**
 * A group in which a preview has opened beside the text counts as active, while the text keeps the focus. Extensions hear
 * that the text has lost it only if the active group changes too.
 */
async function focus(group: number): Promise<void> {
  const holder = (window.activeTextEditor?.viewColumn ?? group + 1) - 1;
  if (isActive(group) && holder === group) return;
  if (isActive(group)) await focusGroup(holder);
  if (group < window.tabGroups.all.length) await focusGroup(group);
}

/** A buffer with no file has nothing to ask about. */
async function saveIfScratch(tab: vscode.Tab): Promise<void> {
  const uri = uriOfTab(tab);
  if (tab.isDirty && uri && kindOf(uri) === 'scratch') await workspace.save(uri);
}

/**
 * A document ends with its last tab, so that one waits if it is yet to be shown. So does the last tab of all, which holds
 * the focus. Returns the keys of those that wait.
 */
async function vacate(closing: readonly TabAddress[], wanted: readonly (string | undefined)[]): Promise<string[]> {
  const moving: string[] = [];
  // From the last, since a group that goes renumbers those after it.
  for (const address of closing.toSorted((a, b) => b.group - a.group)) {
    const tab = tabAt(address);
    if (!tab) continue;
    await saveIfScratch(tab);
    if (tabsWith(address.key).length === 1 && (wanted.includes(address.key) || allTabs().length === 1))
      moving.push(address.key);
    else if (isSpare(tab)) {
      // When a group of a nested layout goes, VS Code hands the focus on only if that group had it.
      if (window.tabGroups.all.length > 2 && tab.group.tabs.length === 1) await focus(address.group);
      await closeTabs([tabAt(address) ?? []].flat());
    }
  }
  return moving;
}

async function closeHidden(keys: ReadonlySet<string | undefined>): Promise<void> {
  const hidden = () => allTabs().filter((tab) => !tab.isActive && keys.has(keyOf(tab)));
  for (const tab of hidden()) await saveIfScratch(tab);
  const isShown = (tab: vscode.Tab) => tabsWith(keyOf(tab)).some((other) => other.isActive);
  await closeTabs(
    hidden().filter((tab) => isSpare(tab) && (!tab.isDirty || isShown(tab) || tabsWith(keyOf(tab)).length === 1)),
  );
}

/**
 * No editor in its group takes keys while the diff view opens, so the focus waits in another group's. The diff's group
 * then counts as active, though it lacks the focus.
 */
async function showDiff(group: number, takesFocus: boolean, open: () => Thenable<unknown>): Promise<void> {
  const other = window.visibleTextEditors.find(
    ({ viewColumn }) => viewColumn !== undefined && viewColumn !== group + 1,
  );
  if (other && isActive(group)) await focusGroup(other.viewColumn! - 1);
  await open();
  if (takesFocus) await focusGroup(group);
}

export function serveArranging(link: EngineLink, documents: Documents, editors: Editors): void {
  const grid = new GroupGrid();

  function keyFor(content: Content): string {
    if ('key' in content) return content.key;
    const uri = documents.uriOf(content.document);
    return content.against === undefined ? keyOfText(uri) : keyOfDiff(documents.uriOf(content.against), uri);
  }

  async function show(content: Content, group: number, takesFocus: boolean): Promise<void> {
    const key = keyFor(content);
    const { activeTab } = groupsInOrder()[group] ?? {};
    if (activeTab && keyOf(activeTab) === key) {
      // The focus may be in a peek editor, or on the other side of a diff.
      const isAstray = takesFocus && 'document' in content && isActive(group);
      if (isAstray && window.activeTextEditor?.document !== documents.ids.find(content.document))
        await focusGroup(group);
      return takesFocus ? focus(group) : undefined;
    }
    if ('key' in content) {
      const open = (focuses: boolean) => editors.tabs.show({ group, key }, focuses);
      return isDiff(key) ? showDiff(group, takesFocus, () => open(false)) : open(takesFocus);
    }
    const document =
      documents.ids.find(content.document) ?? (await workspace.openTextDocument(documents.uriOf(content.document)));
    const options = { viewColumn: group + 1, preserveFocus: true, preview: false };
    if (content.against === undefined)
      return void (await window.showTextDocument(document, { ...options, preserveFocus: !takesFocus }));
    const uri = documents.uriOf(content.against);
    await showDiff(group, takesFocus, () =>
      commands.executeCommand('vscode.diff', uri, document.uri, undefined, options),
    );
  }

  async function arrange({ tree, contents, activeGroup, closing, leaving, gathers }: Arrangement): Promise<void> {
    const wanted = contents.map((content) => content && keyFor(content));
    const moving = await vacate(closing, wanted);
    // A picture that has come to the front has the focus, and groups that merge can then hide it.
    const isAstray = !window.activeTextEditor;
    if (tree) await grid.write(tree);
    if (tree && isAstray && window.activeTextEditor) await focusGroup(activeGroup);
    // The focus goes first, since an editor that has it loses it by being given another document. Diffs go last.
    const rank = (group: number) => (isDiff(wanted[group]) ? 2 : group === activeGroup ? 0 : 1);
    for (const group of [...contents.keys()].sort((a, b) => rank(a) - rank(b)))
      if (contents[group]) await show(contents[group], group, group === activeGroup);
    await focus(activeGroup);
    await closeHidden(new Set([...moving, ...leaving, ...(gathers ? wanted : [])]));
  }

  link.serve({
    arrange: (arrangement) => editors.rearranging(() => arrange(arrangement)),
    groupTree: () => grid.read(),
  });
}
