// What `ga`, `:ascii` and `g8` say.
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { printable } from '../../text/printable';
import { charAt, codePointAt, splitCodePoints } from '../../text/utf8';
import { isComposing } from '../../text/width';

const hex = (code: number, digits: number): Bytes => code.toString(16).padStart(digits, '0');

const underCursor = ({ buffer, cursor }: Window): Bytes[] =>
  splitCodePoints(charAt(buffer.line(cursor.line), cursor.col));

function describeCodePoint(editor: Editor, piece: Bytes): Bytes {
  // A line feed in a line is a NUL, and with 'fileformat' "mac" a carriage return is a line feed.
  const isMacBreak = piece === '\r' && editor.buffer.options.fileformat === 'mac';
  const code = piece === '\n' ? 0 : isMacBreak ? 10 : codePointAt(piece, 0);
  const digraph = editor.digraphs.mnemonicOf(code);
  const octal = code.toString(8).padStart(code < 0x80 ? 3 : 0, '0');
  const ending = digraph ? `Oct ${octal}, Digr ${digraph}` : `Octal ${octal}`;
  const isInHex = (code < 32 || code === 127) && editor.options.display.includes('uhex');
  if (code < 0x80)
    return `<${isInHex ? `<${hex(code, 2)}>` : isMacBreak ? '^J' : printable(piece)}>  ${code},  Hex ${hex(code, 2)},  ${ending}`;
  return `<${isComposing(code) ? ' ' : ''}${piece}> ${code}, Hex ${hex(code, code < 0x10000 ? 4 : 8)}, ${ending}`;
}

export function describeChar(editor: Editor): Bytes {
  return (
    underCursor(editor.window)
      .map((piece) => describeCodePoint(editor, piece))
      .join(' ') || 'NUL'
  );
}

export function describeBytes(window: Window): Bytes {
  const bytesOf = (piece: Bytes): Bytes =>
    [...piece].map((byte) => `${hex(byte === '\n' ? 0 : byte.charCodeAt(0), 2)} `).join('');
  return underCursor(window).map(bytesOf).join('+ ') || 'NUL';
}
