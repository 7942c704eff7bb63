// The keys that move the cursor. Each ends the change, unless `CTRL-G U` came before a sideways move.
import { cursorColumn, isVirtual, lineAway, moveToColumn, wantedColumn } from '../../../navigation/cursor/cursor';
import { readPlainKey } from '../../../editing/input/digraphs';
import { openFoldsFor } from '../../../display/folds/open';
import { WordWalker } from '../../../navigation/motions/words';
import { cursorLine } from '../../../editing/typing/characters';
import { scrollPages } from '../../../display/view/pages';
import { closeRevisions } from '../../../editor/history/changes';
import type { Editor } from '../../../editor/editor';
import type { Window } from '../../../editor/windows/window';
import type { Bytes } from '../../../text/bytes';
import { columnOf } from '../../../text/columns';
import { control, Key } from '../../../text/keys';
import { MAX_COL, type Position } from '../../../text/position';
import { nextCharStart, previousCharStart } from '../../../text/utf8';
import { noteMove, record } from '../../../editing/insert/change';
import type { InsertKey } from '../typing/command';

/** Makes a key of a function that moves the cursor, or returns false. */
function moving(
  move: (editor: Editor, key: Bytes) => boolean | void,
  joins?: 'always' | 'within a line',
): InsertKey['run'] {
  return (editor, key) => {
    const { window, insert } = editor;
    const from = window.cursor;
    if (move(editor, key) === false) return editor.messages.beep();
    // The move drops a pending count, and with it the column that Normal mode left.
    if (insert.run.repeats > 0) window.wantedColumn = undefined;
    openFoldsFor(editor, 'hor');
    if (window.cursor.line !== from.line) insert.mayReindent = true;
    const mayJoin = joins === 'always' || (joins !== undefined && window.cursor.line === from.line);
    if (mayJoin && insert.run.joinsMove) record(editor, `${control('g')}U${key}`);
    else noteMove(editor, from);
  };
}

function goTo(window: Window, position: Position | undefined): boolean {
  if (position) window.moveTo(position);
  return position !== undefined;
}

function stepVirtually(editor: Editor, step: 1 | -1): void {
  const column = cursorColumn(editor);
  moveToColumn(editor, column + step);
  if (cursorColumn(editor) === column) moveToColumn(editor, column + 2 * step);
  editor.window.wantedColumn = undefined;
}

function left(editor: Editor): boolean | void {
  const { line, col, offset } = editor.window.cursor;
  if (isVirtual(editor) && (col > 0 || offset)) return stepVirtually(editor, -1);
  if (col > 0) return goTo(editor.window, { line, col: previousCharStart(cursorLine(editor.window), col) });
  const wraps = line > 1 && editor.options.whichwrap.includes('[');
  return wraps && goTo(editor.window, { line: line - 1, col: editor.buffer.line(line - 1).length });
}

function right(editor: Editor): boolean | void {
  const { line, col } = editor.window.cursor;
  const text = cursorLine(editor.window);
  if (isVirtual(editor)) return stepVirtually(editor, 1);
  if (col < text.length) return goTo(editor.window, { line, col: nextCharStart(text, col) });
  return (
    line < editor.buffer.lineCount &&
    editor.options.whichwrap.includes(']') &&
    goTo(editor.window, { line: line + 1, col: 0 })
  );
}

function wordLeft(editor: Editor): boolean {
  const { cursor } = editor.window;
  const walker = new WordWalker(editor, false);
  walker.toPreviousStart(1);
  return (cursor.line > 1 || cursor.col > 0) && goTo(editor.window, walker.position);
}

function wordRight(editor: Editor): boolean {
  const { cursor } = editor.window;
  const isAtEnd = cursor.line === editor.buffer.lineCount && cursor.col >= cursorLine(editor.window).length;
  const walker = new WordWalker(editor, false);
  walker.toNextStart(1, false);
  return !isAtEnd && goTo(editor.window, walker.position);
}

function vertically(editor: Editor, step: 1 | -1, column = wantedColumn(editor)): boolean {
  const line = lineAway(editor, editor.window.cursor.line, step);
  if (line !== undefined) moveToColumn(editor, column, line);
  return line !== undefined;
}

function toLineEnd(editor: Editor, line: number): void {
  moveToColumn(editor, MAX_COL, line);
  editor.window.wantedColumn = MAX_COL;
}

function toStartColumn(editor: Editor, step: 1 | -1): boolean {
  const { buffer, insert } = editor;
  return vertically(
    editor,
    step,
    columnOf(buffer.line(insert.start.line), insert.start.col, buffer.tabStops) + (insert.start.offset ?? 0),
  );
}

function breakUndo(editor: Editor): void {
  const { insert } = editor;
  closeRevisions(editor);
  insert.run.isUntouched = true;
  insert.run.barrier ??= insert.start;
  insert.start = editor.window.cursor;
}

function afterCtrlG(editor: Editor): void {
  const key = readPlainKey(editor);
  if (key === 'u') breakUndo(editor);
  else if (key === 'U') editor.insert.run.joinsMove = true;
  else if (key === 'k' || key === control('k') || key === Key.Up) moving(() => toStartColumn(editor, -1))(editor, key);
  else if (key === 'j' || key === Key.NL || key === Key.Down) moving(() => toStartColumn(editor, 1))(editor, key);
  else if (key !== Key.Esc) editor.messages.beep();
}

function switchTab(editor: Editor, command: Bytes): void {
  if (editor.layout.tabs.length === 1) return;
  noteMove(editor, editor.window.cursor);
  editor.commands.run(command);
}

export const movingKeys: readonly InsertKey[] = [
  { keys: ['<Left>'], summary: 'One character left.', run: moving(left, 'within a line') },
  { keys: ['<Right>'], summary: 'One character right.', run: moving(right, 'within a line') },
  { keys: ['<S-Left>', '<C-Left>'], summary: 'One word left.', run: moving(wordLeft, 'always') },
  { keys: ['<S-Right>', '<C-Right>'], summary: 'One word right.', run: moving(wordRight, 'always') },
  { keys: ['<Up>'], summary: 'One line up.', run: moving((editor) => vertically(editor, -1)) },
  { keys: ['<Down>'], summary: 'One line down.', run: moving((editor) => vertically(editor, 1)) },
  {
    keys: ['<Home>', '<kHome>', '<S-Home>'],
    summary: 'To where the line begins.',
    run: moving((editor) => goTo(editor.window, { line: editor.window.cursor.line, col: 0 })),
  },
  {
    keys: ['<End>', '<kEnd>', '<S-End>'],
    summary: 'To where the line ends.',
    run: moving((editor) => toLineEnd(editor, editor.window.cursor.line)),
  },
  {
    keys: ['<C-Home>'],
    summary: 'To line 1, column 1.',
    run: moving((editor) => goTo(editor.window, { line: 1, col: 0 })),
  },
  {
    keys: ['<C-End>'],
    summary: 'To the very last character.',
    run: moving((editor) => toLineEnd(editor, editor.buffer.lineCount)),
  },
  {
    keys: ['<PageUp>', '<kPageUp>', '<S-Up>'],
    summary: 'One page up.',
    run: moving((editor) => scrollPages(editor, -1)),
  },
  {
    keys: ['<PageDown>', '<kPageDown>', '<S-Down>'],
    summary: 'One page down.',
    run: moving((editor) => scrollPages(editor, 1)),
  },
  { keys: ['<C-PageUp>'], summary: 'One tab page to the left.', run: (editor) => switchTab(editor, 'tabprevious') },
  { keys: ['<C-PageDown>'], summary: 'One tab page to the right.', run: (editor) => switchTab(editor, 'tabnext') },
  {
    keys: ['<C-G>'],
    summary:
      'With j or k, to the column where the insert began, a line down or up; u starts a new undo step; U keeps the next move from doing so.',
    run: afterCtrlG,
  },
];
