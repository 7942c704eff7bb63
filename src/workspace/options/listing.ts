// How `:set` shows values.
import type { Editor } from '../../editor/editor';
import { passesFilter } from '../../editor/scripting/modifiers';
import { OPTION_NAMES } from '../../options/table';
import { defaultOf, EXTRAS, type OptionName, optionNamed, settingOf } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import { keyNotation, parseKeys } from '../../text/keys';
import { printable } from '../../text/printable';
import { displayWidth } from '../../text/columns';
import { homeDirectory } from '../../files/paths';
import { showOrigin } from '../../files/origin';
import { describeKeyNumber } from './key-value';
import { readValue, type Scope, storeOf } from '../../editor/scripting/option-scope';

const COLUMN_WIDTH = 20;
const COLUMN_GAP = 3;

function withTildes(editor: Editor, value: Bytes): Bytes {
  const home = homeDirectory(editor);
  if (!home || home === '/') return value;
  const shorten = (item: Bytes) =>
    item === home || item.startsWith(`${home}/`) ? `~${item.slice(home.length)}` : item;
  return value
    .split(/([, ])/)
    .map(shorten)
    .join('');
}

/** `  name=value`, `  name` or `noname`; `--name` for a boolean that has no local value. */
function describe(editor: Editor, name: OptionName, scope: Scope): Bytes {
  const { initial, expands } = optionNamed(name);
  const value = name === 'modified' ? editor.buffer.isChanged : readValue(editor, name, scope);
  if (typeof initial === 'boolean') return (value === -1 ? '--' : value ? '  ' : 'no') + name;
  let text: Bytes = String(value);
  if (name === 'wildchar' || name === 'wildcharm') text = describeKeyNumber(Number(value));
  else if (name === 'pastetoggle') text = keyNotation(parseKeys(text));
  else if (expands) text = withTildes(editor, text);
  return `  ${name}=${printable(text)}`;
}

export function showOption(editor: Editor, name: OptionName, scope: Scope): void {
  editor.messages.line(describe(editor, name, scope));
  if (editor.options.verbose === 0) return;
  const setting = settingOf(storeOf(editor, name, scope), name);
  if (setting?.modeline) editor.messages.line(`\tLast set from modeline line ${setting.modeline}`);
  else if (setting?.origin) showOrigin(editor, setting.origin);
}

/** Short entries run down the columns; long ones follow, each on its own line. */
function showColumns({ messages, options }: Editor, entries: Bytes[], isShort: (entry: Bytes) => boolean): void {
  const short = entries.filter(isShort);
  const rows = Math.ceil(short.length / Math.max(Math.floor(options.columns / COLUMN_WIDTH), 1));
  for (let row = 0; row < rows; row++) {
    const cells = short.filter((_, index) => index % rows === row);
    messages.line(cells.map((cell, index) => (index < cells.length - 1 ? cell.padEnd(COLUMN_WIDTH) : cell)).join(''));
  }
  for (const entry of entries) if (!isShort(entry)) messages.line(entry);
}

const fitsColumn = (entry: Bytes): boolean =>
  !entry.includes('=') || displayWidth(entry) - 2 <= COLUMN_WIDTH - COLUMN_GAP;

/** Every option, or those that differ from their default. */
export function listOptions(
  editor: Editor,
  scope: Scope,
  { all, oneColumn }: { all: boolean; oneColumn: boolean },
): void {
  const names = OPTION_NAMES.filter((name) => {
    const option = optionNamed(name);
    if (scope && (option.scope === 'global' || (scope === 'global' && option.own))) return false;
    if (!passesFilter(editor, name)) return false;
    return all || readValue(editor, name, scope) !== defaultOf(editor.options, name) || isComputed(name);
  });
  const kind = scope === 'local' ? 'Local option values' : scope ? 'Global option values' : 'Options';
  editor.messages.line(`--- ${kind} ---`, 'Title');
  showColumns(
    editor,
    names.map((name) => describe(editor, name, scope)),
    (entry) => !oneColumn && fitsColumn(entry),
  );
}

/** Vim works these out at the start, so they never count as being at their default. */
const isComputed = (name: OptionName): boolean => name === 'scroll' || name === 'fileencodings';

export function listTerminalCodes(editor: Editor): void {
  const codes = [...editor.options[EXTRAS].terminalCodes].sort();
  const entries = (isCode: boolean) =>
    codes.filter(([name]) => name.startsWith('t_') === isCode).map(([name, value]) => `  ${name}=${printable(value)}`);
  editor.messages.line('--- Terminal codes ---', 'Title');
  showColumns(editor, entries(true), fitsColumn);
  editor.messages.line('--- Terminal keys ---', 'Title');
  showColumns(editor, entries(false), fitsColumn);
}
