// A key that inserts its own character.
import { leaderOf } from '../../../navigation/lexical/comments';
import { fillToColumn, isVirtual } from '../../../navigation/cursor/cursor';
import { autoFormat } from '../../../editing/format/auto-format';
import { formatFlags, textWidth } from '../../../editing/format/options';
import { wrapBefore, wrapWidthFor } from '../../../editing/insert/auto-wrap';
import { isIndentKey } from '../../../editing/auto-indent/keys';
import { indentsAsYouType } from '../../../editing/auto-indent/reindent';
import { smartIndentFor } from '../../../editing/new-line/smart-indent';
import { breakLine } from '../../../editing/new-line/open-line';
import { cursorLine, eraseBackTo, isInIndent, typeText, typingColumn } from '../../../editing/typing/characters';
import { fire } from '../../../editor/autocommands/fire';
import type { Editor } from '../../../editor/editor';
import { expandAbbreviation } from '../../../editor/input/abbreviations';
import { peekKey, readKey } from '../../../editor/input/read-key';
import { trimBlanksEnd } from '../../../text/ascii';
import type { Bytes } from '../../../text/bytes';
import { isKeyword } from '../../../text/char-class';
import { escapeKeys, isSpecialKey, Key, keyName } from '../../../text/keys';
import { codePointAt } from '../../../text/utf8';
import { asString } from '../../../values/convert';
import { beginEdit, literalKeys, record } from '../../../editing/insert/change';
import { isTypedByHand, offerNatively, opensOwnComment } from './native';
import { clearSelection, hasSelection } from './selection';

/** Keys that are already waiting go in together, up to this many. */
export const LONGEST_BATCH = 100;

/** If an abbreviation ends at the cursor, its keys and then `key` are queued, and the caller drops the key. */
export function expandsAbbreviation(editor: Editor, key: Bytes): boolean {
  const { insert, window } = editor;
  if (insert.hasMoved || hasSelection(editor)) return false;
  const { line, col } = window.cursor;
  return expandAbbreviation(
    editor,
    key,
    cursorLine(editor.window).slice(line === insert.start.line ? insert.start.col : 0, col),
  );
}

/** What `InsertCharPre` wants in place of a char, if it wants something else. */
export function substituteFor(editor: Editor, char: Bytes): Bytes | undefined {
  const { variables } = editor;
  if (!editor.autocommands.has('InsertCharPre') || editor.options.paste) return undefined;
  variables.set('char', char);
  try {
    editor.locks.text.during(() => fire(editor, 'InsertCharPre'));
    const text = asString(variables.get('char'));
    return text === char ? undefined : text;
  } finally {
    variables.set('char', '');
  }
}

/** Turns the middle piece before the cursor into all but the last char of the comment's end piece. */
function closeComment(editor: Editor): void {
  const text = cursorLine(editor.window);
  const middle = leaderOf(editor.buffer, text)?.part;
  const end = middle?.next?.text;
  if (!middle || end === undefined) return;
  const col = trimBlanksEnd(text.slice(0, editor.window.cursor.col)).length - trimBlanksEnd(middle.text).length;
  if (col < 0) return;
  eraseBackTo(editor, col);
  typeText(editor, end.slice(0, -1));
}

/** With 'revins' the cursor stays before what is typed, the keys that erase go forwards, and Enter leaves the line whole. */
export const insertsBackwards = ({ options, mode }: Editor): boolean => options.revins && mode.current === 'insert';

/** The `CTRL-V` of the first char after a move belongs to the change before it. */
const keysToRecord = ({ insert }: Editor, char: Bytes, keys: Bytes): Bytes =>
  insert.hasMoved && char >= ' ' && keys.startsWith(Key.CtrlV) ? keys.slice(1) : keys;

/** Inserts one char, for which `keys` are recorded, and the plain keys that wait behind it. */
export function insertChar(editor: Editor, char: Bytes, keys: Bytes, wraps = true): void {
  const { insert } = editor;
  clearSelection(editor);
  const recorded = keysToRecord(editor, char, keys);
  beginEdit(editor);
  if (wraps) wrapBefore(editor, char);
  if (insert.fresh.isIndented && char === insert.fresh.commentCloser) closeComment(editor);
  insert.fresh = {};
  const { cursor } = editor.window;
  const more = takeBatch(editor, char).slice(char.length);
  typeText(editor, char + more);
  if (insertsBackwards(editor)) editor.window.cursor = cursor;
  record(editor, recorded + more);
}

/** Inserts text with no meaning given to any of it. */
export function insertLiterally(editor: Editor, text: Bytes): void {
  clearSelection(editor);
  beginEdit(editor);
  editor.insert.fresh = {};
  typeText(editor, text);
  record(editor, literalKeys(text));
}

export function insertLineBreak(editor: Editor): void {
  beginEdit(editor);
  if (editor.window.cursor.offset && isVirtual(editor)) editor.window.cursor = { ...editor.window.cursor, offset: 0 };
  if (insertsBackwards(editor))
    editor.window.cursor = { line: editor.window.cursor.line, col: cursorLine(editor.window).length };
  record(editor, Key.NL);
  breakLine(editor, { continuesComment: formatFlags(editor).includes('r') });
  editor.insert.mayReindent = true;
}

/** Whether each printable key does nothing but insert itself, apart from wrapping. */
export function typesPlainly(editor: Editor): boolean {
  const isWatched =
    editor.autocommands.has('InsertCharPre') || editor.options.digraph || editor.buffer.options.autocomplete;
  return editor.mode.current === 'insert' && !isWatched && !editor.options.revins && !indentsAsYouType(editor);
}

export const isBatched = (key: Bytes): boolean =>
  key.length === 1 && key >= ' ' && key < '\x7f' && key !== '0' && key !== '^';

/** `first` and the plain keys that wait behind it, as far as they fit on the line and can't end an abbreviation. */
function takeBatch(editor: Editor, first: Bytes): Bytes {
  const { buffer, typeahead } = editor;
  if (typeahead.isEmpty || !isBatched(first) || !typesPlainly(editor) || isTypedByHand(editor)) return first;
  const width = textWidth(editor.window);
  const room = Math.min(width === 0 ? Infinity : width - typingColumn(editor), LONGEST_BATCH);
  const hasAbbreviations = !editor.mappings.abbreviations.isEmpty || !buffer.mappings.abbreviations.isEmpty;
  const inWord = (key: Bytes): boolean => isKeyword(key.charCodeAt(0), buffer.keywords);
  let batch = first;
  // A mapping that comes next must see the text, so only keys that none can start are looked at.
  while (batch.length < room && !typeahead.isEmpty) {
    const key = peekKey(editor, { map: false });
    if (key === undefined || !isBatched(key) || (!typeahead.hasStuffed && startsMapping(editor, key))) break;
    if (hasAbbreviations && !inWord(key) && inWord(batch.at(-1)!)) break;
    batch += readKey(editor, { map: false });
  }
  return batch;
}

export const startsMapping = ({ mappings, buffer }: Editor, key: Bytes): boolean =>
  mappings.keys.startingWith(key).length > 0 || buffer.mappings.keys.startingWith(key).length > 0;

/** Notes a typed blank for the "b" flag of 'formatoptions', and that an indent is now the user's own. */
export function noteBlank(editor: Editor): void {
  const { insert } = editor;
  if (isInIndent(editor.window)) insert.mayReindent = false;
  if (insert.run.firstBlankColumn === Infinity && editor.window.cursor.line === insert.start.line) {
    insert.run.firstBlankColumn = typingColumn(editor);
  }
}

function isPlainInsertion(editor: Editor, char: Bytes): boolean {
  const { fresh } = editor.insert;
  if (char < ' ' || char === fresh.commentCloser || (fresh.isSmart && '{}#'.includes(char))) return false;
  if (wrapWidthFor(editor, char) > 0 && /[tc]/.test(formatFlags(editor))) return false;
  return !indentsAsYouType(editor) || !isIndentKey(editor.window, { key: char }, 'after', isInIndent(editor.window));
}

function insertSubstitute(editor: Editor, text: Bytes): void {
  text.split(/[\r\n]/).forEach((piece, index) => {
    if (index > 0) insertLineBreak(editor);
    if (piece !== '') insertLiterally(editor, piece);
  });
}

/** The whole path of a key that has no command. `keys` are recorded in its place. */
export function typeKey(editor: Editor, key: Bytes, keys?: Bytes): void {
  const { insert } = editor;
  if (isSpecialKey(key)) return expandsAbbreviation(editor, key) ? undefined : insertLiterally(editor, keyName(key));
  const substitute = substituteFor(editor, key);
  if (substitute !== undefined) return insertSubstitute(editor, substitute);
  if (key === ' ') {
    insert.run.typedSpace = true;
    noteBlank(editor);
  }
  if (!isKeyword(codePointAt(key, 0), editor.buffer.keywords) && expandsAbbreviation(editor, key)) return;
  const isPlain =
    keys === undefined &&
    isTypedByHand(editor) &&
    (hasSelection(editor) || (isPlainInsertion(editor, key) && !opensOwnComment(editor, key)));
  if (isPlain && offerNatively(editor, { text: key }, { insertedBefore: key }, escapeKeys(key))) return;

  const recorded = keysToRecord(editor, key, keys ?? escapeKeys(key));
  beginEdit(editor);
  if (insert.fresh.isSmart || insert.fresh.outdentsBrace) smartIndentFor(editor, key);
  if (editor.window.cursor.offset && isVirtual(editor)) fillToColumn(editor);
  insertChar(editor, key, recorded);
  autoFormat(editor);
}
