// The one way in which an option changes: check the value, store it, apply its effects, and tell whoever listens.
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import type { OptionValue } from '../../options/definition/option';
import { EXTRAS, type OptionName, optionNamed, type Setting, settingOf } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import { vimError, VimError } from '../../text/errors';
import { clamp, MAX_COL } from '../../text/position';
import { Funcref } from '../../values/value';
import { EFFECTS } from './effects';
import { RULES } from './rules';
import {
  isGlobalLocal,
  readValue,
  type Scope,
  storeOf,
  unsetValue,
  writeValue,
} from '../../editor/scripting/option-scope';

interface ChangeRequest {
  readonly scope: Scope;
  /** The line of the modeline that asks. */
  readonly modeline?: number;
  /** The value is built on the old one, whose lack of trust it keeps. */
  readonly extends?: boolean;
  readonly callback?: Funcref;
}

/** The error if a modeline or the sandbox may not touch this option. */
export function checkPermission(editor: Editor, name: OptionName, modeline = false): VimError | undefined {
  const { secure, expression } = optionNamed(name);
  if (modeline && secure) return vimError('E520');
  if (modeline && expression && !editor.options.modelineexpr) return vimError('E992');
  return secure === true && editor.locks.sandbox.isHeld ? vimError('E48') : undefined;
}

/** Whether using this value would run a command in backticks, or a function that 'complete' names. */
const runsCode = (name: OptionName, value: Bytes): boolean =>
  name === 'complete' ? /`|(^|,) *F[^,^]/.test(value) : !!optionNamed(name).expands && value.includes('`');

/** `s:Name` and `<SID>Name` must still mean this script's function when another script uses the option. */
function bindToScript(editor: Editor, value: Bytes, isCallback: boolean): Bytes {
  if (isCallback && /^[\w:.<>]+$/.test(value)) return editor.script.qualify(value);
  const { script } = editor.script.origin();
  return script > 0 ? value.replace(/^(s:|<SID>)/, `<SNR>${script}_`) : value;
}

function evaluateCallback(editor: Editor, value: Bytes): Funcref | VimError | undefined {
  if (!/^([{(]|function\(|funcref\()/.test(value)) return undefined;
  const result = editor.messages.attempt(() => editor.script.evaluate(value));
  return result instanceof Funcref ? result : vimError('E474');
}

/** A number out of range is an error that still leaves a value. */
function limitNumber(name: OptionName, value: number): [number, VimError | undefined] {
  const { range, fallback } = optionNamed(name);
  const [least, most = Infinity] = range ?? [-Infinity];
  if (value >= least && value <= most) return [value, undefined];
  const isNegative = value < least && !name.startsWith('im') && name !== 'regexpengine';
  return [fallback ?? clamp(value, least, most), isNegative ? vimError('E487') : vimError('E474')];
}

/** These can move the cursor on screen, so `j` and `k` forget the column that they were aiming for. */
const LAYOUT_OPTIONS: readonly OptionName[] = [
  'tabstop',
  'vartabstop',
  'list',
  'listchars',
  'wrap',
  'linebreak',
  'showbreak',
  'breakindent',
  'number',
  'relativenumber',
  'numberwidth',
  'virtualedit',
  'ambiwidth',
  'isprint',
  'display',
];

const OPTION_VARIABLES = ['new', 'old', 'oldlocal', 'oldglobal', 'type', 'command'] as const;

/** Notes the old values, and returns what fires OptionSet with them. */
function prepareOptionSet(
  editor: Editor,
  name: OptionName,
  { scope, modeline }: ChangeRequest,
): (() => void) | undefined {
  const extras = editor.options[EXTRAS];
  if (!editor.autocommands.has('OptionSet') || extras.isAnnouncing || name === 'key') return undefined;
  if (editor.variables.get('vim_did_enter') !== 1 && !editor.autocommands.feignsStarted) return undefined;
  const text = (of: Scope): Bytes => {
    const value = readValue(editor, name, of);
    return String(typeof value === 'boolean' ? Number(value) : value);
  };
  const isString = typeof optionNamed(name).initial === 'string';
  const old = text(
    isString && isGlobalLocal(name) && scope === undefined
      ? 'global'
      : isString && scope === 'local'
        ? undefined
        : scope,
  );
  const oldlocal = scope === 'global' ? '' : scope === 'local' ? old : text(isString ? undefined : 'local');
  const oldglobal = scope === 'local' ? '' : text('global');
  return () => {
    const command = modeline ? 'modeline' : `set${scope ?? ''}`;
    const values = { new: text(scope), old, oldlocal, oldglobal, type: scope ?? 'global', command };
    for (const key of OPTION_VARIABLES) editor.variables.set(`option_${key}`, values[key]);
    extras.isAnnouncing = true;
    try {
      fire(editor, 'OptionSet', { match: name });
    } finally {
      extras.isAnnouncing = false;
      for (const key of OPTION_VARIABLES) editor.variables.set(`option_${key}`, '');
    }
  };
}

/** Returns the error, for the caller to word: `:set` adds its argument to the message. */
export function changeOption(
  editor: Editor,
  name: OptionName,
  given: OptionValue,
  request: ChangeRequest,
): VimError | undefined {
  const option = optionNamed(name);
  const { scope } = request;
  const modeline = request.modeline !== undefined;
  const isUntrusted = modeline || editor.locks.sandbox.isHeld;
  if (isUntrusted && runsCode(name, String(given))) return vimError(modeline ? 'E520' : 'E48');
  if ((name === 'fileformat' || name === 'fileencoding') && scope !== 'global' && !editor.buffer.options.modifiable)
    return vimError('E21');
  // A comparison needs its own folds and wrapping.
  if (modeline && editor.window.options.diff && (name === 'foldmethod' || name === 'wrap')) return undefined;
  let value = given;
  let { callback } = request;
  let error: VimError | undefined;
  const unsets = scope === 'local' && isGlobalLocal(name) && value === unsetValue(name);
  if (typeof value === 'string' && !unsets) {
    error = option.check?.(value);
    if (error) return error;
    if (option.expression || option.callback) value = bindToScript(editor, value, option.callback === true);
    const evaluated = option.callback && !callback ? evaluateCallback(editor, value) : callback;
    if (evaluated instanceof VimError) return evaluated;
    callback = evaluated;
  } else if (typeof value === 'number' && !unsets) [value, error] = limitNumber(name, value);

  const verdict = unsets ? undefined : RULES[name]?.(editor, value as never, scope);
  if (verdict?.error && verdict.value === undefined) return verdict.error;
  value = verdict?.value ?? value;
  error ??= verdict?.error;

  const announce = error ? undefined : prepareOptionSet(editor, name, request);
  const store = storeOf(editor, name, scope);
  const old = store[name];
  const insecure = isUntrusted || (request.extends && settingOf(store, name)?.insecure);
  const setting: Setting = { origin: editor.script.origin(), insecure, callback, modeline: request.modeline };
  writeValue(editor, name, value, scope, setting);
  if (LAYOUT_OPTIONS.includes(name) && editor.window.wantedColumn !== MAX_COL) editor.window.wantedColumn = undefined;
  EFFECTS[name]?.(editor, { old, scope, modeline });
  announce?.();
  return error;
}
