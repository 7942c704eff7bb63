// Changing highlight groups (:help :highlight).
import type { Editor } from '../../editor/editor';
import { HIGHLIGHT_KEYS, type HighlightGroup, type HighlightKey } from '../../editor/highlighting/highlights';
import { asciiLower, asciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

/** In the order in which they are listed. */
export const ATTRIBUTES = [
  'bold',
  'standout',
  'underline',
  'undercurl',
  'underdouble',
  'underdotted',
  'underdashed',
  'italic',
  'reverse',
  'nocombine',
  'strikethrough',
];

/** Their numbers in a terminal of 256 colours. */
const TERMINAL_COLORS = new Map<Bytes, number>(
  Object.entries({
    black: 0,
    darkred: 1,
    darkgreen: 2,
    darkyellow: 3,
    darkblue: 4,
    darkmagenta: 5,
    darkcyan: 6,
    lightgray: 7,
    red: 9,
    green: 10,
    yellow: 11,
    blue: 12,
    magenta: 13,
    cyan: 14,
    white: 15,
    lightblue: 81,
    lightgreen: 121,
    brown: 130,
    lightcyan: 159,
    lightred: 224,
    lightmagenta: 225,
    lightyellow: 229,
    darkgray: 242,
    gray: 248,
  }),
);

function attributeList(value: Bytes): Bytes | undefined {
  const given = asciiLower(value).replace('inverse', 'reverse').replace(/,$/, '').split(',');
  if (given.some((word) => word !== 'none' && !ATTRIBUTES.includes(word))) throw vimError('E418b', value);
  return ATTRIBUTES.filter((word) => given.includes(word)).join() || undefined;
}

function terminalColor({ highlights }: Editor, key: HighlightKey, value: Bytes): Bytes | undefined {
  const name = asciiLower(value);
  if (/^\d/.test(name)) return String(parseInt(name));
  if (name === 'none') return undefined;
  if (name === 'fg' || name === 'bg' || name === 'ul') {
    const color = highlights.obtain('Normal').settings[`cterm${name}` as HighlightKey];
    if (color === undefined)
      throw name === 'fg' ? vimError('E419') : name === 'bg' ? vimError('E420') : vimError('E453');
    return color;
  }
  const number = TERMINAL_COLORS.get(name.replace('grey', 'gray'));
  if (number === undefined) throw vimError('E421', `${key}=${value}`);
  return String(number);
}

/** The form in which a value is kept. Undefined stands for NONE. */
function normalize(editor: Editor, key: HighlightKey, value: Bytes): Bytes | undefined {
  if (key === 'term' || key === 'cterm' || key === 'gui') return attributeList(value);
  if (key.startsWith('cterm')) return terminalColor(editor, key, value);
  if (value === 'none' && key.startsWith('gui') && editor.options.termguicolors) throw vimError('E1361');
  return asciiUpper(value) === 'NONE' ? undefined : value;
}

export function setHighlightKey(editor: Editor, group: HighlightGroup, key: HighlightKey, value: Bytes): void {
  const kept = normalize(editor, key, value);
  if (kept === undefined || key === 'font') delete group.settings[key];
  else group.settings[key] = kept;
  group.customized.add(key);
  group.link = undefined;
  group.origin = editor.script.origin();
  editor.highlights.version++;
}

/** Applies the `key=value` arguments of `:highlight`, up to the first that is wrong. */
export function defineHighlight(editor: Editor, group: HighlightGroup, text: Bytes): void {
  const argument = /([^ \t=]*)[ \t]*(=?)[ \t]*('[^']*'?|[^ \t]*)[ \t]*/y;
  while (argument.lastIndex < text.length) {
    const start = argument.lastIndex;
    const [, name, equals, value] = argument.exec(text)!;
    const rest = text.slice(start);
    if (name === '') throw vimError('E415', rest);
    if (asciiUpper(name) === 'NONE') {
      clearHighlight(editor, group);
      argument.lastIndex = start + /^[^ \t]*[ \t]*/.exec(rest)![0].length;
      continue;
    }
    if (equals === '') throw vimError('E416', rest);
    if (value[0] === "'" && !/^'.*'$/.test(value)) throw vimError('E475', rest);
    const unquoted = value.replace(/^'(.*)'$/, '$1');
    if (unquoted === '') throw vimError('E417', rest);
    const key = HIGHLIGHT_KEYS.find((each) => each === asciiLower(name));
    if (!key) throw vimError('E423', rest);
    setHighlightKey(editor, group, key, unquoted);
  }
}

export function clearHighlight({ highlights }: Editor, group: HighlightGroup): void {
  group.clear();
  highlights.version++;
}

export function resetHighlights({ highlights, options, variables }: Editor): void {
  variables.global.entries.delete('colors_name');
  for (const group of highlights.all) group.clear();
  highlights.applyDefaults(options.background);
}

export function linkHighlight(
  editor: Editor,
  group: HighlightGroup,
  name: Bytes,
  { isDefault = false, force = false },
): void {
  const target = name === 'NONE' ? undefined : editor.highlights.obtain(name);
  const origin = editor.script.origin();
  if (isDefault && target && (force || !group.defaultLink)) group.defaultLink = { target, origin };
  if (target && !force && (group.hasSettings || (isDefault && group.link))) {
    // A script's link gives way in silence.
    if (!isDefault && origin.script <= 0) throw vimError('E414');
    return;
  }
  group.link = target;
  group.origin = origin;
  editor.highlights.version++;
}
