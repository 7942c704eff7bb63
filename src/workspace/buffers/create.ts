// Making and naming buffers.
import { fire } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { comparableName, fullPath, statusOf } from '../../files/paths';
import { rememberPosition } from './cursors';
import { bufferForFile } from '../../files/find-buffer';
import { announceDisposal, dropLocalState, dropText, releaseBuffer, resetOptions } from './unload';

/** Sets the name and nothing else. */
export function assignName(editor: Editor, buffer: TextBuffer, name: Bytes): void {
  const { path: oldPath } = buffer;
  editor.buffers.rename(buffer, name, name === '' ? '' : fullPath(editor, name));
  // What is known of the old file says nothing about whether the new one has changed.
  if (buffer.path !== oldPath) buffer.file.statusWhenRead = buffer.file.statusWhenChecked = undefined;
  buffer.file.comparablePath = comparableName(editor, buffer.path);
  buffer.file.identity = name === '' ? undefined : statusOf(editor, buffer.path)?.identity;
}

/** Whether the current buffer is so empty that editing a file may take its number. */
export function isReusable(buffer: TextBuffer): boolean {
  const isBlank = !buffer.isLoaded || (buffer.lineCount === 1 && buffer.line(1) === '');
  return (
    buffer.path === '' &&
    buffer.windows.length <= 1 &&
    isBlank &&
    !buffer.isChanged &&
    buffer.options.buftype !== 'quickfix'
  );
}

function recycleCurrent(editor: Editor): TextBuffer | undefined {
  const { buffer } = editor;
  if (!isReusable(editor.buffer) || buffer.file.locks.inUse.isHeld) return undefined;
  announceDisposal(editor, buffer, 'wipe');
  if (buffer !== editor.buffer) return undefined;
  dropText(buffer);
  dropLocalState(buffer);
  editor.autocommands.forgetBuffer(buffer.number);
  resetOptions(editor, buffer);
  buffer.file.wasNeverLoaded = true;
  return buffer;
}

interface NewBuffer {
  readonly listed?: boolean;
  /** An empty current buffer with no name may become the new one. */
  readonly reuseCurrent?: boolean;
  /** Where the cursor goes when it is entered. */
  readonly line?: number;
}

/** The buffer for a file, which is made if there is none, and not loaded. Autocommands may have wiped it out on return. */
export function addBuffer(
  editor: Editor,
  name: Bytes,
  { listed = false, reuseCurrent, line }: NewBuffer = {},
): TextBuffer {
  const existing = name === '' ? undefined : bufferForFile(editor, name);
  const buffer = existing ?? (reuseCurrent ? recycleCurrent(editor) : undefined) ?? editor.buffers.create();
  if (line) rememberPosition(buffer, editor.window, { line, col: 0 });
  if (existing) {
    if (listed) setListed(editor, buffer, true);
    return buffer;
  }
  assignName(editor, buffer, name);
  buffer.options.buflisted = listed;
  fire(editor, 'BufNew', { buffer });
  if (listed && buffer.exists) fire(editor, 'BufAdd', { buffer });
  return buffer;
}

export function setListed(editor: Editor, buffer: TextBuffer, listed: boolean): void {
  if (buffer.options.buflisted === listed) return;
  buffer.options.buflisted = listed;
  fire(editor, listed ? 'BufAdd' : 'BufDelete', { buffer });
}

/** Makes a file the alternate one, unless `:keepalt` says not to. */
export function setAlternateFile(editor: Editor, name: Bytes, line = 1): TextBuffer {
  const buffer = bufferForFile(editor, name) ?? addBuffer(editor, name, { line });
  if (!editor.modifiers.keepalt) editor.window.alternate = buffer.number;
  return buffer;
}

/** Gives a buffer a name. An unloaded buffer that has it is wiped out; a loaded one gives E95. */
export function nameBuffer(editor: Editor, buffer: TextBuffer, name: Bytes): void {
  const other = name === '' ? undefined : bufferForFile(editor, name);
  if (other && other !== buffer) {
    if (other.isLoaded || other.windows.length > 0) throw vimError('E95');
    releaseBuffer(editor, other, undefined, 'wipe');
  }
  assignName(editor, buffer, name);
}

/** As `:file {name}`. The old name stays in the list as the alternate file. */
export function renameCurrentBuffer(editor: Editor, name: Bytes): void {
  const { buffer } = editor;
  fire(editor, 'BufFilePre');
  if (buffer !== editor.buffer) return;
  const old = buffer.name;
  nameBuffer(editor, buffer, name);
  buffer.file.isNotEdited = true;
  if (old !== '') setAlternateFile(editor, old, editor.window.cursor.line);
  fire(editor, 'BufFilePost');
}
