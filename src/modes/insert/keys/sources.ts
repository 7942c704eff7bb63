// The keys that insert text from elsewhere: a register, the last insert, a neighbouring line, a digraph or a number.
import { clampCursor } from '../../../navigation/cursor/cursor';
import { readDigraph, readPlainKey } from '../../../editing/input/digraphs';
import { autoFormat } from '../../../editing/format/auto-format';
import { readLiteralKey } from '../../../editing/input/literal-key';
import { put } from '../../../editing/operators/put';
import { computedText, isRegisterName, requireRegister } from '../../../editing/registers/registers';
import { isReplacing, typeText, typingColumn } from '../../../editing/typing/characters';
import type { Editor } from '../../../editor/editor';
import { applyLangmap } from '../../../editor/input/langmap';
import { isAlphanumeric } from '../../../text/ascii';
import type { Bytes } from '../../../text/bytes';
import { charAtColumn } from '../../../text/columns';
import { vimError } from '../../../text/errors';
import { control, escapeKeys, Key } from '../../../text/keys';
import { codePointAt, codePointLength, countChars } from '../../../text/utf8';
import { readCommandLine } from '../../command-line/loop';
import { beginEdit, record } from '../../../editing/insert/change';
import type { InsertKey, Leaving } from '../typing/command';
import { clearSelection } from '../typing/selection';
import { insertChar, insertLineBreak, insertLiterally, typeKey } from '../typing/typing';

/** The keys that type one char whatever it is. */
const quoted = (char: Bytes): Bytes => (isAlphanumeric(char.charCodeAt(0)) ? char : Key.CtrlV + escapeKeys(char));

function typeLastInsert({ insert, typeahead }: Editor): void {
  if (insert.lastKeys === undefined) throw vimError('E29');
  typeahead.stuff(insert.lastKeys.replace(/^0$/, `${Key.CtrlV}048`).replace(/^\^$/, `${Key.CtrlV}^`));
}

/** Asks for the expression of the `=` register. An empty one stands for the last. */
function readExpression(editor: Editor): boolean {
  const { window } = editor;
  const { cursor } = window;
  const expression = readCommandLine(editor, { type: '=' });
  window.cursor = cursor;
  clampCursor(editor);
  if (expression) editor.registers.expression = expression;
  return expression !== undefined;
}

/** A change that the expression makes is an undo step of its own. */
function evaluateExpression(editor: Editor): Bytes | undefined {
  const { undo } = editor.buffer;
  undo.isolatesScriptChange = true;
  try {
    return computedText(editor, '=');
  } finally {
    if (!undo.isolatesScriptChange) editor.insert.run.isUntouched = true;
    undo.isolatesScriptChange = false;
    clampCursor(editor);
  }
}

/** Puts a register with no key of it interpreted, and records the register rather than its text. */
function putRegister(editor: Editor, keys: Bytes, name: Bytes): void {
  clearSelection(editor);
  beginEdit(editor);
  record(editor, control('r') + keys + name);
  if (keys === '' && isReplacing(editor)) typeText(editor, requireRegister(editor, name)!.lines[0]);
  else put(editor, name, { before: true, cursor: 'after', fixesIndent: keys === control('p') });
}

function typeRegister(editor: Editor, name: Bytes, isLiteral: boolean): void {
  if (name === '.') return typeLastInsert(editor);
  const asKeys = (text: Bytes): Bytes => (isLiteral ? text.replace(/[\0-\x08\n-\x1f\x7f]/g, `${Key.CtrlV}$&`) : text);
  if (name === '=') return editor.typeahead.stuff(asKeys(evaluateExpression(editor) ?? ''));
  const register = requireRegister(editor, name);
  if (!register) return editor.messages.beep();
  if (name === '-' && register.kind === 'char' && register.lines.length === 1) return putRegister(editor, '', name);
  editor.typeahead.stuff(register.lines.map(asKeys).join(Key.NL) + (register.kind === 'line' ? Key.NL : ''));
}

function insertRegister(editor: Editor): void {
  const { typeahead } = editor;
  const first = readPlainKey(editor);
  const manner = first === control('r') || first === control('o') || first === control('p') ? first : '';
  const name = applyLangmap(editor, manner === '' ? first : readPlainKey(editor));
  editor.insert.run.typedSpace = false;
  if (!isRegisterName(name) || (name === '=' && !readExpression(editor))) return editor.messages.beep();
  typeahead.undoHold++;
  try {
    if (manner === control('o') || manner === control('p')) putRegister(editor, manner, name);
    else typeRegister(editor, name, manner !== '');
  } finally {
    typeahead.undoHold--;
  }
  autoFormat(editor);
}

function copyFromLine(editor: Editor, key: Bytes): void {
  const { buffer } = editor;
  const text = buffer.line(editor.window.cursor.line + (key === control('y') ? -1 : 1));
  const { col } = charAtColumn(text, typingColumn(editor), buffer.tabStops);
  const char = text.slice(col, col + codePointLength(text, col));
  if (char === '') return editor.messages.beep();
  insertChar(editor, char, codePointAt(char, 0) > 0xff ? escapeKeys(char) : quoted(char), false);
  autoFormat(editor);
}

function insertLiteralKey(editor: Editor): void {
  const text = readLiteralKey(editor);
  if (countChars(text) > 1) insertLiterally(editor, text);
  else
    insertChar(
      editor,
      text,
      /^[0-9oOxXuU]$/.test(text)
        ? Key.CtrlV + String(text.charCodeAt(0)).padStart(3, '0')
        : Key.CtrlV + escapeKeys(text),
    );
}

function insertDigraph(editor: Editor): void {
  const text = readDigraph(editor);
  if (text === undefined) return;
  if (countChars(text) > 1) insertLiterally(editor, text);
  else typeKey(editor, text, quoted(text));
}

/** Text between the marks of a bracketed paste goes in as it is. */
function insertPasted(editor: Editor): void {
  const { options, buffer } = editor;
  let text = '';
  for (
    let key = readPlainKey(editor);
    key !== Key.PasteEnd && !editor.typeahead.lastWasFiller;
    key = readPlainKey(editor)
  )
    text += key;
  const { paste } = options;
  const { autoindent } = buffer.options;
  options.paste = true;
  buffer.options.autoindent = false;
  try {
    text.split(/\r\n?|\n/).forEach((line, index) => {
      if (index > 0) insertLineBreak(editor);
      insertLiterally(editor, line);
    });
  } finally {
    options.paste = paste;
    buffer.options.autoindent = autoindent;
  }
}

function typeLastInsertAndLeave(editor: Editor): Leaving | void {
  if (editor.insert.lastKeys === undefined) {
    editor.messages.report(vimError('E29'));
    return {};
  }
  typeLastInsert(editor);
  editor.typeahead.stuff(Key.Esc);
}

export const sourceKeys: readonly InsertKey[] = [
  { keys: ['<C-A>'], summary: 'Insert the text of the last insert.', run: typeLastInsert },
  {
    keys: ['<Nul>'],
    summary: 'Insert the text of the last insert, and leave Insert mode.',
    run: typeLastInsertAndLeave,
  },
  {
    keys: ['<C-R>'],
    summary:
      'Type a register; after CTRL-R literally, after CTRL-O with no indenting, after CTRL-P with a fixed indent.',
    run: insertRegister,
  },
  { keys: ['<C-Y>'], summary: 'Insert the character above the cursor.', run: copyFromLine },
  { keys: ['<C-E>'], summary: 'Insert the character below the cursor.', run: copyFromLine },
  {
    keys: ['<C-V>', '<C-Q>'],
    summary: 'Insert the next key as it is, or a character by its number.',
    run: insertLiteralKey,
  },
  { keys: ['<C-K>'], summary: 'Insert the digraph of the next two characters.', run: insertDigraph },
  { keys: ['<PasteStart>'], summary: 'Insert pasted text as it is.', run: insertPasted },
];
