// An insert as a change: its undo step, its keys for repeating, and its marks. Moving the cursor ends one change, and
// the next key that edits begins another.
import { hasVirtualEdit } from '../../navigation/cursor/cursor';
import { openFoldsAtCursor } from '../../display/folds/open';
import { autoFormat, settleAddedSpace } from '../format/auto-format';
import { formatFlags } from '../format/options';
import { cursorLine } from '../typing/characters';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { isBlank, skipBlanks, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { escapeKeys, Key } from '../../text/keys';
import type { Position } from '../../text/position';
import { lastCharStart } from '../../text/utf8';

const SPARES_LONG_LINES = /[lb]/;

/** Adds keys to what `.`, a count and `CTRL-A` type again. */
export function record({ insert, repeat }: Editor, keys: Bytes): void {
  if (repeat.isHeld) return;
  insert.run.keys += keys;
  repeat.append(keys);
}

/** The keys that type `text` as it is. A final 0 or ^ would give a `CTRL-D` after it another meaning. */
export const literalKeys = (text: Bytes): Bytes =>
  escapeKeys(text.replace(/[\0-\x1f\x7f]|\^$/g, `${Key.CtrlV}$&`).replace(/0$/, `${Key.CtrlV}048`));

export function markStart(editor: Editor, start: Position): void {
  const { insert, buffer } = editor;
  insert.start = start;
  insert.lastOwnLine = buffer.lineCount;
  insert.run.startWidth = SPARES_LONG_LINES.test(buffer.options.formatoptions)
    ? displayWidth(cursorLine(editor.window), buffer.tabStops)
    : 0;
}

/** Begins a new change at `start`, after the cursor has moved. */
export function restartChange(editor: Editor, start: Position): void {
  const { insert, repeat } = editor;
  const { run } = insert;
  if (start.col > (run.barrier ?? insert.start).col && !run.isUntouched) run.barrier ??= insert.start;
  markStart(editor, start);
  insert.hasMoved = false;
  insert.indentEnd = 0;
  run.keys = '';
  repeat.start({ count: 1, keys: 'i' });
}

/** Comes before each edit. It throws if the text may not change. */
export function beginEdit(editor: Editor): void {
  const { insert, window } = editor;
  if (insert.hasMoved || insert.run.isUntouched || !window.buffer.undo.isOpen) {
    window.buffer.saveLineForUndo(window.cursor.line);
    if (insert.hasMoved) restartChange(editor, window.cursor);
    insert.run.isUntouched = false;
  }
  openFoldsAtCursor(editor);
}

/** A blank that was typed last stays behind the cursor, although formatting may move the text before it. */
function formatAtEnd(editor: Editor): void {
  const { window } = editor;
  const text = cursorLine(editor.window);
  const endsInBlank = window.cursor.col === text.length && isBlank(text.charCodeAt(text.length - 1));
  if (endsInBlank) window.cursor = { line: window.cursor.line, col: lastCharStart(text) };
  autoFormat(editor, { fromAbove: false, despiteBlank: true });
  const { line, col } = window.cursor;
  if (endsInBlank && col < cursorLine(editor.window).length) window.cursor = { line, col: col + 1 };
}

/** Takes away the white space at `end` that the editor put there and nothing followed. */
function removeUnusedIndent(window: Window, { line, col }: Position): void {
  const { buffer } = window;
  const text = buffer.line(line);
  const end = skipBlanks(text, col);
  const start = end >= text.length ? trimBlanksEnd(text).length : col;
  if (start >= Math.min(end, text.length)) return;
  buffer.replaceText(line, start, end, '');
  if (window.cursor.line === line) window.cursor = { line, col: start };
}

/** Whether `endChange` could move the cursor to another byte. */
export const mayMoveAtEnd = (editor: Editor): boolean =>
  editor.insert.fresh.isIndented === true || editor.insert.hasAddedSpace || formatFlags(editor).includes('a');

/** Ends the change whose text reaches up to `end`, or else up to the cursor. */
export function endChange(editor: Editor, end: Position | undefined, removesIndent: boolean): void {
  const { insert, repeat, buffer, window } = editor;
  const { run } = insert;
  repeat.isHeld = false;
  insert.replaced = [];
  insert.lastKeys = run.keys;
  if (!run.isUntouched && formatFlags(editor).includes('a')) formatAtEnd(editor);
  settleAddedSpace(editor, true);
  if (removesIndent && insert.fresh.isIndented) removeUnusedIndent(editor.window, end ?? window.cursor);
  if (window.cursor.offset && !hasVirtualEdit(editor.window, 'all') && !hasVirtualEdit(editor.window, 'insert')) {
    window.cursor = { line: window.cursor.line, col: window.cursor.col };
  }
  insert.fresh = {};
  buffer.marks.changeStart = insert.start;
  buffer.marks.changeEnd = end ?? window.cursor;
}

/** The cursor has left `from`, or is about to. */
export function noteMove(editor: Editor, from: Position): void {
  const { insert, options, window } = editor;
  if (insert.hasMoved) return;
  editor.repeat.append(Key.Esc);
  endChange(editor, from, window.cursor.line !== from.line && !options.cpoptions.includes('I'));
  insert.hasMoved = true;
  insert.run.repeats = 0;
}
