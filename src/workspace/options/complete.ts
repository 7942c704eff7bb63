// Completion for `:set`: names, and after `=` the current value or the words that the option takes.
import { EVENT_NAMES } from '../../editor/autocommands/events';
import type { Editor } from '../../editor/editor';
import { splitItems } from '../../options/definition/checks';
import { OPTION_NAMES, optionName } from '../../options/table';
import { type OptionName, optionNamed } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import { describeKeyNumber } from './key-value';
import { readValue, type Scope } from '../../editor/scripting/option-scope';

interface SetCompletion {
  /** The index in the argument from which a match replaces the text. */
  readonly start: number;
  /** Every candidate, for the caller to match against the text from `start`. */
  readonly matches: Bytes[];
  /** A space separates the option's items. */
  readonly isInPath?: boolean;
  /** A type of `getcompletion()` that gives the candidates instead. */
  readonly type?: 'file' | 'dir' | 'filetype' | 'syntax';
}

const DIRECTORY_OPTIONS: readonly OptionName[] = [
  'backupdir',
  'cdpath',
  'directory',
  'packpath',
  'path',
  'runtimepath',
];

export const optionNames = (): Bytes[] => ['all', ...OPTION_NAMES];

const escapeValue = (value: Bytes): Bytes => value.replace(/[ \t\\"|]/g, '\\$&');

function completeValue(
  editor: Editor,
  name: OptionName,
  operator: string,
  typed: Bytes,
  end: number,
  scope: Scope,
): SetCompletion {
  const { initial, check, commas, flags, expands } = optionNamed(name);
  const value = readValue(editor, name, scope);
  const current = name.startsWith('wildchar') ? describeKeyNumber(Number(value)) : String(value);
  const start = end - typed.length + (commas ? typed.lastIndexOf(',') + 1 : 0);
  if (typeof initial === 'boolean') return { start, matches: [] };
  if (operator === '-' && (commas || flags)) {
    const parts = commas ? splitItems(current) : [current, ...(current.length > 1 ? current : '')];
    return { start, matches: parts.filter(Boolean).map(escapeValue) };
  }
  const offersCurrent = typed === '' && operator === '' && current !== '';
  if (name === 'filetype' || name === 'syntax') return { start, matches: [], type: name };
  if (expands && !offersCurrent)
    return {
      start,
      matches: [],
      type: DIRECTORY_OPTIONS.includes(name) ? 'dir' : 'file',
      isInPath: ['path', 'cdpath', 'tags'].includes(name),
    };
  let choices = name.startsWith('eventignore') ? ['all', ...EVENT_NAMES] : (check?.choices?.() ?? []);
  if (flags) choices = choices.filter((flag) => !typed.includes(flag) && !(operator !== '' && current.includes(flag)));
  const first = offersCurrent || (typed === '' && choices.length === 0) ? [escapeValue(current)] : [];
  return { start: flags ? end : start, matches: [...new Set([...first, ...choices])] };
}

/** `text` is the command's argument up to the cursor. */
export function completeSet(editor: Editor, text: Bytes, command: string): SetCompletion {
  const word = /(?:\\.|[^ ])*$/.exec(text)![0];
  const assignment = /^(\w+)([-+^]?)[=:](.*)$/.exec(word);
  if (assignment) {
    const name = optionName(assignment[1]);
    const scope = command === 'setlocal' ? 'local' : command === 'setglobal' ? 'global' : undefined;
    return name
      ? completeValue(editor, name, assignment[2], assignment[3], text.length, scope)
      : { start: text.length, matches: [] };
  }
  const prefix = /^(no(?!vice)|inv)?/.exec(word)![0];
  const matches = prefix
    ? OPTION_NAMES.filter((name) => typeof optionNamed(name).initial === 'boolean')
    : optionNames();
  const typed = word.slice(prefix.length);
  const start = text.length - typed.length;
  return { start, matches };
}
