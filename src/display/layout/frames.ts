// Putting a window into a tab page's tree of frames, and taking one out. No autocommand runs here.
import type { Editor } from '../../editor/editor';
import { type Axis, type Frame, otherAxis, Pane, Split, windowsIn } from '../../editor/windows/frame';
import type { TabPage } from '../../editor/windows/layout';
import type { Window } from '../../editor/windows/window';
import { clamp } from '../../text/position';
import {
  equalize,
  equalizesAlong,
  isFixed,
  leastSize,
  minimumOf,
  resizeFrame,
  screenSize,
  setWindowSize,
} from './sizes';

export interface Placement {
  readonly axis: Axis;
  /** The window to divide; with none, the new one spans the whole tab page. */
  readonly beside: Window | undefined;
  readonly after: boolean;
  /** 0 for half. */
  readonly size: number;
}

function replaceFrame(tab: TabPage, old: Frame, frames: Frame[]): void {
  const { parent } = old;
  for (const frame of frames) frame.parent = parent;
  if (parent) parent.children.splice(parent.children.indexOf(old), 1, ...frames);
  else tab.root = frames[0];
}

/** The cells along the axis that a new window could have at most, with the others as small as they may be. */
export function roomForWindow(editor: Editor, { axis, beside }: Pick<Placement, 'axis' | 'beside'>): number {
  const { root, windows } = editor.layout.tab;
  const lostToStatusLine = screenSize(editor, axis, windows.length) - screenSize(editor, axis, windows.length + 1);
  let frame: Frame = beside?.pane ?? root;
  let needed = minimumOf(editor, frame, axis, null) + lostToStatusLine + 1;
  for (; editor.options.equalalways && frame.parent; frame = frame.parent) {
    if (frame.parent.axis !== axis) continue;
    for (const other of frame.parent.children) if (other !== frame) needed += minimumOf(editor, other, axis, null);
  }
  return frame[axis] - needed;
}

function link(tab: TabPage, pane: Pane, neighbour: Frame, { axis, after }: Placement): void {
  let split = neighbour instanceof Split && neighbour.axis === axis ? neighbour : neighbour.parent;
  if (split?.axis !== axis) {
    split = new Split(axis, [neighbour]);
    replaceFrame(tab, neighbour, [split]);
    neighbour.parent = split;
    split[axis] = neighbour[axis] + pane[axis];
    split[otherAxis(axis)] = neighbour[otherAxis(axis)];
  }
  const { children } = split;
  if (split === neighbour) split[axis] += pane[axis];
  const index = split === neighbour ? (after ? children.length : 0) : children.indexOf(neighbour) + Number(after);
  children.splice(index, 0, pane);
  pane.parent = split;
  tab.windows = windowsIn(tab.root);
}

export function insertWindow(editor: Editor, window: Window, placement: Placement): void {
  const { tab } = editor.layout;
  const { axis, beside, after } = placement;
  const room = roomForWindow(editor, placement);
  const count = tab.windows.length;
  const statusChange = screenSize(editor, 'height', count + 1) - screenSize(editor, 'height', count);
  if (statusChange !== 0) resizeFrame(editor, tab.root, 'height', tab.root.height + statusChange);

  const neighbour = beside?.pane ?? tab.root;
  const model = beside ?? tab.windows.at(after ? -1 : 0)!;
  const least = leastSize(editor, axis);
  const size = clamp(placement.size || (model.pane[axis] - 1) >> 1, Math.max(least, 1), room);
  const fallsShort = model.pane[axis] - size - 2 < least;
  if (isFixed(model.pane, axis)) setWindowSize(editor, model, axis, model[axis] + size + 1);
  const rest = neighbour[axis] - size - 1;
  const isLarger = (other: Frame) =>
    other !== neighbour && other instanceof Pane && other[axis] > Math.min(size + 1, rest);
  const wantsEqual = editor.options.equalalways && placement.size === 0 && equalizesAlong(editor, axis);
  const isUneven = model.pane.parent?.children.some((other) => other !== model.pane && isLarger(other)) ?? false;

  window.tab = tab;
  resizeFrame(editor, window.pane, otherAxis(axis), neighbour[otherAxis(axis)]);
  resizeFrame(editor, window.pane, axis, size + 1);
  resizeFrame(editor, neighbour, axis, rest, !after);
  link(tab, window.pane, neighbour, placement);
  if (fallsShort || (wantsEqual && isUneven)) equalize(editor, axis, { favoured: window, onlyNearby: true });
}

/** The frame that gets a closing window's room: the nearest that isn't fixed, on the side that it was split from. */
export function heirOf({ options }: Editor, pane: Pane): Frame {
  const { children, axis } = pane.parent!;
  const index = children.indexOf(pane);
  const side = (axis === 'height' ? options.splitbelow : options.splitright) ? -1 : 1;
  const adjacent = [children[index + side], children[index - side]].filter(Boolean);
  const further = children
    .filter((child) => child !== pane)
    .sort((a, b) => Math.abs(children.indexOf(a) - index) - Math.abs(children.indexOf(b) - index));
  return [...adjacent, ...further].find((frame) => !isFixed(frame, axis)) ?? adjacent[0];
}

/** Takes out a window that is not its tab page's only one. Returns the first window of those that get its room. */
export function removeWindow(editor: Editor, { pane, tab }: Window): Window {
  const parent = pane.parent!;
  const { axis, children } = parent;
  const heir = heirOf(editor, pane);
  resizeFrame(editor, heir, axis, heir[axis] + pane[axis], children.indexOf(heir) > children.indexOf(pane));
  children.splice(children.indexOf(pane), 1);
  pane.parent = undefined;
  if (children.length === 1) {
    const [only] = children;
    replaceFrame(tab, parent, only instanceof Split && only.axis === parent.parent?.axis ? only.children : [only]);
  }
  const count = tab.windows.length;
  tab.windows = windowsIn(tab.root);
  const statusChange = screenSize(editor, 'height', count - 1) - screenSize(editor, 'height', count);
  if (statusChange !== 0) resizeFrame(editor, tab.root, 'height', tab.root.height + statusChange);
  return windowsIn(heir)[0];
}

/** Two windows of one tab page change places, and each takes the other's size. */
export function swapWindows(editor: Editor, a: Window, b: Window): void {
  [a.pane, b.pane] = [b.pane, a.pane];
  for (const window of [a, b]) {
    window.pane.window = window;
    for (const axis of ['height', 'width'] as const) resizeFrame(editor, window.pane, axis, window.pane[axis]);
  }
  a.tab.windows = windowsIn(a.tab.root);
}
