// The engine's frames, to and from a plain tree of sizes.
import { resizeFrame } from '../display/layout/sizes';
import type { Editor } from '../editor/editor';
import { type Axis, type Frame, Split } from '../editor/windows/frame';
import type { Window } from '../editor/windows/window';

/** Its leaves are the windows, in order. Sizes count within their parent. */
export interface WindowShape {
  readonly size: number;
  readonly direction?: 'row' | 'column';
  readonly children?: readonly WindowShape[];
}

function describe(frame: Frame): WindowShape {
  const size = frame.parent ? frame[frame.parent.axis] : 1;
  if (!(frame instanceof Split)) return { size };
  return { size, direction: frame.axis === 'width' ? 'row' : 'column', children: frame.children.map(describe) };
}

export const shapeOf = ({ layout }: Editor): WindowShape => describe(layout.tab.root);

export const leafCount = ({ children }: WindowShape): number =>
  children?.reduce((sum, child) => sum + leafCount(child), 0) ?? 1;

/** Lays out the current tab page's windows as `tree` has its leaves. */
export function installShape(editor: Editor, tree: WindowShape, windows: Window[]): void {
  const { tab } = editor.layout;
  const waiting = [...windows];
  function build({ direction, children }: WindowShape, size: Record<Axis, number>): Frame {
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
  // The host's layout may have changed again since it told of the windows.
  const row: WindowShape = { size: 1, direction: 'row', children: windows.map(() => ({ size: 1 })) };
  tab.root = build(leafCount(tree) === windows.length ? tree : row, { height: tab.root.height, width: tab.root.width });
  tab.root.parent = undefined;
  tab.windows = [...windows];
}
