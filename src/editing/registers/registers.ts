// Registers by name: the read-only ones, appending, the clipboard, and where yanks and deletes go (:help registers).
import type { Editor } from '../../editor/editor';
import type { Register } from '../../editor/modes/registers';
import { asciiLower, isAlphanumeric, isAsciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { printable } from '../../text/printable';
import { asString } from '../../values/convert';
import { show } from '../../values/show';
import { Dict, Float, List, Tuple, type Value } from '../../values/value';
import { requireBufferMatching } from '../../files/find-buffer';
import { clipboardName, hasClipboard, readClipboard, writeClipboard } from './clipboard';
import { registerFromLines, registerFromText, registerText } from './contents';

const COMPUTED = '.:/%#=';

export function isRegisterName(name: Bytes, access: 'read' | 'write' = 'read'): boolean {
  if (name.length !== 1) return false;
  return (
    isAlphanumeric(name.charCodeAt(0)) || '"-_#*+'.includes(name) || (access === 'read' && COMPUTED.includes(name))
  );
}

/** Whether the register's text comes from elsewhere, and no yank can store it. */
const isComputedRegister = (name: Bytes): boolean => name.length === 1 && COMPUTED.includes(name);

const isClipboardRegister = (name: Bytes | undefined): boolean => name === '*' || name === '+';

/** The register that a command takes when it is given none: 'clipboard' may make that the clipboard. */
export function defaultRegister(editor: Editor): Bytes {
  const { clipboard } = editor.options;
  if (!clipboard.includes('unnamed') || !hasClipboard(editor)) return '"';
  return clipboard.includes('unnamedplus') ? '+' : '*';
}

function textOfValue(value: Value): Bytes {
  if (value instanceof Float || value instanceof Dict) return show(value);
  if (!(value instanceof List || value instanceof Tuple)) return asString(value);
  return value.items.map((item) => `${typeof item === 'string' ? item : show(item)}\n`).join('');
}

/** The text of a register that no yank stores. For `=` it is the expression's value. */
export function computedText(editor: Editor, name: Bytes): Bytes | undefined {
  const { registers } = editor;
  switch (name) {
    case '.':
      return editor.insert.lastKeys;
    case ':':
      return registers.lastCommandLine;
    case '/':
      return editor.search.last?.text;
    case '%':
      return editor.buffer.name || undefined;
    case '#':
      return editor.buffers.get(editor.window.alternate)?.name || undefined;
    default:
      return registers.expression ? evaluateRegister(editor, registers.expression) : undefined;
  }
}

/** An expression that reads `@=` gets its own text once it is this deep. */
const DEEPEST_EXPRESSION = 10;

function evaluateRegister({ registers, script }: Editor, expression: Bytes): Bytes {
  if (registers.expressionDepth >= DEEPEST_EXPRESSION) return expression;
  registers.expressionDepth++;
  try {
    return textOfValue(script.evaluate(expression));
  } finally {
    registers.expressionDepth--;
  }
}

/** The name under which a register is stored. With no clipboard, register 0 stands in for it. */
function storedName(editor: Editor, name: Bytes): Bytes {
  if (name === '"') return '0';
  if (!isClipboardRegister(name)) return name <= 'Z' ? asciiLower(name) : name;
  if (hasClipboard(editor)) return clipboardName(editor, name);
  if (!editor.registers.warnedOfClipboard) editor.messages.warn('W24: Clipboard register not available. See :h W24');
  editor.registers.warnedOfClipboard = true;
  return '0';
}

/** Undefined for a register that holds nothing, or a name that is none. */
export function readRegister(editor: Editor, name: Bytes): Register | undefined {
  if (name === '"') return editor.registers.get(name);
  if (name === '_') return { lines: [''], kind: 'char', width: 0 };
  if (isComputedRegister(name)) {
    const text = computedText(editor, name);
    if (text === undefined) return undefined;
    return name === '='
      ? registerFromText(text, text.endsWith('\n') ? 'line' : 'char')
      : registerFromLines([text], 'char');
  }
  const stored = storedName(editor, name);
  return isClipboardRegister(stored) ? readClipboard(editor, stored) : editor.registers.get(stored);
}

/** `readRegister` for a command that needs the text: an unset `.`, `:`, `/`, `%` or `#` is an error. */
export function requireRegister(editor: Editor, name: Bytes): Register | undefined {
  const register = readRegister(editor, name);
  if (register) return register;
  if (name === '.') throw vimError('E29');
  if (name === ':') throw vimError('E30');
  if (name === '/') throw vimError('E35');
  if (name === '%') throw vimError('E32');
  if (name === '#') throw vimError('E23');
  return undefined;
}

function store(editor: Editor, stored: Bytes, register: Register | undefined): void {
  editor.registers.set(stored, register);
  if (isClipboardRegister(stored)) writeClipboard(editor, stored, register);
}

function joined(old: Register, added: Register, continuesLine: boolean): Bytes[] {
  if (!continuesLine || added.lines.length === 0) return old.lines.concat(added.lines);
  return old.lines.slice(0, -1).concat(old.lines[old.lines.length - 1] + added.lines[0], added.lines.slice(1));
}

function writeAlternate(editor: Editor, text: Bytes): void {
  const buffer = /^[0-9]/.test(text) ? editor.buffers.get(parseInt(text)) : requireBufferMatching(editor, text);
  if (!buffer) throw vimError('E86', parseInt(text));
  editor.window.alternate = buffer.number;
}

/**
 * Sets a register as `setreg()` and `:let @` do; undefined empties it. A capital letter appends. Only a write to `"`
 * changes which register the unnamed one stands for.
 */
export function writeRegister(
  editor: Editor,
  name: Bytes,
  register: Register | undefined,
  { append = false, startsLine = false } = {},
): void {
  const { registers } = editor;
  if (name === '/' || name === '=' || name === '#') {
    const text = register ? registerText(register) : '';
    if (name === '/') editor.search.pattern = text;
    else if (name === '#') writeAlternate(editor, text);
    else registers.expression = (append ? (registers.expression ?? '') : '') + text;
    return;
  }
  if (!isRegisterName(name, 'write')) throw vimError('E354', printable(name));
  if (name === '_') return;
  const stored = storedName(editor, name);
  const old = append || isAsciiUpper(name.charCodeAt(0)) ? readRegister(editor, stored) : undefined;
  store(
    editor,
    stored,
    old && register
      ? { ...register, lines: joined(old, register, old.kind === 'char' && !startsLine) }
      : (register ?? old),
  );
  if (name === '"') registers.unnamed = stored;
}

/** Makes the unnamed register stand for another. */
export function pointUnnamedAt(editor: Editor, name: Bytes): void {
  if (isRegisterName(name, 'write') && name !== '_' && name !== '#')
    editor.registers.unnamed = storedName(editor, name);
}

/** Puts yanked text in a register, and returns what that then holds. */
export function storeYank(editor: Editor, name: Bytes | undefined, yanked: Register): Register {
  const stored = name === undefined ? '0' : storedName(editor, name);
  const old = name !== undefined && isAsciiUpper(name.charCodeAt(0)) ? editor.registers.get(stored) : undefined;
  let register = yanked;
  if (old) {
    const kind = yanked.kind === 'line' ? 'line' : old.kind;
    const lines = joined(old, yanked, kind === 'char' && !editor.options.cpoptions.includes('>'));
    register = { lines, kind, width: kind === 'block' ? old.width : 0 };
  }
  store(editor, stored, register);
  editor.registers.unnamed = stored;
  if (name === undefined && defaultRegister(editor) !== '"') shareYank(editor, register);
  return register;
}

/** With both "unnamed" and "unnamedplus" in 'clipboard', a yank goes to both registers. */
function shareYank(editor: Editor, register: Register): void {
  const words = editor.options.clipboard.split(',');
  const names = [...(words.includes('unnamed') ? '*' : ''), ...(words.includes('unnamedplus') ? '+' : '')];
  for (const stored of new Set(names.map((name) => clipboardName(editor, name)))) store(editor, stored, register);
}

/** Puts deleted text in the named register, and in register 1 or `-` as its size calls for. */
export function storeDelete(
  editor: Editor,
  name: Bytes | undefined,
  deleted: Register,
  usesRegisterOne: boolean,
): Register {
  const { registers } = editor;
  const isSmall = deleted.kind !== 'line' && deleted.lines.length === 1;
  const target = name ?? (defaultRegister(editor) === '"' ? undefined : defaultRegister(editor));
  const stored = target === undefined ? deleted : storeYank(editor, target, deleted);
  if (!isSmall || usesRegisterOne) {
    registers.pushDeleted(deleted);
    if (name === undefined || !isAsciiUpper(name.charCodeAt(0))) registers.unnamed = '1';
  }
  if (isSmall && (name === undefined || name === defaultRegister(editor)) && name !== '"') {
    registers.set('-', deleted);
    registers.unnamed = '-';
  }
  return stored;
}
