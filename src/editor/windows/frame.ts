// The tree that divides a tab page among its windows. A frame's size counts a status line and a separator for every
// window. Where the screen has none, at its right and sometimes at its bottom, the root is one cell larger than the
// screen, so that no rule needs an exception for the last window.
import type { Window } from './window';

export type Axis = 'height' | 'width';

export const otherAxis = (axis: Axis): Axis => (axis === 'height' ? 'width' : 'height');

abstract class Area {
  parent: Split | undefined;
  height = 0;
  width = 0;
}

export class Pane extends Area {
  constructor(public window: Window) {
    super();
  }
}

/** Its children share its `axis`: they are above each other for 'height', and side by side for 'width'. */
export class Split extends Area {
  constructor(
    readonly axis: Axis,
    public children: Frame[],
  ) {
    super();
  }
}

export type Frame = Pane | Split;

/** In the order of their numbers. */
export const windowsIn = (frame: Frame): Window[] =>
  frame instanceof Pane ? [frame.window] : frame.children.flatMap(windowsIn);

export function holds(frame: Frame, window: Window | undefined): boolean {
  for (let inner: Frame | undefined = window?.pane; inner; inner = inner.parent) if (inner === frame) return true;
  return false;
}

/** The cells between the root's top or left and the frame. */
export function offsetOf(frame: Frame, axis: Axis): number {
  const { parent } = frame;
  if (!parent) return 0;
  const before = parent.axis === axis ? parent.children.slice(0, parent.children.indexOf(frame)) : [];
  return before.reduce((sum, sibling) => sum + sibling[axis], offsetOf(parent, axis));
}
