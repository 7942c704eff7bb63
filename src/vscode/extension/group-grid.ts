// The shape of the editor groups. VS Code reads and sets it only for the window that is active, be that the main one or
// a floating one, while the engine has all their groups in one row.
import * as vscode from 'vscode';
import type { GroupTree } from '../protocol/editors';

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

function toNative({ children = [], direction }: GroupTree): NativeLayout[] {
  const total = children.reduce((sum, { size }) => sum + size, 0);
  return children.flatMap((child) => {
    const size = child.size / total;
    if (child.direction === direction) return toNative(child).map((part) => ({ ...part, size: part.size! * size }));
    return { size, ...(child.children && { groups: toNative(child) }) };
  });
}

const leafCount = ({ children }: GroupTree): number => children?.reduce((sum, child) => sum + leafCount(child), 0) ?? 1;

/** The tree with only its leaves from `first` to before `end`. */
function pruned(tree: GroupTree, first: number, end: number): GroupTree | undefined {
  if (!tree.children) return first <= 0 && end > 0 ? tree : undefined;
  let passed = 0;
  const children = tree.children.flatMap((child) => {
    const kept = pruned(child, first - passed, end - passed);
    passed += leafCount(child);
    return kept ?? [];
  });
  return children.length > 1 ? { ...tree, children } : children[0] && { ...children[0], size: tree.size };
}

export class GroupGrid {
  /** How many groups came before those of each window, when it was last active. */
  private readonly starts = new Set([0]);

  async read(): Promise<GroupTree> {
    const { tree, before, after } = await this.activeWindow();
    const others = (count: number) => Array.from({ length: count }, () => ({ size: 1 }));
    if (before + after === 0) return tree;
    return {
      size: 1,
      direction: 'row',
      children: [...others(before), { ...tree, size: leafCount(tree) }, ...others(after)],
    };
  }

  /** Groups come and go in the active window. */
  async write(whole: GroupTree): Promise<void> {
    const { before, after } = window.tabGroups.all.length > 1 ? await this.activeWindow() : { before: 0, after: 0 };
    const tree = pruned(whole, before, leafCount(whole) - after);
    if (!tree) return;
    const groups = tree.children ? toNative(tree) : [{}];
    await commands.executeCommand('vscode.setEditorLayout', {
      orientation: tree.direction === 'column' ? 1 : 0,
      groups,
    });
  }

  /** Groups are numbered window by window. The API doesn't say where one's numbers start, only how many it has. */
  private async activeWindow(): Promise<{ tree: GroupTree; before: number; after: number }> {
    const layout = await commands.executeCommand<NativeLayout>('vscode.getEditorLayout');
    const tree = fromNative(layout, layout.orientation !== 1);
    const [count, active] = [leafCount(tree), window.tabGroups.activeTabGroup.viewColumn - 1];
    const others = Math.max(window.tabGroups.all.length - count, 0);
    const fits = (start: number) => start <= others && start <= active && active < start + count;
    const before = [...[...this.starts].reverse(), others].find(fits) ?? Math.min(active, others);
    this.starts.add(before);
    return { tree, before, after: others - before };
  }
}
