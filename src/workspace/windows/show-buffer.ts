// Showing a buffer in a new window, in one that has it already ('switchbuf'), or in the preview window.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { editFile, type Editing } from '../switching/edit';
import { noteJump } from '../../navigation/cursor/jumps';
import { closeWindow } from './close';
import { checkMaySwitch } from '../switching/abandon';
import { enterWindow, goToWindow } from './enter';
import { previewWindow, windowOnBuffer } from '../../display/layout/find';
import { type Splitting, splitWindow } from './split';
import { inPreviewPopup } from './popups';

/** Goes to a window on the buffer, if 'switchbuf' says to look for one and there is one. */
export function useOpenWindow(editor: Editor, buffer: TextBuffer): boolean {
  const { switchbuf } = editor.options;
  const window = /useopen|usetab/.test(switchbuf)
    ? windowOnBuffer(editor, buffer, switchbuf.includes('usetab'))
    : undefined;
  if (window) enterWindow(editor, window);
  return window !== undefined;
}

/** From a window with 'winfixbuf', a command that visits buffers starts in the previous window, or else in a new one. */
export function avoidFixedWindow(editor: Editor): void {
  const { previousWindow } = editor.layout.tab;
  if (previousWindow && !previousWindow.options.winfixbuf) goToWindow(editor, previousWindow);
  if (editor.window.options.winfixbuf) editor.messages.attempt(() => splitWindow(editor));
  checkMaySwitch(editor.window);
}

function unbind(window: Window): void {
  window.options.scrollbind = window.options.cursorbind = false;
}

/** Splits as 'switchbuf' says, for a command that goes on to show another buffer. */
export function splitForBuffer(editor: Editor): void {
  const { options, modifiers, layout } = editor;
  if (options.switchbuf.includes('newtab'))
    editor.modifiers = { ...modifiers, tab: modifiers.tab ?? layout.tabs.indexOf(layout.tab) + 1 };
  splitWindow(editor, { vertical: options.switchbuf.includes('vsplit') || undefined });
  unbind(editor.window);
}

/** As `:split {file}`. The new window is closed again if the file can't be edited. */
export function editInNewWindow(editor: Editor, editing: Editing, splitting?: Splitting): boolean {
  const { window: origin } = editor;
  const window = splitWindow(editor, splitting);
  if (editor.window !== window) return false;
  unbind(editor.window);
  let isEdited = false;
  try {
    noteJump(editor);
    isEdited = editFile(editor, { ...editing, hide: true, isInNewWindow: true });
  } finally {
    if (!isEdited && window === editor.window && !editor.layout.hasOneWindow) closeWindow(editor, window);
  }
  const isNeighbour = origin.exists && origin.tab === editor.layout.tab && origin.buffer !== editor.buffer;
  if (isEdited && isNeighbour && editing.name !== '' && !editor.modifiers.keepalt)
    origin.alternate = editor.buffer.number;
  return isEdited;
}

/** Runs `work` in the preview window, which is opened if need be, and comes back. */
export function inPreviewWindow(editor: Editor, work: () => void, height = editor.options.previewheight): void {
  if (editor.options.previewpopup !== '') return inPreviewPopup(editor, work);
  editor.popups.withRole('preview')?.finish(-1);
  const { window: origin } = editor;
  const existing = previewWindow(editor);
  if (existing) enterWindow(editor, existing);
  else {
    Object.assign(splitWindow(editor, { size: height }).options, {
      previewwindow: true,
      winfixheight: true,
      diff: false,
      foldcolumn: 0,
    });
    unbind(editor.window);
  }
  try {
    work();
  } finally {
    if (origin.exists) enterWindow(editor, origin);
  }
}
