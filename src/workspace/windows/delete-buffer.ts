// `:bunload`, `:bdelete` and `:bwipeout`.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { vimError } from '../../text/errors';
import { asksFirst } from '../storage/save';
import { noteJump } from '../../navigation/cursor/jumps';
import { closeWindow } from '../windows/close';
import { offerToSave } from '../switching/abandon';
import { editFile } from '../switching/edit';
import { replaceBuffer } from '../switching/switch';
import { checkNotInUse, type Disposal, releaseBuffer } from '../buffers/unload';

/** Closes the windows on a buffer, as long as one window is left. */
function closeWindowsOn(editor: Editor, buffer: TextBuffer, { keepsCurrent = false } = {}): void {
  for (const window of [editor.window, ...editor.layout.allWindows()]) {
    const isKept =
      editor.layout.hasOneWindow || window.kind === 'autocmd' || (keepsCurrent && window === editor.window);
    if (window.exists && window.buffer === buffer && !isKept) closeWindow(editor, window);
  }
}

/** The buffer to show in place of the current one: that of the latest jump, or else a neighbour in the list. */
function findSuccessor({ buffers, window, buffer: current }: Editor): TextBuffer | undefined {
  const isCandidate = (buffer: TextBuffer) =>
    buffer !== current &&
    buffer.exists &&
    buffer.options.buflisted &&
    buffer.options.buftype !== 'quickfix' &&
    !buffer.file.locks.closing.isHeld;
  if (buffers.entering && isCandidate(buffers.entering)) return buffers.entering;
  const { entries, index } = window.jumps;
  const jumped = [...entries.slice(index), ...entries.slice(0, index)].reverse().map(({ buffer }) => buffer);
  const all = buffers.all();
  const at = all.indexOf(current);
  const candidates = [...jumped, ...all.slice(at + 1), ...all.slice(0, at).reverse()].filter(isCandidate);
  return candidates.find((buffer) => buffer.isLoaded) ?? candidates[0];
}

function disposeOfHidden(editor: Editor, buffer: TextBuffer, disposal: Disposal): void {
  if (buffer.exists && buffer.windows.length === 0) releaseBuffer(editor, buffer, undefined, disposal);
}

/** The last listed buffer goes, and an empty one takes its place. */
function emptyCurrent(editor: Editor, disposal: Disposal): boolean {
  const { buffer } = editor;
  if (disposal === 'unload') throw vimError('E90');
  closeWindowsOn(editor, buffer, { keepsCurrent: true });
  noteJump(editor);
  const isReplaced = editFile(editor, { name: '', force: true, hide: false, line: 1 });
  disposeOfHidden(editor, buffer, disposal);
  return isReplaced;
}

/** Returns false if there was nothing to do. Throws E89 for a buffer with changes, unless `force`. */
export function deleteBuffer(
  editor: Editor,
  buffer: TextBuffer,
  disposal: Exclude<Disposal, 'hide'>,
  force = false,
): boolean {
  if (editor.window.kind === 'popup') throw vimError('E994');
  checkNotInUse(buffer);
  if (!buffer.isLoaded && disposal !== 'wipe' && !buffer.options.buflisted) return false;
  if (buffer.terminal?.isRunning && buffer.terminal.killSignal === '' && !force) throw vimError('E948');
  if (buffer.isChanged && !force) {
    if (!asksFirst(editor)) throw vimError('E89', buffer.number);
    if (!offerToSave(editor, buffer)) return false;
  }
  const isOnlyListed = () => !editor.buffers.all().some((other) => other !== buffer && other.options.buflisted);
  if (buffer === editor.buffer && isOnlyListed()) return emptyCurrent(editor, disposal);
  closeWindowsOn(editor, buffer);
  if (buffer !== editor.buffer) disposeOfHidden(editor, buffer, disposal);
  else {
    const successor = findSuccessor(editor);
    if (!successor) return emptyCurrent(editor, disposal);
    replaceBuffer(editor, successor, disposal);
  }
  return true;
}
