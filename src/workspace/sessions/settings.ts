// Mappings and options as the commands that would set them again.
import type { Editor } from '../../editor/editor';
import type { Mapping, Mappings } from '../../editor/input/mappings';
import { OPTION_NAMES } from '../../options/table';
import { asStore, defaultOf, type OptionName, optionNamed, type OptionStore, settingOf } from '../../options/values';
import type { OptionValue } from '../../options/definition/option';
import type { Bytes } from '../../text/bytes';
import { isSpecialKey, Key, keyName, splitKeys } from '../../text/keys';
import { withTilde } from '../../files/paths';
import { modeLetters } from '../mappings/notation';
import { getOption } from '../options/access';
import { storeOf } from '../../editor/scripting/option-scope';
import type { Window } from '../../editor/windows/window';

/** They describe the screen or the state of a file, and are no choice of the user's. */
const UNSAVED =
  /^(compatible|lines|columns|window|scroll|term|tty.*|modified|endof.*|fileencoding|fileformat|bomb|key)$/;

function escapeSide(keys: Bytes, isLeft: boolean): Bytes {
  const escape = (key: Bytes, index: number): Bytes => {
    if (isSpecialKey(key) || key === Key.NL) return keyName(key);
    const needsEscape = key < ' ' || '|<\x7f'.includes(key) || (key === ' ' && (isLeft || index === 0));
    return needsEscape ? Key.CtrlV + key : key;
  };
  return splitKeys(keys).map(escape).join('');
}

function commandsForMapping(mapping: Mapping, name: 'map' | 'abbr', local: boolean): Bytes[] {
  const { expr, silent, nowait } = mapping;
  const attributes = Object.entries({ buffer: local, nowait, silent, expr }).flatMap(([word, isSet]) =>
    isSet ? `<${word}>` : [],
  );
  const rest = [...attributes, escapeSide(mapping.lhs, true), escapeSide(mapping.rhs, false) || '<Nop>'].join(' ');
  const stem = (mapping.remap ? '' : 'nore') + name;
  const commandFor = (letter: string) =>
    letter === '!' && name === 'map' ? `${stem}!` : letter.replace(/[ !]/, '') + stem;
  const letters = [...modeLetters(mapping.modes)].sort((a, b) => Number(a === 'o') - Number(b === 'o'));
  return letters.map((letter) => `${commandFor(letter)} ${rest}`);
}

/** Those that depend on a script are left out: its number would be another next time. */
export function mappingCommands({ keys, abbreviations }: Mappings, local: boolean): Bytes[] {
  const isPortable = ({ aliasOf, remap, lhs, rhs }: Mapping) =>
    aliasOf === undefined && remap !== 'script' && !(lhs + rhs).includes(Key.SNR);
  return [
    ...keys
      .all()
      .filter(isPortable)
      .flatMap((mapping) => commandsForMapping(mapping, 'map', local)),
    ...abbreviations
      .all()
      .filter(isPortable)
      .flatMap((mapping) => commandsForMapping(mapping, 'abbr', local)),
  ];
}

const escapeValue = (value: Bytes): Bytes => value.replace(/[ \t\\"|]/g, '\\$&');

function assignment(command: string, name: OptionName, value: OptionValue): Bytes {
  if (typeof optionNamed(name).initial === 'boolean') return `${command} ${value ? '' : 'no'}${name}`;
  return `${command} ${name}=${escapeValue(String(value))}`;
}

/** An expression from a modeline would come back trusted. */
const isSaved = (store: OptionStore, name: OptionName, value: OptionValue): boolean =>
  !UNSAVED.test(name) &&
  !(optionNamed(name).expression && settingOf(store, name)?.insecure) &&
  !/\n|<(SNR|lambda)>/.test(String(value));

/** A list of directories can be long, so it gets a line for each, which holds under another home directory too. */
const pathListCommands = (editor: Editor, name: OptionName, value: Bytes): Bytes[] => [
  `set ${name}=`,
  ...value.split(/(?<!\\),/).map((path) => `set ${name}+=${escapeValue(withTilde(editor, path))}`),
];

/** The global values that are not the defaults. Those that belong to one buffer or window are left to it. */
export function optionCommands(editor: Editor): Bytes[] {
  const { options } = editor;
  return OPTION_NAMES.flatMap((name) => {
    const value = options[name];
    if (value === defaultOf(options, name) || optionNamed(name).own || !isSaved(asStore(options), name, value))
      return [];
    const isPathList = name === 'runtimepath' || name === 'packpath';
    return isPathList ? pathListCommands(editor, name, String(value)) : assignment('set', name, value);
  });
}

/** The values of a window and its buffer that a new one would not have. */
export const localOptionCommands = (editor: Editor, window: Window): Bytes[] =>
  OPTION_NAMES.flatMap((name) => {
    const value = getOption(editor, name, undefined, window);
    const usual = optionNamed(name).own ? defaultOf(editor.options, name) : getOption(editor, name, 'global');
    return value !== usual && isSaved(storeOf(editor, name, undefined, window), name, value)
      ? assignment('setlocal', name, value)
      : [];
  });
