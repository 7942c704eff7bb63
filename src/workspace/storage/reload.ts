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
import { hasChangedOnDisk } from './write';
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

function reload(editor: Editor, buffer: TextBuffer, detectsForm: boolean): void {
  withBuffer(editor, buffer, () => {
    const { fileformat: format, fileencoding, binary } = buffer.options;
    const options = detectsForm ? {} : { format, encoding: fileencoding || undefined, binary, bad: 'keep' };
    const { cursor } = editor.window;
    buffer.file.isNew = false;
    readOwnFile(editor, { options }, prepareReload(editor, buffer));
    buffer.markUnchanged();
    editor.window.cursor = cursor;
    clampCursor(editor);
  });
  for (const window of buffer.windows) {
    if (window.cursor.line > buffer.lineCount) window.cursor = { line: buffer.lineCount, col: 0 };
  }
}

type Reason = 'deleted' | 'created' | 'conflict' | 'changed' | 'mode' | 'time';
type Choice = 'reload' | 'edit' | undefined;

function findReason(editor: Editor, buffer: TextBuffer): Reason | undefined {
  const { file } = buffer;
  const before = file.statusWhenChecked;
  const now = (file.statusWhenChecked = statusOf(editor, buffer.path));
  if (now?.kind === 'directory') return undefined;
  if (!before) return now && file.isNew ? 'created' : undefined;
  if (!now) return 'deleted';
  if (!hasChangedOnDisk(before, now)) return before.permissions === now.permissions ? undefined : 'mode';
  if (buffer.isChanged) return 'conflict';
  const isSame = before.size === now.size && editor.host.files.read(buffer.path) === `${buffer.lines().join('\n')}\n`;
  return !isSame ? 'changed' : before.permissions === now.permissions ? 'time' : 'mode';
}

function warningFor(reason: Reason, name: Bytes): Bytes {
  if (reason === 'conflict')
    return `W12: Warning: File "${name}" has changed and the buffer was changed in Vim as well`;
  if (reason === 'mode') return `W16: Warning: Mode of file "${name}" has changed since editing started`;
  if (reason === 'created') return `W13: Warning: File "${name}" has been created after editing started`;
  return `W11: Warning: File "${name}" has changed since editing started`;
}

function decide(editor: Editor, buffer: TextBuffer, reason: Reason): Choice {
  const { variables, messages } = editor;
  if (reason !== 'created') {
    if (buffer.options.autoread && !buffer.isChanged && reason !== 'deleted') return 'reload';
    variables.set('fcs_reason', reason);
    variables.set('fcs_choice', '');
    if (editor.locks.allBuffers.during(() => fire(editor, 'FileChangedShell', { buffer }))) {
      if (!buffer.exists) throw vimError('E246');
      const choice = variables.get('fcs_choice');
      if (choice === 'edit') return 'edit';
      if (choice === 'reload' && reason !== 'deleted') return 'reload';
      if (choice !== 'ask') return undefined;
    }
  }
  if (reason === 'time') buffer.file.statusWhenRead = buffer.file.statusWhenChecked;
  else if (reason === 'deleted') messages.report(vimError('E211', buffer.name));
  else {
    const warning = warningFor(reason, buffer.name);
    variables.set('warningmsg', warning);
    return ([undefined, undefined, 'reload', 'edit'] as const)[
      confirmChoice(editor, warning, '&OK\n&Load File\nLoad File &and Options', 1)
    ];
  }
  return undefined;
}

/** As `:checktime`. In VS Code it is the editor that settles a conflict. */
export function checkTimestamp(editor: Editor, buffer: TextBuffer): void {
  if (!buffer.exists || !buffer.isLoaded || buffer.path === '' || buffer.options.buftype !== '') return;
  if (editor.workbench) return editor.workbench.refresh(buffer);
  const reason = editor.locks.allBuffers.isHeld ? undefined : findReason(editor, buffer);
  if (!reason) return;
  const choice = decide(editor, buffer, reason);
  if (choice) reload(editor, buffer, choice === 'edit');
  if (buffer.exists) fire(editor, 'FileChangedShellPost', { buffer });
}

/** What follows a shell command. Inside a script, a mapping or an autocommand nothing is asked. */
export function checkShownTimestamps(editor: Editor): void {
  const { typeahead, autocommands, buffers } = editor;
  if (!typeahead.isEmpty || typeahead.normalDepth > 0 || autocommands.running || editor.messages.locate()) return;
  for (const buffer of buffers.all()) if (buffer.windows.length > 0) checkTimestamp(editor, buffer);
}
