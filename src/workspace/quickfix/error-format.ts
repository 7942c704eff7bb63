// Turns 'errorformat' into patterns (:help errorformat).
import { compilePattern, type Regex } from '../../regex/regex';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

const NUMBER = '\\d\\+';
const TEXT = '.\\+';

/** What each `%` item matches. */
const ITEMS = {
  f: TEXT,
  b: NUMBER,
  o: TEXT,
  l: NUMBER,
  e: NUMBER,
  c: NUMBER,
  v: NUMBER,
  k: NUMBER,
  n: NUMBER,
  t: '.',
  m: TEXT,
  r: '.*',
  p: '[-\t .]*',
  s: TEXT,
} as const;

export type FormatItem = keyof typeof ITEMS;

const PREFIX = /^%([-+]?)([DXAEWINCZGOPQ])/;

export interface LineFormat {
  readonly regex: Regex;
  /** The item that each group of the pattern stands for, from group 1. */
  readonly items: readonly FormatItem[];
  /** The capital that it starts with, or empty; and the `+` or `-` before that. */
  readonly prefix: string;
  readonly sign: string;
  /** `%>`: the next line starts with this format. */
  readonly resumesHere: boolean;
}

export const isFilePrefix = (prefix: string): boolean => prefix === 'O' || prefix === 'P' || prefix === 'Q';

function checkItem(item: FormatItem, earlier: readonly FormatItem[], prefix: string): void {
  if (earlier.includes(item)) throw vimError('E372', item);
  const takesOnlyName = isFilePrefix(prefix) || prefix === 'D' || prefix === 'X';
  if (item === 'r' ? !isFilePrefix(prefix) : item !== 'f' && takesOnlyName) throw vimError('E373', item);
}

/** Before plain text, `%f` takes as little as it can, so that a name may have blanks. */
function fileNamePattern(following: Bytes | undefined, hasDrives: boolean): Bytes {
  const name = following === undefined ? TEXT : following === '\\' || following === '%' ? '\\f\\+' : '.\\{-1,}';
  return hasDrives ? `\\%(\\a:\\)\\=${name}` : name;
}

/** The `[...]` or `\x` that follows `%*`. */
function skippedClass(text: Bytes): Bytes {
  const [item] = /^(?:\[\^?[^][^\]]*\]|\\[^]?)/.exec(text) ?? [];
  if (item !== undefined) return item;
  throw text[0] === '[' ? vimError('E374') : vimError('E375', `*${text.slice(0, 1)}`);
}

function compileFormat(format: Bytes, hasDrives: boolean): LineFormat {
  const [head = '', sign = '', prefix = ''] = PREFIX.exec(format) ?? [];
  const items: FormatItem[] = [];
  let resumesHere = false;
  let pattern = '^';
  for (let at = head.length; at < format.length; at++) {
    const char = format[at];
    if (char !== '%') {
      pattern += char === '\\' && at + 1 < format.length ? format[++at] : '.*^$~['.includes(char) ? `\\${char}` : char;
      continue;
    }
    const letter = format[++at] ?? '';
    if (letter in ITEMS) {
      const item = letter as FormatItem;
      checkItem(item, items, prefix);
      items.push(item);
      pattern += `\\(${item === 'f' ? fileNamePattern(format[at + 1], hasDrives) : ITEMS[item]}\\)`;
    } else if (letter === '*') {
      const skipped = skippedClass(format.slice(at + 1));
      pattern += `${skipped}\\+`;
      at += skipped.length;
    } else if (letter === '>') resumesHere = true;
    else if (letter === '#') pattern += '*';
    else if (letter !== '' && '%\\.^$~['.includes(letter)) pattern += letter;
    else
      throw at === 1 ? vimError('E376', '-+'.includes(letter) ? format.slice(2, 3) : letter) : vimError('E377', letter);
  }
  const regex = compilePattern(`${pattern}$`, { magic: true, ignoreCase: true });
  return { regex, items, prefix, sign, resumesHere };
}

/** Throws Vim's error for a malformed value. With `hasDrives`, a file name may start with `C:`. */
export function compileErrorFormat(value: Bytes, hasDrives = false): LineFormat[] {
  if (value === '') throw vimError('E378');
  const formats: LineFormat[] = [];
  for (let start = 0; start < value.length;) {
    let end = start;
    while (end < value.length && value[end] !== ',') end += value[end] === '\\' ? 2 : 1;
    formats.push(compileFormat(value.slice(start, end), hasDrives));
    for (start = end + 1; value[start] === ' ';) start++;
  }
  return formats;
}
