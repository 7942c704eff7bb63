// Makes the editor groups show the engine's windows. Groups are matched to windows by their order, and are made with
// `setEditorLayout`, which alone leaves the focus in a text editor throughout, so that no key goes astray.
import * as vscode from 'vscode';
import type { Arrangement, GroupTree } from '../protocol/editors';
import { showDocument } from './addresses';
import type { Documents } from './documents';
import { type Editors, groupsInOrder } from './editors';
import type { EngineLink } from './engine-link';
import { kindOf, tabsOf } from './uris';

const { commands, window } = vscode;

/** VS Code's own form, in which directions alternate from the root's: 0 is a row. */
interface NativeLayout {
  readonly orientation?: 0 | 1;
  readonly size?: number;
  readonly groups?: readonly NativeLayout[];
}

function fromNative({ size = 1, groups }: NativeLayout, isRow: boolean): GroupTree {
  if (!groups) return { size };
  if (groups.length === 1) return { ...fromNative(groups[0], !isRow), size };
  return { size, direction: isRow ? 'row' : 'column', children: groups.map((group) => fromNative(group, !isRow)) };
}

function toNative({ children = [] }: GroupTree): NativeLayout[] {
  const total = children.reduce((sum, { size }) => sum + size, 0);
  return children.map((child) => ({ size: child.size / total, ...(child.children && { groups: toNative(child) }) }));
}

async function closeTabs(tabs: vscode.Tab[]): Promise<void> {
  if (tabs.length > 0) await window.tabGroups.close(tabs, true).then(undefined, () => false);
}

export function serveArranging(link: EngineLink, documents: Documents, editors: Editors): void {
  /** A document ends with its last tab, so that one waits if the document is yet to be shown. Returns those that wait. */
  async function vacate({ closing, documents: shown }: Arrangement): Promise<Set<number>> {
    const groups = groupsInOrder();
    const tabs: vscode.Tab[] = [];
    const moving = new Set<number>();
    for (const { group, document: id } of closing) {
      const document = documents.ids.find(id);
      if (!document) continue;
      if (document.isDirty && kindOf(document.uri) === 'scratch') await document.save();
      const all = tabsOf(document.uri).filter((tab) => !tabs.includes(tab));
      if (all.length === 1 && shown.includes(id)) moving.add(id);
      // The last tab of a changed file stays, as its buffer does.
      else if (!document.isDirty || all.length > 1)
        tabs.push(...all.filter((tab) => tab.group.viewColumn === groups[group]?.viewColumn));
    }
    await closeTabs(tabs);
    return moving;
  }

  function tabsLeftBehind(id: number): vscode.Tab[] {
    const document = documents.ids.find(id);
    const tabs = document ? tabsOf(document.uri) : [];
    return tabs.some(({ isActive }) => isActive) ? tabs.filter(({ isActive }) => !isActive) : [];
  }

  async function show(id: number | undefined, group: number, takesFocus: boolean): Promise<void> {
    const document = id === undefined ? undefined : documents.ids.find(id);
    const viewColumn = group + 1;
    const candidates = takesFocus ? [window.activeTextEditor] : window.visibleTextEditors;
    const columnOf = (editor: vscode.TextEditor) => editor.viewColumn ?? window.tabGroups.activeTabGroup.viewColumn;
    if (!document || candidates.some((editor) => editor?.document === document && columnOf(editor) === viewColumn))
      return;
    await showDocument(document, { viewColumn, preserveFocus: !takesFocus, preview: false });
  }

  async function arrange(arrangement: Arrangement): Promise<void> {
    const { tree, documents: shown, activeGroup } = arrangement;
    const moving = await vacate(arrangement);
    if (tree) {
      const layout = {
        orientation: tree.direction === 'column' ? 1 : 0,
        groups: tree.children ? toNative(tree) : [{}],
      };
      await commands.executeCommand('vscode.setEditorLayout', layout);
    }
    for (const [group, id] of shown.entries()) if (group !== activeGroup) await show(id, group, false);
    await show(shown[activeGroup], activeGroup, true);
    await closeTabs([...moving].flatMap(tabsLeftBehind));
  }

  link.serve({
    arrange: (arrangement) => editors.rearranging(() => arrange(arrangement)),
    async groupTree() {
      const layout = await commands.executeCommand<NativeLayout>('vscode.getEditorLayout');
      return fromNative(layout, layout.orientation !== 1);
    },
  });
}
