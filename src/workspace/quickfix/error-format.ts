// Turns 'errorformat' into patterns (:help errorformat). A format is a prefix and then tokens, each of which stands for
// one piece of a pattern.
import { compilePattern, type Regex } from '../../regex/regex';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';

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
/** One format of the option, up to a comma that has no backslash. */
const FORMAT = /(?!$)((?:\\[^]?|[^,\\])*)(?:, *|$)/g;
/** `%*` with its class, `%` or a backslash with the char after it, or one char. */
const TOKEN = /%\*(?:\[\^?[^][^\]]*\]|\\[^]?)|[%\\][^]|[^]/g;

/** The tokens that always give the same piece. Chars that a pattern treats specially do so only after `%`. */
const FIXED_PIECES: ReadonlyMap<Bytes, Bytes> = new Map([
  ...[...'.*^$~['].map((char) => [char, `\\${char}`] as const),
  ...[...'.^$~[%\\'].map((char) => [`%${char}`, char] as const),
  ['%#', '*'],
  ['%>', ''],
]);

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

const itemOf = (token: Bytes): FormatItem | undefined =>
  token[0] === '%' && Object.hasOwn(ITEMS, token.slice(1)) ? (token[1] as FormatItem) : undefined;

/** Lines about a file hold its name and a rest, and those about a directory only a name. */
function allowsItem(prefix: string, item: FormatItem): boolean {
  if (isFilePrefix(prefix)) return item === 'f' || item === 'r';
  return prefix === 'D' || prefix === 'X' ? item === 'f' : item !== 'r';
}

/** Before plain text, `%f` takes as little as it can, so that a name may have blanks. */
function fileNamePattern(next: Bytes | undefined, hasDrives: boolean): Bytes {
  const drive = hasDrives ? '\\%(\\a:\\)\\=' : '';
  if (next === undefined) return drive + TEXT;
  return drive + (/^[%\\]/.test(next) ? '\\f\\+' : '.\\{-1,}');
}

/** For a token that is no item. Undefined if it means nothing. */
function pieceOf(token: Bytes): Bytes | undefined {
  if (token.startsWith('%*') && token !== '%*') return `${token.slice(2)}\\+`;
  return FIXED_PIECES.get(token) ?? (token[0] === '%' ? undefined : token.at(-1));
}

/** The error for a token that means nothing. One that opens the format is taken for a misspelt prefix. */
function complaint(token: Bytes, next: Bytes, opensFormat: boolean): VimError {
  const letter = token.slice(1);
  if (letter === '*') return next === '[' ? vimError('E374') : vimError('E375', `*${next.slice(0, 1)}`);
  if (!opensFormat) return vimError('E377', letter);
  return vimError('E376', letter === '-' || letter === '+' ? next.slice(0, 1) : letter);
}

function compileFormat(format: Bytes, hasDrives: boolean): LineFormat {
  const [head = '', sign = '', prefix = ''] = PREFIX.exec(format) ?? [];
  const tokens: Bytes[] = format.slice(head.length).match(TOKEN) ?? [];
  const pieces = tokens.map((token, index) => {
    const item = itemOf(token);
    if (!item) {
      const piece = pieceOf(token);
      if (piece === undefined) throw complaint(token, tokens[index + 1] ?? '', head === '' && index === 0);
      return piece;
    }
    if (tokens.indexOf(token) < index) throw vimError('E372', item);
    if (!allowsItem(prefix, item)) throw vimError('E373', item);
    return `\\(${item === 'f' ? fileNamePattern(tokens[index + 1], hasDrives) : ITEMS[item]}\\)`;
  });
  return {
    regex: compilePattern(`^${pieces.join('')}$`, { magic: true, ignoreCase: true }),
    items: tokens.flatMap((token) => itemOf(token) ?? []),
    prefix,
    sign,
    resumesHere: tokens.includes('%>'),
  };
}

/** Throws Vim's error for a malformed value. With `hasDrives`, a file name may start with `C:`. */
export function compileErrorFormat(value: Bytes, hasDrives = false): LineFormat[] {
  if (value === '') throw vimError('E378');
  return [...value.matchAll(FORMAT)].map(([, format]) => compileFormat(format, hasDrives));
}
