// CTRL-R and CTRL-\ e: text from registers, from the buffer and from expressions.
import { textAtCursor } from '../../completion/command-line/cursor-text';
import { isRegisterName, requireRegister } from '../../editing/registers/registers';
import { registerText } from '../../editing/registers/contents';
import { readKey } from '../../editor/input/read-key';
import type { Bytes } from '../../text/bytes';
import { isKeyword } from '../../text/char-class';
import { foldCase } from '../../text/case';
import { control, Key } from '../../text/keys';
import { codePointAt, previousCharStart } from '../../text/utf8';
import type { Session } from './session';

/** Keys that would end the line, or do something else than insert themselves. One after a CTRL-V is quoted already. */
const NEEDS_QUOTING = /\x16([^])|[\x16\x1b\x03\r\n\f]|\x1c(?=\x0e)/g;

/** Reads a line after `=`. An empty one stands for the last expression. False if the user cancels. */
function readExpression({ editor }: Session): boolean {
  const expression = editor.keys.readLine({ type: '=' });
  if (expression) editor.registers.expression = expression;
  return expression !== undefined;
}

/** With 'incsearch', CTRL-R CTRL-W adds only the part of the word that has not been typed. */
function untypedPart({ editor, line }: Session, word: Bytes): Bytes {
  let start = line.caret;
  while (start > 0 && isKeyword(codePointAt(line.text, previousCharStart(line.text, start)), editor.buffer.keywords)) {
    start = previousCharStart(line.text, start);
  }
  const fold = editor.options.ignorecase ? foldCase : (text: Bytes) => text;
  const typed = line.text.slice(start, line.caret);
  return fold(word).startsWith(fold(typed)) ? word.slice(typed.length) : word;
}

function fromBuffer(session: Session, name: Bytes): Bytes | undefined {
  const { editor, line } = session;
  const { window } = editor;
  const { cursor } = window;
  const typed = session.search.pattern();
  // Past the pattern's end, as in the replacement of `:s`, the word is the one at the real cursor.
  const isPast = typed !== undefined && typed.end < line.text.length;
  window.cursor = isPast ? session.search.origin : (line.preview?.match?.end ?? cursor);
  try {
    const text = textAtCursor(editor, name);
    return text !== undefined && name === control('w') && editor.options.incsearch ? untypedPart(session, text) : text;
  } finally {
    window.cursor = cursor;
  }
}

function textOf(session: Session, name: Bytes): Bytes | undefined {
  if (!isRegisterName(name)) return fromBuffer(session, name);
  const register = session.editor.locks.text.during(() => requireRegister(session.editor, name));
  if (!register || name === '=') return register && registerText(register);
  return register.lines.join('\r') + (register.kind === 'line' ? '\r' : '');
}

function placeRequestedCaret({ line }: Session): void {
  if (line.requestedCaret !== undefined) line.caret = Math.min(line.requestedCaret, line.text.length);
  line.requestedCaret = undefined;
}

export function insertRegister(session: Session): void {
  const { editor, line } = session;
  line.pendingChar = '"';
  let name = readKey(editor, { map: false });
  const isLiteral = name === control('r') || name === control('o');
  if (isLiteral) name = readKey(editor, { map: false });
  line.pendingChar = '';
  line.requestedCaret = undefined;
  if (name === '=' && (line.type === '=' || line.request.secret)) return editor.messages.fail();
  if (name === Key.Esc || name === Key.CtrlC || (name === '=' && !readExpression(session))) return;
  const text = editor.messages.attempt(() => textOf(session, name));
  if (text === undefined) editor.messages.beep();
  else if (isLiteral) line.insert(text);
  else editor.typeahead.stuff(text.replace(NEEDS_QUOTING, (key, quoted?: Bytes) => Key.CtrlV + (quoted ?? key)));
  placeRequestedCaret(session);
}

/** The caret stays at the end if it was there. */
export function replaceWithExpression(session: Session): void {
  const { editor, line } = session;
  line.requestedCaret = line.caret === line.text.length ? Infinity : line.caret;
  const text = readExpression(session) ? editor.messages.attempt(() => textOf(session, '=')) : undefined;
  if (text === undefined) return editor.messages.fail();
  line.setText(text);
  placeRequestedCaret(session);
}
