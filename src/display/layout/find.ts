// Finding windows: by number, by id, by buffer and by place.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { type Axis, type Frame, offsetOf, otherAxis, Pane } from '../../editor/windows/frame';
import type { TabPage } from '../../editor/windows/layout';
import type { Window } from '../../editor/windows/window';
import { columnOf } from '../../text/columns';
import { clamp } from '../../text/position';
import { tabLineHeight } from './sizes';

/** Ids start here, so that a smaller number is a window's number. */
const LOWEST_WINDOW_ID = 1000;

export function windowWithId({ layout, popups }: Editor, id: number): Window | undefined {
  for (const tab of layout.tabs) for (const window of tab.windows) if (window.id === id) return window;
  return layout.hiddenWindows.find((window) => window.id === id) ?? popups.withId(id)?.window;
}

/** A window's number in a tab page, or its id. 0 is the tab page's current window. An id is looked for everywhere. */
export function findWindow(editor: Editor, numberOrId: number, tab?: TabPage): Window | undefined {
  if (numberOrId === 0) return !tab || tab === editor.layout.tab ? editor.window : tab.window;
  if (numberOrId < LOWEST_WINDOW_ID) return (tab ?? editor.layout.tab).numbered[numberOrId - 1];
  const window = windowWithId(editor, numberOrId);
  return !tab || window?.tab === tab ? window : undefined;
}

/** 0 is the current tab page. */
export const findTab = ({ layout }: Editor, number: number): TabPage | undefined =>
  number === 0 ? layout.tab : layout.tabs[number - 1];

export const windowNumber = (window: Window): number => Math.max(window.tab.numbered.indexOf(window), 0) + 1;
export const tabNumber = ({ layout }: Editor, tab = layout.tab): number => layout.tabs.indexOf(tab) + 1;

export const previewWindow = ({ layout, popups }: Editor): Window | undefined =>
  layout.tab.windows.find((window) => window.options.previewwindow) ?? popups.withRole('preview')?.window;

/** The first window on a buffer in the current tab page, or with `anyTab` in another. */
export function windowOnBuffer({ layout }: Editor, buffer: TextBuffer, anyTab = false): Window | undefined {
  const shows = (window: Window) => window.buffer === buffer;
  return layout.tab.windows.find(shows) ?? (anyTab ? layout.allWindows().find(shows) : undefined);
}

/** The screen cell of a window's top left corner, from 0. */
export const screenPosition = (editor: Editor, { pane }: Window): { row: number; column: number } => ({
  row: offsetOf(pane, 'height') + tabLineHeight(editor),
  column: offsetOf(pane, 'width'),
});

/** The window `count` steps away, or as far as there are windows. Of several, the one in line with the cursor. */
export function neighbourOf(start: Window, axis: Axis, step: 1 | -1, count = 1): Window {
  const across = otherAxis(axis);
  const { cursor, view, buffer } = start;
  const column = columnOf(buffer.line(cursor.line), cursor.col, buffer.tabStops) - view.leftColumn;
  const inside = across === 'height' ? cursor.line - view.topLine : column % Math.max(start.width, 1);
  const aim = offsetOf(start.pane, across) + clamp(inside, 0, Math.max(start[across] - 1, 0));
  let found: Pane = start.pane;
  for (let left = count; left > 0; left--) {
    let next: Frame | undefined;
    for (let frame: Frame = found; frame.parent && !next; frame = frame.parent) {
      if (frame.parent.axis === axis) next = frame.parent.children[frame.parent.children.indexOf(frame) + step];
    }
    if (!next) break;
    while (!(next instanceof Pane)) {
      const children: Frame[] = next.children;
      if (next.axis === axis) next = children.at(step > 0 ? 0 : -1)!;
      else next = children.find((child) => offsetOf(child, across) + child[across] > aim) ?? children.at(-1)!;
    }
    found = next;
  }
  return found.window;
}
