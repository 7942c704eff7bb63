// Showing another buffer in the current window, as `:buffer` does.
import { fire } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { vimError } from '../../text/errors';
import type { Position } from '../../text/position';
import { clampCursor, firstNonBlank, isInserting, moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { followBufferDirectory } from '../../files/directory';
import { noteJump } from '../../navigation/cursor/jumps';
import { restoreWindowState } from '../options/copy';
import { checkMaySwitch, mayAbandon } from './abandon';
import { makeCurrent } from '../buffers/context';
import { rememberedPosition, rememberWindow } from '../buffers/cursors';
import { initializeOptions, loadCurrentBuffer } from '../storage/load';
import { isOnArgument, isShortened, showFileInfo } from '../../files/buffer-names';
import { checkTimestamp } from '../storage/reload';
import { type Disposal, releaseBuffer, staysLoaded } from '../buffers/unload';
import { leaveVisual } from '../buffers/visual';

export function checkNotClosing(buffer: TextBuffer): void {
  if (buffer.file.locks.closing.isHeld) throw vimError('E1546');
}

/** Points a window at a buffer, at its start. Nothing is loaded and no autocommand runs. */
export function attachBuffer(editor: Editor, window: Window, buffer: TextBuffer): void {
  initializeOptions(editor, buffer);
  window.attach(buffer);
  window.moveTo({ line: 1, col: 0 });
  window.view.topLine = 1;
  window.view.leftColumn = 0;
  restoreWindowState(editor, window);
}

/** Goes to a remembered place: to its line, and to its column too unless 'startofline' is on. */
export function returnTo(editor: Editor, position: Position): void {
  editor.window.moveTo(position);
  clampCursor(editor);
  if (editor.options.startofline) moveToFirstNonBlank(editor.window);
}

/** Whether the cursor is still where entering a buffer leaves it, so that no autocommand has placed it. */
export const isAtStart = ({ buffer, cursor }: Window): boolean =>
  cursor.line === 1 && cursor.col <= firstNonBlank(buffer.line(1));

/** The last steps of entering a buffer in any way. */
export function finishEntering(editor: Editor): void {
  const { window, buffer } = editor;
  const list = window.arguments;
  if (window.argumentIndex === list.entries.length - 1 && isOnArgument(editor, window)) list.hasReachedEnd = true;
  buffer.file.lastUsed = editor.clock.seconds;
  if (window.view.topLine === 1 && window.cursor.line > window.height) {
    const lowest = Math.max(buffer.lineCount - window.height + 1, 1);
    window.view.topLine = Math.min(window.cursor.line - ((window.height - 1) >> 1), lowest);
  }
  followBufferDirectory(editor);
}

/** The file's name and size. A workbench has one line for messages, where a warning about the file matters more. */
export function announceEntered(editor: Editor): void {
  const { messages, workbench } = editor;
  const isWarned =
    workbench && messages.shown.at(-1)?.some(({ group }) => group === 'WarningMsg' || group === 'ErrorMsg');
  if (messages.silence === 0 && !isShortened(editor, 'F') && !isWarned && !editor.buffer.terminal) showFileInfo(editor);
}

/** Shows a buffer in the current window, which has just released its own. */
function enterBuffer(editor: Editor, buffer: TextBuffer): void {
  const { window } = editor;
  attachBuffer(editor, window, buffer);
  const position = rememberedPosition(buffer, window);
  const wasLoaded = buffer.isLoaded;
  if (!wasLoaded) loadCurrentBuffer(editor);
  else {
    checkTimestamp(editor, buffer);
    fire(editor, 'BufEnter');
    fire(editor, 'BufWinEnter');
  }
  if (position && editor.buffer === buffer && isAtStart(editor.window)) {
    editor.window.moveTo(editor.options.startofline ? { line: position.line, col: 0 } : position);
    clampCursor(editor);
  }
  finishEntering(editor);
  if (wasLoaded) announceEntered(editor);
}

/** The buffer to show when the one that was wanted has been wiped out. */
export const fallbackBuffer = ({ buffers }: Editor): TextBuffer => buffers.all().at(-1) ?? buffers.create();

/** Replaces the current window's buffer, whatever changes it has. */
export function replaceBuffer(editor: Editor, buffer: TextBuffer, disposal: Disposal): void {
  const { buffer: old } = editor;
  noteJump(editor);
  if (!editor.modifiers.keepalt) editor.window.alternate = old.number;
  rememberWindow(editor.window);
  leaveVisual(editor);
  fire(editor, 'BufLeave');
  const { window } = editor;
  if (!buffer.exists) return;
  // An insert may be going on in another window on it.
  if (!isInserting(editor) || window.buffer.windows.length <= 1) window.buffer.undo.close();
  if (window.buffer === buffer) return;
  if (!releaseBuffer(editor, window.buffer, window, window.buffer === old ? disposal : 'hide')) return;
  makeCurrent(editor, window);
  enterBuffer(editor, buffer.exists ? buffer : fallbackBuffer(editor));
}

/** As `:buffer`: throws E37 if changes would be lost, unless `force` hides them. Returns whether the buffer is current. */
export function switchBuffer(editor: Editor, buffer: TextBuffer, { force = false } = {}): boolean {
  const old = editor.buffer;
  if (buffer === old) return true;
  checkMaySwitch(editor.window, force);
  checkNotClosing(buffer);
  const hides = staysLoaded(editor, old);
  if (!hides && !mayAbandon(editor, old, { force, writes: 'autowrite' })) throw vimError('E37b');
  replaceBuffer(editor, buffer, hides || old.isChanged ? 'hide' : 'unload');
  return editor.buffer === buffer;
}
