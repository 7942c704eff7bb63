// The arguments of `:set`, `:setlocal`, `:setglobal` and modelines (:help set-args).
import type { Editor } from '../../editor/editor';
import type { OptionValue } from '../../options/definition/option';
import { absentOptionType, OPTION_NAMES, optionName } from '../../options/table';
import { defaultOf, EXTRAS, type OptionName, optionNamed, SETTINGS } from '../../options/values';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError, VimError } from '../../text/errors';
import { parseKeys } from '../../text/keys';
import { printable } from '../../text/printable';
import { countChars } from '../../text/utf8';
import { asInteger } from '../../values/convert';
import { expandEnvironment } from '../../files/environment';
import { isWindows } from '../../files/paths';
import { isTerminalCode } from './access';
import { changeWidths, widthsBy } from './cell-widths';
import { changeOption, checkPermission } from './change';
import { neovimOption, neovimValue, setNeovimOption } from './neovim';
import { isShellSlash, setShellSlash } from './shell-slash';
import { combine, type SetOperator } from './combine';
import { keyNumber } from './key-value';
import { listOptions, listTerminalCodes, showOption } from './listing';
import {
  isGlobalLocal,
  readValue,
  type Scope,
  storeOf,
  unsetValue,
  writeValue,
} from '../../editor/scripting/option-scope';

interface SetRequest {
  readonly scope: Scope;
  /** The line of the modeline that asks. */
  readonly modeline?: number;
  /** Listings have one option on each line. */
  readonly oneColumn?: boolean;
}

interface Argument {
  readonly prefix: string;
  readonly name: Bytes;
  readonly operator: SetOperator;
  /** One of `? = : ! & < &vi &vim`, or empty. */
  readonly action: string;
  /** The value after `=`; otherwise whatever wrongly follows. */
  readonly rest: Bytes;
}

const ARGUMENT =
  /(no(?!vice)|inv)?(<t_..>|<[^>]*>|t_..|\w*)(?:[ \t]*(?:([-+^]?)([=:])|(&vim|&vi|[?!&<])))?((?:\\[^]|[^ \t])*)/y;

const WHICH_WRAP_BITS = ['b', 's', 'h,l', '<,>', '[,]'];
const BACKSPACE_LEVELS = ['', 'indent,eol', 'indent,eol,start', 'indent,eol,nostop'];
/** `:set all&` leaves these alone. */
const KEPT_BY_RESET = [
  'columns',
  'lines',
  'term',
  'ttytype',
  'ttymouse',
  'encoding',
  'key',
  'cryptmethod',
  'compatible',
  'buflisted',
];

function parseNumber(name: OptionName, text: Bytes): number | VimError {
  const isKey = name === 'wildchar' || name === 'wildcharm';
  if (isKey && (/^[<^]/.test(text) || (countChars(text) === 1 && !/\d/.test(text)))) {
    return keyNumber(text) ?? vimError('E474');
  }
  return /^-?(0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+|\d+)$/.test(text) ? asInteger(text) : vimError('E521');
}

function parseString(editor: Editor, name: OptionName, { rest, operator }: Argument): Bytes {
  const { expands, commas } = optionNamed(name);
  // On Windows a backslash in a file name is no escape.
  const text = rest.replace(expands && isWindows(editor) ? /\\([ \t,|"]|\\(?=.*\\\\))/g : /\\([^])/g, '$1');
  if (name === 'whichwrap' && /^\d+$/.test(text)) return WHICH_WRAP_BITS.filter((_, bit) => (+text >> bit) & 1).join();
  if (name === 'backspace' && operator !== '' && /^\d/.test(text)) return BACKSPACE_LEVELS[Number(text)] ?? text;
  if (!expands || (operator !== '' && !commas)) return text;
  // In these two a space parts the items.
  const escape = name === 'path' || name === 'tags' ? (value: Bytes) => value.replaceAll(' ', '\\ ') : undefined;
  return expandEnvironment(editor, text, { isList: true, escape });
}

function assignedValue(editor: Editor, name: OptionName, argument: Argument, scope: Scope): OptionValue | VimError {
  const { operator } = argument;
  let old = readValue(editor, name, scope);
  if (typeof old === 'string') {
    if (old === '' && isGlobalLocal(name)) old = String(readValue(editor, name, 'global'));
    if (name === 'backspace') old = BACKSPACE_LEVELS[parseInt(old)] ?? old;
    return combine(optionNamed(name), operator, old, parseString(editor, name, argument));
  }
  const [base, given] = [Number(old), parseNumber(name, argument.rest)];
  if (given instanceof VimError || operator === '') return given;
  return operator === '+' ? base + given : operator === '-' ? base - given : base * given;
}

function defaultValue(editor: Editor, name: OptionName, vi?: boolean): OptionValue {
  return name === 'scroll' ? 0 : defaultOf(editor.options, name, vi);
}

function apply(editor: Editor, name: OptionName, argument: Argument, request: SetRequest): VimError | undefined {
  const { prefix, action, rest, operator } = argument;
  const { initial } = optionNamed(name);
  const isBoolean = typeof initial === 'boolean';
  const assigns = action === '=' || action === ':';
  let { scope } = request;
  let value: OptionValue | VimError;
  if (!assigns && rest !== '' && action !== '') return vimError('E488');
  if (action === '?' || (!isBoolean && prefix === '' && (action === '' || action === '!'))) {
    showOption(editor, name, scope);
    return action === '!' || rest !== '' ? vimError('E488') : undefined;
  }
  if (isBoolean ? assigns : prefix !== '') return vimError('E474');
  if (action[0] === '&') value = defaultValue(editor, name, action === '&' ? undefined : action === '&vi');
  else if (action === '<') {
    // For a global-local option, which of `:set` and `:setlocal` drops the local value depends on its type.
    const drops = isGlobalLocal(name) && (typeof initial === 'string') === (scope === undefined);
    value = drops ? unsetValue(name) : readValue(editor, name, 'global');
    if (isGlobalLocal(name)) scope ??= 'local';
  } else if (assigns) value = assignedValue(editor, name, argument, scope);
  else if (rest !== '') return vimError('E488');
  else value = action === '!' || prefix === 'inv' ? !storeOf(editor, name, scope)[name] : prefix === '';
  if (value instanceof VimError) return value;
  return changeOption(editor, name, value, { scope, modeline: request.modeline, extends: operator !== '' });
}

function applyTerminalCode(editor: Editor, name: Bytes, { action, rest }: Argument): VimError | undefined {
  const codes = editor.options[EXTRAS].terminalCodes;
  if (action === '=' || action === ':') codes.set(name, rest.replace(/\\([^])/g, '$1'));
  else if (action[0] === '&') codes.delete(name);
  else if (!codes.has(name) && !isTerminalCode(name)) return vimError('E846');
  else editor.messages.line(`  ${name}=${printable(codes.get(name) ?? '')}`);
  return undefined;
}

function applyArgument(editor: Editor, argument: Argument, request: SetRequest): VimError | undefined {
  const name = optionName(argument.name);
  if (name)
    return checkPermission(editor, name, request.modeline !== undefined) ?? apply(editor, name, argument, request);
  const code = argument.name.replace(/^<(t_..)>$/, '$1');
  if (isTerminalCode(code) || (code[0] === '<' && parseKeys(code) !== code)) {
    return request.modeline ? vimError('E520') : applyTerminalCode(editor, code, argument);
  }
  if (isShellSlash(editor, argument.name)) return applyShellSlash(editor, argument);
  if (neovimOption(editor, argument.name)) return applyNeovimOption(editor, argument);
  const type = absentOptionType(argument.name);
  if (!type) return vimError('E518');
  return argument.action === '?' || (argument.action === '' && type !== 'boolean') ? vimError('E519') : undefined;
}

function applyNeovimOption(editor: Editor, { name, prefix, action, rest, operator }: Argument): VimError | undefined {
  const full = neovimOption(editor, name)!;
  if (prefix !== '') return vimError('E474');
  if (action === '=' || action === ':') return setNeovimOption(editor, full, rest, operator);
  if (action[0] === '&') return setNeovimOption(editor, full);
  editor.messages.line(`  ${full}=${printable(neovimValue(editor, full))}`);
  return undefined;
}

function applyShellSlash(editor: Editor, { prefix, action }: Argument): VimError | undefined {
  const wasOn = editor.options[EXTRAS].shellslash;
  if (action === '=' || action === ':') return vimError('E474');
  if (action === '?') editor.messages.line(wasOn ? '  shellslash' : 'noshellslash');
  else setShellSlash(editor, prefix === 'inv' || action === '!' ? !wasOn : prefix === '' && action === '');
  return undefined;
}

function resetAll(editor: Editor, scope: Scope): void {
  for (const name of OPTION_NAMES) {
    if (KEPT_BY_RESET.includes(name)) continue;
    writeValue(editor, name, name === 'scroll' ? editor.window.height >> 1 : defaultOf(editor.options, name), scope);
    storeOf(editor, name, scope)[SETTINGS].delete(name);
  }
  changeWidths(editor, widthsBy(editor.options));
}

/** Stops at the first argument that fails, and throws its error. */
export function runSet(editor: Editor, text: Bytes, request: SetRequest): void {
  const { scope, modeline, oneColumn = false } = request;
  if (text === '' && !modeline) listOptions(editor, scope, { all: false, oneColumn });
  for (let at = skipBlanks(text); at < text.length;) {
    ARGUMENT.lastIndex = at;
    const [whole, prefix = '', name, operator = '', assigns, action = assigns ?? '', rest] = ARGUMENT.exec(text)!;
    if (editor.script.isVim9 && action !== '' && /^\w+[ \t]/.test(whole))
      throw vimError('E1205', whole.replace(/^\w+[ \t]+/, ''));
    const start = at;
    at = skipBlanks(text, at + Math.max(whole.length, 1));
    if (name === 'all' && !modeline) {
      if (action !== '&') listOptions(editor, scope, { all: true, oneColumn });
      else if (editor.locks.sandbox.isHeld) throw vimError('E48');
      else resetAll(editor, scope);
    } else if (name === 'termcap' && !modeline) listTerminalCodes(editor);
    else {
      const error = applyArgument(editor, { prefix, name, operator: operator as SetOperator, action, rest }, request);
      if (error) throw new VimError(`${error.message}: ${printable(text.slice(start, at))}`);
    }
  }
}
