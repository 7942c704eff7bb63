import type { Editor } from '../../editor/editor';
import type { Register } from '../../editor/modes/registers';
import { charAtColumn, charWidth } from '../../text/columns';
import { checkInterrupt } from '../../text/interrupt';
import { charLength } from '../../text/utf8';
import { columnsAt, tabStopsOf } from '../../navigation/cursor/cursor';
import { markChange } from '../../navigation/cursor/region';
import { spaces } from './block';
import { repeated, type PutOptions } from './put-options';

/** The virtual column in which the block goes. */
function targetColumn(editor: Editor, before: boolean): number {
  const { cursor } = editor.window;
  const isAll = editor.window.options.virtualedit === 'all';
  const [first, last] = columnsAt(editor, cursor, isAll);
  if (before) return first;
  const isOnChar = cursor.col < editor.buffer.line(cursor.line).length;
  return isOnChar ? last + 1 : first + Number(isAll && ((cursor.offset ?? 0) > 0 || first === cursor.col));
}

/** Puts a block at the cursor, adding lines at the end of the buffer if it needs them. */
export function putBlock(editor: Editor, { lines, width }: Register, options: PutOptions): void {
  const { buffer, window } = editor;
  const { count = 1, before = false } = options;
  const tabs = tabStopsOf(window);
  const first = window.cursor.line;
  const last = first + lines.length - 1;
  const column = targetColumn(editor, before);
  buffer.saveForUndo({ first, last: Math.min(last + 1, buffer.lineCount) });
  let startCol = 0;
  let endCol = 0;
  for (const [index, piece] of lines.entries()) {
    checkInterrupt(editor.host.interrupt);
    const line = first + index;
    const text = buffer.line(line);
    const at = charAtColumn(text, column, tabs);
    const splitsTab = at.start < column && text[at.col] === '\t';
    let pieceWidth = 0;
    for (let col = 0; col < piece.length; col += charLength(piece, col)) pieceWidth += charWidth(piece, col, 0, tabs);
    const padding = options.unpadded ? '' : spaces(width - pieceWidth);
    const inserted =
      spaces(column - at.start) +
      repeated(piece + padding, count - 1) +
      piece +
      (at.width === 0 ? '' : padding) +
      (splitsTab ? spaces(at.start + at.width - column) : '');
    const result = text.slice(0, at.col) + inserted + text.slice(at.col + Number(splitsTab));
    if (line > buffer.lineCount) buffer.insertLines(line - 1, [result]);
    else buffer.setLine(line, result);
    if (index === 0) startCol = at.col + column - at.start;
    endCol = Math.max(at.col + inserted.length - 1, 0);
  }
  buffer.noteChange({ line: first, col: 0 });
  const start = { line: first, col: startCol };
  markChange(editor, start, { line: last, col: endCol });
  window.cursor =
    options.cursor === 'after' ? { line: last, col: Math.min(endCol + 1, buffer.line(last).length) } : start;
}
