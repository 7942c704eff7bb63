// Changing the indent of the line that is being typed, with the cursor keeping its place in the text.
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { skipBlanks } from '../../text/ascii';
import { charAtColumn, columnOf } from '../../text/columns';
import { isInserting } from '../../navigation/cursor/cursor';
import { indentOf, replacementIndent, setIndent } from '../indent/indent';
import { cursorLine, regroupReplaced, retypeFrom } from '../typing/characters';

/** Puts the cursor in a column of the indent. Inside a tab, spaces are added to stand on. */
function moveInsideIndent(window: Window, column: number): void {
  const { buffer } = window;
  const { line } = window.cursor;
  const { col, start } = charAtColumn(buffer.line(line), column, buffer.tabStops);
  if (start < column) buffer.replaceText(line, col, col, ' '.repeat(column - start));
  window.cursor = { line, col: col + column - start };
}

/** The starts of the insert and of the typed text follow an indent whose end moved while the cursor was in `col`. */
function moveStarts({ window, insert }: Editor, col: number, oldEnd: number, end: number): void {
  const { line } = window.cursor;
  const follow = (old: number): number => (col > oldEnd ? Math.max(old + end - oldEnd, 0) : 0);
  if (line === insert.start.line && insert.start.col > 0) insert.start = { line, col: follow(insert.start.col) };
  insert.indentEnd = follow(insert.indentEnd);
}

export function changeIndent(editor: Editor, width: number): void {
  const { window, buffer } = editor;
  const { line, col } = window.cursor;
  const text = cursorLine(editor.window);
  const oldEnd = skipBlanks(text);
  if (editor.mode.current === 'virtual replace') {
    const indent = replacementIndent(buffer, width, text);
    retypeFrom(editor, 0, indent + text.slice(oldEnd, col));
    return moveStarts(editor, col, oldEnd, indent.length);
  }
  const cellsToText = indentOf(buffer, line) - columnOf(text, col, buffer.tabStops);
  const end = setIndent(editor, line, width);
  if (col < oldEnd && isInserting(editor)) moveInsideIndent(editor.window, Math.max(width - cellsToText, 0));
  else window.moveTo({ line, col: end + Math.max(col - oldEnd, 0) });
  if (!isInserting(editor)) return;
  moveStarts(editor, col, oldEnd, end);
  if (col <= oldEnd) regroupReplaced(editor, col, window.cursor.col);
}
