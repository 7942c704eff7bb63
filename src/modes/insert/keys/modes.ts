// The keys that leave Insert mode, for good or for one command, and those that switch how it works.
import { hasVirtualEdit, isVirtual } from '../../../navigation/cursor/cursor';
import { readPlainKey } from '../../../editing/input/digraphs';
import { cursorLine } from '../../../editing/typing/characters';
import { fire } from '../../../editor/autocommands/fire';
import type { Editor } from '../../../editor/editor';
import { runMappedCommand } from '../../../editor/input/mapped-command';
import { unreadKey } from '../../../editor/input/read-key';
import { KeyFlag } from '../../../editor/input/typeahead';
import type { Mode } from '../../../editor/modes/mode';
import type { Bytes } from '../../../text/bytes';
import { control, Key } from '../../../text/keys';
import { record } from '../../../editing/insert/change';
import type { InsertKey, Leaving } from '../typing/command';
import { expandsAbbreviation, typeKey } from '../typing/typing';

export type InsertMode = NonNullable<Mode['resume']>;

/** The values of `v:insertmode`. */
export const MODE_LETTERS: Readonly<Record<InsertMode, Bytes>> = { insert: 'i', replace: 'r', 'virtual replace': 'v' };

/** With 'insertmode', Esc leaves only while more keys of a mapping follow. */
function staysInMode(editor: Editor): boolean {
  const { hasStuffed, hasMapped, lastWasFiller, lastWasStuffed } = editor.typeahead;
  const stays = editor.options.insertmode && !hasStuffed && !hasMapped && !lastWasFiller && !lastWasStuffed;
  if (stays) editor.messages.beep();
  return stays;
}

function escape(editor: Editor): Leaving | void {
  if (!expandsAbbreviation(editor, Key.Esc) && !staysInMode(editor)) return {};
}

function interrupt(editor: Editor): Leaving | void {
  const { window } = editor.commandLine;
  if (window) window.result = 'edit';
  else if (staysInMode(editor)) return;
  const dropsCount = (editor.typeahead.lastFlags & KeyFlag.Interrupt) !== 0;
  return { isInterrupt: true, keepsCursor: window !== undefined, dropsCount };
}

function forOneCommand(editor: Editor, keepsCursor: boolean): Leaving {
  const { mode, insert, window } = editor;
  mode.resume = mode.current as InsertMode;
  const isAtEnd = !keepsCursor && !isVirtual(editor) && window.cursor.col >= cursorLine(editor.window).length;
  insert.leftAtEndOf = isAtEnd ? window.cursor.line : undefined;
  return { keepsCursor, dropsCount: true };
}

function afterBackslash(editor: Editor, key: Bytes): Leaving | void {
  const next = readPlainKey(editor);
  if (next === control('o')) return forOneCommand(editor, true);
  if (next === control('g') && editor.options.insertmode) return;
  if (next === control('n') || next === control('g')) return { dropsCount: true };
  unreadKey(editor, next);
  typeKey(editor, key);
}

function toggleReplace(editor: Editor): void {
  const { mode, insert } = editor;
  const next = mode.current === 'insert' ? insert.run.replaceMode : 'insert';
  editor.variables.set('insertmode', MODE_LETTERS[next]);
  fire(editor, 'InsertChange');
  mode.switchTo(next);
  record(editor, Key.Insert);
}

function runCommand(editor: Editor, key: Bytes): void {
  const { buffer } = editor;
  const { changedTick } = buffer;
  runMappedCommand(editor, key);
  if (editor.buffer !== buffer || buffer.changedTick !== changedTick) editor.insert.run.isUntouched = true;
}

function toggleLanguage({ buffer: { options } }: Editor): void {
  options.iminsert = options.iminsert === 1 ? 0 : 1;
}

function askForHelp(editor: Editor): Leaving {
  editor.typeahead.stuff(Key.Help);
  return {};
}

export const modeKeys: readonly InsertKey[] = [
  { keys: ['<Esc>'], summary: 'Leave Insert mode.', run: escape },
  {
    keys: ['<C-C>'],
    summary: 'Leave Insert mode without expanding an abbreviation or firing InsertLeave.',
    run: interrupt,
  },
  {
    keys: ['<C-O>'],
    summary: 'Run one Normal mode command, and come back.',
    run: (editor, key) =>
      expandsAbbreviation(editor, key) ? undefined : forOneCommand(editor, hasVirtualEdit(editor.window, 'onemore')),
  },
  {
    keys: ['<C-\\>'],
    summary: 'With CTRL-N or CTRL-G, go to Normal mode; with CTRL-O, run one command without moving the cursor.',
    run: afterBackslash,
  },
  {
    keys: ['<C-L>'],
    summary: "With 'insertmode', go to Normal mode.",
    run: (editor, key) =>
      !editor.options.insertmode ? typeKey(editor, key) : expandsAbbreviation(editor, key) ? undefined : {},
  },
  {
    keys: ['<C-]>'],
    summary: 'Expand the abbreviation before the cursor.',
    run: (editor, key) => void expandsAbbreviation(editor, key),
  },
  { keys: ['<Insert>', '<kInsert>'], summary: 'Switch between Insert and Replace mode.', run: toggleReplace },
  { keys: ['<C-^>'], summary: 'Switch language mappings on or off.', atCursors: 'first', run: toggleLanguage },
  {
    keys: ['<Cmd>', '<ScriptCmd>'],
    atCursors: 'by its line',
    summary: 'In a mapping: run an ex command without leaving the mode.',
    run: runCommand,
  },
  { keys: ['<F1>', '<Help>'], summary: 'Leave Insert mode, and show the help.', run: askForHelp },
];
