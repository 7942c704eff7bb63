// The arithmetic of window sizes. Every rule is written once, for an axis. A window's cell of status line or
// separator is part of its frame's size, so a frame is one larger than its window.
import type { Editor } from '../../editor/editor';
import { type Axis, type Frame, holds, Pane, type Split } from '../../editor/windows/frame';
import type { TabPage } from '../../editor/windows/layout';
import type { Window } from '../../editor/windows/window';

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/** 'winminheight' or 'winminwidth'. */
export const leastSize = ({ options }: Editor, axis: Axis): number =>
  axis === 'height' ? options.winminheight : options.winminwidth;

/** 'winheight' or 'winwidth'. */
export const preferredSize = ({ options }: Editor, axis: Axis): number =>
  axis === 'height' ? options.winheight : options.winwidth;

/** Adds up a measure of windows along an axis; across it, the largest counts. */
function measure(frame: Frame, axis: Axis, ofWindow: (window: Window) => number): number {
  if (frame instanceof Pane) return ofWindow(frame.window);
  const measures = frame.children.map((child) => measure(child, axis, ofWindow));
  return frame.axis === axis ? sum(measures) : Math.max(...measures);
}

/** The least that a frame needs. `shown`, the current window by default, keeps one cell whatever the options say. */
export function minimumOf(editor: Editor, frame: Frame, axis: Axis, shown: Window | null = editor.window): number {
  const least = leastSize(editor, axis);
  return measure(frame, axis, (window) => 1 + (window === shown ? Math.max(least, 1) : least));
}

/** Whether 'winfixheight' or 'winfixwidth' holds the frame's size. */
export function isFixed(frame: Frame, axis: Axis): boolean {
  if (frame instanceof Pane) return frame.window.options[axis === 'height' ? 'winfixheight' : 'winfixwidth'];
  const holdsSize = (child: Frame) => isFixed(child, axis);
  return frame.axis === axis ? frame.children.every(holdsSize) : frame.children.some(holdsSize);
}

/** Scrolls so that the cursor stays at the same fraction of a window whose height changes. */
function keepCursorRow({ options, workbench }: Editor, window: Window, height: number): void {
  const { view, cursor, buffer } = window;
  const row = cursor.line - view.topLine;
  const fits = height >= buffer.lineCount && view.topLine === 1;
  if (workbench || options.splitkeep !== 'cursor' || height === window.height || height < 1 || fits) return;
  if (row < 0 || row >= window.height) return;
  view.topLine = Math.max(cursor.line - (Math.ceil(((row + 0.5) * height) / window.height) - 1), 1);
}

const fixedLast = (frames: Frame[], axis: Axis): Frame[] =>
  frames.toSorted((a, b) => Number(isFixed(a, axis)) - Number(isFixed(b, axis)));

/** Gives a frame a size. Inside it the last window takes the difference, or the first with `fromStart`, even if fixed. */
export function resizeFrame(
  editor: Editor,
  frame: Frame,
  axis: Axis,
  size: number,
  fromStart = false,
  sparesFixed = false,
): void {
  if (frame instanceof Pane) {
    const { window } = frame;
    if (axis === 'height' && frame.height !== size) window.options.scroll = Math.max((size - 1) >> 1, 1);
    if (axis === 'height') keepCursorRow(editor, window, size - 1);
    window[axis] = Math.max(size - 1, 0);
  } else if (frame.axis !== axis) {
    for (const child of frame.children) resizeFrame(editor, child, axis, size, fromStart, sparesFixed);
  } else {
    const order = fromStart ? frame.children : frame.children.toReversed();
    const change = size - sum(order.map((child) => child[axis]));
    const left = spread(editor, sparesFixed ? fixedLast(order, axis) : order, axis, change, fromStart, sparesFixed);
    if (left !== 0) resizeFrame(editor, order[0], axis, Math.max(order[0][axis] + left, 1), fromStart);
  }
  frame[axis] = size;
}

/** Grows the first of `frames`, or shrinks them in turn. Returns what could not be taken. */
function spread(
  editor: Editor,
  frames: Frame[],
  axis: Axis,
  change: number,
  fromStart = false,
  sparesFixed = false,
): number {
  let left = change;
  for (const frame of frames) {
    if (left === 0) break;
    const taken = Math.max(left, Math.min(minimumOf(editor, frame, axis) - frame[axis], 0));
    resizeFrame(editor, frame, axis, frame[axis] + taken, fromStart, sparesFixed);
    left -= taken;
  }
  return left;
}

/** The rows above the windows that the tab line takes. */
export function tabLineHeight({ options, layout }: Editor): number {
  return options.showtabline === 2 || (options.showtabline === 1 && layout.tabs.length > 1) ? 1 : 0;
}

export function hasLastStatusLine({ options }: Editor, windowCount: number): boolean {
  return options.laststatus >= 2 || (options.laststatus === 1 && windowCount > 1);
}

/** The size of the root frame for a number of windows. */
export function screenSize(editor: Editor, axis: Axis, windowCount: number): number {
  const { lines, columns, cmdheight } = editor.options;
  if (axis === 'width') return columns + 1;
  return lines - cmdheight - tabLineHeight(editor) + (hasLastStatusLine(editor, windowCount) ? 0 : 1);
}

/** Call it when 'lines', 'columns', 'cmdheight', 'laststatus' or 'showtabline' changes. */
export function fitToScreen(editor: Editor, tab: TabPage = editor.layout.tab): void {
  for (const axis of ['height', 'width'] as const) {
    const size = Math.max(screenSize(editor, axis, tab.windows.length), 2);
    if (size !== tab.root[axis]) resizeFrame(editor, tab.root, axis, size, false, true);
  }
}

/** The most that a frame can have while its parent stays as it is. */
function roomFor(editor: Editor, frame: Frame, parent: Split): number {
  const others = parent.children.filter((child) => child !== frame);
  return parent[parent.axis] - sum(others.map((child) => minimumOf(editor, child, parent.axis)));
}

/** Fixed frames keep no more between them than `spare`, when a neighbour needs room. Returns what they gave. */
function takeFromFixed(editor: Editor, frames: Frame[], axis: Axis, needed: number, spare: number): number {
  const excess = sum(frames.map((frame) => (isFixed(frame, axis) ? frame[axis] : 0))) - spare;
  let [left, taken] = [needed, 0];
  for (const frame of frames) {
    const most = Math.min(left, frame[axis] - minimumOf(editor, frame, axis));
    const given = Math.max(isFixed(frame, axis) ? Math.min(most, excess - taken) : most, 0);
    left -= given;
    if (given === 0 || !isFixed(frame, axis)) continue;
    resizeFrame(editor, frame, axis, frame[axis] - given);
    taken += given;
  }
  return taken;
}

function claimSize(editor: Editor, tab: TabPage, frame: Frame, axis: Axis, wanted: number): void {
  const { parent } = frame;
  if (wanted === frame[axis]) return;
  if (!parent) {
    // Rows that the windows give up go to the command line; columns have nowhere to go.
    if (axis === 'height')
      resizeFrame(editor, frame, axis, Math.min(wanted, screenSize(editor, axis, tab.windows.length)));
    return;
  }
  if (parent.axis !== axis)
    return claimSize(editor, tab, parent, axis, Math.max(wanted, minimumOf(editor, parent, axis)));
  const lacking = wanted - roomFor(editor, frame, parent);
  if (lacking > 0 && parent.parent) claimSize(editor, tab, parent, axis, parent[axis] + lacking);
  const size = Math.min(wanted, roomFor(editor, frame, parent));
  const index = parent.children.indexOf(frame);
  const neighbours = [...parent.children.slice(index + 1), ...parent.children.slice(0, index).reverse()];
  const spare = roomFor(editor, frame, parent) - size;
  const taken = axis === 'height' ? takeFromFixed(editor, neighbours, axis, size - frame[axis], spare) : 0;
  const left = spread(editor, fixedLast(neighbours, axis), axis, frame[axis] + taken - size);
  resizeFrame(editor, frame, axis, size + left);
}

/** As `:resize`: room comes from the windows after it, and then from those before. */
export function setWindowSize(editor: Editor, window: Window, axis: Axis, size: number): void {
  if (window.kind === 'autocmd') return;
  const least = window === editor.window ? Math.max(leastSize(editor, axis), 1) : 0;
  claimSize(editor, window.tab, window.pane, axis, Math.max(size, least) + 1);
}

/** Moves the status line or separator after a window, as dragging it would. Returns false if it has none to move. */
export function moveEdge(editor: Editor, window: Window, axis: Axis, offset: number): boolean {
  let frame: Frame = window.pane;
  while (frame.parent && (frame.parent.axis !== axis || frame.parent.children.at(-1) === frame)) frame = frame.parent;
  if (!frame.parent) return false;
  const { children } = frame.parent;
  const before = children.slice(0, children.indexOf(frame) + 1).reverse();
  const after = children.slice(before.length);
  const [growing, shrinking] = offset > 0 ? [before[0], after] : [after[0], before];
  let moved = 0;
  for (const each of shrinking) {
    const taken = Math.min(Math.abs(offset) - moved, Math.max(each[axis] - minimumOf(editor, each, axis), 0));
    resizeFrame(editor, each, axis, each[axis] - taken, offset > 0);
    moved += taken;
  }
  resizeFrame(editor, growing, axis, growing[axis] + moved, offset < 0);
  return true;
}

/** Equal shares of `total` for each window in line, but the preferred size for `favoured` if its share is less. */
function equalShares(editor: Editor, { children, axis }: Split, total: number, favoured: Window): number[] {
  const least = leastSize(editor, axis);
  const preferred = preferredSize(editor, axis);
  const sizes = children.map((child) => minimumOf(editor, child, axis, null));
  const slots = children.map((child) => (isFixed(child, axis) ? 0 : measure(child, axis, () => 1)));
  const favourite = children.findIndex((child) => holds(child, favoured));
  let spare = total - sum(sizes);
  const give = (index: number, amount: number): void => {
    const given = Math.max(Math.min(amount, spare), 0);
    sizes[index] += given;
    spare -= given;
  };
  // In a frame that holds more than the favoured window, the others may already leave it the room that it wants.
  const wanted = (index: number) =>
    measure(children[index], axis, (window) => 1 + (window === favoured ? preferred : least)) - sizes[index];
  const promised = favourite < 0 ? 0 : Math.min(wanted(favourite), spare);
  if (favourite >= 0) give(favourite, promised);
  children.forEach((child, index) => slots[index] === 0 && give(index, child[axis] - sizes[index]));
  let count = sum(slots);
  if (favourite >= 0 && slots[favourite] > 0) {
    const hasPlenty = count > 1 && Math.ceil(spare / (count - 1)) > preferred;
    if (hasPlenty) give(favourite, Math.ceil((spare + preferred - least) / count) - (preferred - least));
    slots[favourite]--;
    count--;
  }
  for (const [index, child] of children.entries()) {
    if (isFixed(child, axis)) continue;
    give(index, count === 0 ? spare : Math.floor((slots[index] * spare + (count >> 1)) / count));
    count -= slots[index];
  }
  sizes[sizes.length - 1] += spare;
  return sizes;
}

interface Equalizing {
  readonly favoured?: Window;
  /** Leaves alone the frames at the top level that keep their size and don't hold the favoured window. */
  readonly onlyNearby?: boolean;
}

/** Makes the windows of the current tab page equal along an axis. */
export function equalize(editor: Editor, axis: Axis, { favoured = editor.window, onlyNearby }: Equalizing = {}): void {
  const visit = (frame: Frame, size: number): void => {
    if (frame instanceof Pane) return resizeFrame(editor, frame, axis, size);
    const sizes = frame.axis === axis ? equalShares(editor, frame, size, favoured) : frame.children.map(() => size);
    frame[axis] = size;
    frame.children.forEach((child, index) => {
      const isApart = onlyNearby && !frame.parent && frame.axis !== axis && !holds(child, favoured);
      if (!isApart || child[axis] !== sizes[index]) visit(child, sizes[index]);
    });
  };
  const { root } = editor.layout.tab;
  visit(root, root[axis]);
}

/** Whether 'eadirection' lets 'equalalways' act along an axis. */
export const equalizesAlong = ({ options }: Editor, axis: Axis): boolean =>
  options.eadirection !== (axis === 'height' ? 'hor' : 'ver');

/** As CTRL-W =. */
export function equalizeAll(editor: Editor): void {
  for (const axis of ['height', 'width'] as const) if (equalizesAlong(editor, axis)) equalize(editor, axis);
}

/** Gives the current window at least 'winheight' and 'winwidth'. */
export function growCurrentWindow(editor: Editor, except?: Axis): void {
  const { window } = editor;
  for (const axis of ['height', 'width'] as const) {
    const least = axis === except || isFixed(window.pane, axis) ? 1 : preferredSize(editor, axis);
    if (window[axis] < least) setWindowSize(editor, window, axis, least);
  }
}

/** Another window may have taken all of the current one's room, but keys need a cell to work in. */
export function ensureRoom(editor: Editor): void {
  const { window } = editor;
  if (window.kind === 'popup') return;
  if (window.height === 0) setWindowSize(editor, window, 'height', 1);
  if (window.width === 0) setWindowSize(editor, window, 'width', 1);
}

/** Remembers the sizes in the current tab page. The result puts them back, if it has the same windows and room by then. */
export function saveSizes(editor: Editor): () => void {
  const { tab } = editor.layout;
  const saved = tab.windows.map((window) => ({ window, width: window.pane.width, height: window.pane.height }));
  const rows = () => screenSize(editor, 'height', saved.length);
  const rowsBefore = rows();
  return () => {
    if (rows() !== rowsBefore) return;
    if (tab.windows.length !== saved.length || saved.some(({ window }, index) => tab.windows[index] !== window)) return;
    // Setting one size can disturb an earlier one, which the second round mends.
    for (const { window, width, height } of [...saved, ...saved]) {
      claimSize(editor, tab, window.pane, 'width', width);
      claimSize(editor, tab, window.pane, 'height', height);
    }
  };
}
