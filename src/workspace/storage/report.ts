// The messages after reading and writing a file.
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { isShortened, plural } from '../../files/buffer-names';
import { isWindows, withTilde } from '../../files/paths';

export const quotedName = (editor: Editor, name: Bytes): Bytes => `"${withTilde(editor, name)}"`;

export const noEndOfLineNote = (editor: Editor): Bytes =>
  isShortened(editor, 'i') ? '[noeol]' : '[Incomplete last line]';

/** Nothing for the system's own format. */
export function formatNote(editor: Editor, format: Bytes): Bytes {
  if (format === (isWindows(editor) ? 'dos' : 'unix')) return '';
  return isShortened(editor, 'x') ? `[${format}]` : `[${format} format]`;
}

export function describeTransfer(editor: Editor, name: Bytes, notes: Bytes, lines: number, bytes: number): Bytes {
  const counts = isShortened(editor, 'l')
    ? `${lines}L, ${bytes}B`
    : `${plural(lines, 'line')}, ${plural(bytes, 'byte')}`;
  return `${quotedName(editor, name)} ${notes}${notes && ' '}${counts}`;
}
