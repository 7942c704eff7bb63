// Makes the editor groups show the engine's windows. Groups are matched to windows by their order. Each step leaves the
// focus in a text editor, so that no key goes astray: of the ways to make groups, only `setEditorLayout` does.
import * as vscode from 'vscode';
import type { Arrangement, GroupTree } from '../protocol/editors';
import { type Documents, hasChanges } from './documents';
import { type Editors, groupsInOrder } from './editors';
import type { EngineLink } from './engine-link';
import { allTabs, kindOf, pathOf, tabsOf } from './uris';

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

/** VS Code asks about a file that has a name and has yet to be made, even an empty one. */
const closesQuietly = (document: vscode.TextDocument): boolean =>
  pathOf(document.uri) === '' ? !hasChanges(document) : !document.isDirty;

/** Without `preserveFocus` VS Code hands the focus straight on when a group goes. With it, nothing has the focus. */
async function closeTabs(tabs: vscode.Tab[]): Promise<void> {
  if (tabs.length > 0) await window.tabGroups.close(tabs).then(undefined, () => false);
}

export function serveArranging(link: EngineLink, documents: Documents, editors: Editors): void {
  /**
   * A document ends with its last tab, so that one waits if the document is yet to be shown. So does the last tab of all,
   * which holds the focus. Returns the documents that wait.
   */
  async function vacate({ closing, documents: shown }: Arrangement): Promise<Set<number>> {
    const moving = new Set<number>();
    // From the last, since a group that goes renumbers those after it.
    for (const { group, document: id } of closing.toSorted((a, b) => b.group - a.group)) {
      const document = documents.ids.find(id);
      if (!document) continue;
      if (document.isDirty && kindOf(document.uri) === 'scratch') await document.save();
      const isLast = tabsOf(document.uri).length === 1;
      if (isLast && (shown.includes(id) || allTabs().length === 1)) moving.add(id);
      // The last tab of a changed file stays, as its buffer does.
      else if (!isLast || closesQuietly(document)) await closeIn(group, document);
    }
    return moving;
  }

  async function closeIn(group: number, document: vscode.TextDocument): Promise<void> {
    const groups = groupsInOrder();
    const here = () => tabsOf(document.uri).filter((tab) => tab.group.viewColumn === groups[group]?.viewColumn);
    // When a group of a nested layout goes, VS Code hands the focus on only if that group had it.
    if (groups.length > 2 && groups[group]?.tabs.length === 1 && here().length === 1)
      await show(documents.ids.idOf(document), group, true);
    await closeTabs(here());
  }

  function tabsLeftBehind(id: number): vscode.Tab[] {
    const document = documents.ids.find(id);
    const tabs = document ? tabsOf(document.uri) : [];
    return (document && closesQuietly(document)) || tabs.some(({ isActive }) => isActive)
      ? tabs.filter(({ isActive }) => !isActive)
      : [];
  }

  async function show(id: number | undefined, group: number, takesFocus: boolean): Promise<void> {
    const document = id === undefined ? undefined : documents.ids.find(id);
    const viewColumn = group + 1;
    const candidates = takesFocus ? [window.activeTextEditor] : window.visibleTextEditors;
    const columnOf = (editor: vscode.TextEditor) => editor.viewColumn ?? window.tabGroups.activeTabGroup.viewColumn;
    if (!document || candidates.some((editor) => editor?.document === document && columnOf(editor) === viewColumn))
      return;
    await window.showTextDocument(document, { viewColumn, preserveFocus: !takesFocus, preview: false });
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
    // The focus goes first: an editor that has it loses it by being given another document.
    await show(shown[activeGroup], activeGroup, true);
    for (const [group, id] of shown.entries()) if (group !== activeGroup) await show(id, group, false);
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
