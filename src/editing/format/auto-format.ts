// The "a" flag of 'formatoptions': the paragraph is formatted after each change (:help auto-format).
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { isInserting } from '../../navigation/cursor/cursor';
import { leaderOf } from '../../navigation/lexical/comments';
import { isBlank } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { lastCharStart, previousCharStart } from '../../text/utf8';
import { cursorLine } from '../typing/characters';
import { formatFlags } from './options';
import { continuesParagraph, proseAt } from './paragraphs';
import { formatParagraph, keepingCursor } from './reflow';

const hasBlankAt = (text: Bytes, col: number): boolean => isBlank(text.charCodeAt(col));

/** With "w", a line that ends at the cursor needs a space after it, or the paragraph would end there. */
function lendSpace({ buffer, window, insert }: Editor): void {
  const { line, col } = window.cursor;
  buffer.replaceText(line, col, col, ' ');
  insert.hasAddedSpace = true;
}

/** Removes the space that automatic formatting added, once text follows it or the insert ends. */
export function settleAddedSpace({ insert, buffer, window }: Editor, isEnding: boolean): void {
  if (!insert.hasAddedSpace) return;
  const { line, col } = window.cursor;
  const text = buffer.line(line);
  const isThere = hasBlankAt(text, col);
  insert.hasAddedSpace = isThere && !isEnding && col === text.length - 1;
  if (isThere && !insert.hasAddedSpace) buffer.replaceText(line, col, col + 1, '');
}

/** A blank that was just typed would be lost at a break, so formatting waits for the next word. */
function awaitsWord(editor: Editor, flags: string): boolean {
  const text = cursorLine(editor.window);
  const { col } = editor.window.cursor;
  if (col !== text.length) return isInserting(editor) && hasBlankAt(text, col - 1);
  const last = lastCharStart(text);
  // With "1" a line can't end in a word of one letter, which any word is at first.
  const isOneLetter = flags.includes('1') && last > 0 && hasBlankAt(text, previousCharStart(text, last));
  return hasBlankAt(text, last) || isOneLetter;
}

/** With "c" and no "t", only comments are formatted. */
const isFormatted = (window: Window, flags: string): boolean =>
  flags.includes('t') || !flags.includes('c') || leaderOf(window.buffer, cursorLine(window)) !== undefined;

/** The line above, if a word of this one could move up to it. */
function earliestAffected(editor: Editor, line: number): number {
  const above = proseAt(editor, line - 1);
  return above && continuesParagraph(editor, above, line) ? above.line : line;
}

/** Formats the paragraph after a change, if the flag is set. `fromAbove` lets a word move up a line. */
export function autoFormat(editor: Editor, { fromAbove = true, despiteBlank = false } = {}): void {
  const flags = formatFlags(editor);
  if (!flags.includes('a')) return;
  const { buffer, window } = editor;
  const { cursor } = window;
  const isDue = isFormatted(editor.window, flags) && (despiteBlank || !awaitsWord(editor, flags));
  const wasInsideLine = cursor.col !== cursorLine(editor.window).length;
  settleAddedSpace(editor, false);
  if (!isDue) return;
  const line = fromAbove ? earliestAffected(editor, cursor.line) : cursor.line;
  keepingCursor(editor, cursor, () => formatParagraph(editor, line, buffer.lineCount - line + 1, true));
  if (!wasInsideLine || !flags.includes('w')) return;
  if (window.cursor.col >= cursorLine(editor.window).length) lendSpace(editor);
  else settleAddedSpace(editor, false);
}
