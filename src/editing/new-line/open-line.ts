// Making a new line: for `o` and `O`, for Enter, and for wrapping.
import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { isBlankLine, skipBlanks, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { charLength, countChars } from '../../text/utf8';
import { isIndentKey } from '../auto-indent/keys';
import { fixIndent, indentByLanguage, indentsAsYouType, usesLisp } from '../auto-indent/reindent';
import { newLinePrefix, type Prefix } from './prefix';
import { usesSmartIndent } from './smart-indent';
import { cursorLine, isReplacing, noteAdded, typeText } from '../typing/characters';

interface LineBreak {
  readonly continuesComment: boolean;
  /** Formatting: the blanks at the break go, and marks stay with their text. */
  readonly wraps?: boolean;
  /** Blanks at the end of the old line stay, even if nothing was typed on it. */
  readonly keepsTrailing?: boolean;
  readonly leaderLength?: number;
  /** No more than this many of the blanks after the break go. */
  readonly mostDropped?: number;
}

function reindentsNewLine(editor: Editor, key: 'o' | 'O'): boolean {
  return (
    indentsAsYouType(editor) &&
    isIndentKey(editor.window, { opens: key }, 'after', isBlankLine(cursorLine(editor.window)))
  );
}

function continuesAfterCode({ options }: TextBuffer, reindents: boolean, wraps = false): boolean {
  return options.cindent && reindents && (wraps || !options.formatoptions.includes('/'));
}

/** Puts the cursor after the prefix of the line that has just been made, and lets the indent method correct it. */
function enterNewLine(editor: Editor, line: number, { indent, leader, fresh }: Prefix, reindents: boolean): void {
  const { insert, buffer } = editor;
  editor.window.moveTo({ line, col: indent.length + (leader?.length ?? 0) });
  insert.fresh = fresh;
  insert.indentEnd = indent.length;
  insert.suspendedIndent = 0;
  if (reindents || (usesLisp(editor) && leader === undefined)) {
    fixIndent(editor);
    insert.indentEnd = skipBlanks(buffer.line(line));
  }
}

/** Opens an empty line below or above the cursor's, and goes to it. */
export function openLine(editor: Editor, above: boolean): void {
  const { buffer } = editor;
  const { line } = editor.window.cursor;
  const reindents = reindentsNewLine(editor, above ? 'O' : 'o');
  const prefix = newLinePrefix(editor, {
    head: buffer.line(line),
    tail: '',
    above,
    continuesComment: buffer.options.formatoptions.includes('o') && !editor.options.paste,
    afterCode: !above && continuesAfterCode(editor.buffer, reindents),
  });
  const { first } = buffer.insertLines(above ? line - 1 : line, [prefix.indent + (prefix.leader ?? '')]);
  enterNewLine(editor, first, prefix, reindents);
  if (prefix.leader === undefined) indentByLanguage(editor);
}

/** The blanks that `text` starts with, short of one that carries a composing mark. */
function leadingBlanks(text: Bytes): number {
  const count = skipBlanks(text);
  return count > 0 && charLength(text, count - 1) > 1 ? count - 1 : count;
}

/** Virtual Replace goes on over the next line, and types the prefix there. */
function overtypeNextLine(editor: Editor, line: number, prefix: Prefix, reindents: boolean): void {
  const { buffer, insert, mode, window } = editor;
  if (line > insert.lastOwnLine) buffer.replaceLines(line - 1, 1, [buffer.line(line - 1), '']);
  const old = buffer.line(line);
  buffer.setLine(line, prefix.indent + (prefix.leader ?? ''));
  mode.during('insert', () => enterNewLine(editor, line, prefix, reindents));
  const typed = buffer.line(line);
  buffer.setLine(line, old);
  window.moveTo({ line, col: 0 });
  typeText(editor, typed);
}

/** Breaks the line at the cursor. Returns whether the new line got a comment leader. */
export function breakLine(
  editor: Editor,
  { continuesComment, wraps, keepsTrailing, leaderLength, mostDropped = Infinity }: LineBreak,
): boolean {
  const { buffer, insert } = editor;
  const { line, col } = editor.window.cursor;
  const text = buffer.line(line);
  const overtypes = editor.mode.current === 'virtual replace';
  const head = text.slice(0, col);
  const tail = overtypes ? '' : text.slice(col);
  const reindents = reindentsNewLine(editor, 'o');
  const afterCode = continuesAfterCode(editor.buffer, reindents, wraps);
  const prefix = newLinePrefix(editor, { head, tail, above: false, continuesComment, afterCode, leaderLength });
  const kept = insert.fresh.isIndented && !keepsTrailing ? trimBlanksEnd(head) : head;
  const dropped = buffer.options.autoindent || wraps ? Math.min(leadingBlanks(tail), mostDropped) : 0;
  const start = prefix.indent + (prefix.leader ?? '');
  if (isReplacing(editor)) insert.replaced.push({ text: overtypes ? text.slice(col) : tail.slice(0, dropped) });

  if (overtypes) {
    buffer.setLine(line, kept, col);
    overtypeNextLine(editor, line + 1, prefix, reindents);
    if (start === '') buffer.noteChange({ line, col });
  } else {
    const from = col + dropped;
    buffer.properties.carry(
      [{ start: { line, col: kept.length }, end: { line, col: from }, lines: ['', start] }],
      'typing',
      () => buffer.replaceLines(line, 1, [kept, start + tail.slice(dropped)], col),
    );
    if (wraps)
      buffer.marks.relocate((at) =>
        at.line === line && at.col >= from ? { line: line + 1, col: at.col - from + start.length } : at,
      );
    noteAdded(editor, countChars(start));
    enterNewLine(editor, line + 1, prefix, reindents);
    if (prefix.leader === undefined && !wraps) indentByLanguage(editor);
  }
  return prefix.leader !== undefined;
}

/** For `cc`: empties the cursor's line but for the indent that the options give it, and puts the cursor at its end. */
export function clearLineForChange(editor: Editor): void {
  const { buffer, window, insert } = editor;
  const { line } = window.cursor;
  const text = buffer.line(line);
  const col = buffer.options.autoindent ? skipBlanks(text) : 0;
  buffer.replaceText(line, col, text.length, '');
  window.moveTo({ line, col });
  insert.fresh = { isIndented: buffer.options.autoindent, isSmart: usesSmartIndent(editor) };
  insert.indentEnd = col;
  fixIndent(editor);
  indentByLanguage(editor);
}
