// The Normal mode keys that start Insert mode, and the operators that format and indent.
import { clampCursor, firstNonBlank, isVirtual, moveToFirstNonBlank } from '../../../navigation/cursor/cursor';
import { filterLines } from '../../../workspace/storage/filter';
import { expandSpecials } from '../../../workspace/arguments/specials';
import { formatLines, keepingCursor } from '../../../editing/format/reflow';
import { formatByExpression } from '../../../editing/format/options';
import { reindent } from '../../../editing/auto-indent/reindent';
import { readLiteralKey } from '../../../editing/input/literal-key';
import { openLine } from '../../../editing/new-line/open-line';
import { linesOf, markChange, markedEnd, type Region } from '../../../navigation/cursor/region';
import { reportLineCount } from '../../../display/reports/report';
import { cursorLine } from '../../../editing/typing/characters';
import type { Editor } from '../../../editor/editor';
import type { TextBuffer } from '../../../editor/buffers/buffer';
import { skipBlanks } from '../../../text/ascii';
import type { Bytes } from '../../../text/bytes';
import { charWidth, columnOf } from '../../../text/columns';
import { vimError } from '../../../text/errors';
import { control, escapeKeys, Key } from '../../../text/keys';
import { countLines, type Position } from '../../../text/position';
import { charStart, nextCharStart } from '../../../text/utf8';
import { runInsert } from '../../insert/loop';
import type { InsertMode } from '../../insert/keys/modes';
import { type KeyEntry, normalCommand, operator, type Typed } from '../grammar/command';

interface Entrance {
  readonly keys: readonly string[];
  readonly summary: string;
  readonly mode?: InsertMode;
  /** Where the cursor goes first. */
  place?(editor: Editor): Position;
}

function requireModifiable(buffer: TextBuffer): void {
  if (!buffer.options.modifiable) throw vimError('E21');
}

const entrance = ({ keys, summary, mode, place }: Entrance): KeyEntry =>
  normalCommand({
    keys,
    summary,
    modes: ['normal'],
    run({ editor, count1 }) {
      requireModifiable(editor.buffer);
      if (place) editor.window.cursor = place(editor);
      runInsert(editor, { mode, count: count1, command: keys[0] === 'gi' ? 'i' : keys[0] });
    },
  });

function afterCursor(editor: Editor): Position {
  const { line, col, offset = 0 } = editor.window.cursor;
  const text = cursorLine(editor.window);
  const tabs = editor.buffer.tabStops;
  const cells =
    col >= text.length ? Infinity : text[col] === '\t' ? charWidth(text, col, columnOf(text, col, tabs), tabs) : 1;
  return isVirtual(editor) && offset + 1 < cells
    ? { line, col, offset: offset + 1 }
    : { line, col: nextCharStart(text, col) };
}

function afterIndent(editor: Editor): Position {
  const text = cursorLine(editor.window);
  return {
    line: editor.window.cursor.line,
    col: editor.options.cpoptions.includes('H') ? firstNonBlank(text) : skipBlanks(text),
  };
}

function whereInsertEnded({ buffer, window }: Editor): Position {
  const last = buffer.marks.get('^');
  if (!last) return window.cursor;
  const line = Math.min(last.line, buffer.lineCount);
  const text = buffer.line(line);
  return { ...last, line, col: charStart(text, Math.min(last.col, text.length)) };
}

function openAndInsert({ editor, keys, count1 }: Typed): void {
  const { window } = editor;
  const above = keys === 'O';
  const { line, col } = window.cursor;
  const fold = window.folds.closedAt(line);
  if (fold) window.cursor = { line: above ? fold.first : fold.last, col };
  const { wantedColumn } = window;
  openLine(editor, above);
  window.wantedColumn = wantedColumn;
  window.buffer.undo.forgetLine();
  runInsert(editor, { count: editor.options.cpoptions.includes('#') ? 1 : count1, command: keys, opensLines: true });
}

function replaceVirtually({ editor, argument, count1 }: Typed): void {
  requireModifiable(editor.buffer);
  const char = argument === Key.CtrlV || argument === control('q') ? readLiteralKey(editor) : argument;
  editor.typeahead.stuff((char < ' ' ? Key.CtrlV : '') + escapeKeys(char) + Key.Esc);
  runInsert(editor, { mode: 'virtual replace', count: count1, command: 'gr', isOneChar: true });
}

/** Passes lines through a program, as `:!` does. */
function filter(editor: Editor, region: Region, program: Bytes, cursorTo: 'start' | 'end'): void {
  const first = region.start.line;
  filterLines(editor, linesOf(region), expandSpecials(editor, program));
  if (cursorTo === 'end')
    moveToFirstNonBlank(editor.window, Math.min(editor.buffer.marks.changeEnd?.line ?? first, editor.buffer.lineCount));
}

function format(editor: Editor, region: Region): void {
  const { buffer, window } = editor;
  const { lineCount } = buffer;
  window.cursor = region.origin ?? region.start;
  buffer.saveForUndo(linesOf(region));
  formatLines(editor, linesOf(region));
  // After `gq}` the cursor is on the next paragraph's gap, so that `.` goes on from there.
  const { line } = window.cursor;
  moveToFirstNonBlank(editor.window, region.endAdjusted ? Math.min(line + 1, buffer.lineCount) : line);
  reportLineCount(editor, buffer.lineCount - lineCount);
  markChange(editor, region.start, window.cursor);
}

function formatByOptions({ editor }: Typed, region: Region): void {
  const { formatexpr, formatprg } = editor.buffer.options;
  if (formatexpr === '' && formatprg !== '') return filter(editor, region, formatprg, 'end');
  if (formatexpr !== '' && formatByExpression(editor, region.start.line, countLines(linesOf(region))))
    clampCursor(editor);
  else format(editor, region);
}

function indent({ editor }: Typed, region: Region): void {
  const { equalprg } = editor.buffer.options;
  if (equalprg !== '') return filter(editor, region, equalprg, 'start');
  const end = markedEnd(editor.buffer, region);
  reindent(editor, linesOf(region));
  markChange(editor, region.start, end);
}

export const insertKeys: readonly KeyEntry[] = [
  entrance({ keys: ['i', '<Insert>', '<kInsert>'], summary: 'Start typing to the left of the cursor.' }),
  entrance({ keys: ['a'], summary: 'Start typing to the right of the cursor.', place: afterCursor }),
  entrance({ keys: ['I'], summary: 'Start typing where the indent ends.', place: afterIndent }),
  entrance({
    keys: ['A'],
    summary: 'Start typing after all that the line holds.',
    place: (editor) => ({ line: editor.window.cursor.line, col: cursorLine(editor.window).length }),
  }),
  entrance({
    keys: ['gI'],
    summary: 'Insert text in the first column.',
    place: ({ window }) => ({ line: window.cursor.line, col: 0 }),
  }),
  entrance({ keys: ['gi'], summary: 'Insert text where Insert mode was last left.', place: whereInsertEnded }),
  entrance({ keys: ['R'], summary: 'Type over characters.', mode: 'replace' }),
  entrance({
    keys: ['gR'],
    summary: 'Type over screen cells, so that later text stays in its column.',
    mode: 'virtual replace',
  }),
  normalCommand({ keys: ['o'], summary: 'Insert text in a new line below.', modes: ['normal'], run: openAndInsert }),
  normalCommand({ keys: ['O'], summary: 'Insert text in a new line above.', modes: ['normal'], run: openAndInsert }),
  normalCommand({
    keys: ['gr'],
    summary: 'Replace [count] screen cells with a character.',
    modes: ['normal'],
    argument: 'text',
    run: replaceVirtually,
  }),
  operator({
    keys: ['gq'],
    wholeLines: true,
    summary: "Format lines to 'textwidth', or with 'formatexpr' or 'formatprg'.",
    apply: formatByOptions,
  }),
  operator({
    keys: ['gw'],
    wholeLines: true,
    summary: "Format lines to 'textwidth', and keep the cursor on its text.",
    apply: ({ editor }, region) => keepingCursor(editor, region.origin ?? region.start, () => format(editor, region)),
  }),
  operator({
    keys: ['='],
    summary: "Indent lines by 'equalprg', 'indentexpr', 'lisp' or the rules of C.",
    wholeLines: true,
    apply: indent,
  }),
];
