// Formatting whole paragraphs: `gq`, `gw`, and the "a" flag of 'formatoptions'.
import type { Editor } from '../../editor/editor';
import { isBlank, isBlankLine, skipBlanks, trimBlanks, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { checkInterrupt } from '../../text/interrupt';
import type { LineRange, Position } from '../../text/position';
import { lastCharStart, previousCharStart } from '../../text/utf8';
import { type Leader, leaderOf, lineCommentStart } from '../../navigation/lexical/comments';
import { clampCursor, isInserting } from '../../navigation/cursor/cursor';
import { indentOf } from '../indent/indent';
import { indentMethod, indentsAsYouType } from '../auto-indent/reindent';
import { joinLines } from '../operators/join';
import { startsParagraph } from '../../navigation/motions/paragraphs';
import { cursorLine } from '../typing/characters';
import { formatFlags, indentFormatted, listIndent, textWidth, wrapLine } from './wrap';

/** Joined text is wrapped whenever it reaches this many widths, so that a long paragraph never becomes one line. */
const WIDTHS_AT_A_TIME = 3;

interface TextLine {
  readonly text: Bytes;
  readonly leader: Leader | undefined;
}

/** Undefined for a line that is part of no paragraph: one with no text, the end of a comment, or an nroff macro. */
function textLine(editor: Editor, line: number): TextLine | undefined {
  const { buffer } = editor;
  const text = buffer.line(line);
  const leader = formatFlags(editor).includes('q') ? leaderOf(buffer, text) : undefined;
  const isGap =
    isBlankLine(text.slice(leader?.length)) || leader?.part.flags.includes('e') || startsParagraph(editor, line);
  return isGap ? undefined : { text, leader };
}

function sharesLeader(first: TextLine, next: TextLine): boolean {
  if (!first.leader) return !next.leader;
  const kind = /[fs]/.exec(first.leader.part.flags)?.[0];
  if (kind === 'f') return !next.leader;
  if (kind === 's') return next.leader?.part.flags.includes('m') ?? false;
  const bare = ({ text, leader }: TextLine): Bytes =>
    trimBlanks(text.slice(0, leader?.length ?? 0)).replace(/[ \t]+/g, '');
  return bare(first) === bare(next);
}

/** Whether `line` belongs to the paragraph that starts with `first` and so far ends on the line above. */
function continuesParagraph(editor: Editor, first: TextLine, line: number): boolean {
  const flags = formatFlags(editor);
  const next = textLine(editor, line);
  const previous = editor.buffer.line(line - 1);
  if (!next || (flags.includes('w') && !isBlank(previous.charCodeAt(previous.length - 1)))) return false;
  if (flags.includes('n') && listIndent(editor, line)) return false;
  const { part } = next.leader ?? {};
  const continuesLineComment =
    part?.flags === '' && part.text.startsWith('//') && lineCommentStart(editor.buffer, previous) !== undefined;
  return sharesLeader(first, next) || continuesLineComment;
}

function hangingIndentOf(editor: Editor, line: number, first: TextLine): number | undefined {
  const { buffer } = editor;
  const flags = formatFlags(editor);
  if (line >= buffer.lineCount) return undefined;
  if (!flags.includes('2') || buffer.line(line + 1) === '')
    return flags.includes('n') ? listIndent(editor, line) : undefined;
  const leader = textLine(editor, line + 1)?.leader;
  return first.leader ? leader?.length : leader ? undefined : indentOf(buffer, line + 1);
}

/** Appends the line below to the cursor's, without its comment leader. */
function pullUpNextLine(editor: Editor, dropsIndent: boolean): void {
  const { buffer } = editor;
  const line = editor.window.cursor.line + 1;
  const dropped = textLine(editor, line)?.leader?.length ?? (dropsIndent ? skipBlanks(buffer.line(line)) : 0);
  if (dropped > 0) {
    buffer.replaceText(line, 0, dropped, '');
    buffer.marks.relocate((at) => (at.line === line ? { line, col: Math.max(at.col - dropped, 0) } : at));
  }
  joinLines(editor, { first: line - 1, last: line }, { comments: false, marks: false });
}

function wrapWholeLine(editor: Editor, width: number, hangingIndent: number | undefined): void {
  const { window, mode } = editor;
  window.cursor = { line: window.cursor.line, col: lastCharStart(trimBlanksEnd(cursorLine(editor))) };
  mode.during('insert', () => {
    wrapLine(editor, { width, hangingIndent });
  });
}

function tidyIndent(editor: Editor, isFirst: boolean): void {
  const { buffer, window } = editor;
  const isComputed = !isFirst && (buffer.options.lisp || indentsAsYouType(editor));
  indentFormatted(editor, isComputed ? indentMethod(editor)() : indentOf(buffer, window.cursor.line));
}

/** Formats the paragraph that starts at the cursor, and ends on its last line. Returns how many lines it had. */
function formatParagraph(editor: Editor, most: number, isFirst: boolean): number {
  const { line } = editor.window.cursor;
  const first = textLine(editor, line);
  if (!first) return 1;
  let count = 1;
  while (count < most && continuesParagraph(editor, first, line + count)) count++;
  const width = textWidth(editor, true);
  const isMidParagraph =
    isFirst && line > 1 && textLine(editor, line - 1) !== undefined && !formatFlags(editor).includes('w');
  let hangingIndent = isMidParagraph ? undefined : hangingIndentOf(editor, line, first);
  let isTidy = false;
  const wrap = (): void => {
    if (!isTidy) tidyIndent(editor, isFirst);
    isTidy = true;
    wrapWholeLine(editor, width, hangingIndent);
  };
  for (let left = count - 1; left > 0; left--) {
    pullUpNextLine(editor, !!hangingIndent);
    if (left === 1 || cursorLine(editor).length <= width * WIDTHS_AT_A_TIME) continue;
    wrap();
    if (!first.leader) hangingIndent = undefined;
  }
  wrap();
  return count;
}

/** Formats the paragraphs of a range, and leaves the cursor on the last line of the result. */
export function formatLines(editor: Editor, { first, last }: LineRange): void {
  const { window } = editor;
  let line = first;
  for (let left = last - first + 1; left > 0; line = window.cursor.line + 1) {
    checkInterrupt(editor.host.interrupt);
    window.cursor = { line, col: 0 };
    left -= formatParagraph(editor, left, line === first);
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

/** Removes the space that automatic formatting added, once text follows it or the insert ends. */
export function settleAddedSpace(editor: Editor, isEnding: boolean): void {
  const { insert, buffer } = editor;
  const { line, col } = editor.window.cursor;
  if (!insert.hasAddedSpace) return;
  const text = buffer.line(line);
  if (isBlank(text.charCodeAt(col))) {
    if (!isEnding && col + 1 === text.length) return;
    buffer.replaceText(line, col, col + 1, '');
  }
  insert.hasAddedSpace = false;
}

/** A blank that was just typed would be lost at a break, so formatting waits for the next word. */
function endsInOpenBlank(text: Bytes, flags: string): boolean {
  const last = lastCharStart(text);
  return (
    isBlank(text.charCodeAt(last)) ||
    (flags.includes('1') && last > 0 && isBlank(text.charCodeAt(previousCharStart(text, last))))
  );
}

/** With "a" in 'formatoptions', formats the paragraph after a change. `fromAbove` lets a word move up a line. */
export function autoFormat(editor: Editor, { fromAbove = true, despiteBlank = false } = {}): void {
  const flags = formatFlags(editor);
  if (!flags.includes('a')) return;
  const { buffer, window } = editor;
  const { cursor } = window;
  const text = buffer.line(cursor.line);
  const wasAtEnd = cursor.col === text.length;
  settleAddedSpace(editor, false);
  const followsBlank = wasAtEnd
    ? endsInOpenBlank(text, flags)
    : isInserting(editor) && isBlank(text.charCodeAt(cursor.col - 1));
  if (followsBlank && !despiteBlank) return;
  if (flags.includes('c') && !flags.includes('t') && !leaderOf(buffer, text)) return;

  const above = fromAbove && cursor.line > 1 ? textLine(editor, cursor.line - 1) : undefined;
  const line = above && continuesParagraph(editor, above, cursor.line) ? cursor.line - 1 : cursor.line;
  keepingCursor(editor, cursor, () => {
    window.cursor = { line, col: 0 };
    formatParagraph(editor, buffer.lineCount - line + 1, true);
  });
  if (wasAtEnd || !flags.includes('w')) return;
  const { col } = window.cursor;
  if (col < cursorLine(editor).length) return settleAddedSpace(editor, false);
  buffer.replaceText(window.cursor.line, col, col, ' ');
  editor.insert.hasAddedSpace = true;
}
