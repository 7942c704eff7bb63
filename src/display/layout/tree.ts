// A tab page's layout as plain data, for `winlayout()` and for a host that has windows of its own.
import type { Editor } from '../../editor/editor';
import { type Axis, type Frame, otherAxis, Pane, Split, windowsIn } from '../../editor/windows/frame';
import type { Window } from '../../editor/windows/window';
import { resizeFrame, screenSize } from './sizes';

/** `size` is the part's share of its parent, in any unit. A 'height' split has its children above each other. */
export type WindowTree = { readonly size: number } & (
  { readonly window: Window } | { readonly axis: Axis; readonly children: readonly WindowTree[] }
);

function describe(frame: Frame): WindowTree {
  const size = frame.parent ? frame[frame.parent.axis] : 1;
  return frame instanceof Pane
    ? { size, window: frame.window }
    : { size, axis: frame.axis, children: frame.children.map(describe) };
}

export const windowTree = ({ layout }: Editor, tab = layout.tab): WindowTree => describe(tab.root);

function build(editor: Editor, tree: WindowTree, extent: Record<Axis, number>): Frame {
  if ('window' in tree) {
    const { pane } = tree.window;
    for (const axis of ['height', 'width'] as const) resizeFrame(editor, pane, axis, Math.max(extent[axis], 2));
    return pane;
  }
  const { axis, children } = tree;
  if (children.length === 1) return build(editor, children[0], extent);
  let cells = extent[axis];
  let shares = children.reduce((total, { size }) => total + size, 0);
  const frames = children.flatMap((child) => {
    const size = shares > 0 ? Math.round((cells * child.size) / shares) : 0;
    cells -= size;
    shares -= child.size;
    const frame = build(editor, child, { ...extent, [axis]: size });
    return frame instanceof Split && frame.axis === axis ? frame.children : [frame];
  });
  const split = new Split(axis, frames);
  for (const frame of frames) frame.parent = split;
  split[axis] = frames.reduce((total, frame) => total + frame[axis], 0);
  split[otherAxis(axis)] = extent[otherAxis(axis)];
  return split;
}

/** Rearranges the current tab page. The tree must hold each of its windows once. */
export function setWindowTree(editor: Editor, tree: WindowTree): void {
  const { tab } = editor.layout;
  const count = tab.windows.length;
  tab.root = build(editor, tree, {
    height: screenSize(editor, 'height', count),
    width: screenSize(editor, 'width', count),
  });
  tab.root.parent = undefined;
  tab.windows = windowsIn(tab.root);
}
