// What a buffer is called, in messages and listings.
import type { TextBuffer } from '../editor/buffers/buffer';
import type { Editor } from '../editor/editor';
import type { Window } from '../editor/windows/window';
import type { Bytes } from '../text/bytes';
import { columnOf } from '../text/columns';
import { isSameFile, tailOf, withTilde } from '../files/paths';

export const plural = (count: number, noun: Bytes): Bytes => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Whether 'shortmess' has a flag; `a` stands for all the abbreviations. */
export const isShortened = ({ options: { shortmess } }: Pick<Editor, 'options'>, flag: Bytes): boolean =>
  shortmess.includes(flag) || (shortmess.includes('a') && 'filmnrwx'.includes(flag));

/** Whether 'buftype' says that the name is not that of a file. */
export const hasNoFile = ({ options }: TextBuffer): boolean =>
  ['nofile', 'terminal', 'prompt', 'popup'].includes(options.buftype);

/** The name in brackets that stands for a missing one, as `[No Name]` does. */
export function specialName({ commandLine }: Editor, buffer: TextBuffer): Bytes | undefined {
  const { buftype } = buffer.options;
  if (buftype === 'quickfix') return buffer.file.isLocationList ? '[Location List]' : '[Quickfix List]';
  if (buffer.name !== '') return hasNoFile(buffer) ? buffer.name : undefined;
  if (buffer === commandLine.window?.buffer) return '[Command Line]';
  if (buftype === 'popup') return '[Popup]';
  return buftype === 'prompt' ? '[Prompt]' : hasNoFile(buffer) ? '[Scratch]' : '[No Name]';
}

/** As `:ls` and the status line show it. */
export const displayName = (editor: Editor, buffer: TextBuffer): Bytes =>
  specialName(editor, buffer) ??
  (buffer.options.buftype === 'help' ? tailOf(editor, buffer.name) : withTilde(editor, buffer.name));

/** Whether a window shows the file that its place in the argument list names. */
export function isOnArgument(editor: Editor, { arguments: list, argumentIndex, buffer }: Window): boolean {
  const entry = list.entries[argumentIndex];
  if (!entry || entry.buffer === buffer.number) return entry !== undefined;
  return buffer.path !== '' && isSameFile(editor, editor.buffers.get(entry.buffer)?.path ?? entry.name, buffer.path);
}

/** ` (2 of 5)`, when there are several arguments. */
export function argumentPosition(editor: Editor, window = editor.window, withWord = false): Bytes {
  const { length } = window.arguments.entries;
  if (length <= 1) return '';
  const number = isOnArgument(editor, window) ? window.argumentIndex + 1 : `(${window.argumentIndex + 1})`;
  return ` (${withWord ? 'file ' : ''}${number} of ${length})`;
}

export const newFileNote = (editor: Editor): Bytes => (isShortened(editor, 'n') ? '[New]' : '[New File]');
export const readOnlyNote = (editor: Editor): Bytes => (isShortened(editor, 'r') ? '[RO]' : '[readonly]');

function cursorSummary({ window: { cursor }, buffer, options }: Editor): Bytes {
  if (buffer.isEmpty) return '--No lines in buffer--';
  const percent = `--${Math.floor((cursor.line * 100) / buffer.lineCount)}%--`;
  if (options.ruler) return `${plural(buffer.lineCount, 'line')} ${percent}`;
  const column = columnOf(buffer.line(cursor.line), cursor.col, buffer.tabStops);
  const columns = column === cursor.col ? `${column + 1}` : `${cursor.col + 1}-${column + 1}`;
  return `line ${cursor.line} of ${buffer.lineCount} ${percent} col ${columns}`;
}

/** What CTRL-G says. `detail` is its count: 1 gives the full path, and 2 the buffer's number too. */
export function showFileInfo(editor: Editor, detail = 0): void {
  const { buffer } = editor;
  const name =
    detail > 0 ? (specialName(editor, buffer) ?? withTilde(editor, buffer.path)) : displayName(editor, buffer);
  const notes = [
    buffer.isChanged && (isShortened(editor, 'm') ? '[+]' : '[Modified]'),
    buffer.file.isNotEdited && !buffer.isScratch && '[Not edited]',
    buffer.file.isNew && !buffer.isScratch && newFileNote(editor),
    buffer.file.hasReadErrors && '[Read errors]',
    buffer.options.readonly && readOnlyNote(editor),
  ].filter(Boolean);
  const parts = [detail > 1 && `buf ${buffer.number}:`, `"${name}"`, notes.join(''), cursorSummary(editor)];
  editor.messages.say(
    parts.filter(Boolean).join(' ') + argumentPosition(editor, editor.window, !isShortened(editor, 'f')),
  );
}
