// Formatting whole paragraphs, as `gq` and `gw` do. A paragraph's lines are poured into its first, which is wrapped.
import type { Editor } from '../../editor/editor';
import { clampCursor } from '../../navigation/cursor/cursor';
import { skipBlanks, trimBlanksEnd } from '../../text/ascii';
import { checkInterrupt } from '../../text/interrupt';
import type { LineRange, Position } from '../../text/position';
import { lastCharStart } from '../../text/utf8';
import { indentMethod, indentsAsYouType } from '../auto-indent/reindent';
import { indentOf } from '../indent/indent';
import { joinLines } from '../operators/join';
import { cursorLine } from '../typing/characters';
import { formatFlags, textWidth } from './options';
import { hangingIndentOf, paragraphLength, proseAt } from './paragraphs';
import { indentFormatted, wrapLine } from './wrap';

/**
 * A line is wrapped once it is this many widths long. The number shows in the result, since each batch looks for a comment
 * leader and a list item anew.
 */
const BATCH_WIDTHS = 3;

/** Moves the words of the next line, without their comment leader, to the end of the cursor's. */
function pourNextLine(editor: Editor, dropsIndent: boolean): void {
  const { buffer, window } = editor;
  const line = window.cursor.line + 1;
  const words = proseAt(editor, line)?.leader?.length ?? (dropsIndent ? skipBlanks(buffer.line(line)) : 0);
  if (words > 0) {
    buffer.replaceText(line, 0, words, '');
    buffer.marks.relocate((at) => (at.line === line ? { line, col: Math.max(at.col - words, 0) } : at));
  }
  joinLines(editor, { first: line - 1, last: line }, { comments: false, marks: false });
}

/** Pours at least one line, and no more than `available`. Returns how many are left. */
function pourBatch(editor: Editor, available: number, width: number, dropsIndent: boolean): number {
  for (let left = available; left > 0;) {
    pourNextLine(editor, dropsIndent);
    left--;
    if (cursorLine(editor.window).length > width * BATCH_WIDTHS) return left;
  }
  return 0;
}

function wrapToEnd(editor: Editor, width: number, hangingIndent: number | undefined): void {
  const { window, mode } = editor;
  window.cursor = { line: window.cursor.line, col: lastCharStart(trimBlanksEnd(cursorLine(editor.window))) };
  mode.during('insert', () => wrapLine(editor, { width, hangingIndent }));
}

/** The first paragraph of a range keeps its indent. The others get theirs from the indent method, if there is one. */
function openingIndent(editor: Editor, opensRange: boolean): number {
  const { buffer, window } = editor;
  const hasMethod = buffer.options.lisp || indentsAsYouType(editor);
  const width = hasMethod && !opensRange ? indentMethod(editor)() : -1;
  return width < 0 ? indentOf(buffer, window.cursor.line) : width;
}

/** Formats at most `most` lines of the paragraph at `line`, and ends on the last of the result. Returns how many it took. */
export function formatParagraph(editor: Editor, line: number, most: number, opensRange: boolean): number {
  editor.window.cursor = { line, col: 0 };
  const first = proseAt(editor, line);
  if (!first) return 1;
  const length = paragraphLength(editor, first, most);
  const width = textWidth(editor.window, true);
  const startsMidway = opensRange && !formatFlags(editor).includes('w') && proseAt(editor, line - 1) !== undefined;
  const hangingIndent = startsMidway ? undefined : hangingIndentOf(editor, first);

  let left = pourBatch(editor, length - 1, width, Boolean(hangingIndent));
  indentFormatted(editor, openingIndent(editor, opensRange));
  wrapToEnd(editor, width, hangingIndent);
  // Plain text has its hanging indent by now, and passes it on. A leader needs it each time.
  const padding = first.leader ? hangingIndent : undefined;
  while (left > 0) {
    left = pourBatch(editor, left, width, Boolean(padding));
    wrapToEnd(editor, width, padding);
  }
  return length;
}

/** Formats the paragraphs of a range, and leaves the cursor on the last line of the result. */
export function formatLines(editor: Editor, { first, last }: LineRange): void {
  const total = last - first + 1;
  let done = formatParagraph(editor, first, total, true);
  while (done < total) {
    checkInterrupt(editor.host.interrupt);
    done += formatParagraph(editor, editor.window.cursor.line + 1, total - done, false);
  }
}

/** Runs `format`, and puts the cursor where the text at `position` has gone. */
export function keepingCursor(editor: Editor, position: Position, format: () => void): void {
  const { marks } = editor.buffer;
  const mark = (editor.insert.keptCursor = marks.track(position));
  try {
    format();
  } finally {
    marks.release(mark);
    editor.insert.keptCursor = undefined;
  }
  editor.window.moveTo(mark.position ?? position);
  clampCursor(editor);
}
