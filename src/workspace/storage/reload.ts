// Reading a buffer's file again, and noticing that it has changed (:help timestamp).
import { fire, hasCommandsFor } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { noteSaved, openRevision } from '../../editor/history/changes';
import type { Editor } from '../../editor/editor';
import { confirmChoice } from '../../editor/input/confirm';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { clampCursor } from '../../navigation/cursor/cursor';
import { statusOf } from '../../files/paths';
import { readOwnFile } from './read';
import { equalsFile, hasChangedOnDisk, hasOtherWriter, isContested, noteFileStatus } from './contents';
import type { FileOptions } from '../../files/file-options';
import { withBuffer } from '../buffers/context';

/** Call it before the text is replaced. The result, called after, makes that an undo step if 'undoreload' allows. */
export function prepareReload(editor: Editor, buffer: TextBuffer): () => void {
  const { undoreload } = editor.options;
  const isUndoable = undoreload < 0 || buffer.lineCount <= undoreload;
  const old = isUndoable ? buffer.lines() : [];
  buffer.undo.close();
  const { cursor } = editor.window;
  const { isEmpty, options } = buffer;
  const { modified } = options;
  if (hasCommandsFor(editor, 'BufReadCmd')) buffer.fill([]);
  return () => {
    buffer.undo.close();
    if (!isUndoable) return buffer.undo.clear();
    const now = { cursor: editor.window.cursor, isEmpty: buffer.isEmpty };
    const isSame = old.length === buffer.lineCount && old.every((line, index) => line === buffer.line(index + 1));
    if (isSame) return noteSaved(buffer);
    // The revision must remember the state from before.
    [editor.window.cursor, buffer.isEmpty, options.modified] = [cursor, isEmpty, modified];
    openRevision(editor, buffer);
    [editor.window.cursor, buffer.isEmpty, options.modified] = [now.cursor, now.isEmpty, false];
    if (buffer.undo.isOpen) buffer.undo.record(1, old.length, buffer.lineCount, () => old);
    buffer.undo.close();
    noteSaved(buffer);
  };
}

/** How the file is read again: in the form that it had, in the one that it seems to have, or that in its old encoding. */
type Choice = 'reload' | 'edit' | 'follow';

function optionsFor({ options: { fileformat, fileencoding, binary } }: TextBuffer, choice: Choice): FileOptions {
  if (choice === 'reload') return { format: fileformat, encoding: fileencoding || undefined, binary, bad: 'keep' };
  const isDetected = choice === 'edit' || ['', 'utf-8', 'latin1'].includes(fileencoding);
  return isDetected ? {} : { encoding: fileencoding };
}

function reload(editor: Editor, buffer: TextBuffer, options: FileOptions): void {
  withBuffer(editor, buffer, () => {
    const { cursor } = editor.window;
    buffer.file.isNew = buffer.file.wasLoadedWithChanges = false;
    readOwnFile(editor, { options }, prepareReload(editor, buffer));
    buffer.markUnchanged();
    buffer.options.modified = buffer.file.wasLoadedWithChanges;
    editor.window.cursor = cursor;
    clampCursor(editor);
  });
  for (const window of buffer.windows) {
    if (window.cursor.line > buffer.lineCount) window.cursor = { line: buffer.lineCount, col: 0 };
  }
}

type Reason = 'deleted' | 'created' | 'conflict' | 'changed' | 'mode' | 'time';

function findReason(editor: Editor, buffer: TextBuffer): Reason | undefined {
  const { file } = buffer;
  const wasMissing = !file.statusWhenChecked;
  const before = file.statusWhenChecked ?? file.statusWhenRead;
  const now = (file.statusWhenChecked = statusOf(editor, buffer.path));
  if (now?.kind === 'directory') return undefined;
  if (!before) return now && file.isNew ? 'created' : undefined;
  if (!now) return wasMissing ? undefined : 'deleted';
  if (!wasMissing && !hasChangedOnDisk(before, now)) return before.permissions === now.permissions ? undefined : 'mode';
  if (editor.workbench && !hasOtherWriter(editor, buffer)) return 'time';
  if (buffer.isChanged) return 'conflict';
  if (editor.workbench) return 'changed';
  const isSame = before.size === now.size && editor.host.files.read(buffer.path) === `${buffer.lines().join('\n')}\n`;
  return !isSame ? 'changed' : before.permissions === now.permissions ? 'time' : 'mode';
}

function noteUnchanged(buffer: TextBuffer): void {
  if (buffer.isChanged) noteSaved(buffer);
  buffer.markUnchanged();
}

/** In a workbench the document may have brought the file's new text already, as if it were an edit. */
function reasonInWorkbench(editor: Editor, buffer: TextBuffer): Reason | undefined {
  const reason = findReason(editor, buffer);
  if ((reason === 'conflict' || reason === 'changed') && !isContested(editor, buffer)) return undefined;
  if ((reason !== 'conflict' && reason !== 'created') || (buffer.isChanged && !equalsFile(editor, buffer)))
    return reason;
  noteUnchanged(buffer);
  return 'changed';
}

function warningFor(reason: Reason, name: Bytes): Bytes {
  if (reason === 'conflict')
    return `W12: Warning: File "${name}" has changed and the buffer was changed in Vim as well`;
  if (reason === 'mode') return `W16: Warning: Mode of file "${name}" has changed since editing started`;
  if (reason === 'created') return `W13: Warning: File "${name}" has been created after editing started`;
  return `W11: Warning: File "${name}" has changed since editing started`;
}

function decide(editor: Editor, buffer: TextBuffer, reason: Reason, mayAsk: boolean): Choice | undefined {
  const { variables, messages } = editor;
  let isAsked = false;
  if (reason !== 'created') {
    if (buffer.options.autoread && !buffer.isChanged && reason !== 'deleted')
      return editor.workbench ? 'follow' : 'reload';
    variables.set('fcs_reason', reason);
    variables.set('fcs_choice', '');
    if (editor.locks.allBuffers.during(() => fire(editor, 'FileChangedShell', { buffer }))) {
      if (!buffer.exists) throw vimError('E246');
      const choice = variables.get('fcs_choice');
      if (choice === 'edit') return 'edit';
      if (choice === 'reload' && reason !== 'deleted') return 'reload';
      if (choice !== 'ask') return undefined;
      isAsked = true;
    }
  }
  // VS Code follows the disk with no question when nothing can be lost.
  if (editor.workbench && !isAsked && (reason === 'changed' || reason === 'mode'))
    return reason === 'changed' ? 'follow' : undefined;
  if (reason === 'time') buffer.file.statusWhenRead = buffer.file.statusWhenChecked;
  else if (reason === 'deleted') messages.warn(vimError('E211', buffer.name).message);
  else {
    const warning = warningFor(reason, buffer.name);
    variables.set('warningmsg', warning);
    if (!mayAsk && !isAsked) return void messages.warn(warning);
    return ([undefined, undefined, 'reload', 'edit'] as const)[
      confirmChoice(editor, warning, '&OK\n&Load File\nLoad File &and Options', 1)
    ];
  }
  return undefined;
}

/**
 * As `:checktime`. In a workbench nothing else asks unbidden, since keys that were meant for the text could answer with
 * "load": the warning only shows, and `:write` will ask.
 */
export function checkTimestamp(editor: Editor, buffer: TextBuffer, { mayAsk = !editor.workbench } = {}): void {
  if (!buffer.exists || !buffer.isLoaded || buffer.path === '' || buffer.options.buftype !== '') return;
  const { file } = buffer;
  if (file.isInQuestion) return;
  const reason = editor.locks.allBuffers.isHeld
    ? undefined
    : (editor.workbench ? reasonInWorkbench : findReason)(editor, buffer);
  if (!reason) return;
  let choice: Choice | undefined;
  file.isInQuestion = true;
  try {
    choice = decide(editor, buffer, reason, mayAsk);
  } finally {
    file.isInQuestion = false;
  }
  if (choice) reload(editor, buffer, optionsFor(buffer, choice));
  if (buffer.exists) fire(editor, 'FileChangedShellPost', { buffer });
}

/** The workbench has read the buffer's file again, in `encoding`, and the buffer has taken in what that changed. */
export function noteReloaded(editor: Editor, buffer: TextBuffer, encoding: Bytes): void {
  noteUnchanged(buffer);
  if (!buffer.file.statusWhenRead || !statusOf(editor, buffer.path)) return;
  if (hasOtherWriter(editor, buffer)) checkTimestamp(editor, buffer);
  if (!buffer.isLoaded || buffer.isChanged) return;
  if (equalsFile(editor, buffer)) noteFileStatus(editor, buffer, editor.host.files.read(buffer.path));
  else reload(editor, buffer, { encoding, bad: 'keep' });
}

/** What follows a shell command. Inside a script, a mapping or an autocommand nothing is asked. */
export function checkShownTimestamps(editor: Editor): void {
  const { typeahead, autocommands, buffers } = editor;
  if (!typeahead.isEmpty || typeahead.normalDepth > 0 || autocommands.running || editor.messages.locate()) return;
  for (const buffer of buffers.all()) if (buffer.windows.length > 0) checkTimestamp(editor, buffer);
}
