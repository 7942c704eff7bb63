// The keys that delete, and what 'backspace' lets them reach.
import { tabStopsOf } from '../../../navigation/cursor/cursor';
import { autoFormat } from '../../../editing/format/auto-format';
import { formatFlags } from '../../../editing/format/options';
import { fixIndent, indentsAsYouType } from '../../../editing/auto-indent/reindent';
import { joinLines } from '../../../editing/operators/join';
import {
  cursorLine,
  eraseBackTo,
  isInIndent,
  isReplacing,
  noteAdded,
  spliceAtCursor,
  typeText,
} from '../../../editing/typing/characters';
import type { Editor } from '../../../editor/editor';
import type { Window } from '../../../editor/windows/window';
import { isBlank, skipBlanks, trimBlanksEnd } from '../../../text/ascii';
import type { Bytes } from '../../../text/bytes';
import { charClass } from '../../../text/char-class';
import { charAtColumn, columnOf, type TabStops } from '../../../text/columns';
import { control } from '../../../text/keys';
import type { Position } from '../../../text/position';
import { charStart, codePointAt, codePointStart, nextCharStart, previousCharStart } from '../../../text/utf8';
import { beginEdit, record } from '../../../editing/insert/change';
import type { InsertKey } from '../typing/command';
import { isTypedByHand, offerNatively } from '../typing/native';
import { softStops, stopBefore } from '../typing/soft-tabs';
import { insertsBackwards } from '../typing/typing';

const NUMBERED_BACKSPACE: Readonly<Record<string, string>> = {
  0: '',
  1: 'indent,eol',
  2: 'indent,eol,start',
  3: 'indent,eol,nostop',
};

export function backspaceAllows(
  { options: { backspace } }: Editor,
  item: 'indent' | 'eol' | 'start' | 'nostop',
): boolean {
  const items = NUMBERED_BACKSPACE[backspace] ?? backspace;
  return items.includes(item) || (item === 'start' && items.includes('nostop'));
}

const barrierOf = ({ insert }: Editor): Position => insert.run.barrier ?? insert.start;

function mayErase(editor: Editor): boolean {
  const { insert, buffer } = editor;
  const { line, col } = editor.window.cursor;
  const barrier = barrierOf(editor);
  if ((line === 1 && col === 0) || (buffer.lineCount === 1 && buffer.line(1) === '')) return false;
  if ((insert.hasMoved || (line === barrier.line && col <= barrier.col)) && !backspaceAllows(editor, 'start'))
    return false;
  if (!insert.hasMoved && insert.indentEnd > 0 && col <= insert.indentEnd && !backspaceAllows(editor, 'indent'))
    return false;
  return col > 0 || backspaceAllows(editor, 'eol');
}

function joinWithNext(editor: Editor, line: number): void {
  const col = editor.buffer.line(line).length;
  joinLines(editor, { first: line, last: line + 1 }, { spaces: false, marks: false });
  editor.window.cursor = { line, col };
}

function eraseLineBreak(editor: Editor): void {
  const { insert, buffer, window } = editor;
  const line = window.cursor.line - 1;
  const above = buffer.line(line);
  const isOlder = line < insert.start.line;
  if (line + 1 === insert.start.line) {
    buffer.saveForUndo({ first: line, last: line + 1 });
    insert.start = { line, col: above.length };
  }
  const old = isReplacing(editor) ? insert.replaced.pop() : undefined;
  const onlyMoves =
    isReplacing(editor) && (isOlder || (editor.mode.current === 'virtual replace' && line < insert.lastOwnLine));
  if (onlyMoves) window.cursor = { line, col: above.length };
  else {
    // Otherwise the paragraph would be broken here again at once.
    if (/a.*w|w.*a/.test(formatFlags(editor)) && above.endsWith(' ')) buffer.setLine(line, above.slice(0, -1));
    joinWithNext(editor, line);
  }
  if (old && !isOlder) buffer.replaceText(line, window.cursor.col, window.cursor.col, old.text);
  insert.fresh = {};
}

/** The stops to go back to, if the blanks before the cursor are to be taken as a tab. */
function softTabBefore(editor: Editor): TabStops | undefined {
  const before = cursorLine(editor.window)[editor.window.cursor.col - 1];
  const isSoft =
    before === '\t' ||
    (before === ' ' && (!editor.insert.run.typedSpace || (editor.options.smarttab && isInIndent(editor.window))));
  return isSoft ? softStops(editor) : undefined;
}

function eraseSoftTab(editor: Editor, stops: TabStops): void {
  const text = cursorLine(editor.window);
  const tabs = tabStopsOf(editor.window);
  const { col } = editor.window.cursor;
  const blanksStart = trimBlanksEnd(text.slice(0, col)).length;
  const goal = Math.max(stopBefore(columnOf(text, col, tabs), stops), columnOf(text, blanksStart, tabs));
  const kept = charAtColumn(text, goal, tabs);
  const spaces = ' '.repeat(goal - kept.start);
  editor.insert.run.typedSpace = false;
  eraseBackTo(editor, kept.col);
  if (editor.mode.current === 'virtual replace') return typeText(editor, spaces);
  if (spaces !== '') spliceAtCursor(editor.window, kept.col, kept.col, spaces);
  noteAdded(editor, spaces.length);
}

function charBefore(editor: Editor): number {
  const text = cursorLine(editor.window);
  const { col } = editor.window.cursor;
  return editor.options.delcombine && !isReplacing(editor)
    ? codePointStart(text, col - 1)
    : previousCharStart(text, col);
}

function wordBefore(window: Window): number {
  const text = cursorLine(window);
  const classAt = (at: number): number => charClass(codePointAt(text, at), window.buffer.keywords);
  let { col } = window.cursor;
  while (col > 0 && isBlank(text.charCodeAt(col - 1))) col--;
  const kind = classAt(previousCharStart(text, col));
  while (col > 0 && classAt(previousCharStart(text, col)) === kind) col = previousCharStart(text, col);
  return col;
}

/** Deleting a word or a line stops once where the insert began. */
function eraseUpToBarrier(editor: Editor, start: number, barrier: Position): void {
  const { line, col } = editor.window.cursor;
  const isBetweenChars = charStart(cursorLine(editor.window), barrier.col) === barrier.col;
  const stops = line === barrier.line && barrier.col < col && isBetweenChars && !backspaceAllows(editor, 'nostop');
  eraseBackTo(editor, stops ? Math.max(start, barrier.col) : start);
}

const eraseWord = (editor: Editor, barrier: Position): void =>
  eraseUpToBarrier(editor, wordBefore(editor.window), barrier);

function eraseLine(editor: Editor, barrier: Position): void {
  const indentEnd = skipBlanks(cursorLine(editor.window));
  const keepsIndent =
    (editor.buffer.options.autoindent || indentsAsYouType(editor)) && indentEnd < editor.window.cursor.col;
  eraseUpToBarrier(editor, keepsIndent ? indentEnd : 0, barrier);
  if (keepsIndent) fixIndent(editor);
}

function eraseChar(editor: Editor): void {
  const stops = softTabBefore(editor);
  if (stops === undefined) eraseBackTo(editor, charBefore(editor));
  else eraseSoftTab(editor, stops);
}

function erasesNatively(editor: Editor, key: Bytes): boolean {
  const { col } = editor.window.cursor;
  if (!isTypedByHand(editor) || col === 0 || softTabBefore(editor) !== undefined) return false;
  return offerNatively(
    editor,
    'backspace',
    { removedBefore: cursorLine(editor.window).slice(charBefore(editor), col) },
    key,
  );
}

function eraseBackwards(editor: Editor, key: Bytes, erase: (editor: Editor, barrier: Position) => void): void {
  const { insert, window } = editor;
  if (!mayErase(editor)) {
    editor.messages.beep();
    return autoFormat(editor);
  }
  const oldBarrier = barrierOf(editor);
  beginEdit(editor);
  if (isInIndent(editor.window)) insert.mayReindent = false;
  if (erase === eraseChar && erasesNatively(editor, key)) return;
  const { line, col, offset = 0 } = window.cursor;
  if (offset > 0) {
    window.cursor = { line, col, offset: key === control('w') || key === control('u') ? 0 : offset - 1 };
    if (key !== control('u')) return;
  }
  if (col === 0) eraseLineBreak(editor);
  else erase(editor, oldBarrier);
  insert.fresh = { isIndented: insert.fresh.isIndented && window.cursor.col > 1 };
  record(editor, key);
  const { barrier } = insert.run;
  if (barrier?.line === window.cursor.line && window.cursor.col < barrier.col) insert.run.barrier = window.cursor;
  if (erase !== eraseChar) insert.run.typedSpace = false;
  autoFormat(editor);
}

function wordAfter(window: Window): number {
  const text = cursorLine(window);
  const classAt = (at: number): number => charClass(codePointAt(text, at), window.buffer.keywords);
  let col = skipBlanks(text, window.cursor.col);
  const kind = classAt(col);
  while (col < text.length && classAt(col) === kind) col = nextCharStart(text, col);
  return col;
}

const lineEnd = (window: Window): number => cursorLine(window).length;

/** Deletes up to `reach`, or else one char. */
function eraseForwards(editor: Editor, key: Bytes, reach?: (window: Window) => number): void {
  const { buffer } = editor;
  const { line, col } = editor.window.cursor;
  beginEdit(editor);
  const text = buffer.line(line);
  const end = nextCharStart(text, col);
  if (col < text.length && reach) buffer.replaceText(line, col, reach(editor.window), '');
  else if (col < text.length)
    buffer.replaceText(line, editor.options.delcombine ? codePointStart(text, end - 1) : col, end, '');
  else if (line === buffer.lineCount || !backspaceAllows(editor, 'eol')) editor.messages.beep();
  else {
    joinWithNext(editor, line);
    editor.insert.lastOwnLine = Math.min(editor.insert.lastOwnLine, buffer.lineCount);
  }
  editor.insert.fresh = {};
  record(editor, key);
  autoFormat(editor);
}

export const erasingKeys: readonly InsertKey[] = [
  {
    keys: ['<BS>', '<C-H>', '<S-BS>'],
    summary: 'Delete the character before the cursor; in Replace mode, put back the one that was there.',
    run: (editor, key) =>
      insertsBackwards(editor) ? eraseForwards(editor, key) : eraseBackwards(editor, key, eraseChar),
  },
  {
    keys: ['<C-W>'],
    summary: 'Erase one word backwards.',
    run: (editor, key) =>
      insertsBackwards(editor) ? eraseForwards(editor, key, wordAfter) : eraseBackwards(editor, key, eraseWord),
  },
  {
    keys: ['<C-U>'],
    summary: 'Delete what was typed in this line, or else everything before the cursor.',
    run: (editor, key) =>
      insertsBackwards(editor) ? eraseForwards(editor, key, lineEnd) : eraseBackwards(editor, key, eraseLine),
  },
  {
    keys: ['<Del>', '<kDel>'],
    summary: 'Delete the character under the cursor, or the line break.',
    run: (editor, key) => eraseForwards(editor, key),
  },
];
