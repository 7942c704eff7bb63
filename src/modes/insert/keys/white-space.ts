// Enter, Tab, and the keys that shift the line.
import { leaderOf } from '../../../navigation/lexical/comments';
import { autoFormat } from '../../../editing/format/auto-format';
import { formatFlags } from '../../../editing/format/options';
import { indentOf, shiftedIndent, tabsAndSpaces } from '../../../editing/indent/indent';
import { indentsAsYouType, usesLisp } from '../../../editing/auto-indent/reindent';
import { usesSmartIndent } from '../../../editing/new-line/smart-indent';
import { changeIndent } from '../../../editing/indent/change-indent';
import {
  cursorLine,
  eraseBackTo,
  isReplacing,
  retypeFrom,
  typeText,
  typingColumn,
  typingTabStops,
} from '../../../editing/typing/characters';
import type { Editor } from '../../../editor/editor';
import { isBlankLine, trimBlanksEnd } from '../../../text/ascii';
import type { Bytes } from '../../../text/bytes';
import { columnOf, tabWidth } from '../../../text/columns';
import { control, Key } from '../../../text/keys';
import { beginEdit, record } from '../../../editing/insert/change';
import type { InsertKey, Leaving } from '../typing/command';
import { isTypedByHand, offerNatively } from '../typing/native';
import { softStops } from '../typing/soft-tabs';
import { expandsAbbreviation, insertLineBreak, noteBlank, typeKey } from '../typing/typing';

function breaksPlainly(editor: Editor): boolean {
  if (indentsAsYouType(editor) || usesLisp(editor) || usesSmartIndent(editor)) return false;
  return !formatFlags(editor).includes('r') || !leaderOf(editor.buffer, cursorLine(editor.window));
}

function enter(editor: Editor, key: Bytes): Leaving | void {
  const { commandLine, buffer, window } = editor;
  if (buffer.options.buftype === 'quickfix' && key === Key.CR) {
    editor.commands.run(window.locationLists ? '.ll' : '.cc');
  } else if (commandLine.window) {
    commandLine.window.result = 'execute';
    return {};
  } else if (!expandsAbbreviation(editor, key)) {
    if (
      isTypedByHand(editor) &&
      breaksPlainly(editor) &&
      offerNatively(editor, 'enter', { insertedBefore: '\n' }, Key.NL)
    )
      return;
    insertLineBreak(editor);
    editor.insert.run.typedSpace = false;
    autoFormat(editor, { fromAbove: false });
  }
}

/** Rewrites the white space before the cursor with as many tabs as fit. */
function packBlanks(editor: Editor): void {
  const { insert } = editor;
  const { line, col } = editor.window.cursor;
  const text = cursorLine(editor.window);
  const tabs = typingTabStops(editor);
  let start = trimBlanksEnd(text.slice(0, col)).length;
  if (isReplacing(editor) && line === insert.start.line) start = Math.max(start, insert.start.col);
  const packed = tabsAndSpaces(columnOf(text, start, tabs), columnOf(text, col, tabs), tabs);
  let same = 0;
  while (same < packed.length && packed[same] === text[start + same]) same++;
  if (same === packed.length && start + same === col) return;
  if (line === insert.start.line && start + same < insert.start.col) insert.start = { line, col: start + same };
  retypeFrom(editor, start + same, packed.slice(same));
}

function tab(editor: Editor): void {
  const { buffer, insert } = editor;
  noteBlank(editor);
  if (expandsAbbreviation(editor, Key.Tab)) return;
  const stops = softStops(editor) ?? buffer.tabStops;
  const { expandtab, softtabstop, varsofttabstop } = buffer.options;
  const isOwnStops = String(stops) === String(buffer.tabStops);
  const spaces = ' '.repeat(tabWidth(typingColumn(editor), stops));
  insert.run.typedSpace = false;
  const mayOffer = isOwnStops && isTypedByHand(editor) && !editor.autocommands.has('InsertCharPre');
  if (mayOffer && offerNatively(editor, 'tab', { insertedBefore: expandtab ? spaces : '\t' }, Key.Tab)) return;
  if (!expandtab && isOwnStops && softtabstop === 0 && varsofttabstop === '') return typeKey(editor, Key.Tab);

  beginEdit(editor);
  insert.fresh = {};
  record(editor, Key.Tab);
  // In Replace mode the whole tab takes the place of one char.
  typeText(editor, ' ');
  if (spaces.length > 1) retypeFrom(editor, editor.window.cursor.col - 1, spaces);
  buffer.noteChange({ line: editor.window.cursor.line, col: editor.window.cursor.col - 1 });
  if (!expandtab) packBlanks(editor);
  autoFormat(editor);
}

function shift(editor: Editor, key: Bytes): void {
  const { buffer, insert } = editor;
  const { line, col } = editor.window.cursor;
  const { previousKey } = insert.run;
  beginEdit(editor);
  record(editor, key);
  const indent = indentOf(buffer, line);
  const removesAll = key === control('d') && (previousKey === '0' || previousKey === '^') && col > 0;
  if (removesAll) eraseBackTo(editor, col - 1);
  if (removesAll && previousKey === '^') insert.suspendedIndent = indent;
  changeIndent(editor, removesAll ? 0 : shiftedIndent(buffer, indent, key === control('d') ? -1 : 1, true));
  insert.fresh = { isIndented: insert.fresh.isIndented && isBlankLine(cursorLine(editor.window)) };
  insert.mayReindent = false;
  insert.run.typedSpace = false;
  autoFormat(editor);
}

export const whiteSpaceKeys: readonly InsertKey[] = [
  { keys: ['<CR>', '<NL>', '<S-CR>', '<C-CR>'], summary: 'Start a new line.', run: enter },
  { keys: ['<Tab>', '<S-Tab>'], summary: 'Insert a tab, or the white space that the tab options ask for.', run: tab },
  { keys: ['<C-T>'], summary: "Indent the line by one 'shiftwidth'.", run: shift },
  {
    keys: ['<C-D>'],
    summary: "Unindent the line by one 'shiftwidth'; after 0 wholly, and after ^ wholly for this line only.",
    run: shift,
  },
];
