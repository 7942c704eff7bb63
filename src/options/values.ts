// Option values are plain typed properties. A buffer's or window's values inherit from the global ones, and a
// global-local option is an own property only while it has a local value: so reading gives the value in effect.
import type { Bytes } from '../text/bytes';
import type { Funcref } from '../values/value';
import type { Option, OptionScope, OptionValue } from './definition/option';
import { OPTION_NAMES, type OptionName, OPTIONS } from './table';

export type { OptionName };

type Table = typeof OPTIONS;

/** How an option got its value. One that was never set has none. */
export interface Setting {
  readonly origin?: { readonly script: number; readonly line: number };
  /** The value came from a modeline or the sandbox, so it is evaluated in the sandbox. */
  readonly insecure?: boolean;
  /** The line of the modeline that set it. */
  readonly modeline?: number;
  readonly callback?: Funcref;
}

export const SETTINGS = Symbol('settings');
export const EXTRAS = Symbol('extras');

type ValuesOf<Scope> = {
  [Name in OptionName as Table[Name]['scope'] extends Scope ? Name : never]: Table[Name]['initial'];
} & { readonly [SETTINGS]: Map<OptionName, Setting> };

/** Any set of values, for code that has the name in a variable. */
export type OptionStore = Record<OptionName, OptionValue> & { readonly [SETTINGS]: Map<OptionName, Setting> };

class GlobalExtras {
  /** Those of Neovim's options that have been set. */
  readonly neovim = new Map<string, Bytes>();
  /** Defaults that depend on the machine. */
  readonly defaults = new Map<OptionName, OptionValue>();
  /** An option only on Windows. */
  shellslash = false;
  /** The `t_xx` and `<Key>` settings. */
  readonly terminalCodes = new Map<Bytes, Bytes>();
  /** What 'paste' and 'binary' have put aside, for each set of values. */
  readonly suspended = {
    paste: new WeakMap<object, Partial<OptionStore>>(),
    binary: new WeakMap<object, Partial<OptionStore>>(),
  };
  /** OptionSet doesn't fire inside itself. */
  isAnnouncing = false;
  /** How deeply FileType and Syntax are firing. */
  readonly announcing = { filetype: 0, syntax: 0 };
}

/** The global value of every option, local ones too. */
export type GlobalOptions = ValuesOf<OptionScope> & { readonly [EXTRAS]: GlobalExtras };
export type BufferOptions = ValuesOf<'buffer' | 'global-buffer'>;

/** Each window has its own "global" values of window options: those that the next buffer in it starts with. */
export type WindowOptions = ValuesOf<'window' | 'global-window'> & {
  readonly [EXTRAS]: { readonly next: OptionStore };
};

export const asStore = (values: BufferOptions | WindowOptions | GlobalOptions) => values as unknown as OptionStore;
export const optionNamed = (name: OptionName): Option => OPTIONS[name];

const namesOf = (...scopes: OptionScope[]) => OPTION_NAMES.filter((name) => scopes.includes(OPTIONS[name].scope));

export const BUFFER_NAMES: readonly OptionName[] = namesOf('buffer');
export const WINDOW_NAMES: readonly OptionName[] = namesOf('window');
export const GLOBAL_BUFFER_NAMES: readonly OptionName[] = namesOf('global-buffer');
export const GLOBAL_WINDOW_NAMES: readonly OptionName[] = namesOf('global-window');

export function createGlobalOptions(): GlobalOptions {
  const entries = OPTION_NAMES.map((name) => [name, OPTIONS[name].initial]);
  return Object.fromEntries([...entries, [SETTINGS, new Map()], [EXTRAS, new GlobalExtras()]]) as GlobalOptions;
}

/** Copies values with their settings, except those that are one buffer's or window's own. */
export function copyValues(from: OptionStore, to: OptionStore, names: readonly OptionName[]): void {
  const [source, target] = [from[SETTINGS], to[SETTINGS]];
  for (const name of names) {
    if (optionNamed(name).own) continue;
    if (Object.hasOwn(from, name)) to[name] = from[name];
    else if (Object.hasOwn(to, name)) delete to[name];
    const setting = source.get(name);
    if (setting) target.set(name, setting);
    else target.delete(name);
  }
}

export function createStore(global: GlobalOptions, names: readonly OptionName[]): OptionStore {
  const store = { [SETTINGS]: new Map() } as OptionStore;
  for (const name of names) store[name] = OPTIONS[name].initial;
  copyValues(asStore(global), store, names);
  // A copy made in one go has fast properties; an object that grew key by key is a hash table.
  return Object.setPrototypeOf({ ...store }, global) as OptionStore;
}

export const createBufferOptions = (global: GlobalOptions) =>
  createStore(global, BUFFER_NAMES) as unknown as BufferOptions;

export function createWindowOptions(global: GlobalOptions): WindowOptions {
  const extras = { value: { next: createStore(global, WINDOW_NAMES) } };
  return Object.defineProperty(createStore(global, WINDOW_NAMES), EXTRAS, extras) as unknown as WindowOptions;
}

/** Gives an option a default that depends on the machine, and that value unless it has been set. */
export function setDefault(global: GlobalOptions, name: OptionName, value: OptionValue): void {
  global[EXTRAS].defaults.set(name, value);
  if (!global[SETTINGS].has(name)) asStore(global)[name] = value;
}

export function defaultOf(global: GlobalOptions, name: OptionName, vi = global.compatible): OptionValue {
  const option = optionNamed(name);
  return global[EXTRAS].defaults.get(name) ?? (vi ? option.vi : undefined) ?? option.initial;
}

/** Whether a script, a modeline or the user has set the value that is in effect. */
export function wasSet(values: BufferOptions | WindowOptions | GlobalOptions, name: OptionName): boolean {
  return settingOf(asStore(values), name) !== undefined;
}

export function settingOf(store: OptionStore, name: OptionName): Setting | undefined {
  return (Object.hasOwn(store, name) ? store : (Object.getPrototypeOf(store) as OptionStore))[SETTINGS].get(name);
}

export const globalsOf = (values: BufferOptions | WindowOptions) => Object.getPrototypeOf(values) as GlobalOptions;
