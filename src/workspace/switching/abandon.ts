// Whether a buffer may be left: the locks against it, and its unsaved changes (:help abandon).
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { confirmChoice } from '../../editor/input/confirm';
import { vimError } from '../../text/errors';
import { asksFirst, autoWrite, saveAllBuffers, saveBuffer } from '../storage/save';
import { nameBuffer } from '../buffers/create';
import { staysLoaded } from '../buffers/unload';

/** Throws if the current window can't even be moved at this moment. */
export function checkMayRearrange({ locks, commandLine, window }: Editor): void {
  if (window.kind === 'popup') throw vimError('E994');
  if (commandLine.window) throw vimError('E11');
  if (locks.text.isHeld) throw vimError('E565');
}

/** Throws if the current window or buffer can't be left at this moment. */
export function checkMayLeave(editor: Editor): void {
  checkMayRearrange(editor);
  if (editor.locks.currentBuffer.isHeld) throw vimError('E788');
  if (editor.locks.allBuffers.isHeld) throw vimError('E811');
}

/** 'winfixbuf'. */
export function checkMaySwitch(window: Window, force = false): void {
  if (window.kind === 'popup') throw vimError('E994');
  if (window.options.winfixbuf && !force) throw vimError('E1513');
}

/** Offers to save a changed buffer. Returns whether it is unchanged afterwards. */
export function offerToSave(editor: Editor, buffer: TextBuffer, withAll = false): boolean {
  const buttons = withAll ? '&Yes\n&No\nSave &All\n&Discard All\n&Cancel' : '&Yes\n&No\n&Cancel';
  const choice = confirmChoice(editor, `Save changes to "${buffer.name || 'Untitled'}"?`, buttons, 1);
  if (choice === 1 && buffer.name === '') nameBuffer(editor, buffer, 'Untitled');
  if (choice === 1) saveBuffer(editor, buffer);
  else if (choice === 2) buffer.markUnchanged();
  else if (withAll && choice === 3) saveAllBuffers(editor, {});
  else if (withAll && choice === 4) for (const each of editor.buffers.all()) each.markUnchanged();
  return !buffer.isChanged;
}

interface Abandoning {
  readonly force?: boolean;
  /** Whether it may be written first: with 'autowrite', or only with 'autowriteall'. */
  readonly writes?: 'autowrite' | 'autowriteall';
  /** Its changes would be lost even though another window shows it, as when it is read again. */
  readonly inAllWindows?: boolean;
}

/** Throws E37 for changes that would be lost. With 'confirm' it asks, and returns false if the user cancels. */
export function mayAbandon(
  editor: Editor,
  buffer: TextBuffer,
  { force, writes, inAllWindows }: Abandoning = {},
): boolean {
  const { options } = editor;
  if (force || !buffer.isChanged || (buffer.windows.length > 1 && !inAllWindows)) return true;
  const mayWrite = writes === 'autowrite' || (writes === 'autowriteall' && options.autowriteall);
  if (mayWrite && autoWrite(editor, buffer)) return true;
  if (asksFirst(editor) && options.write) return offerToSave(editor, buffer);
  throw vimError('E37b');
}

/** For a jump to another file, as to a mark or a tag. Writes the current buffer if that is what it takes. */
export function mayJumpAway(editor: Editor, force = false): boolean {
  checkMayLeave(editor);
  checkMaySwitch(editor.window, force);
  return staysLoaded(editor, editor.buffer) || mayAbandon(editor, editor.buffer, { force, writes: 'autowrite' });
}
