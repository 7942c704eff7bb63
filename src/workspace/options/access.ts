// Options by name, as scripts read and write them: `&name`, `:let &name`, `getbufvar()`.
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { OptionValue } from '../../options/definition/option';
import { absentOptionType, optionName } from '../../options/table';
import { EXTRAS, type OptionName, optionNamed } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asInteger, asString } from '../../values/convert';
import { show } from '../../values/show';
import { Funcref, Special, type Value } from '../../values/value';
import { changeOption, checkPermission } from './change';
import { neovimOption, neovimValue, setNeovimOption } from './neovim';
import { isShellSlash, setShellSlash } from './shell-slash';
import { readValue, type Scope } from '../../editor/scripting/option-scope';
import { UNREAD_OPTIONS } from '../../options/unread';

export { optionName, type Scope };

export const isTerminalCode = (name: Bytes): boolean => name.length === 4 && name.startsWith('t_');

/** `exists('+name')`: setting it has an effect. */
export function optionWorks(editor: Editor, name: Bytes): boolean {
  if (isShellSlash(editor, name) || neovimOption(editor, name) === 'inccommand') return true;
  const full = optionName(name);
  return full !== undefined && !UNREAD_OPTIONS.has(full);
}

/** `exists('&name')`. */
export const optionExists = (editor: Editor, name: Bytes): boolean =>
  (optionName(name) ?? neovimOption(editor, name)) !== undefined ||
  isTerminalCode(name) ||
  absentOptionType(name) !== undefined;

export function getOption(editor: Editor, name: Bytes, scope?: Scope, window?: Window): number | Bytes {
  const full = optionName(name);
  if (full) {
    const value =
      full === 'modified' ? (window ?? editor.window).buffer.isChanged : readValue(editor, full, scope, window);
    return typeof value === 'boolean' ? Number(value) : value;
  }
  if (isTerminalCode(name)) return editor.options[EXTRAS].terminalCodes.get(name) ?? '';
  if (isShellSlash(editor, name)) return Number(editor.options[EXTRAS].shellslash);
  const neovims = neovimOption(editor, name);
  if (neovims) return neovimValue(editor, neovims);
  const type = absentOptionType(name);
  if (!type) throw vimError('E113', name);
  return type === 'string' ? '' : 0;
}

function convert(name: Bytes, full: OptionName, given: Value): OptionValue {
  const { initial, callback } = optionNamed(full);
  if (typeof initial === 'string') {
    if (given instanceof Special) throw vimError('E928');
    return callback && given instanceof Funcref ? show(given) : asString(given);
  }
  const number = asInteger(given);
  if (typeof given === 'string' && number === 0 && !/^0+$/.test(given)) throw vimError('E521b', name, given);
  return typeof initial === 'number' ? number : number !== 0;
}

/** Sets an option as `:let &name` does. */
export function setOption(editor: Editor, name: Bytes, value: Value | boolean, scope?: Scope): void {
  const given = typeof value === 'boolean' ? Number(value) : value;
  const full = optionName(name);
  if (!full) {
    const neovims = neovimOption(editor, name);
    if (neovims) {
      const error = setNeovimOption(editor, neovims, asString(given));
      if (error) throw error;
    } else if (isTerminalCode(name)) editor.options[EXTRAS].terminalCodes.set(name, asString(given));
    else if (isShellSlash(editor, name)) setShellSlash(editor, asInteger(given) !== 0);
    else if (!absentOptionType(name)) throw vimError('E355', name);
    return;
  }
  const unsets = given === -1 && scope === 'local' && optionNamed(full).scope === 'global-buffer';
  const callback = given instanceof Funcref ? given : undefined;
  const error =
    checkPermission(editor, full) ??
    changeOption(editor, full, unsets ? -1 : convert(name, full, given), { scope, callback });
  if (error) throw error;
}
