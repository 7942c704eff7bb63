// The names of variables, functions and options as they are written.
import { isLetter, isWordByte, skipWhile } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import type { Cursor } from '../expression/literals';
import type { OptionReference } from '../expression/tree';

/** The bytes are how `<SNR>` comes out of a mapping or of "\<SNR>". */
const SCRIPT_PREFIX = /<[sS](?:[iI][dD]|[nN][rR])>|\x80\xfdR/y;
const NAME_BYTES = /[\w#]+/y;

export const isNameByte = (code: number): boolean => isWordByte(code) || code === 35;
/** One of `abglstvw`. */
const isScopeByte = (code: number): boolean =>
  code === 97 ||
  code === 98 ||
  code === 103 ||
  code === 108 ||
  code === 115 ||
  code === 116 ||
  code === 118 ||
  code === 119;
export const isScopeLetter = (letter: string): boolean => letter.length === 1 && isScopeByte(letter.charCodeAt(0));

/** The length of a `<SID>` or `<SNR>` at `index`, or 0. */
export function scriptPrefixLength(text: Bytes, index: number): number {
  const code = text.charCodeAt(index);
  if (code !== 60 && code !== 0x80) return 0;
  SCRIPT_PREFIX.lastIndex = index;
  return SCRIPT_PREFIX.exec(text)?.[0].length ?? 0;
}

export function skipNameBytes(text: Bytes, from: number): number {
  NAME_BYTES.lastIndex = from;
  return NAME_BYTES.test(text) ? NAME_BYTES.lastIndex : from;
}

/** The end of a name without braces. A colon is part of it only after a scope's letter, so `list[n:]` is a slice. */
export function skipName(text: Bytes, from: number): number {
  if (from + 1 < text.length && text.charCodeAt(from + 1) === 58 && isScopeByte(text.charCodeAt(from)))
    return skipNameBytes(text, from + 2);
  return skipNameBytes(text, from + scriptPrefixLength(text, from));
}

/** Reads `&name`, `&l:name` or `&g:name`. Undefined, and no move, if the name is missing. */
export function readOptionReference(cursor: Cursor): OptionReference | undefined {
  const { text } = cursor;
  const prefix = text.slice(cursor.index + 1, cursor.index + 3);
  const scope = prefix === 'l:' ? 'local' : prefix === 'g:' ? 'global' : undefined;
  const start = cursor.index + (scope ? 3 : 1);
  const isTerminal = text.startsWith('t_', start) && start + 4 <= text.length;
  const end = isTerminal ? start + 4 : skipWhile(text, start, isLetter);
  if (end === start) return undefined;
  cursor.index = end;
  return { kind: 'option', name: text.slice(start, end), scope };
}

/** Reads `$NAME`. The name may be empty. */
export function readEnvironmentName(cursor: Cursor): Bytes {
  const start = cursor.index + 1;
  cursor.index = skipWhile(cursor.text, start, isWordByte);
  return cursor.text.slice(start, cursor.index);
}
