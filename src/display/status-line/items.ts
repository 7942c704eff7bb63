// The values of the one-letter items of 'statusline'.
import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Window } from '../../editor/windows/window';
import { asciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { codePointAt } from '../../text/utf8';
import { specialName } from '../../files/buffer-names';
import { cursorColumn } from '../../navigation/cursor/cursor';
import { tailOf, withTilde } from '../../files/paths';
import { bottomOf } from '../view/lines';

/** A flag loses a leading comma or space where the text before it makes that redundant. */
export type ItemValue = Bytes | { readonly flag: Bytes } | { readonly number: number; readonly isHex?: boolean };

function scrollPosition(window: Window): Bytes {
  const above = window.view.topLine - 1;
  const below = window.buffer.lineCount - bottomOf(window).below + 1;
  if (below <= 0) return above === 0 ? 'All' : 'Bot';
  return above === 0 ? 'Top' : `${Math.floor((above * 100) / (above + below))}%`.padStart(3);
}

function byteNumber(window: Window): number {
  const { buffer } = window;
  const { cursor } = window;
  const lineBreak = buffer.options.fileformat === 'dos' ? 2 : 1;
  let offset = cursor.col + 1;
  for (let line = 1; line < cursor.line; line++) offset += buffer.line(line).length + lineBreak;
  return buffer.isEmpty ? 0 : offset;
}

function charCode(window: Window): number {
  const { buffer } = window;
  const { cursor } = window;
  const code = codePointAt(buffer.line(cursor.line), cursor.col);
  return code === 10 ? 0 : code;
}

function byteColumn({ buffer, mode, window: { cursor } }: Editor): number {
  return buffer.line(cursor.line) === '' && mode.current !== 'insert' ? 0 : cursor.col + 1;
}

function argumentPosition({ window, buffer }: Editor): Bytes {
  const { entries } = window.arguments;
  if (entries.length <= 1) return '';
  const number = window.argumentIndex + 1;
  return ` (${entries[number - 1]?.buffer === buffer.number ? number : `(${number})`} of ${entries.length})`;
}

function modifiedMark(buffer: TextBuffer): Bytes {
  return (buffer.isChanged ? '+' : '') + (buffer.options.modifiable ? '' : '-');
}

const bracketed = (text: Bytes | false): ItemValue => ({ flag: text ? `[${text}]` : '' });
const listed = (text: Bytes | false): ItemValue => ({ flag: text ? `,${asciiUpper(text)}` : '' });

/** Each reads the current window. */
export const ITEMS: Readonly<Record<string, ((editor: Editor) => ItemValue) | undefined>> = {
  f: (editor) => specialName(editor, editor.buffer) ?? withTilde(editor, editor.buffer.name),
  F: (editor) => specialName(editor, editor.buffer) ?? withTilde(editor, editor.buffer.path),
  t: (editor) => specialName(editor, editor.buffer) ?? tailOf(editor, editor.buffer.name),
  m: (editor) => bracketed(modifiedMark(editor.buffer)),
  M: (editor) => listed(modifiedMark(editor.buffer)),
  r: ({ buffer }) => bracketed(buffer.options.readonly && 'RO'),
  R: ({ buffer }) => listed(buffer.options.readonly && 'RO'),
  h: ({ buffer }) => bracketed(buffer.options.buftype === 'help' && 'Help'),
  H: ({ buffer }) => listed(buffer.options.buftype === 'help' && 'HLP'),
  w: ({ window }) => bracketed(window.options.previewwindow && 'Preview'),
  W: ({ window }) => listed(window.options.previewwindow && 'PRV'),
  y: ({ buffer }) => bracketed(buffer.options.filetype),
  Y: ({ buffer }) => listed(buffer.options.filetype),
  q: (editor) => (editor.buffer.options.buftype === 'quickfix' ? specialName(editor, editor.buffer)! : ''),
  k: ({ buffer }) => (buffer.options.iminsert === 1 ? '<lang>' : ''),
  n: ({ buffer }) => ({ number: buffer.number }),
  b: (editor) => ({ number: charCode(editor.window) }),
  B: (editor) => ({ number: charCode(editor.window), isHex: true }),
  o: (editor) => ({ number: byteNumber(editor.window) }),
  O: (editor) => ({ number: byteNumber(editor.window), isHex: true }),
  N: () => ({ number: 0 }),
  l: ({ buffer, window }) => ({ number: buffer.isEmpty ? 0 : window.cursor.line }),
  L: ({ buffer }) => ({ number: buffer.lineCount }),
  c: (editor) => ({ number: byteColumn(editor) }),
  v: (editor) => ({ number: cursorColumn(editor) + 1 }),
  V: (editor) => (cursorColumn(editor) + 1 === byteColumn(editor) ? '' : `-${cursorColumn(editor) + 1}`),
  p: ({ buffer, window }) => ({ number: Math.floor((window.cursor.line * 100) / buffer.lineCount) }),
  P: ({ window }) => scrollPosition(window),
  a: argumentPosition,
};
