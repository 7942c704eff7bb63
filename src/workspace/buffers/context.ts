// Making another window or buffer the current one for a moment, with no autocommands and no trace.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { Window } from '../../editor/windows/window';
import { clampCursor } from '../../navigation/cursor/cursor';
import { followWindowDirectory } from '../../files/directory';

/** The only place where the current window changes. */
export function makeCurrent(editor: Editor, window: Window): void {
  editor.window = window;
  editor.layout.tab = window.tab;
  if (window.kind !== 'autocmd' && window.kind !== 'popup') window.tab.window = window;
}

export function withWindow<Result>(editor: Editor, window: Window, work: () => Result): Result {
  const { window: home, layout, mode } = editor;
  if (window === home) return work();
  const { visual } = mode;
  const currentThere = window.tab.window;
  const { previousWindow } = home.tab;
  if (window.buffer !== home.buffer) mode.visual = undefined;
  makeCurrent(editor, window);
  try {
    clampCursor(editor);
    return work();
  } finally {
    if (currentThere.exists) currentThere.tab.window = currentThere;
    if (window.kind === 'autocmd') home.tab.previousWindow = previousWindow?.exists ? previousWindow : undefined;
    if (home.exists) mode.visual = visual;
    makeCurrent(editor, home.exists ? home : layout.tab.window);
    clampCursor(editor);
    followWindowDirectory(editor);
  }
}

/** Uses a window of the current tab page that shows the buffer, or else one that is never seen. */
export function withBuffer<Result>(editor: Editor, buffer: TextBuffer, work: () => Result): Result {
  if (buffer === editor.buffer) return work();
  const { layout } = editor;
  const shown = layout.tab.windows.find((window) => window.buffer === buffer);
  if (shown) return withWindow(editor, shown, work);
  const window = new Window(editor, layout.hiddenWindowId(), buffer);
  window.kind = 'autocmd';
  window.tab = layout.tab;
  layout.hiddenWindows.push(window);
  window.tab.hidden.unshift(window);
  try {
    return withWindow(editor, window, work);
  } finally {
    layout.hiddenWindows.pop();
    window.tab.hidden.shift();
    window.detach();
    window.jumps.release();
    window.exists = false;
  }
}

/** Autocommands can't close the window while `work` runs. */
export function withWindowLocked<Result>(window: Window, work: () => Result): Result {
  const { isLocked } = window;
  window.isLocked = true;
  try {
    return work();
  } finally {
    window.isLocked = isLocked;
  }
}
