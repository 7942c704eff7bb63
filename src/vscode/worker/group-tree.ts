// The engine's frames, to and from the shape of VS Code's groups.
import { resizeFrame } from '../../display/layout/sizes';
import type { Editor } from '../../editor/editor';
import { type Axis, type Frame, Split } from '../../editor/windows/frame';
import type { Window } from '../../editor/windows/window';
import type { GroupTree } from '../protocol/editors';

function describe(frame: Frame): GroupTree {
  const size = frame.parent ? frame[frame.parent.axis] : 1;
  if (!(frame instanceof Split)) return { size };
  return { size, direction: frame.axis === 'width' ? 'row' : 'column', children: frame.children.map(describe) };
}

export const treeOf = ({ layout }: Editor): GroupTree => describe(layout.tab.root);

const leafCount = ({ children }: GroupTree): number => children?.reduce((sum, child) => sum + leafCount(child), 0) ?? 1;

/** Lays out the current tab page's windows as `tree` has its groups. */
export function installTree(editor: Editor, tree: GroupTree, windows: Window[]): void {
  const { tab } = editor.layout;
  const waiting = [...windows];
  function build({ direction, children }: GroupTree, size: Record<Axis, number>): Frame {
    if (!children) {
      const { pane } = waiting.shift()!;
      for (const axis of ['height', 'width'] as const) resizeFrame(editor, pane, axis, Math.max(size[axis], 2));
      return pane;
    }
    const axis = direction === 'row' ? 'width' : 'height';
    const total = children.reduce((sum, child) => sum + child.size, 0);
    let [passed, used] = [0, 0];
    const split = new Split(axis, []);
    for (const child of children) {
      const share = Math.round(((passed += child.size) / total) * size[axis]) - used;
      const frame = build(child, { ...size, [axis]: share });
      used += share;
      // Frames alternate in direction, so a split along the same axis joins its parent.
      split.children.push(...(frame instanceof Split && frame.axis === axis ? frame.children : [frame]));
    }
    for (const frame of split.children) frame.parent = split;
    return Object.assign(split, size);
  }
  // Groups in floating windows are not in VS Code's tree.
  const row: GroupTree = { size: 1, direction: 'row', children: windows.map(() => ({ size: 1 })) };
  tab.root = build(leafCount(tree) === windows.length ? tree : row, { height: tab.root.height, width: tab.root.width });
  tab.root.parent = undefined;
  tab.windows = [...windows];
}
