// Where an option's values live. `:set` and `&name` have no scope; `:setlocal` and `&l:` are 'local'.
import type { Editor } from '../editor';
import type { Window } from '../windows/window';
import type { OptionValue } from '../../options/definition/option';
import {
  asStore,
  EXTRAS,
  type OptionName,
  optionNamed,
  type OptionStore,
  type Setting,
  SETTINGS,
} from '../../options/values';

export type Scope = 'local' | 'global' | undefined;

export const isGlobalLocal = (name: OptionName): boolean => optionNamed(name).scope.startsWith('global-');

export function storeOf(editor: Editor, name: OptionName, scope?: Scope, window: Window = editor.window): OptionStore {
  const kind = optionNamed(name).scope;
  if (scope === 'global' || kind === 'global') {
    return kind === 'window' ? window.options[EXTRAS].next : asStore(editor.options);
  }
  return asStore(kind === 'buffer' || kind === 'global-buffer' ? window.buffer.options : window.options);
}

/** What the local value of a global-local option reads as while it has none. For a boolean that is -1 too. */
export function unsetValue(name: OptionName): OptionValue {
  const option = optionNamed(name);
  return typeof option.initial === 'string' ? '' : (option.unset ?? -1);
}

export function readValue(editor: Editor, name: OptionName, scope?: Scope, window?: Window): OptionValue {
  const store = storeOf(editor, name, scope, window);
  return scope === 'local' && !Object.hasOwn(store, name) ? unsetValue(name) : store[name];
}

function put(store: OptionStore, name: OptionName, value: OptionValue, setting: Setting | undefined): void {
  store[name] = value;
  if (setting) store[SETTINGS].set(name, setting);
}

/** Stores a value with no check and no side effect. With no `setting`, where it was last set stays as it is. */
export function writeValue(
  editor: Editor,
  name: OptionName,
  value: OptionValue,
  scope: Scope,
  setting?: Setting,
): void {
  const local = storeOf(editor, name);
  const kind = optionNamed(name).scope;
  if (scope !== 'local' || kind === 'global') {
    put(asStore(editor.options), name, value, setting);
    if (kind === 'window') put(storeOf(editor, name, 'global'), name, value, setting);
  }
  if (scope === 'global' || kind === 'global') return;
  // `:set` drops a local string, but keeps a local number or boolean in step.
  const drops = scope === undefined && (typeof value === 'string' || !Object.hasOwn(local, name));
  if (isGlobalLocal(name) && (drops || value === unsetValue(name))) {
    delete local[name];
    local[SETTINGS].delete(name);
  } else put(local, name, value, setting);
}
