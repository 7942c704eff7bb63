// Keys that VS Code types, with its pairs, suggestions and indent. What it did is recorded as one pseudo-key with a
// payload, which a repeat or a macro plays back literally.
import { formatFlags } from '../../../editing/format/options';
import { readPlainKey } from '../../../editing/input/digraphs';
import { indentText, indentWidth } from '../../../editing/indent/indent';
import { cursorLine } from '../../../editing/typing/characters';
import type { TextBuffer } from '../../../editor/buffers/buffer';
import { closeRevisions } from '../../../editor/history/changes';
import type { Editor } from '../../../editor/editor';
import type { Window } from '../../../editor/windows/window';
import type { NativeEdit, NativeKey } from '../../../editor/workbench';
import { commentParts } from '../../../navigation/lexical/comments';
import { isBlankLine, skipBlanks, trimBlanksStart } from '../../../text/ascii';
import type { Bytes } from '../../../text/bytes';
import { escapeKeys, Key } from '../../../text/keys';
import type { Position } from '../../../text/position';
import { countChars, nextCharStart, previousCharStart } from '../../../text/utf8';
import { beginEdit, noteMove, record, restartChange } from '../../../editing/insert/change';

/** Five fields follow, each ended by a semicolon: the four texts of the edit, and the indent of its first line. */
export const NATIVE_EDIT = '\x80\xfd~';

const PARTS = ['removedBefore', 'removedAfter', 'insertedBefore', 'insertedAfter'] as const;

const encode = (text: Bytes): Bytes =>
  `${text.replace(/[\0-\x1f%;]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`)};`;

const decode = (field: Bytes): Bytes =>
  field.replace(/%([0-9a-f]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

const indentIn = (text: Bytes): Bytes => text.slice(0, skipBlanks(text));

/** Where the text that was inserted before the cursor starts. */
function startOf(window: Window, { insertedBefore }: NativeEdit): Position {
  const { buffer } = window;
  const lines = insertedBefore.split('\n');
  const line = Math.max(window.cursor.line - lines.length + 1, 1);
  const end = lines.length > 1 ? buffer.line(line).length : window.cursor.col;
  return { line, col: Math.max(end - lines[0].length, 0) };
}

function keysFor(window: Window, edit: NativeEdit): Bytes {
  const { line, col } = startOf(window, edit);
  const indent = indentIn(window.buffer.line(line).slice(0, col) + edit.removedBefore);
  return NATIVE_EDIT + escapeKeys([...PARTS.map((part) => edit[part]), indent].map(encode).join(''));
}

/** A line that the edit opened and left blank loses its indent again, as one of Vim's own does. */
function settle(editor: Editor, { insertedBefore }: NativeEdit): void {
  const { insert, window } = editor;
  const opensLine = insertedBefore.includes('\n');
  insert.fresh = { isIndented: opensLine && isBlankLine(cursorLine(editor.window)) };
  if (opensLine) insert.indentEnd = 0;
  if (window.cursor.line < insert.start.line) insert.start = window.cursor;
  window.wantedColumn = undefined;
}

const isPastReturn = ({ buffer, cursor }: Editor['window']): boolean =>
  cursor.col === buffer.line(cursor.line).length && buffer.line(cursor.line).endsWith('\r');

/** Whether the last key came from the keyboard, in plain Insert mode, with VS Code there to take it. */
export function isTypedByHand(editor: Editor): boolean {
  const { typeahead, workbench, mode, completion, window } = editor;
  if (!workbench || !typeahead.lastWasTyped || typeahead.normalDepth > 0 || mode.current !== 'insert') return false;
  return (
    !completion.isActive &&
    window.buffer.options.buftype !== 'prompt' &&
    !window.cursor.offset &&
    // A document has no place after the carriage return that ends a line.
    !isPastReturn(window) &&
    !editor.options.paste &&
    !editor.options.revins &&
    !formatFlags(editor).includes('a')
  );
}

/** Whether a character starts a block comment that Vim will continue and end, so that VS Code must not close it too. */
export function opensOwnComment(editor: Editor, char: Bytes): boolean {
  if (!formatFlags(editor).includes('r')) return false;
  const typed = trimBlanksStart(cursorLine(editor.window).slice(0, editor.window.cursor.col)) + char;
  return commentParts(editor.buffer).some(({ flags, text }) => flags.includes('s') && text === typed);
}

/** Lets VS Code type a key. If it does no more than `plain`, the key is recorded as `keys`. */
export function offerNatively(editor: Editor, key: NativeKey, plain: Partial<NativeEdit>, keys: Bytes): boolean {
  beginEdit(editor);
  const edit = editor.workbench?.typeNatively(key);
  if (!edit) return false;
  const isPlain = PARTS.every((part) => edit[part] === (plain[part] ?? ''));
  const recorded = isPlain ? keys : keysFor(editor.window, edit);
  record(editor, recorded);
  if (!isPlain) editor.typeahead.replaceLastRecorded(recorded);
  settle(editor, edit);
  return true;
}

/** Makes an edit of VS Code's part of the insert, and returns its keys. The buffer and the cursor show it already. */
export function recordNativeEdit(editor: Editor, edit: NativeEdit): Bytes {
  const { insert } = editor;
  if (insert.hasMoved) restartChange(editor, startOf(editor.window, edit));
  insert.run.isUntouched = false;
  const keys = keysFor(editor.window, edit);
  record(editor, keys);
  editor.completion.reset();
  settle(editor, edit);
  return keys;
}

/** For an edit that VS Code made by itself while Insert mode waited, so that a macro has no key for it. */
export function noteNativeEdit(editor: Editor, edit: NativeEdit): void {
  editor.typeahead.record(recordNativeEdit(editor, edit));
  editor.typeahead.endRead();
}

/** Moves the cursor for a click or a snippet's jump, which end the change as an arrow key does. */
export function noteCursorJump(editor: Editor, position: Position): void {
  const from = editor.window.cursor;
  editor.completion.reset();
  editor.window.moveTo(position);
  noteMove(editor, from);
  closeRevisions(editor);
  editor.insert.mayReindent = true;
}

/** Undefined if the payload is cut short. */
function readField(editor: Editor): Bytes | undefined {
  let field = '';
  for (let key = readPlainKey(editor); key !== ';'; key = readPlainKey(editor)) {
    if (key === Key.Esc || key === Key.CtrlC) return undefined;
    field += key;
  }
  return decode(field);
}

/** As far from `from` as `removed` reaches: it crosses only as many line breaks as it has. */
function reach(buffer: TextBuffer, from: Position, removed: Bytes, direction: 1 | -1): Position {
  const lines = removed.split('\n');
  const line = Math.max(Math.min(from.line + direction * (lines.length - 1), buffer.lineCount), 1);
  const text = buffer.line(line);
  let col = line === from.line ? from.col : direction > 0 ? 0 : text.length;
  for (let left = countChars(lines.at(direction > 0 ? -1 : 0)!); left > 0; left--) {
    col = direction > 0 ? nextCharStart(text, col) : previousCharStart(text, col);
  }
  return { line, col };
}

function rebased(buffer: TextBuffer, text: Bytes, oldIndent: Bytes, indent: Bytes): Bytes[] {
  const width = (of: Bytes): number => indentWidth(of, buffer.tabStops);
  return text.split('\n').map((line, index, lines) => {
    if (index === 0 || (line === '' && index < lines.length - 1)) return line;
    if (line.startsWith(oldIndent)) return indent + line.slice(oldIndent.length);
    return indentText(buffer, Math.max(width(line) + width(indent) - width(oldIndent), 0)) + trimBlanksStart(line);
  });
}

/** Plays back the edit whose payload comes next. */
export function replayNativeEdit(editor: Editor): void {
  const fields: Bytes[] = [];
  while (fields.length <= PARTS.length) {
    const field = readField(editor);
    if (field === undefined) return editor.messages.fail();
    fields.push(field);
  }
  const [removedBefore, removedAfter, insertedBefore, insertedAfter, oldIndent] = fields;
  beginEdit(editor);
  const { buffer, window } = editor;
  const start = reach(buffer, window.cursor, removedBefore, -1);
  // What was typed over, such as a closing bracket, is only removed if it is there again.
  const follows = cursorLine(editor.window).startsWith(removedAfter.split('\n')[0], window.cursor.col);
  const end = reach(buffer, window.cursor, follows ? removedAfter : '', 1);
  const indent = indentIn(
    buffer.line(start.line).slice(0, start.line === window.cursor.line ? window.cursor.col : undefined),
  );
  const before = rebased(buffer, buffer.line(start.line).slice(0, start.col) + insertedBefore, oldIndent, indent);
  const after = rebased(buffer, insertedAfter, oldIndent, indent);
  const cursor = { line: start.line + before.length - 1, col: before.at(-1)!.length };
  after[after.length - 1] += buffer.line(end.line).slice(end.col);
  const lines = [...before.slice(0, -1), before.at(-1)! + after[0], ...after.slice(1)];
  buffer.replaceLines(start.line, end.line - start.line + 1, lines, start.col);
  window.cursor = cursor;
  record(editor, NATIVE_EDIT + escapeKeys(fields.map(encode).join('')));
  settle(editor, { removedBefore, removedAfter, insertedBefore, insertedAfter });
}
