// Moving windows within a tab page and between them.
import type { Editor } from '../../editor/editor';
import { Pane, windowsIn } from '../../editor/windows/frame';
import type { Window } from '../../editor/windows/window';
import { vimError } from '../../text/errors';
import { checkMayLeave } from '../switching/abandon';
import { closeWindow } from './close';
import { enterTab, enterWindow, goToWindow } from './enter';
import { insertWindow, type Placement, removeWindow } from '../../display/layout/frames';
import { equalize, growCurrentWindow, setWindowSize } from '../../display/layout/sizes';
import { checkMaySplit, checkRoom, openTab } from './split';
import { setWindowTree, windowTree } from '../../display/layout/tree';

/** CTRL-W x: with the next window in its row or column, or with the `count`th. False if there is none. */
export function exchangeWindow(editor: Editor, count: number): boolean {
  const { window } = editor;
  const siblings = window.pane.parent?.children;
  if (!siblings) return false;
  checkMayLeave(editor);
  const index = siblings.indexOf(window.pane);
  const other = count > 0 ? siblings[count - 1] : (siblings[index + 1] ?? siblings[index - 1]);
  if (!(other instanceof Pane) || other === window.pane) return true;
  [siblings[siblings.indexOf(other)], siblings[index]] = [window.pane, other];
  window.tab.windows = windowsIn(window.tab.root);
  goToWindow(editor, other.window);
  return true;
}

/** CTRL-W r, or R with a negative count. Each window keeps its size. False if there is only one. */
export function rotateWindows(window: Window, count: number): boolean {
  const { pane, tab } = window;
  const children = pane.parent?.children;
  if (!children) return false;
  if (!children.every((child) => child instanceof Pane)) throw vimError('E443');
  children.unshift(...children.splice(-count % children.length));
  tab.windows = windowsIn(tab.root);
  return true;
}

/** Takes a window from its place and puts it in another. */
export function relocateWindow(editor: Editor, window: Window, placement: Placement): void {
  if (window.kind === 'autocmd' || window.tab.windows.length === 1) return;
  checkMaySplit(editor, window);
  const { height } = window;
  const formerAxis = window.pane.parent!.axis;
  const before = windowTree(editor);
  removeWindow(editor, window);
  try {
    checkRoom(editor, placement);
  } catch (error) {
    setWindowTree(editor, before);
    throw error;
  }
  insertWindow(editor, window, placement);
  const equalizing = { favoured: window, onlyNearby: true };
  if (formerAxis !== placement.axis) equalize(editor, formerAxis, { favoured: window });
  equalize(editor, placement.axis, equalizing);
  if (placement.size > 0) setWindowSize(editor, window, placement.axis, placement.size);
  else if (placement.axis === 'height') {
    setWindowSize(editor, window, 'height', height);
    if (editor.options.equalalways) equalize(editor, 'height', equalizing);
  }
  growCurrentWindow(editor, placement.size > 0 ? placement.axis : undefined);
}

/** CTRL-W T: the window goes to a tab page of its own, before tab page `count` if one is given. */
export function moveToNewTab(editor: Editor, count: number): void {
  const { window, layout, messages } = editor;
  if (layout.tab.windows.length === 1) return messages.say('Already only one window');
  const moved = openTab(editor, count > 0 ? Math.min(count - 1, layout.tabs.length) : undefined);
  if (window.exists) enterWindow(editor, window);
  if (window === editor.window) closeWindow(editor, window);
  if (moved.exists) enterTab(editor, moved.tab);
}
